// Undo, where it meets pushed changes, late answers and stores that copy.
import { describe, expect, test, vi } from 'vitest';
import { nodes, settle } from '../support/tree.jsx';
import { editor, server, withLateStore } from './edit.helpers.jsx';
import { lazyEditor, leaf } from './replaying.helpers.jsx';

describe('the undo of a new node is refused', () => {
  test('if someone has moved a node that is not loaded into it', async () => {
    const tree = await lazyEditor('a[theirs]');
    tree.create(null, 'mine');
    tree.push({ type: 'move', keys: ['theirs'], parentKey: 'n1' });
    expect([await tree.served((api) => api.undo()), tree.stored()]).toEqual([false, 'a[],mine[theirs]']);
    expect(tree.notice()).toContain('"theirs"');
  });

  test.each([
    ['moved', { type: 'move', keys: ['theirs'] }],
    ['made', { type: 'insert', nodes: [leaf('made')] }],
  ])("if it is only among a search's results, and someone has %s a node there", async (_, change) => {
    const tree = await lazyEditor('a[b[hit],theirs]', { searchMode: 'server', searchTerm: 'hit' });
    await tree.server.drain();
    tree.create('b', 'mine');
    tree.push({ ...change, parentKey: 'n1' });
    const stored = tree.stored();
    expect([await tree.served((api) => api.undo()), tree.stored()]).toEqual([false, stored]);
    expect(tree.notice()).toContain('which is newer');
  });

  test('if someone has given it another field', async () => {
    const tree = editor('a');
    tree.create(null, 'mine');
    tree.call((api) => api.apply({ type: 'update', key: 'n1', patch: { note: 'An hour of work' } }));
    expect([await tree.run((api) => api.undo()), tree.data()]).toEqual([false, 'a,mine']);
  });
});

describe('a folder that the user made is not taken for empty', () => {
  test('once it has been loaded anew in another place', async () => {
    const tree = await lazyEditor('a[b[]],file');
    tree.create(null, 'mine');
    await tree.served((api) => api.move('file', 'n1'));
    tree.push({ type: 'move', keys: ['n1'], parentKey: 'b' });
    await tree.served((api) => api.expand(['a', 'b']));
    await tree.served((api) => api.remove('n1'));
    expect([await tree.served((api) => api.undo()), tree.stored()]).toEqual([false, 'a[b[]]']);
  });

  test('once the server has made another with its key', async () => {
    const tree = await lazyEditor('a');
    tree.create(null, 'mine');
    await tree.served((api) => api.remove('n1'));
    tree.server.data = nodes('a,n1[theirs]');
    await tree.served((api) => api.reload());
    await tree.served((api) => api.remove('n1'));
    expect([await tree.served((api) => api.undo()), tree.stored()]).toEqual([false, 'a']);
  });
});

test('an undo whose delete someone else has made first leaves the edit before it', async () => {
  const { beforeChange, answer, asked } = server();
  const tree = editor('a,b', { beforeChange, optimistic: true });
  tree.rename('a', 'mine');
  tree.call((api) => (api.remove('b'), api.undo(), api.apply({ type: 'delete', keys: ['b'] })));
  await answer(true);
  expect([asked.length, tree.titles()]).toEqual([1, ['mine']]);
});

test('an undo that waits behind a refused one can be tried again too', async () => {
  const { beforeChange, answer } = server();
  const tree = editor('a');
  tree.rename('a', 'b');
  tree.rename('a', 'c');
  tree.set({ beforeChange });
  tree.call((api) => (api.undo(), api.undo()));
  await answer(false);
  tree.set({ beforeChange: undefined });
  tree.call((api) => (api.undo(), api.undo()));
  expect(tree.data()).toBe('a');
});

test('a date that a store has turned into JSON is no change', async () => {
  const createNode = () => ({ key: 'new', title: '', made: new Date(0) });
  const tree = withLateStore('a', { createNode }, (data) => JSON.parse(JSON.stringify(data)));
  tree.create(null, 'mine');
  tree.store();
  expect([await tree.run((api) => api.undo()), tree.data()]).toEqual([true, 'a']);
});

test('a picked result that the server moves is not unchecked with its old folder', async () => {
  const tree = await lazyEditor('a[hit],b[c[]]', { checkable: true, searchMode: 'server' });
  tree.set({ searchTerm: 'hit' });
  await tree.server.drain();
  tree.check('hit');
  tree.set({ searchTerm: '' });
  tree.push({ type: 'move', keys: ['hit'], parentKey: 'c' });
  tree.check('a');
  tree.check('a');
  expect([tree.api.getCheckedKeys(), tree.api.getNode('hit').title]).toEqual([['hit'], 'hit']);
});

