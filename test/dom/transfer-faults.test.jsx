// A move between trees while an answer, a callback or one of the trees goes wrong.
import { describe, expect, test } from 'vitest';
import { nodes, outline, settle } from '../support/tree.jsx';
import { editor, server } from './edit.helpers.jsx';
import { lazyEditor, leaf } from './replaying.helpers.jsx';

const LINKED = { dragGroup: 'files' };
const pair = (source, target) => [editor('a,b,c', { ...LINKED, ...source }), editor('x', { ...LINKED, ...target })];
function send(from, to, keys) {
  from.call((api) => api.cut(keys));
  return to.call((api) => api.paste(null));
}
const both = (trees) => trees.map((tree) => tree.data());
const fault = () => {
  throw new Error('A fault in the app');
};

test('a folder that got other keys does not come back with a node that has left it since', async () => {
  const [from, to] = pair({ defaultTreeData: nodes('f[a,b]') }, { defaultTreeData: nodes('f') });
  await send(from, to, 'f');
  to.call((api) => api.apply({ type: 'move', keys: ['n3'], parentKey: null }));
  expect(await to.run((api) => api.undo())).toBe(false);
  expect([...both([from, to]), to.errors[0].key]).toEqual(['', 'f,f[a],b', 'n3']);
});

describe('a target that answers with fewer nodes', () => {
  test('gets those, and the source keeps the rest', async () => {
    const trees = pair({}, { beforeChange: (change) => change.nodes && { ...change, nodes: change.nodes.slice(1) } });
    await send(...trees, ['a', 'b']);
    expect(both(trees)).toEqual(['a,c', 'x,b']);
    await trees[1].run((api) => api.undo());
    expect(both(trees)).toEqual(['a,b,c', 'x']);
  });

  test('gets nothing if it answers with none', async () => {
    const trees = pair({}, { beforeChange: () => ({ type: 'batch', changes: [] }) });
    expect([await send(...trees, 'a'), ...both(trees)]).toEqual([false, 'a,b,c', 'x']);
    expect(trees[1].notice()).toContain('"a"');
  });

  test('makes an undo do neither half', async () => {
    const trees = pair();
    await send(...trees, ['a', 'b']);
    trees[0].set({ beforeChange: (change) => change.nodes && { ...change, nodes: change.nodes.slice(1) } });
    await trees[1].run((api) => api.undo());
    expect(both(trees)).toEqual(['c', 'x,a,b']);
  });
});

describe("an exception from one of the app's other callbacks", () => {
  test('does not make the source take the move back', async () => {
    const trees = pair({ defaultSelectedKeys: ['a'], onSelect: fault });
    expect([await send(...trees, 'a'), ...both(trees)]).toEqual([true, 'b,c', 'x,a']);
    expect(trees.flatMap((tree) => tree.errors)).toMatchObject([{ message: 'A fault in the app' }]);
  });

  test('does not end the move halfway', async () => {
    const trees = pair({}, { selectionBehavior: 'replace', onSelect: fault });
    expect([await send(...trees, 'a'), ...both(trees)]).toEqual([true, 'b,c', 'x,a']);
    expect(trees.flatMap((tree) => tree.errors)).toMatchObject([{ message: 'A fault in the app' }]);
  });

  test('does not keep a refused move from being taken back', async () => {
    const trees = pair({ beforeChange: fault, onError: fault });
    await send(...trees, 'a');
    expect(both(trees)).toEqual(['a,b,c', 'x']);
  });
});

