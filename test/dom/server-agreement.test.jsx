// The tree and the server agree.
import { act, fireEvent } from '@testing-library/react';
import { applyChange } from 'react-espalier/data';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { holdChunks } from '../support/monkey/chunks.js';
import { mount, nodes } from '../support/tree.jsx';
import { editor, server } from './edit.helpers.jsx';
import { leaves, names, serve } from './loading.server.js';
import { lazyEditor, leaf } from './replaying.helpers.jsx';

describe('ref.apply', () => {
  test('is reported as remote, and an edit is not', async () => {
    const onTreeDataChange = vi.fn();
    const tree = editor('a,b', { onTreeDataChange });
    await tree.run((api) => (api.apply({ type: 'delete', keys: ['a'] }), api.remove('b'), api.undo()));
    expect(onTreeDataChange.mock.calls.map((call) => call[2])).toEqual([
      { remote: true },
      { remote: false },
      { remote: false },
    ]);
  });

  test.each([
    [{}, 'b,c,a', { index: 2, beforeKey: null }],
    [{ index: 1 }, 'b,a,c', { index: 1, beforeKey: 'c' }],
    [{ beforeKey: 'c' }, 'b,a,c', { index: 1, beforeKey: 'c' }],
  ])('takes the partial place %j, and reports a whole change', (place, data, whole) => {
    const tree = editor('a,b,c');
    tree.call((api) => api.apply({ type: 'move', keys: ['a'], parentKey: null, ...place }));
    expect([tree.data(), tree.changes]).toEqual([
      data,
      [{ type: 'move', cause: 'edit', keys: ['a'], parentKey: null, ...whole }],
    ]);
  });

  test.each(['filter', 'server'])('adds nothing to what a search shows: %s', async (searchMode) => {
    const tree = await lazyEditor('tmp,payroll', { searchMode });
    tree.set({ searchTerm: 'tmp' });
    await tree.server.drain();
    tree.push({ type: 'update', key: 'payroll', patch: { size: 1 } });
    tree.push({ type: 'insert', nodes: [leaf('bonus')], parentKey: null });
    await tree.run((api) => (api.selectAll(), api.remove()));
    expect(tree.stored()).toBe('payroll,bonus');
  });

  test('moves a node into a checked folder without checking it', () => {
    const tree = editor('p[a],b', { checkable: true, defaultCheckedKeys: ['p'] });
    tree.call((api) => api.apply({ type: 'move', keys: ['b'], parentKey: 'p' }));
    expect([tree.checked(), tree.mixed()]).toEqual([['a'], ['p']]);
  });

  test('takes a deleted key out of the checks, even if it was never loaded', async () => {
    const tree = await lazyEditor('p[deep]', { checkable: true, defaultCheckedKeys: ['deep'] });
    tree.push({ type: 'delete', keys: ['deep'] });
    expect(tree.api.getCheckedKeys()).toEqual([]);
  });
});

test('an edit that the server has accepted is applied, even if a push has since made it too deep', async () => {
  const { beforeChange, answer } = server();
  const tree = editor('p,x', { beforeChange, maxDepth: 2 });
  tree.call((api) => (api.move('x', 'p'), api.apply({ type: 'insert', nodes: nodes('deep'), parentKey: 'x' })));
  await answer(true);
  expect([tree.data(), tree.errors]).toEqual(['p[x[deep]]', []]);
});

