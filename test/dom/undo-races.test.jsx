// Someone else changes the tree while an undo, or the repair of a move between trees, is being saved.
import { describe, expect, test } from 'vitest';
import { nodes, outline } from '../support/tree.jsx';
import { editor, server } from './edit.helpers.jsx';
import { lazyEditor, leaf } from './replaying.helpers.jsx';

const LINKED = { dragGroup: 'files' };
const push = (tree, change) => tree.call((api) => api.apply(change));
const withKey = (key) => (change) => ({ ...change, nodes: [{ ...change.nodes[0], key }] });

/** Makes the folder `n1`, and asks for the undo of that. */
function undoing(tree) {
  const approver = server();
  tree.create(null, 'mine');
  tree.set({ beforeChange: approver.beforeChange });
  tree.call((api) => api.undo());
  return approver;
}

describe('a node that is added to a folder while its delete is being saved', () => {
  test("is handed to the app if the delete's echo comes before its answer", async () => {
    const tree = editor('a');
    const { answer } = undoing(tree);
    push(tree, { type: 'insert', nodes: nodes('theirs'), parentKey: 'n1' });
    push(tree, { type: 'delete', keys: ['n1'] });
    await answer(true);
    expect([tree.data(), ...tree.errors.map((error) => outline(error.nodes))]).toEqual(['a', 'theirs']);
  });

  test('is not if the same push has moved it out first', async () => {
    const tree = editor('a');
    const { answer } = undoing(tree);
    push(tree, { type: 'insert', nodes: nodes('theirs'), parentKey: 'n1' });
    const changes = [
      { type: 'move', keys: ['theirs'], parentKey: null },
      { type: 'delete', keys: ['n1'] },
    ];
    push(tree, { type: 'batch', changes });
    await answer(true);
    expect([tree.data(), tree.errors]).toEqual(['a,theirs', []]);
  });

  test('is handed to the app if that delete takes back a refused move between trees', async () => {
    const { beforeChange, answer } = server();
    const from = editor('f[a]', { ...LINKED, beforeChange: () => false });
    const to = editor('x', { ...LINKED, beforeChange });
    from.call((api) => api.cut('f'));
    to.call((api) => api.paste(null));
    await answer(true);
    push(to, { type: 'insert', nodes: nodes('theirs'), parentKey: 'f' });
    push(to, { type: 'delete', keys: ['f'] });
    await answer(true);
    expect([from.data(), to.data(), ...to.errors.map((error) => outline(error.nodes))]).toEqual([
      'f[a]',
      'x',
      'theirs',
    ]);
  });

  test('is named in the notice if it is not loaded', async () => {
    const tree = await lazyEditor('a[theirs]');
    const { answer } = undoing(tree);
    tree.push({ type: 'move', keys: ['theirs'], parentKey: 'n1' });
    await answer(true);
    expect(tree.notice()).toContain('"theirs" was added');
  });

  test('is asked back with its folder if it is not loaded, under restoresByKey', async () => {
    const tree = await lazyEditor('a[theirs]', { restoresByKey: true });
    const { answer, asked } = undoing(tree);
    tree.push({ type: 'move', keys: ['theirs'], parentKey: 'n1' });
    await answer(true);
    expect(asked.map(({ type }) => type)).toEqual(['delete', 'insert']);
    await answer(true);
    await tree.server.drain();
    expect(await tree.loadAll()).toBe('a[],mine[theirs]');
  });
});

describe('nodes that are sent back get the keys that the server gives them', () => {
  test('after an undo', async () => {
    const tree = editor('a', { checkable: true });
    const { answer } = undoing(tree);
    push(tree, { type: 'insert', nodes: nodes('theirs'), parentKey: 'n1' });
    tree.click('mine');
    await answer(true);
    await answer(withKey('s1'));
    expect([tree.data(), tree.api.getNode('s1')?.title, tree.selected()]).toEqual(['a,mine[theirs]', 'mine', ['mine']]);
  });

  test('after a move between trees', async () => {
    const { beforeChange, answer } = server();
    const from = editor('a,b', { ...LINKED, beforeChange });
    const to = editor('x', { ...LINKED, beforeChange: (change) => change.type !== 'update' });
    from.call((api) => api.cut('a'));
    to.call((api) => api.paste(null));
    push(from, { type: 'rename', key: 'a', title: 'theirs' });
    await answer(true);
    await answer(withKey('s1'));
    expect([from.data(), to.data(), from.api.getTreeData()[0].key]).toEqual(['theirs,b', 'x', 's1']);
  });
});