describe('a tree that is removed before it has answered holds up no edit in the other', () => {
  test.each([0, 1])('if it is tree %i', async (gone) => {
    const trees = pair(...[{}, {}].with(gone, { beforeChange: server().beforeChange }));
    send(...trees, 'a');
    trees[gone].unmount();
    await settle();
    trees[1 - gone].rename(gone ? 'b' : 'x', 'new');
    expect(trees[1 - gone].data()).toBe(gone ? 'a,new,c' : 'new,a');
  });

  test.each([0, 1])('if the move waits behind an earlier edit of tree %i', async (gone) => {
    const trees = pair(...[{}, {}].with(gone, { beforeChange: server().beforeChange }));
    trees[gone].rename(gone ? 'x' : 'b', 'slow');
    send(...trees, 'a');
    trees[gone].unmount();
    await settle();
    const other = trees[1 - gone];
    expect(other.errors).toMatchObject([{ message: expect.stringContaining('gone') }]);
    other.rename(gone ? 'b' : 'x', 'new');
    expect(other.data()).toBe(gone ? 'a,new,c' : 'new');
  });

  test('if the undo of a move is asked for afterwards', async () => {
    const [from, to] = pair();
    await send(from, to, 'a');
    from.set({ beforeChange: server().beforeChange });
    from.rename('b', 'slow');
    from.unmount();
    to.call((api) => api.undo());
    to.rename('x', 'new');
    expect(to.data()).toBe('new,a');
  });

  test('and its late refusal takes back the move alone', async () => {
    const { beforeChange, answer } = server();
    const [from, to] = pair({ beforeChange });
    send(from, to, 'a');
    from.unmount();
    await settle();
    to.rename('x', 'new');
    await answer(false);
    expect(to.data()).toBe('new');
    await to.run((api) => api.undo());
    expect([to.data(), to.api.canUndo()]).toEqual(['x', false]);
  });
});

test('a lazy folder keeps its keys in an optimistic target', async () => {
  const from = await lazyEditor('a[b]', LINKED);
  const to = editor('x', { ...LINKED, optimistic: true });
  send(from, to, 'a');
  await from.server.drain();
  expect(to.api.getTreeData()).toEqual(nodes('x,a[b]', { b: { isLeaf: true } }));
});

test('an undo brings back a whole folder that a page had shown before the target answered', async () => {
  const { beforeChange, answer } = server();
  const from = editor('f[a]', LINKED);
  const to = await lazyEditor('x', { ...LINKED, beforeChange, onTreeDataChange() {} });
  send(from, to, 'f');
  to.server.data = nodes('x,f[a]');
  await to.served((api) => api.reload(null));
  await answer(true);
  to.call((api) => void api.undo());
  await to.server.drain();
  await answer(true);
  expect(both([from, to])).toEqual(['f[a]', 'x']);
});

describe('a target whose folder is moved out of the loaded nodes gives the nodes back to its server', () => {
  async function start(source) {
    const target = server();
    const from = editor('a', { ...LINKED, ...source });
    const to = await lazyEditor('f[],closed[]', {
      ...LINKED,
      beforeChange: target.beforeChange,
      onTreeDataChange() {},
    });
    await to.served((api) => api.expand('f'));
    from.call((api) => api.cut('a'));
    to.call((api) => void api.paste('f'));
    const moveAway = () => to.call((api) => api.apply({ type: 'move', keys: ['f'], parentKey: 'elsewhere' }));
    return { from, to, target, moveAway };
  }
  const TAKEN_BACK = { type: 'delete', cause: 'undo', keys: ['a'] };

  test('before it has answered', async () => {
    const { from, to, target, moveAway } = await start();
    moveAway();
    await target.answer(true);
    expect([from.data(), target.asked.at(-1)]).toEqual(['a', TAKEN_BACK]);
    await target.answer(false);
    expect(to.notice()).toContain('in both trees');
  });

  test('before the source has refused', async () => {
    const source = server();
    const { from, target, moveAway } = await start({ beforeChange: source.beforeChange });
    await target.answer(true);
    moveAway();
    await source.answer(false);
    expect([from.data(), target.asked.at(-1)]).toEqual(['a', TAKEN_BACK]);
  });
});

test('a search result stays in its tree alone if the search ends before the target has answered', async () => {
  const { beforeChange, answer } = server();
  const from = await lazyEditor('f[hit]', { ...LINKED, searchMode: 'server' });
  const to = editor('x', { ...LINKED, beforeChange });
  from.set({ searchTerm: 'hit' });
  await from.server.drain();
  send(from, to, 'hit');
  from.set({ searchTerm: '' });
  await answer(true);
  await answer(true);
  expect([from.stored(), to.data()]).toEqual(['f[hit]', 'x']);
});