describe('a pushed change', () => {
  const TEXT = 'open[a,b,c],closed[x,y],top';
  const pushes = [
    { type: 'move', keys: ['x'], parentKey: 'open', beforeKey: 'b' },
    { type: 'move', keys: ['x', 'top'], parentKey: 'open' },
    { type: 'move', keys: ['b'], parentKey: 'closed', beforeKey: 'y' },
    { type: 'move', keys: ['c'], parentKey: 'open', beforeKey: 'a' },
    { type: 'move', keys: ['a'], parentKey: null, beforeKey: 'closed' },
    { type: 'insert', nodes: [leaf('new')], parentKey: 'open', beforeKey: 'c' },
    { type: 'delete', keys: ['a'] },
    { type: 'rename', key: 'b', title: 'renamed' },
  ];
  describe.each([2, Infinity])('with pages of %d', (size) => {
    test.each(pushes)('%j leaves the tree as the server is', async (change) => {
      const tree = await lazyEditor(TEXT, { defaultExpandedKeys: ['open'] }, size);
      await tree.server.answer('open');
      tree.push(change);
      expect([await tree.loadAll(), tree.errors]).toEqual([tree.stored(), []]);
    });

    describe.each(['first', 'reload'])('during a %s load', (kind) => {
      test.each(pushes)('%j outlasts an answer from before it', async (change) => {
        const tree = await lazyEditor(TEXT, { defaultExpandedKeys: ['open'] }, size);
        if (kind === 'reload') await tree.server.drain();
        if (kind === 'reload') tree.call((api) => api.reload('open'));
        const call = tree.server.waiting().find(({ name }) => name === 'open');
        const old = tree.server.answerTo(call);
        tree.push(change);
        await tree.server.answer(call, old);
        expect([await tree.loadAll(), tree.errors]).toEqual([tree.stored(), []]);
      });
    });
  });
});

