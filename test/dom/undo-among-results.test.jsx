// An undo during a server's search brings the results back too.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { nodes } from '../support/tree.jsx';
import { server } from './edit.helpers.jsx';
import { lazyEditor, leaf } from './replaying.helpers.jsx';

test('a flat result is among the results again when its delete is undone', async () => {
  const tree = await lazyEditor('f[hit1,other],hit2', { searchMode: 'server' });
  const found = [leaf('hit1'), leaf('hit2')];
  await tree.loadAll();
  tree.set({ searchTerm: 'hit' });
  await tree.server.answer('top', found);
  await tree.run((api) => api.remove('hit1'));
  expect(tree.titles()).toEqual(['hit2']);
  await tree.run((api) => api.undo());
  for (const call of tree.server.waiting()) await tree.server.answer(call, found);
  expect([tree.stored(), tree.titles()]).toEqual(['f[hit1,other],hit2', ['hit1', 'hit2']]);
});

test('a leaf that only the results have is deleted with no new search', async () => {
  const tree = await lazyEditor('f[hit1,hit2]', { searchMode: 'server' });
  tree.set({ searchTerm: 'hit' });
  await tree.server.answer('top', [leaf('hit1'), leaf('hit2')]);
  await tree.run((api) => api.remove('hit1'));
  expect([tree.server.waiting(), tree.titles()]).toEqual([[], ['hit2']]);
});

test('a nested result comes back with no new search', async () => {
  const tree = await lazyEditor('f[hit1,hit2,other]', { searchMode: 'server' });
  await tree.loadAll();
  tree.set({ searchTerm: 'hit' });
  await tree.server.drain();
  await tree.run((api) => api.remove('hit1'));
  await tree.run((api) => api.undo());
  expect([tree.server.waiting(), tree.titles()]).toEqual([[], ['f', 'hit1', 'hit2']]);
});

test('an undo does not name a result that someone has moved away as its next sibling', async () => {
  const tree = await lazyEditor('hit1,hit2,p[q[]]', { searchMode: 'server', searchTerm: 'hit' });
  await tree.served((api) => api.remove('hit1'));
  tree.push({ type: 'move', keys: ['hit2'], parentKey: 'q' });
  expect(await tree.served((api) => api.undo())).toBe(true);
  expect([tree.saved.at(-1).beforeKey, tree.stored()]).toEqual(['p', 'hit1,p[q[hit2]]']);
});

/** Deletes the first of some flat results, and undoes that. Gives the tree, and what answers the search that follows. */
async function undoneResult(data, keys) {
  const tree = await lazyEditor(data, { searchMode: 'server' });
  const found = keys.map(leaf);
  await tree.loadAll();
  tree.set({ searchTerm: 'hit' });
  await tree.server.answer('top', found);
  tree.focus();
  tree.click(keys[0]);
  await tree.run((api) => api.remove(keys[0]));
  await tree.run((api) => api.undo());
  const answerSearch = async () => {
    for (const call of tree.server.waiting()) await tree.server.answer(call, found);
  };
  return [tree, answerSearch];
}

test('the only flat result is the active row again when its delete is undone', async () => {
  const [tree, answerSearch] = await undoneResult('f[hit,other]', ['hit']);
  await answerSearch();
  expect(tree.active()).toBe('hit');
});

test('a flat result becomes the active row when its delete is undone', async () => {
  const [tree, answerSearch] = await undoneResult('f[hit1,other],hit2', ['hit1', 'hit2']);
  await answerSearch();
  expect(tree.active()).toBe('hit1');
});

test('a flat result that comes back leaves the user on the row that they have gone to', async () => {
  const [tree, answerSearch] = await undoneResult('f[hit1,other],hit2,hit3', ['hit1', 'hit2', 'hit3']);
  tree.press('ArrowDown');
  await answerSearch();
  expect(tree.active()).toBe('hit3');
});

test('a result comes back with a change that came after the search, while its delete was being saved', async () => {
  const app = server();
  const tree = await lazyEditor('f[hit]', { searchMode: 'server', searchTerm: 'hit', beforeChange: app.beforeChange });
  tree.call((api) => api.remove('hit'));
  tree.set({ searchTerm: '', beforeChange: undefined });
  await tree.server.drain();
  tree.push({ type: 'update', key: 'hit', patch: { note: 1 } });
  await app.answer(true);
  await tree.served((api) => api.expand('f'));
  await tree.served((api) => api.undo());
  expect(tree.saved.at(-1).nodes).toMatchObject([{ key: 'hit', note: 1 }]);
});

test.each([
  ['lies deeper', undefined, ['hit']],
  ['may lie in another deleted one', 'hit', ['hits', 'hit']],
])('restoresByKey brings no flat result back to the top level that %s', async (_, searchTerm, keys) => {
  const tree = await lazyEditor('p[hits[hit]]', {
    searchMode: 'server',
    searchTerm: searchTerm && 'h',
    restoresByKey: true,
  });
  tree.set({ searchTerm: 'hit' });
  await tree.server.answer('top', [{ key: 'hits', title: 'hits' }, leaf('hit')]);
  await tree.served((api) => api.remove(keys));
  expect(await tree.served((api) => api.undo())).toBe(false);
  expect(tree.notice()).toContain('did not say where it was');
});

describe('an edit that a new search has shown before its answer', () => {
  async function searching(text) {
    const tree = await lazyEditor(text, { searchMode: 'server', onTreeDataChange() {} });
    tree.set({ searchTerm: 'hit' });
    await tree.server.drain();
    return tree;
  }
  async function showEarly(tree, edit, stored) {
    const app = server();
    tree.set({ beforeChange: app.beforeChange });
    await tree.served((api) => void edit(api));
    tree.server.data = nodes(stored);
    tree.set({ searchTerm: 'hi' });
    await tree.server.drain();
    await app.answer(true);
    tree.set({ searchTerm: '' });
    return tree.loadAll();
  }

  test('takes a loaded node from its old level', async () => {
    const tree = await searching('p[hits[]],hit1,hit2');
    const stored = 'p[hits[hit1]],hit2';
    expect(await showEarly(tree, (api) => api.move('hit1', 'hits'), stored)).toBe(stored);
  });

  test('brings a node back to a loaded level', async () => {
    const stored = 'p[hit0,hit3],hit1,hit2';
    const tree = await searching(stored);
    await tree.served((api) => api.remove(['hit0', 'hit1']));
    // After a minute the delete no longer overrides the server's answers.
    const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 61_000);
    onTestFinished(() => clock.mockRestore());
    expect(await showEarly(tree, (api) => api.undo(), stored)).toBe(stored);
  });
});