test('a copy gets other keys if a server search hides the node that has its own', async () => {
  const from = editor('a', LINKED);
  const to = await lazyEditor('a,hit', { ...LINKED, searchMode: 'server' });
  to.set({ searchTerm: 'hit' });
  await to.server.drain();
  from.call((api) => api.copy('a'));
  await to.served((api) => api.paste(null));
  expect(to.saved.map(({ nodes: [{ key }] }) => key)).toEqual([expect.not.stringMatching(/^a$/)]);
});

test("a source's server gets its nodes back in front of a sibling that is still there", async () => {
  const source = server();
  const [from, to] = pair({ beforeChange: source.beforeChange });
  send(from, to, 'a');
  from.call((api) => api.apply({ type: 'move', keys: ['b'], parentKey: 'a' }));
  to.set({ beforeChange: ({ cause }) => cause === 'undo' });
  await source.answer(true);
  expect(source.asked.at(-1)).toMatchObject({ type: 'insert', nodes: nodes('a[b]'), beforeKey: 'c' });
});

test('a second copy gets other keys, though the first is no longer loaded', async () => {
  const from = editor('a', LINKED);
  const to = await lazyEditor('x,closed[]', LINKED);
  from.call((api) => api.copy('a'));
  await to.served((api) => api.paste(null));
  to.server.data = nodes('x,closed[a]');
  await to.served((api) => api.reload(null));
  expect(to.api.getNode('a')).toBeUndefined();
  await to.served((api) => api.paste(null));
  expect(to.saved.map(({ nodes: [{ key }] }) => key)).toEqual(['a', expect.not.stringMatching(/^a$/)]);
});

test('a second copy gets other keys, though the first is not saved yet', async () => {
  const { beforeChange, answer } = server();
  const [from, to] = pair({}, { beforeChange });
  from.call((api) => api.copy('a'));
  to.call((api) => (api.paste(null), api.paste(null)));
  await answer(true);
  expect(to.errors).toEqual([]);
  await answer(true);
  expect(to.data()).toBe('x,a,a');
});

test('the undo of a move waits for the undo of a later delete in the other tree', async () => {
  const [from, to] = pair();
  await send(from, to, 'a');
  await to.run((api) => api.remove('a'));
  expect(await from.run((api) => api.undo())).toBe(false);
  await to.run((api) => api.undo());
  await from.run((api) => api.undo());
  expect(both([from, to])).toEqual(['a,b,c', 'x']);
});

describe('while the source has yet to answer', () => {
  async function sendingFolder() {
    const { beforeChange, answer } = server();
    const from = await lazyEditor('f[a,b],other[deep[x]]', { ...LINKED, beforeChange });
    const to = editor('y', LINKED);
    await from.served((api) => api.expand(['f']));
    send(from, to, 'f');
    await settle();
    return { from, to, answer };
  }

  test('a node that is moved into an unloaded folder there is taken out of the target', async () => {
    const { from, to, answer } = await sendingFolder();
    from.push({ type: 'move', keys: ['b'], parentKey: 'deep' });
    await answer();
    expect([from.stored(), to.data()]).toEqual(['other[deep[x,b]]', 'y,f[a]']);
  });

  test('a node that is moved out of sight, and then its folder too, stays in the target and is told of', async () => {
    const { from, to, answer } = await sendingFolder();
    for (const key of ['b', 'f']) from.push({ type: 'move', keys: [key], parentKey: 'deep' });
    await answer();
    expect([to.data(), from.notice()]).toEqual(['y,f[a,b]', expect.stringContaining('"b" may be in both trees')]);
  });

  test('a node that is itself moved into an unloaded folder stays in the target', async () => {
    const { beforeChange, answer } = server();
    const from = await lazyEditor('a,other[deep[x]]', { ...LINKED, beforeChange });
    const to = editor('y', LINKED);
    send(from, to, 'a');
    await settle();
    from.push({ type: 'move', keys: ['a'], parentKey: 'deep' });
    await answer();
    expect(to.data()).toBe('y,a');
  });

  test('a level that the server lacked the nodes in for a while is loaded again', async () => {
    const [source, target] = [server(), server()];
    const from = await lazyEditor('a,b', { ...LINKED, beforeChange: source.beforeChange });
    const to = editor('y', { ...LINKED, beforeChange: target.beforeChange });
    send(from, to, 'a');
    await settle();
    await target.answer();
    from.push({ type: 'rename', key: 'a', title: 'new' });
    await source.answer();
    await target.answer(false);
    await source.answer();
    expect(source.asked.map(({ type }) => type)).toEqual(['delete', 'insert']);
    expect(from.server.asked()).toEqual(['top', 'top']);
  });

  test('a field that is changed in both trees keeps the value that it got in the target', async () => {
    const { beforeChange, answer } = server();
    const [from, to] = pair({ beforeChange });
    send(from, to, 'a');
    await settle();
    from.call((api) => api.apply({ type: 'update', key: 'a', patch: { note: 'old', size: 1 } }));
    to.call((api) => api.apply({ type: 'update', key: 'a', patch: { note: 'new' } }));
    await answer();
    expect(to.api.getNode('a')).toMatchObject({ note: 'new', size: 1 });
  });
});