describe('in a level with pages left', () => {
  /** The next page is asked for when its loading row is near, so this level is kept closed. */
  async function paged(props) {
    const tree = await lazyEditor(`p[${names('k', 9)}],x`, { ...props, defaultExpandedKeys: ['p'] }, 3);
    await tree.server.answer('p');
    tree.call((api) => api.collapse('p'));
    return tree;
  }
  const X_FOURTH = 'p[k0,k1,k2,x,k3,k4,k5,k6,k7,k8]';

  /** `top` is that of the row, seen from the pointer. */
  function drop(tree, key, onto, top) {
    tree.call((api) => api.expand('p'));
    tree.row(onto).getBoundingClientRect = () => ({ top, height: 24 });
    fireEvent.dragStart(tree.row(key));
    for (const type of ['dragenter', 'dragover', 'drop'])
      fireEvent(tree.row(onto), new MouseEvent(type, { bubbles: true, cancelable: true }));
  }

  test('a drop after the last loaded row names the next sibling', async () => {
    const tree = await paged({ draggable: true });
    drop(tree, 'x', 'k2', -23);
    await tree.server.drain();
    expect(tree.saved).toMatchObject([{ parentKey: 'p', index: 3, beforeKey: 'k3' }]);
    expect([tree.data(), tree.stored()]).toEqual([X_FOURTH, X_FOURTH]);
  });

  test('so does a paste after that row', async () => {
    const tree = await paged();
    await tree.served((api) => (api.cut('x'), api.expand('p'), api.focus('k2'), api.paste()));
    expect([tree.data(), tree.stored()]).toEqual([X_FOURTH, X_FOURTH]);
  });

  test('a move to an index that is not loaded lands there', async () => {
    const tree = await paged();
    await tree.served((api) => api.move('x', 'p', 7));
    expect(tree.saved).toMatchObject([{ index: 7, beforeKey: 'k7' }]);
    expect(await tree.loadAll()).toBe(tree.stored());
  });

  test('a move to the end stays behind the later pages', async () => {
    const tree = await paged();
    await tree.run((api) => api.move('x', 'p'));
    expect([await tree.loadAll(), tree.stored()]).toEqual(Array(2).fill(`p[${names('k', 9)},x]`));
  });

  test('a move whose next sibling cannot be loaded is refused', async () => {
    const tree = await paged();
    const moved = tree.call((api) => api.move('x', 'p', 3));
    await tree.server.answer('p', new Error('down'));
    expect([await moved, tree.saved]).toEqual([false, []]);
    expect(tree.notice()).toContain('could not be loaded');
  });

  test('the last loaded row comes back to its place', async () => {
    const tree = await paged();
    await tree.served((api) => (api.remove('k2'), api.undo()));
    expect([await tree.loadAll(), tree.stored()]).toEqual(Array(2).fill(`p[${names('k', 9)}],x`));
  });

  test.each([['k1'], ['k0', 'k1', 'k2']])('after a delete, a cursor that counts skips no node: %s', async (...keys) => {
    const tree = await paged();
    await tree.run((api) => api.remove(keys));
    expect(await tree.loadAll()).toBe(tree.stored());
  });

  const toEnd = (type, fields) => ({ type, ...fields, parentKey: 'p', beforeKey: null });
  test.each([[['k2']], [['k1', 'k2']]])('the last loaded nodes can be moved to the end: %j', async (keys) => {
    const rest = names('k', 9)
      .split(',')
      .filter((key) => !keys.includes(key));
    const moved = Array(2).fill(`p[${[...rest, ...keys]}],x`);
    const mine = await paged();
    await mine.served((api) => api.move(keys, 'p'));
    expect([await mine.loadAll(), mine.stored()]).toEqual(moved);
    const theirs = await paged();
    theirs.push(toEnd('move', { keys }));
    expect([await theirs.loadAll(), theirs.stored()]).toEqual(moved);
  });

  /** The cursor is the key of the last node of a page. */
  async function pagedByKey() {
    const tree = await paged();
    const { server } = tree;
    const { answerTo } = server;
    const kids = () => server.data[0].children.map(({ key }) => key);
    server.answerTo = (call) => {
      const page = answerTo({ ...call, cursor: kids().indexOf(call.cursor) + 1 });
      return { ...page, nextCursor: page.nextCursor && page.nodes.at(-1).key };
    };
    tree.call((api) => api.reload('p'));
    await server.answer('p');
    return tree;
  }

  test.each([
    ['the server moves it there', (tree) => tree.push(toEnd('move', { keys: ['k2'] }))],
    ['the user moves it there', (tree) => tree.served((api) => api.move('k2', 'p'))],
    [
      'it is deleted and made again there',
      (tree) => (tree.push({ type: 'delete', keys: ['k2'] }), tree.push(toEnd('insert', { nodes: [leaf('k2')] }))),
    ],
  ])('a cursor that names a node skips none if that node is now at the end: %s', async (_, moveToEnd) => {
    const tree = await pagedByKey();
    await moveToEnd(tree);
    expect(await tree.loadAll()).toBe('p[k0,k1,k3,k4,k5,k6,k7,k8,k2],x');
  });

  test('a cursor that names a node skips none if that node is moved further down and then deleted', async () => {
    const tree = await pagedByKey();
    tree.push({ type: 'move', keys: ['k2'], parentKey: 'p', beforeKey: 'k5' });
    tree.call((api) => api.expand('p'));
    await tree.server.answer('p');
    tree.push({ type: 'delete', keys: ['k2'] });
    expect(await tree.loadAll()).toBe('p[k0,k1,k3,k4,k5,k6,k7,k8],x');
  });

  test.each([
    ['before itself', ['k2'], 'k2', -1],
    ['before the first of them', ['k1', 'k2'], 'k1', -1],
    ['into their own folder', ['k0', 'k1', 'k2'], 'p', -12],
  ])('a drop that leaves the last loaded nodes where they are moves nothing: %s', async (_, keys, onto, top) => {
    const tree = await paged({ draggable: true, defaultSelectedKeys: keys });
    drop(tree, 'k2', onto, top);
    await tree.server.drain();
    expect([await tree.loadAll(), tree.saved, tree.errors]).toEqual([`p[${names('k', 9)}],x`, [], []]);
  });

  test.each([-1, -23])('a node at the end that is dropped on its own edge stays there: %i', async (top) => {
    const tree = await paged({ draggable: true });
    await tree.served((api) => api.move('x', 'p'));
    drop(tree, 'x', 'x', top);
    await tree.server.drain();
    expect([await tree.loadAll(), tree.stored()]).toEqual(Array(2).fill(`p[${names('k', 9)},x]`));
  });

  test.each([
    [['k2'], `p[${names('k', 9)}],x`],
    [['x', 'k2'], 'p[k0,k1,x,k2,k3,k4,k5,k6,k7,k8]'],
  ])('a move of %j before the last loaded node does not pass the later pages', async (keys, data) => {
    const tree = await paged();
    await tree.served((api) => api.move(keys, { parentKey: 'p', beforeKey: 'k2' }));
    expect([await tree.loadAll(), tree.stored()]).toEqual([data, data]);
  });

  test.each(['k0', 'k2'])('a redo of a move to the end goes to the end: %s', async (key) => {
    const tree = await paged();
    await tree.served((api) => api.move(key, 'p'));
    const moved = tree.stored();
    await tree.served((api) => api.undo());
    await tree.served((api) => api.redo());
    expect([await tree.loadAll(), tree.stored()]).toEqual([moved, moved]);
  });

  test('a node that was at the end comes back to the end', async () => {
    const tree = await paged();
    await tree.served((api) => (api.move('x', 'p'), api.remove('x'), api.undo()));
    expect([await tree.loadAll(), tree.stored()]).toEqual(Array(2).fill(`p[${names('k', 9)},x]`));
  });

  test('the last loaded row comes back to its place if the server pushed its delete before it answered', async () => {
    const app = server();
    const tree = await paged({ beforeChange: (change) => change.cause === 'undo' || app.beforeChange(change) });
    tree.call((api) => void api.remove('k2'));
    tree.push({ type: 'delete', keys: ['k2'] });
    await app.answer(true);
    await tree.served((api) => api.undo());
    expect([await tree.loadAll(), tree.stored()]).toEqual(Array(2).fill(`p[${names('k', 9)}],x`));
  });

  test('a waiting move keeps its place if its next sibling, the last loaded node, is deleted', async () => {
    const app = server();
    const tree = await paged({ beforeChange: (change) => change.type === 'move' || app.beforeChange(change) });
    tree.call((api) => void (api.remove('k2'), api.move('x', { parentKey: 'p', beforeKey: 'k2' })));
    await app.answer(true);
    await tree.server.drain();
    expect([await tree.loadAll(), tree.stored()]).toEqual(Array(2).fill('p[k0,k1,x,k3,k4,k5,k6,k7,k8]'));
  });

  test.each([
    ['drop', (tree) => drop(tree, 'x', 'k0', -23)],
    ['paste', (tree) => tree.call((api) => void (api.cut('x'), api.expand('p'), api.focus('k0'), api.paste()))],
  ])('a %s after a row stays there if a waiting move takes the next row away', async (_, place) => {
    const app = server();
    const tree = await paged({ draggable: true, beforeChange: app.beforeChange });
    tree.call((api) => void api.move('k1', 'p'));
    place(tree);
    for (let i = 0; i < 2; i++) await tree.server.drain().then(() => app.answer(true));
    expect([await tree.loadAll(), tree.stored()]).toEqual(Array(2).fill('p[k0,x,k2,k3,k4,k5,k6,k7,k8,k1]'));
  });

  test('a node that the user moved out of sight comes with a later page if it is moved back', async () => {
    const tree = await lazyEditor(`p[${names('k', 6)}],q[y[z]]`, { defaultExpandedKeys: ['p'] }, 3);
    await tree.server.answer('p');
    tree.call((api) => api.collapse('p'));
    await tree.run((api) => api.move('k0', null));
    tree.push({ type: 'move', keys: ['k0'], parentKey: 'y', beforeKey: null });
    tree.push({ type: 'move', keys: ['k0'], parentKey: 'p', beforeKey: null });
    expect([await tree.loadAll(), tree.stored()]).toEqual(Array(2).fill('p[k1,k2,k3,k4,k5,k0],q[y[z]]'));
  });

  test('so does one that the user moves into a folder, out and in again before its first page', async () => {
    const tree = await lazyEditor(`p[${names('k', 4)}],x`, {}, 3);
    for (const parentKey of ['p', null, 'p']) await tree.run((api) => api.move('x', parentKey));
    expect([await tree.loadAll(), tree.stored()]).toEqual(Array(2).fill('p[k0,k1,k2,k3,x]'));
  });

  test.each(['before', 'after'])(
    'nodes at the end keep their order if the last page skips one, heard of %s it',
    async (when) => {
      const app = server();
      const props = { defaultExpandedKeys: ['p'], onTreeDataChange: undefined, beforeChange: app.beforeChange };
      const tree = await lazyEditor('p[k0,k1,k2,k3],x,y', props, 3);
      const ask = (edit) => {
        tree.call((api) => void edit(api));
        tree.server.data = applyChange(tree.server.data, app.asked.at(-1));
      };
      await tree.server.answer('p');
      ask((api) => api.move(['x', 'y'], 'p'));
      await app.answer(true);
      ask((api) => api.remove(['k0', 'k1']));
      if (when === 'before') await app.answer(true);
      await tree.server.answer('p');
      if (when === 'after') await app.answer(true);
      expect([await tree.loadAll(), tree.stored()]).toEqual(Array(2).fill('p[k2,k3,x,y]'));
    },
  );

  test('a node that an app has not saved the delete of comes back with no page, however late', async () => {
    const tree = await paged({ onTreeDataChange: undefined });
    await tree.run((api) => api.remove('k2'));
    vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 3_600_000);
    expect(await tree.loadAll()).toBe('p[k0,k1,k3,k4,k5,k6,k7,k8],x');
  });
});

