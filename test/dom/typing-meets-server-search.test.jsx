// A server's search takes away a row whose text is not saved.
import { act, fireEvent } from '@testing-library/react';
import { expect, test } from 'vitest';
import { server } from './edit.helpers.jsx';
import { serve } from './loading.server.js';
import { lazyEditor } from './replaying.helpers.jsx';
import { mountTable } from './table-values.helpers.jsx';

async function search(tree, searchTerm, { drain } = tree.server) {
  tree.set({ searchTerm });
  await drain();
}

test.each(['rename', 'create'])('a refused title from a %s is back when the search ends', async (action) => {
  const saving = server();
  const tree = await lazyEditor('f[a],b', { searchMode: 'server', beforeChange: saving.beforeChange });
  await tree.loadAll();
  tree[action](action === 'rename' ? 'a' : 'f', 'bad');
  await saving.fail(new Error('No.'));
  act(() => tree.field().blur());
  await search(tree, 'b');
  expect(tree.titles()).toEqual(['b']);
  await search(tree, '');
  expect([tree.field()?.value, tree.fieldError()]).toEqual(['bad', 'No.']);
});

test('a title that is refused during the search is there when it ends', async () => {
  const saving = server();
  const tree = await lazyEditor('a,b', { searchMode: 'server', beforeChange: saving.beforeChange });
  tree.rename('a', 'wrong');
  await search(tree, 'b');
  await saving.fail(new Error('No.'));
  expect(tree.notice()).toBe('The name "wrong" was not saved. No.');
  await search(tree, '');
  expect([tree.field()?.value, tree.fieldError()]).toEqual(['wrong', 'No.']);
});

test('a hidden title lets a result be renamed', async () => {
  const tree = await lazyEditor('a,b', { searchMode: 'server', validateTitle: (title) => title === 'bad' && 'No.' });
  tree.rename('a', 'bad');
  act(() => tree.field().blur());
  await search(tree, 'b');
  tree.rename('b', 'better');
  await search(tree, '');
  expect([tree.stored(), tree.field()?.value]).toEqual(['a,better', 'bad']);
});

test('a hidden title is given up, with a notice, if its node is deleted', async () => {
  const tree = await lazyEditor('a,b', { searchMode: 'server', validateTitle: () => 'No.' });
  tree.rename('a', 'bad');
  act(() => tree.field().blur());
  await search(tree, 'b');
  tree.push({ type: 'delete', keys: ['a'] });
  await search(tree, '');
  expect([tree.field(), tree.notice()]).toEqual([null, expect.stringContaining('"bad"')]);
});

test.each(['before', 'during'])("a cell's value that is refused %s the search is back when it ends", async (when) => {
  const [saving, source] = [server(), serve('a,b')];
  const table = mountTable({
    loadChildren: source.load,
    searchMode: 'server',
    editable: true,
    onError() {},
    beforeChange: saving.beforeChange,
  });
  await source.drain();
  table.edit('a', 'kind', 'steel');
  if (when === 'before') await saving.fail(new Error('No.'));
  await search(table, 'b', source);
  if (when === 'during') await saving.fail(new Error('No.'));
  await search(table, '', source);
  expect(table.cell('a', 'kind').querySelector('input')?.value).toBe('steel');
});

test('keys that were meant for a hidden title act on no result', async () => {
  const tree = await lazyEditor('a,b', { searchMode: 'server', validateTitle: () => 'No.' });
  tree.rename('a', 'bad');
  await search(tree, 'b');
  fireEvent.keyDown(document.activeElement, { key: 'Delete' });
  expect([tree.stored(), document.activeElement === tree.list()]).toEqual(['a,b', true]);
  await search(tree, '');
  expect(tree.field().value).toBe('bad');
});