test('nodes that the source gives back to its server take the place that the server is told', async () => {
  const app = server();
  const trees = pair({ beforeChange: app.beforeChange }, { beforeChange: ({ type }) => type !== 'update' });
  const push = (change) => trees[0].call((api) => api.apply(change));
  send(...trees, 'c');
  await settle();
  push({ type: 'update', key: 'c', patch: { note: 1 } });
  await app.answer(true);
  expect(app.asked[1]).toMatchObject({ type: 'insert', beforeKey: null });
  push({ type: 'insert', nodes: nodes('d'), parentKey: null, beforeKey: null });
  await app.answer(true);
  expect(both(trees)).toEqual(['a,b,d,c', 'x']);
});

test("a folder that came late goes to the target if the source's server will not take the nodes back", async () => {
  const app = server();
  const from = await lazyEditor('f[a]', { ...LINKED, beforeChange: app.beforeChange });
  const to = editor('x', LINKED);
  await from.served((api) => api.expand('f'));
  send(from, to, 'f');
  await settle();
  from.push({ type: 'insert', nodes: nodes('late'), parentKey: 'f', beforeKey: null });
  await app.answer(true);
  await app.answer(false);
  expect(to.data()).toBe('x,f[a,late]');
});

test.each([
  [false, 'the children of "late" were not loaded'],
  [true, 'changed during the move'],
])('a folder that goes back without its children is named (restoresByKey: %s)', async (restoresByKey, text) => {
  const app = server();
  const from = await lazyEditor('f[a]', { ...LINKED, beforeChange: app.beforeChange, restoresByKey });
  const to = editor('x', LINKED);
  await from.served((api) => api.expand('f'));
  send(from, to, 'f');
  await settle();
  from.push({ type: 'insert', nodes: nodes('late'), parentKey: 'f', beforeKey: null });
  await app.answer(true);
  await app.answer(true);
  expect([to.data(), from.errors[0].key]).toEqual(['x', 'late']);
  expect(from.notice()).toContain(text);
});

describe.each([
  [
    'an undo',
    async (app) => {
      const tree = editor('x');
      tree.set({ createNode: () => ({ key: 'a' }) });
      tree.create(null, 'a');
      tree.set({ beforeChange: app.beforeChange });
      tree.call((api) => void api.undo());
      return tree;
    },
  ],
  [
    'the repair of a refused move',
    async (app) => {
      const trees = pair({ beforeChange: () => false }, { beforeChange: app.beforeChange });
      send(...trees, 'a');
      await app.answer(true);
      return trees[1];
    },
  ],
])('a node that someone adds to a folder while %s is deleting it', (_, startDelete) => {
  async function addLate() {
    const app = server();
    const tree = await startDelete(app);
    tree.call((api) => api.apply({ type: 'insert', nodes: nodes('late[kid]'), parentKey: 'a' }));
    await app.answer(true);
    expect(outline(app.asked.at(-1).nodes ?? [])).toBe('a[late[kid]]');
    return [tree, app];
  }

  test('stays, and the server gets the folder back', async () => {
    const [tree, app] = await addLate();
    await app.answer(true);
    expect(tree.data()).toBe('x,a[late[kid]]');
    expect(tree.notice()).toMatch(/"late", which is newer|in both trees/);
  });

  test.each(['answer', 'fail'])('is handed to the app if the server refuses that (%s)', async (way) => {
    const [tree, app] = await addLate();
    await app[way](false);
    expect([tree.data(), outline(tree.errors.at(-1).nodes)]).toEqual(['x', 'late[kid]']);
    expect(tree.notice()).toContain('"late"');
  });
});