describe('a node that is deleted and then made again', () => {
  test.each([
    ['a reload', (tree) => tree.served((api) => api.reload())],
    ['a push', (tree) => tree.call((api) => api.apply({ type: 'insert', nodes: [leaf('phoenix')], parentKey: null }))],
    ['a while', () => vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 61_000)],
  ])('is found by a server search after %s', async (_, learn) => {
    const tree = await lazyEditor('a,phoenix', { searchMode: 'server' });
    await tree.run((api) => api.remove('phoenix'));
    tree.server.data = nodes('a,phoenix');
    await learn(tree);
    tree.set({ searchTerm: 'phoenix' });
    await tree.server.drain();
    expect(tree.titles()).toEqual(['phoenix']);
  });
});

describe('a server search', () => {
  async function searching(term, props, text = 'eu[fr[paris,lyon]],asia') {
    const tree = await lazyEditor(text, { searchMode: 'server', ...props });
    tree.search = async (searchTerm) => (tree.set({ searchTerm }), tree.server.drain());
    await tree.search(term);
    return tree;
  }

  test('leaves the loaded tree known', async () => {
    const { api } = await searching('paris');
    expect([api.getNode('asia').title, api.getParent('asia'), api.getCount()]).toEqual(['asia', null, 4]);
  });

  test('keeps a checked result known, through later searches and pushes, until it is unchecked', async () => {
    const onCheck = vi.fn();
    const tree = await searching('paris', { checkable: true, onCheck });
    tree.check('paris');
    await tree.search('asia');
    tree.check('asia');
    expect(onCheck.mock.lastCall[1].checkedNodes.map(({ key }) => key)).toEqual(['paris', 'asia']);
    await tree.search('');
    tree.push({ type: 'rename', key: 'paris', title: 'Paris' });
    expect(tree.api.getPath('paris').map(({ title }) => title)).toEqual(['eu', 'fr', 'Paris']);
    tree.call((api) => api.uncheck('paris'));
    await tree.search('asia');
    await tree.search('');
    expect(tree.api.getNode('paris')).toBeUndefined();
  });

  test('keeps a result known that is selected as the search ends', async () => {
    const onSelect = (selectedKeys) => tree.set({ selectedKeys, searchTerm: '' });
    const tree = await searching('lyon', { selectedKeys: [], onSelect });
    tree.click('lyon');
    expect(tree.api.getNode('lyon')).toMatchObject({ title: 'lyon' });
  });

  test('reports no count while it loads or has failed', async () => {
    const onSearchResult = vi.fn();
    const tree = await searching('', { onSearchResult });
    tree.set({ searchTerm: 'paris' });
    await tree.server.answer('top', new Error('down'));
    fireEvent.click(tree.getByText('Retry'));
    expect(onSearchResult).not.toHaveBeenCalled();
    await tree.server.drain();
    expect(onSearchResult.mock.calls.map(([{ count }]) => count)).toEqual([1]);
  });

  test('counts a match once, whatever lies below it', async () => {
    const onSearchResult = vi.fn();
    const tree = await searching('', { onSearchResult });
    tree.set({ searchTerm: 'eu' });
    await tree.server.answer('top', nodes('eu[fr[paris,lyon,eupen]]'));
    expect(onSearchResult.mock.lastCall[0].count).toBe(2);
    tree.set({ searchTerm: 'baguette' });
    await tree.server.answer('top', nodes('fr'));
    tree.toggle('fr');
    await tree.server.answer('fr', leaves('paris,lyon'));
    expect(onSearchResult.mock.lastCall[0].count).toBe(1);
  });
});