test('under loadData, a folder that a node is moved into still loads', async () => {
  const loadData = vi.fn(async () => {});
  const tree = editor('folder,file', { loadData, defaultExpandAll: false });
  await tree.run((api) => api.move('file', 'folder'));
  tree.toggle('folder');
  await settle();
  expect(loadData.mock.calls.map(([node]) => node.key)).toEqual(['folder']);
});

test('a pushed insert with a gap among its nodes throws nothing in a lazy tree', async () => {
  const tree = await lazyEditor('a');
  tree.call((api) => api.apply({ type: 'insert', nodes: [null, ...nodes('b')], parentKey: null }));
  expect(tree.data()).toBe('a,b');
});

test('the undo of a deleted flat result does not put it at the top level', async () => {
  const tree = await lazyEditor('a[hit]', { searchMode: 'server' });
  tree.set({ searchTerm: 'hit' });
  await tree.server.answer('top', [leaf('hit')]);
  await tree.served((api) => api.remove('hit'));
  expect([await tree.served((api) => api.undo()), tree.stored()]).toEqual([false, 'a[]']);
  expect(tree.notice()).toContain('where it was');
});

test('nothing is put in front of a flat result that lies deeper', async () => {
  const tree = await lazyEditor('a[hit1,hit2]', { searchMode: 'server' });
  tree.set({ searchTerm: 'hit' });
  await tree.server.answer('top', [leaf('hit1'), leaf('hit2')]);
  expect([await tree.served((api) => api.move('hit2', null, 0)), tree.stored()]).toEqual([false, 'a[hit1,hit2]']);
  expect(tree.notice()).toContain('its parent is not known');
});

describe.each([false, true])('a lazy folder that is deleted (optimistic: %s)', (optimistic) => {
  test.each([[['admin', 'read', 'write']], [['read']]])('takes %j out of the checks until its undo', async (keys) => {
    const props = { checkable: true, defaultCheckedKeys: [...keys, 'other'], optimistic };
    const tree = await lazyEditor('admin[read,write],b[other]', props);
    await tree.served((api) => api.remove('admin'));
    expect(tree.api.getCheckedKeys()).toEqual(['other']);
    await tree.served((api) => api.undo());
    expect(tree.api.getCheckedKeys().sort()).toEqual([...keys, 'other'].sort());
  });
});

describe('a flat result whose folder is deleted', () => {
  const folder = (key) => ({ key, title: key });

  test('goes with it, if the loaded tree shows it there', async () => {
    const tree = await lazyEditor('hit1[hit2[]],hit3', { searchMode: 'server' });
    await tree.served((api) => api.expand(['hit1']));
    tree.set({ searchTerm: 'hit' });
    await tree.server.answer('top', [folder('hit1'), folder('hit2'), leaf('hit3')]);
    await tree.served((api) => api.remove('hit1'));
    expect([await tree.served((api) => api.move('hit3', 'hit2')), tree.stored()]).toEqual([false, 'hit3']);
    expect(tree.api.getNode('hit2')).toBeUndefined();
  });

  test('takes no node until the search has been made again, if its place is not known', async () => {
    const tree = await lazyEditor('a[hit1[]],hit2', { searchMode: 'server' });
    tree.set({ searchTerm: 'hit' });
    await tree.server.answer('top', [folder('hit1'), leaf('hit2')]);
    tree.push({ type: 'delete', keys: ['a'] });
    expect(await tree.run((api) => api.move('hit2', 'hit1'))).toBe(false);
    expect(tree.notice()).toContain('loaded again');
    await tree.server.drain();
    expect([tree.api.getNode('hit1'), tree.stored()]).toEqual([undefined, 'hit2']);
  });
});

test('nodes that wait for their page do not take the place of one that a reload has brought', async () => {
  const tree = await lazyEditor('a,b,c,d,e,f', {}, 2);
  tree.push({ type: 'insert', nodes: [leaf('last')], parentKey: null, beforeKey: null });
  tree.push({ type: 'insert', nodes: [leaf('third')], parentKey: null, beforeKey: 'c' });
  tree.call((api) => api.reload(null));
  await tree.server.answer('top', { nodes: ['a', 'b', 'third'].map(leaf), nextCursor: 3 });
  expect(tree.data()).toBe('a,b,third,last');
  await tree.served((api) => api.reveal(['none']));
  expect(tree.data()).toBe('a,b,third,c,d,e,f,last');
});