test.each(['f', 'a'])('a delete of %s that waits behind its move to the other tree is refused aloud', async (key) => {
  const app = server();
  const trees = pair({ defaultTreeData: nodes('f[a],b,c') }, { beforeChange: app.beforeChange });
  send(...trees, 'f');
  trees[0].call((api) => void api.remove([key, 'b']));
  await app.answer(true);
  expect([...both(trees), trees[0].errors]).toMatchObject(['c', 'x,f[a]', [{ key }]]);
  expect(trees[0].notice()).toContain(`"${key}" was not deleted`);
});

test("a node that was moved into another of the leaving ones is given back to the source's server once", async () => {
  const app = server();
  const trees = pair(
    { beforeChange: app.beforeChange },
    { beforeChange: ({ type }) => type === 'insert' && !trees[1].changes.length },
  );
  send(...trees, ['a', 'b']);
  await settle();
  trees[0].call((api) => api.apply({ type: 'move', keys: ['b'], parentKey: 'a' }));
  await app.answer(true);
  expect(outline(app.asked[1].nodes)).toBe('a[b]');
});

test('a lazy source drops the nodes that its server has deleted and will not take back', async () => {
  const app = server();
  const from = await lazyEditor('a,b', LINKED);
  const to = editor('x', { ...LINKED, beforeChange: ({ type }) => type === 'insert' });
  await from.served((api) => api.move('a', null));
  from.set({ beforeChange: app.beforeChange });
  send(from, to, 'a');
  await settle();
  from.push({ type: 'update', key: 'a', patch: { note: 1 } });
  from.server.data = nodes('b');
  await app.answer(true);
  await app.fail(new Error('no'));
  await from.server.drain();
  expect(both([from, to])).toEqual(['b', 'x,a']);
  const message = expect.stringContaining('may lack its latest changes');
  expect(to.errors.at(-1)).toMatchObject({ key: 'a', message, nodes: [{ key: 'a', note: 1 }] });
});

describe("someone else's change in the target stays theirs while the target catches up with the source", () => {
  /** Sends a folder. The source's nodes change while the target is asked, and the target's while it is asked again. */
  async function start(theirs, target) {
    const [source, app] = [server(), server()];
    const trees = pair(
      { defaultTreeData: nodes('f[a,b]'), beforeChange: source.beforeChange },
      { beforeChange: (change) => change.type === 'delete' || app.beforeChange(change), ...target },
    );
    send(...trees, 'f');
    trees[0].call((api) => api.apply({ type: 'update', key: 'a', patch: { note: 1 } }));
    await app.answer(true);
    trees[1].call((api) => api.apply(theirs));
    await app.answer(true);
    return { trees, source, to: trees[1] };
  }

  test.each([
    [{ type: 'insert', nodes: nodes('theirs'), parentKey: 'f' }, 'x,f[a,b,theirs]'],
    [{ type: 'rename', key: 'a', title: 'theirs' }, 'x,f[theirs,b]'],
  ])('so a refusal by the source does not delete it: %j', async (theirs, data) => {
    const { trees, source, to } = await start(theirs);
    await source.answer(false);
    expect([...both(trees), to.notice()]).toEqual(['f[a,b]', data, expect.stringContaining('in both trees')]);
  });

  test('so an undo does not bring back a node that has left the folder', async () => {
    const moveOut = { type: 'move', keys: ['n3'], parentKey: null };
    const { trees, source, to } = await start(moveOut, { defaultTreeData: nodes('f') });
    await source.answer(true);
    to.call((api) => void api.undo());
    await settle();
    expect([source.asked.length, to.errors[0]?.key, ...both(trees)]).toEqual([1, 'n3', '', 'f,f[a],b']);
  });
});