describe('loadChildren', () => {
  test('replaces the rows of an earlier treeData', async () => {
    const { load, drain } = serve('lazy');
    const tree = mount({ treeData: nodes('old') });
    tree.set({ treeData: undefined, loadChildren: load });
    expect(tree.titles()).not.toContain('old');
    await drain();
    expect(tree.titles()).toEqual(['lazy']);
  });

  test('keeps loadedKeys without onLoad', async () => {
    const tree = await lazyEditor('a[b]');
    await act(async () => tree.api.expand('a'));
    await tree.server.drain();
    expect(tree.api.state.loadedKeys).toEqual(['a']);
  });
});

describe('a delete whose nodes leave the loaded data while beforeChange is asked', () => {
  async function deleting(keys) {
    const app = server();
    const tree = await lazyEditor('f[hit,rest],top', { searchMode: 'server', beforeChange: app.beforeChange });
    tree.set({ searchTerm: 't' });
    await tree.server.drain();
    tree.call((api) => api.remove(keys));
    return [tree, app];
  }

  test.each([
    [['hit'], 'f[rest],top'],
    [['hit', 'top'], 'f[rest]'],
  ])('still reaches onTreeDataChange: %j', async (keys, left) => {
    const [tree, app] = await deleting(keys);
    tree.set({ searchTerm: '' });
    await app.answer(true);
    expect([tree.stored(), await tree.loadAll()]).toEqual([left, left]);
  });

  test('leaves out those that the server has deleted', async () => {
    const [tree, app] = await deleting(['hit', 'rest']);
    tree.push({ type: 'delete', keys: ['hit'] });
    tree.set({ searchTerm: '' });
    await app.answer(true);
    expect(tree.saved).toMatchObject([{ type: 'delete', keys: ['rest'] }]);
  });
});