describe('the redo of a first child', () => {
  async function undone() {
    const tree = editor('p');
    tree.create('p', 'mine');
    await tree.run((api) => api.undo());
    return tree;
  }
  const addTheirs = (tree) => push(tree, { type: 'insert', nodes: nodes('theirs'), parentKey: 'p' });

  test('keeps a child that comes while it is saved', async () => {
    const { beforeChange, answer } = server();
    const tree = await undone();
    tree.set({ beforeChange });
    tree.call((api) => api.redo());
    addTheirs(tree);
    await answer(true);
    expect(tree.data()).toBe('p[theirs,mine]');
  });

  test('keeps a child that comes before its echo', async () => {
    const tree = await undone();
    await tree.run((api) => api.redo());
    const echo = tree.changes.at(-1);
    addTheirs(tree);
    push(tree, echo);
    expect(tree.data()).toBe('p[mine,theirs]');
  });

  test('can be undone if its echo came before its answer', async () => {
    const { beforeChange, answer, asked } = server();
    const tree = await undone();
    tree.set({ beforeChange });
    tree.call((api) => api.redo());
    push(tree, asked[0]);
    await answer(true);
    tree.set({ beforeChange: undefined });
    await tree.run((api) => api.undo());
    expect(tree.data()).toBe('p');
  });

  test('is not refused for a child that has come since the undo', async () => {
    const tree = await undone();
    addTheirs(tree);
    await tree.run((api) => api.redo());
    expect(tree.data()).toBe('p[theirs,mine]');
  });
});

describe('the undo of a deleted flat result does not put it at the top level', () => {
  test.each([
    ['its echo came before its answer', (tree) => tree.push({ type: 'delete', keys: ['hit'] })],
    ['the search ended before its answer', (tree) => tree.set({ searchTerm: '' })],
  ])('if %s', async (_, meanwhile) => {
    const { beforeChange, answer } = server();
    const tree = await lazyEditor('a[hit]', { searchMode: 'server', beforeChange });
    tree.set({ searchTerm: 'hit' });
    await tree.server.answer('top', [leaf('hit')]);
    tree.call((api) => api.remove('hit'));
    meanwhile(tree);
    await answer(true);
    tree.set({ beforeChange: undefined });
    expect([await tree.served((api) => api.undo()), tree.stored()]).toEqual([false, 'a[]']);
    expect(tree.notice()).toContain('where it was');
  });
});

test('the undo of a moved flat result does not put it at the top level if the search ended before its answer', async () => {
  const { beforeChange, answer } = server();
  const tree = await lazyEditor('a[hit],hitbox[]', { searchMode: 'server', beforeChange });
  tree.set({ searchTerm: 'hit' });
  await tree.server.answer('top', [leaf('hit'), { key: 'hitbox', title: 'hitbox' }]);
  tree.call((api) => api.move('hit', 'hitbox'));
  tree.set({ searchTerm: '' });
  await answer(true);
  tree.set({ beforeChange: undefined });
  await tree.loadAll();
  expect([await tree.served((api) => api.undo()), tree.stored()]).toEqual([false, 'a[],hitbox[hit]']);
});

test('a flat result gets its check back when its delete is undone during the search', async () => {
  const tree = await lazyEditor('f[hit,other]', { searchMode: 'server', checkable: true });
  await tree.loadAll();
  tree.set({ searchTerm: 'hit' });
  await tree.server.answer('top', [leaf('hit')]);
  tree.check('hit');
  await tree.served((api) => api.remove('hit'));
  await tree.served((api) => api.undo());
  expect(tree.api.getCheckedKeys()).toEqual(['hit']);
  tree.set({ searchTerm: '' });
  expect([tree.data(), tree.checked(), tree.mixed()]).toEqual(['f[hit,other]', ['hit'], ['f']]);
});