describe.each([
  ['holds its data', async (props) => editor('f[a,g[]],z', props)],
  ['is lazy', (props) => lazyEditor('f[a,g[]],z', { ...props, defaultExpandedKeys: ['f'] })],
])('the server of a source that %s pushes the delete before it answers', (_, source) => {
  const LATE = { type: 'insert', nodes: [leaf('late')], parentKey: 'f' };
  async function play(change, target) {
    const app = server();
    const from = await source({ ...LINKED, beforeChange: app.beforeChange });
    const to = editor('x', { ...LINKED, ...target });
    send(from, to, 'f');
    await from.server?.drain();
    await settle();
    from.call((api) => (api.apply(change), api.apply({ type: 'delete', keys: ['f'] })));
    await app.answer(true);
    return [from, to];
  }

  test.each([
    [LATE, 'x,f[a,g[],late]'],
    [{ type: 'move', keys: ['a'], parentKey: 'g' }, 'x,f[g[a]]'],
  ])('the target gets the last change before that: %j', async (change, data) => {
    expect(both(await play(change))).toEqual(['z', data]);
  });

  test('a target that refuses that change keeps the nodes, and its app is told', async () => {
    const [from, to] = await play(LATE, { beforeChange: ({ parentKey }) => parentKey !== 'f' });
    expect([...both([from, to]), outline(to.errors[0].nodes)]).toEqual(['z', 'x,f[a,g[]]', 'f[a,g[],late]']);
    expect(to.notice()).toContain('may lack its latest changes');
  });
});

describe('the target catches up with the source only if that loses nothing', () => {
  function start(data, target) {
    const app = server();
    const beforeChange = (change) => change.type !== 'delete' || app.beforeChange(change);
    const trees = pair({ defaultTreeData: nodes(data), beforeChange }, target);
    send(...trees, 'f');
    return [app, ...trees];
  }

  test.each([
    [null, 'f[h[b]],g[a]'],
    ['h', 'f[h[b,g[a]]]'],
  ])('a folder that the source moves to %s keeps a child that it got in the target', async (parentKey, data) => {
    const [app, from, to] = start('f[g[a],h[b]]');
    to.call((api) => api.apply({ type: 'insert', nodes: nodes('theirs'), parentKey: 'g' }));
    from.call((api) => api.apply({ type: 'move', keys: ['g'], parentKey }));
    await app.answer(true);
    expect(both([from, to])).toEqual([data, 'x,f[g[a,theirs],h[b]]']);
    expect(to.notice()).toContain('in both trees');
  });

  test("a late child that the target's answer leaves out stays in the source", async () => {
    const beforeChange = (change) => change.parentKey !== 'f' || { type: 'batch', changes: [] };
    const [app, from, to] = start('f[a]', { beforeChange });
    from.call((api) => api.apply({ type: 'insert', nodes: nodes('late'), parentKey: 'f' }));
    await app.answer(true);
    expect([...both([from, to]), from.errors[0]?.key]).toEqual(['f[a,late]', 'x', 'late']);
  });
});

test('a leaving node that goes into another and comes out again is not lost', async () => {
  const app = server();
  const [from, to] = pair({ defaultTreeData: nodes('a,f[b]') }, { beforeChange: app.beforeChange });
  const move = (parentKey) => from.call((api) => api.apply({ type: 'move', keys: ['a'], parentKey }));
  send(from, to, ['a', 'f']);
  move('f');
  await app.answer(true);
  move(null);
  for (let answered = 1; answered < app.asked.length; answered++) await app.answer(true);
  expect([...both([from, to]), from.errors[0]?.key]).toEqual(['f[b],a', 'x', 'a']);
});