test('a leaf that was reloaded does not wait for children after an edit', async () => {
  const tree = await lazyEditor('a,b', { defaultExpandedKeys: ['a'] });
  await tree.served((api) => api.reload('a'));
  await tree.served((api) => api.remove('b'));
  expect(tree.row('a').className).not.toContain('loading');
});

test('pushes that wait for the editing code keep the order of an answer that came meanwhile', async () => {
  const chunks = await holdChunks();
  onTestFinished(chunks.restore);
  chunks.reset(true);
  const server = serve('b,a,c');
  const tree = editor(undefined, { loadChildren: server.load });
  await act(async () => chunks.end('loading'));
  tree.call((api) => api.apply({ type: 'move', keys: ['a'], parentKey: null, beforeKey: null }));
  tree.call((api) => api.apply({ type: 'insert', nodes: [leaf('c')], parentKey: null, beforeKey: null }));
  await server.drain();
  await act(async () => chunks.end('editing'));
  await server.drain();
  expect(tree.data()).toBe('b,a,c');
});

test('a flat result that is moved together with its folder stays in that folder', async () => {
  const tree = await lazyEditor('p[folder[file]],z', { searchMode: 'server' });
  tree.set({ searchTerm: 'f' });
  await tree.server.answer('top', [{ key: 'folder', title: 'folder' }, leaf('file'), leaf('z')]);
  await tree.served((api) => api.move(['folder', 'file'], null));
  tree.set({ searchTerm: '' });
  expect([tree.stored(), await tree.loadAll()]).toEqual(['p[],z,folder[file]', 'p[],z,folder[file]']);
});

