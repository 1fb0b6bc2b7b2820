// A server may push the user's own insert before it answers.
import { expect, test } from 'vitest';
import { server } from './edit.helpers.jsx';
import { lazyEditor } from './replaying.helpers.jsx';

test.each([false, true])('a new node stays among the results after its echo (optimistic: %s)', async (optimistic) => {
  const { beforeChange, answer, asked } = server();
  const tree = await lazyEditor('f[hit,other]', { searchMode: 'server', beforeChange, optimistic });
  await tree.loadAll();
  tree.set({ searchTerm: 'hit' });
  await tree.server.drain();
  tree.create('f', 'mine');
  tree.push(asked[0]);
  await answer(true);
  expect([tree.titles(), tree.active()]).toEqual([['f', 'hit', 'mine'], 'mine']);
});