test('a copy is loaded before it leaves if its original had gained children, which the server may have copied', async () => {
  const from = await lazyEditor('a', LINKED);
  const to = editor('x', LINKED);
  from.create(null, 'folder');
  from.call((api) => api.copy('n1'));
  from.push({ type: 'insert', nodes: [leaf('newer')], parentKey: 'n1', beforeKey: null });
  await from.served((api) => api.paste(null));
  from.server.data = from.server.data.with(-1, { ...from.server.data.at(-1), children: [leaf('its copy')] });
  await from.served((api) => (api.cut('n2'), to.api.paste(null)));
  expect(to.data()).toBe('x,folder[its copy]');
});

test('nodes that a load has shown in part before the target answered do not stay there once they are given back', async () => {
  const app = server();
  const from = editor('a,b', LINKED);
  const to = await lazyEditor('x', { ...LINKED, beforeChange: app.beforeChange, onTreeDataChange: undefined });
  send(from, to, ['a', 'b']);
  to.call((api) => void api.reload(null));
  await to.server.answer('top', [leaf('x'), leaf('a')]);
  await app.answer(true);
  expect(app.asked.at(-1)).toMatchObject({ type: 'delete', keys: ['a', 'b'] });
  await app.answer(true);
  await to.server.drain();
  expect(both([from, to])).toEqual(['a,b', 'x']);
});

describe('a folder that is moved out of sight and changed there while its delete is being saved', () => {
  async function play(change, target) {
    const app = server();
    const from = await lazyEditor('f[a],p[q[]]', { ...LINKED, beforeChange: app.beforeChange });
    const to = editor('x', { ...LINKED, ...target });
    await from.served((api) => api.expand('f'));
    send(from, to, 'f');
    await settle();
    from.push({ type: 'move', keys: ['f'], parentKey: 'q' });
    from.push(change);
    await app.answer(true);
    return [to, app];
  }
  const RENAME = { type: 'rename', key: 'f', title: 'theirs' };

  test.each([
    [RENAME, 'x,theirs[a]'],
    [{ type: 'insert', nodes: [leaf('new')], parentKey: 'f' }, 'x,f[a,new]'],
  ])('arrives with that change: %j', async (change, data) => {
    expect((await play(change))[0].data()).toBe(data);
  });

  test('goes back with it if the target refuses it', async () => {
    const [, app] = await play(RENAME, { beforeChange: ({ type }) => type !== 'update' });
    expect(outline(app.asked[1].nodes)).toBe('theirs[a]');
  });
});

test('a lazy target that gives nodes back does not report the delete of one that someone has just deleted', async () => {
  const app = server();
  const from = editor('a,b', { ...LINKED, beforeChange: () => false });
  const to = await lazyEditor('x', { ...LINKED, beforeChange: app.beforeChange });
  send(from, to, ['a', 'b']);
  await app.answer(true);
  to.push({ type: 'delete', keys: ['b'] });
  await app.answer(true);
  expect([to.saved.at(-1).keys, to.stored()]).toEqual([['a'], 'x']);
});

/** Starts to undo a move out of `f`, which someone then moves to a place that is not loaded. */
async function undoIntoUnloaded() {
  const app = server();
  const home = await lazyEditor('f[a],p[q[]]', LINKED);
  const other = editor('x', LINKED);
  await home.served((api) => api.expand('f'));
  await home.run(() => send(home, other, 'a'));
  home.set({ beforeChange: app.beforeChange });
  home.call((api) => void api.undo());
  home.push({ type: 'move', keys: ['f'], parentKey: 'q' });
  return { app, home, other };
}

test('a node that a lazy server keeps after a failed undo of its move is loaded there again', async () => {
  const { app, home } = await undoIntoUnloaded();
  home.server.data = nodes('p[q[f[a]]]');
  await app.answer(true);
  await app.answer(false);
  expect(await home.loadAll()).toBe('p[q[f[a]]]');
});