test('a move whose node and next sibling leave while it is asked about is reported with a place that exists', async () => {
  const app = server();
  const tree = await lazyEditor('a,f[x],z,closed[far[]]', { beforeChange: app.beforeChange });
  await tree.served((api) => api.expand('f'));
  tree.call((api) => api.move('x', null, 1));
  tree.push({ type: 'move', keys: ['f'], parentKey: 'far', beforeKey: null });
  await app.answer(true);
  expect(tree.saved).toMatchObject([{ type: 'move', keys: ['x'], parentKey: null, beforeKey: 'z' }]);
});

test('a moved node that someone has put into another of the moved nodes meanwhile stays there', async () => {
  const app = server();
  const tree = await lazyEditor('f[sub[]],x,to[]', { beforeChange: app.beforeChange });
  await tree.served((api) => api.expand('to'));
  tree.call((api) => api.move(['f', 'x'], 'to'));
  tree.push({ type: 'move', keys: ['x'], parentKey: 'sub', beforeKey: null });
  await app.answer(true);
  expect([tree.stored(), await tree.loadAll()]).toEqual(['to[f[sub[x]]]', 'to[f[sub[x]]]']);
});

test("a late page of flat results does not bring back what went with the user's deleted folder", async () => {
  const tree = await lazyEditor('f[],hit', { searchMode: 'server' });
  await tree.served((api) => (api.expand('f'), api.move('hit', 'f')));
  tree.set({ searchTerm: 'i' });
  await tree.server.answer('top', { nodes: [{ key: 'f', title: 'f' }], nextCursor: 'f' });
  const [late] = tree.server.waiting();
  await tree.run((api) => api.remove('f'));
  await tree.server.answer(late, { nodes: [leaf('hit')] });
  await tree.server.drain();
  expect([tree.titles(), tree.stored()]).toEqual([[], '']);
});

test('a late page of flat results does not bring back what was in a pasted folder that is deleted', async () => {
  const tree = await lazyEditor('f[hit]', { searchMode: 'server' });
  await tree.loadAll();
  await tree.served((api) => (api.copy('f'), api.paste(null)));
  tree.set({ searchTerm: 'none' });
  await tree.server.answer('top', { nodes: [{ key: 'n1', title: 'f' }], nextCursor: 'n1' });
  const [late] = tree.server.waiting();
  await tree.run((api) => api.remove('n1'));
  await tree.server.answer(late, { nodes: [leaf('n2')] });
  await tree.server.drain();
  expect([tree.titles(), tree.stored()]).toEqual([[], 'f[hit]']);
});

test('the undo of a delete among results brings back the loaded children too', async () => {
  const tree = await lazyEditor('f[kid],g[hit]', { searchMode: 'server', restoresByKey: true, onTreeDataChange() {} });
  await tree.served((api) => api.expand('f'));
  tree.set({ searchTerm: 'any' });
  await tree.server.answer('top', [
    { key: 'f', title: 'f' },
    { key: 'g', title: 'g', children: [leaf('hit')] },
  ]);
  await tree.run((api) => api.remove(['f', 'hit']));
  await tree.run((api) => api.undo());
  tree.set({ searchTerm: '' });
  expect(await tree.loadAll()).toBe('f[kid],g[hit]');
});

