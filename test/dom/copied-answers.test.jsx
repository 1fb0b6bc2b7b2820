// A server that alters nothing answers with a copy of the change, which means the same as a plain yes.
import { describe, expect, test } from 'vitest';
import { server } from './edit.helpers.jsx';
import { lazyEditor } from './replaying.helpers.jsx';

const copy = (change) => JSON.parse(JSON.stringify(change));

describe.each([
  ['a copy', copy],
  ['a copy with a field of its own', (change) => ({ ...copy(change), version: 7 })],
])('an edit of a result that is answered with %s after the search has ended', (_, answer) => {
  async function answeredLate(edit) {
    const app = server();
    const tree = await lazyEditor('f[hit,other],g[]', { searchMode: 'server', beforeChange: app.beforeChange });
    tree.set({ searchTerm: 'hit' });
    await tree.server.drain();
    tree.call((api) => void edit(api));
    tree.set({ searchTerm: '' });
    await app.answer(answer);
    return tree;
  }

  test.each([
    ['a delete', (api) => api.remove('hit'), 'f[other],g[]'],
    ['a move', (api) => api.move('hit', null), 'f[other],g[],hit'],
  ])('reaches onTreeDataChange: %s', async (_, edit, stored) => {
    const tree = await answeredLate(edit);
    expect([tree.stored(), await tree.loadAll(), tree.errors]).toEqual([stored, stored, []]);
  });
});

test('a move is no error if its node and its folder have gone to a place that is not loaded', async () => {
  const app = server();
  const tree = await lazyEditor('a,f[],p[q[]]', { beforeChange: app.beforeChange, onTreeDataChange() {} });
  tree.call((api) => void api.move('a', 'f'));
  tree.push({ type: 'move', keys: ['a'], parentKey: 'f' });
  tree.push({ type: 'move', keys: ['f'], parentKey: 'q' });
  await app.answer(copy);
  expect([await tree.loadAll(), tree.errors]).toEqual(['p[q[f[a]]]', []]);
});
