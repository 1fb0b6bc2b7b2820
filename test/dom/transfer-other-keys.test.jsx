// The undo of a move between trees, when the nodes have other keys in the two.
import { expect, test } from 'vitest';
import { nodes, settle } from '../support/tree.jsx';
import { editor, server } from './edit.helpers.jsx';

test.each([
  ['a title', { type: 'rename', key: 'n2', title: 'theirs' }, ['f[theirs,b]', 'f']],
  ['a new child', { type: 'insert', nodes: nodes('theirs'), parentKey: 'n2' }, ['f[a[theirs],b]', 'f']],
  ['a move out of the folder', { type: 'move', keys: ['n3'], parentKey: null }, ['f[a]', 'f,b']],
])('an undo follows %s that comes while its delete is being saved', async (_, change, after) => {
  const [from, to] = ['f[a,b]', 'f'].map((text) => editor(text, { dragGroup: 'files' }));
  from.call((api) => api.cut('f'));
  await to.run((api) => api.paste(null));
  const app = server();
  to.set({ beforeChange: app.beforeChange });
  to.call((api) => api.undo());
  await settle();
  to.call((api) => api.apply(change));
  await app.answer(true);
  expect([from.data(), to.data(), app.asked.length, from.errors, to.errors]).toEqual([...after, 1, [], []]);
});