test('a new node that a reload has shown before its answer, beside a pushed one, takes its true place', async () => {
  const app = server();
  const tree = await lazyEditor('p[],x', { beforeChange: app.beforeChange, onTreeDataChange: undefined });
  await tree.served((api) => api.expand('p'));
  tree.call((api) => void (api.reload('p'), api.copy('x'), api.paste('p')));
  tree.push({ type: 'insert', nodes: [leaf('theirs')], parentKey: 'p', beforeKey: null });
  tree.server.data = applyChange(tree.server.data, app.asked[0]);
  await tree.server.drain();
  await app.answer(true);
  expect([await tree.loadAll(), tree.stored()]).toEqual(Array(2).fill('p[theirs,x],x'));
});

test('a move is not saved if its place has moved into the node while beforeChange was asked', async () => {
  const app = server();
  const tree = await lazyEditor('a[],b[]', { beforeChange: app.beforeChange });
  await tree.loadAll();
  tree.call((api) => void api.move('a', 'b'));
  tree.push({ type: 'move', keys: ['b'], parentKey: 'a', beforeKey: null });
  await app.answer(true);
  expect([tree.saved, await tree.loadAll(), tree.notice()]).toEqual([[], 'a[b[]]', expect.stringContaining('itself')]);
});

test('a level is loaded again if the node that a cursor names is deleted between two pages of one request', async () => {
  const tree = await lazyEditor('p[a,b],x,y,z');
  const page = (keys, nextCursor) => tree.server.answer('p', { nodes: leaves(keys), nextCursor });
  await tree.run((api) => api.move(['x', 'y', 'z'], 'p'));
  tree.call((api) => api.expand('p'));
  await page('a,b', 'b');
  await page('x,y', 'y');
  await tree.run((api) => api.remove('y'));
  // This server starts again when it does not know a cursor.
  await page('a,b', 'b');
  expect([await tree.loadAll(), tree.stored()]).toEqual(Array(2).fill('p[a,b,x,z]'));
});

test('a node that two removals have made the pages skip comes to its place', async () => {
  const tree = await lazyEditor('p[a,b,c,d,e,f,g,h]', { height: 24, itemHeight: 24 }, 2);
  tree.call((api) => api.expand('p'));
  await tree.server.answer('p');
  await tree.run((api) => api.remove('a'));
  await tree.server.answer('p');
  await tree.server.answer('p');
  await tree.run((api) => api.remove('b'));
  expect([await tree.loadAll(), tree.stored()]).toEqual(Array(2).fill('p[c,d,e,f,g,h]'));
});

test.each([
  ['another result', 'b', 'a[hit1],b[hit3,hit2]'],
  ['a folder that is no result', 'c', 'a[hit1],b[hit3],c[hit2]'],
])('a result that is moved to %s does not come back with its old folder', async (_, parentKey, after) => {
  const props = { searchMode: 'server', searchTerm: 'hit', restoresByKey: true };
  const tree = await lazyEditor('a[hit1,hit2],b[hit3],c[]', props);
  await tree.server.drain();
  tree.push({ type: 'move', keys: ['hit2'], parentKey });
  await tree.server.answer('top', new Error('down'));
  expect(tree.titles()).toContain('hit2');
  await tree.served((api) => api.remove('a'));
  await tree.served((api) => api.undo());
  tree.set({ searchTerm: '' });
  expect([await tree.loadAll(), tree.stored()].map((text) => text.replace(',c[]', ''))).toEqual([after, after]);
});

test('a node that goes in front of one at the end stays there, though the last page is from before that', async () => {
  const tree = await lazyEditor('p[a,b,c],x,y', { height: 24, itemHeight: 24 }, 3);
  tree.call((api) => api.expand('p'));
  await tree.run((api) => api.move('x', 'p'));
  await tree.server.answer('p');
  const stale = tree.server.answerTo({ name: 'p', cursor: 3 });
  await tree.run((api) => api.move('y', { parentKey: 'p', beforeKey: 'x' }));
  await tree.server.answer('p', stale);
  expect([await tree.loadAll(), tree.stored()]).toEqual(Array(2).fill('p[a,b,c,y,x]'));
});