describe('a field that someone changes while its undo is being saved', () => {
  const rename = (title) => ({ type: 'rename', key: 'a', title });
  function crossing(theirs = rename('theirs')) {
    const tree = editor('a');
    const approver = server();
    tree.rename('a', 'mine');
    tree.set({ beforeChange: approver.beforeChange });
    tree.call((api) => api.undo());
    push(tree, theirs);
    return { tree, ...approver };
  }

  test('keeps their value, which the server is sent again', async () => {
    const { tree, answer, asked } = crossing();
    await answer(true);
    await answer(true);
    expect([tree.titles(), asked.map(({ title }) => title)]).toEqual([['theirs'], ['a', 'theirs']]);
    expect(tree.notice()).toContain('overwrite a newer change');
  });

  test('is handed to the app if the server refuses that', async () => {
    const { tree, answer } = crossing();
    await answer(true);
    await answer(false);
    expect([tree.titles(), tree.errors]).toMatchObject([['a'], [{ key: 'a', nodes: [{ title: 'theirs' }] }]]);
  });

  test("ends with their value although the undo's echo comes in between", async () => {
    const { tree, answer } = crossing();
    await answer(true);
    push(tree, rename('a'));
    await answer(true);
    expect(tree.titles()).toEqual(['theirs']);
  });

  test("ends with their value although the undo's echo has covered it before the answer", async () => {
    const { tree, answer, asked } = crossing();
    push(tree, rename('a'));
    await answer(true);
    await answer(true);
    expect([tree.titles(), asked.map(({ title }) => title)]).toEqual([['theirs'], ['a', 'theirs']]);
  });

  test('ends with a second value of theirs that crosses the first', async () => {
    const { tree, answer, asked } = crossing();
    await answer(true);
    push(tree, rename('later'));
    push(tree, rename('theirs'));
    await answer(true);
    await answer(true);
    expect([tree.titles(), asked.map(({ title }) => title)]).toEqual([['later'], ['a', 'theirs', 'later']]);
  });

  test('is handed to the app if it goes on changing', async () => {
    const { tree, answer, waiting } = crossing();
    await answer(true);
    for (const title of ['x', 'y', 'z']) {
      push(tree, rename(title));
      await answer(true);
    }
    expect([waiting, tree.errors.at(-1).nodes]).toMatchObject([[], [{ key: 'a', title: 'z' }]]);
  });

  test('is not the echo of a value that the server has tidied', async () => {
    const { tree, answer, asked } = crossing(rename('A'));
    await answer(rename('A'));
    expect([tree.titles(), asked.length, tree.errors]).toEqual([['A'], 1, []]);
  });

  test('keeps their value under a numeric key and other field names', async () => {
    const tree = editor([{ id: 0, name: 'a' }], { fieldNames: { key: 'id', title: 'name' } });
    const { beforeChange, answer, asked } = server();
    tree.rename(0, 'mine');
    tree.set({ beforeChange });
    tree.call((api) => api.undo());
    push(tree, { type: 'update', key: 0, patch: { name: 'theirs' } });
    await answer(true);
    await answer(true);
    expect([tree.titles(), asked[1], tree.errors]).toMatchObject([
      ['theirs'],
      { key: 0, title: 'theirs' },
      [{ key: 0 }],
    ]);
  });

  test.each([
    ['the echo of the undo', rename('a')],
    ['a change to another field', { type: 'update', key: 'a', patch: { note: 1 } }],
  ])('is not %s', async (_, theirs) => {
    const { tree, answer, asked } = crossing(theirs);
    await answer(true);
    expect([tree.titles(), asked.length, tree.errors]).toEqual([['a'], 1, []]);
  });
});

describe('a folder that is moved out of sight, and changed there, while its delete is being saved', () => {
  async function undone(change) {
    const app = server();
    const tree = await lazyEditor(change.keys?.[0] === 'deep' ? 'f[a],p[q[deep]]' : 'f[a],p[q[]]', {
      beforeChange: app.beforeChange,
    });
    await tree.served((api) => api.expand('f'));
    tree.call((api) => api.remove('f'));
    tree.set({ beforeChange: undefined });
    tree.push({ type: 'move', keys: ['f'], parentKey: 'q' });
    tree.push(change);
    await app.answer(true);
    await tree.served((api) => api.undo());
    return tree;
  }

  test('comes back with the new title of a child', async () => {
    expect((await undone({ type: 'rename', key: 'a', title: 'theirs' })).stored()).toBe('f[theirs],p[q[]]');
  });

  test.each([
    [{ type: 'insert', nodes: [leaf('new')], parentKey: 'f' }, 'f[a,new],p[q[]]'],
    [{ type: 'move', keys: ['a'], parentKey: 'q' }, 'f[],p[q[a]]'],
  ])('comes back with the children that it had last: %j', async (change, data) => {
    expect((await undone(change)).stored()).toBe(data);
  });

  test('does not come back without a child that was never loaded', async () => {
    const tree = await undone({ type: 'move', keys: ['deep'], parentKey: 'f' });
    expect([tree.stored(), tree.errors[0]?.key]).toEqual(['p[q[]]', 'f']);
  });
});

describe("the echo of a folder's delete", () => {
  const remove = (...keys) => ({ type: 'delete', keys });

  test.each([
    ['names its child too', [remove('f', 'a')], 'f[a,b],g'],
    ['is followed by that of its child', [remove('f'), remove('a')], 'f[a,b],g'],
    ['is a batch that starts with its child', [{ type: 'batch', changes: [remove('a'), remove('f')] }], 'f[a,b],g'],
    ["comes after someone else's delete of its child", [remove('a'), remove('f')], 'f[b],g'],
  ])('%s, and the undo brings back what the user deleted', async (_, pushed, restored) => {
    const app = server();
    const tree = await lazyEditor('f[a,b],g', { beforeChange: app.beforeChange, onTreeDataChange() {} });
    await tree.served((api) => api.expand('f'));
    tree.call((api) => api.remove('f'));
    tree.set({ beforeChange: undefined });
    for (const change of pushed) push(tree, change);
    await app.answer(true);
    await tree.served((api) => api.undo());
    expect([tree.data(), tree.errors]).toEqual([restored, []]);
  });
});