test('a child that has left a folder is taken out of a target that a load has shown the folder to', async () => {
  const app = server();
  const from = editor('f[a,b]', LINKED);
  const to = await lazyEditor('x', { ...LINKED, beforeChange: app.beforeChange, onTreeDataChange() {} });
  send(from, to, 'f');
  from.call((api) => api.apply({ type: 'move', keys: ['b'], parentKey: null }));
  to.server.data = [leaf('x'), { key: 'f', title: 'f', children: [leaf('a'), leaf('b')] }];
  await to.served((api) => api.reload(null));
  await app.answer(true);
  await to.server.drain();
  expect(app.asked[1]).toMatchObject({ type: 'delete', keys: ['b'] });
  await app.answer(true);
  expect(both([from, to])).toEqual(['b', 'x,f[a]']);
});

test('a node that a lazy target has given back does not come with a load that was under way', async () => {
  const { app, home, other } = await undoIntoUnloaded();
  await app.answer(true);
  home.call((api) => api.expand(['p', 'q', 'f']));
  await settle();
  await home.server.answer('p');
  await home.server.answer('q');
  await app.answer(true);
  await home.server.answer('f', [leaf('a')]);
  expect([await home.loadAll(), other.data()]).toEqual(['p[q[f[]]]', 'x,a']);
});

test('a move that is taken back as its folder gets a node names that folder', async () => {
  const app = server();
  const [from, to] = pair({ defaultTreeData: nodes('f[a],b') }, { beforeChange: app.beforeChange });
  send(from, to, 'f');
  from.call((api) => void api.move('b', 'f'));
  await app.answer(true);
  await app.answer(true);
  expect(both([from, to])).toEqual(['f[a,b]', 'x']);
  expect(from.errors[0].message).toContain('"f" changed during the move');
});

test("an undone move whose folder has left the results is taken back, although the move's echo came late", async () => {
  const app = server();
  const lazy = await lazyEditor('p[f[hit]],g', { ...LINKED, searchMode: 'server', onTreeDataChange() {} });
  const other = editor('x', LINKED);
  lazy.set({ searchTerm: 'hit' });
  await lazy.server.drain();
  await send(lazy, other, 'hit');
  lazy.set({ beforeChange: app.beforeChange });
  other.call((api) => void api.undo());
  await settle();
  lazy.call((api) => api.apply({ type: 'delete', cause: 'transfer', keys: ['hit'] }));
  lazy.set({ searchTerm: 'nothing' });
  await lazy.server.drain();
  await app.answer(true);
  expect([app.asked.map(({ type }) => type), other.data()]).toEqual([['insert', 'delete'], 'x,hit']);
});

test.each([
  ['a new child', { type: 'insert', nodes: nodes('kid'), parentKey: 'a' }, 'q[p[hit,a[kid]]]'],
  ['a new title', { type: 'rename', key: 'a', title: 'theirs' }, 'q[p[hit,theirs]]'],
])("a node that has arrived among a server's results follows %s", async (_, change, stored) => {
  const app = server();
  const from = editor('a,b', { ...LINKED, beforeChange: app.beforeChange });
  const to = await lazyEditor('q[p[hit]]', { ...LINKED, searchMode: 'server' });
  to.set({ searchTerm: 'hit' });
  await to.server.drain();
  from.call((api) => api.cut('a'));
  to.call((api) => void api.paste('p'));
  await settle();
  from.call((api) => api.apply(change));
  await app.answer(true);
  expect([from.data(), to.stored(), from.errors, to.errors]).toEqual(['b', stored, [], []]);
});

test('nodes are not said to be in both trees if the echo of their delete came while they were being put back', async () => {
  const [app, target] = [server(), server()];
  const [from, to] = pair({ beforeChange: app.beforeChange }, { beforeChange: target.beforeChange });
  send(from, to, 'a');
  await target.answer(true);
  from.call((api) => api.apply({ type: 'rename', key: 'a', title: 'theirs' }));
  await app.answer(true);
  await target.answer(false);
  from.call((api) => api.apply(app.asked[0]));
  await app.answer(false);
  expect(both([from, to])).toEqual(['b,c', 'x,a']);
  expect(to.errors.at(-1)).toMatchObject({
    message: expect.stringContaining('has arrived'),
    nodes: [{ title: 'theirs' }],
  });
});