describe.each([
  ['a tree with its own data', (beforeChange) => editor('a,b,c', { beforeChange })],
  ['a lazy tree', (beforeChange) => lazyEditor('a,b,c', { beforeChange, onTreeDataChange() {} })],
])('in %s, an edit that the server alters and echoes before its answer', (_, make) => {
  test.each([
    ['a tidied title', (tree) => tree.rename('a', 'mine'), { type: 'rename', key: 'a', title: 'MINE' }],
    [
      'another place',
      (tree) => tree.call((api) => api.move('a', null, 1)),
      { type: 'move', keys: ['a'], parentKey: null, beforeKey: null, index: 2 },
    ],
    ['fewer nodes', (tree) => tree.call((api) => api.remove(['a', 'b'])), { type: 'delete', keys: ['a'] }],
  ])('can be undone: %s', async (_, edit, altered) => {
    const app = server();
    const tree = await make(app.beforeChange);
    edit(tree);
    push(tree, altered);
    await app.answer(altered);
    tree.set({ beforeChange: undefined });
    await tree.run((api) => api.undo());
    expect([tree.titles(), tree.errors]).toEqual([['a', 'b', 'c'], []]);
  });
});

describe('the undo of an edit that the server alters and echoes before its answer', () => {
  const moveAndRename = {
    type: 'batch',
    changes: [
      { type: 'move', keys: ['a'], parentKey: null, beforeKey: null, index: 2 },
      { type: 'rename', key: 'a', title: 'a (2)' },
    ],
  };
  test.each([
    [
      'brings back a child that someone added meanwhile',
      (tree) => tree.call((api) => api.remove(['f', 'b'])),
      [{ type: 'insert', nodes: nodes('new'), parentKey: 'f' }],
      { type: 'delete', keys: ['f'] },
      'f,a,new,b',
    ],
    [
      'brings back the title that someone gave meanwhile',
      (tree) => tree.rename('a', 'mine'),
      [{ type: 'rename', key: 'a', title: 'theirs' }],
      { type: 'rename', key: 'a', title: 'MINE' },
      'f,theirs,b',
    ],
    [
      'brings back the nodes that the server deleted too',
      (tree) => tree.call((api) => api.remove('a')),
      [],
      { type: 'delete', keys: ['a', 'b'] },
      'f,a,b',
    ],
    ['takes back a step that it added', (tree) => tree.call((api) => api.move('a', null)), [], moveAndRename, 'f,a,b'],
  ])('%s', async (_, edit, others, altered, titles) => {
    const app = server();
    const tree = editor('f[a],b', { beforeChange: app.beforeChange });
    edit(tree);
    for (const change of [...others, altered]) push(tree, change);
    await app.answer(altered);
    tree.set({ beforeChange: undefined });
    await tree.run((api) => api.undo());
    expect([tree.titles().join(), tree.errors]).toEqual([titles, []]);
  });

  test('is refused if the server has deleted a folder too that was not loaded', async () => {
    const app = server();
    const tree = await lazyEditor('a,f[b]', { beforeChange: app.beforeChange, onTreeDataChange() {} });
    tree.call((api) => void api.remove('a'));
    tree.push({ type: 'delete', keys: ['a', 'f'] });
    await app.answer({ type: 'delete', keys: ['a', 'f'] });
    tree.set({ beforeChange: undefined });
    expect(await tree.run((api) => api.undo())).toBe(false);
    expect(tree.notice()).toContain('"f" cannot be brought back whole');
  });
});

test.each([
  ['with', true],
  ['without', false],
])('a delete can be undone whose answer, %s an echo, leaves out a folder that is not loaded', async (_, echoes) => {
  const app = server();
  const tree = await lazyEditor('a,f[b]', { beforeChange: app.beforeChange, onTreeDataChange() {} });
  tree.call((api) => void api.remove(['a', 'f']));
  if (echoes) tree.push({ type: 'delete', keys: ['a'] });
  await app.answer({ type: 'delete', keys: ['a'] });
  tree.set({ beforeChange: undefined });
  await tree.run((api) => api.undo());
  expect([tree.data(), tree.errors]).toEqual(['a,f', []]);
});
