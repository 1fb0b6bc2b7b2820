// The undo of a delete, where some of the deleted keys have stayed in other places.
import { applyChange } from 'react-espalier/data';
import { expect, test } from 'vitest';
import { nodes, outline } from '../support/tree.jsx';
import { editor, server } from './edit.helpers.jsx';

const push = (tree, change) => tree.call((api) => api.apply(change));
async function deleted(data, path, props) {
  const tree = editor(data, { sharedKeys: true, ...props });
  await tree.run((api) => api.reveal(path, { focus: true }));
  tree.press('Delete');
  return tree;
}

test('a place comes back with its own children', async () => {
  const tree = await deleted('A[f[x]],B[f[y]]', ['B', 'f']);
  await tree.run((api) => api.undo());
  expect(tree.data()).toBe('A[f[x]],B[f[y]]');
});

test('a place keeps its own fields, and gets those that have changed since', async () => {
  const place = (role) => ({ key: role, title: role, children: [{ key: 'r', title: 'r', role, draft: true }] });
  const tree = await deleted([place('A'), place('B')], ['B', 'r']);
  push(tree, { type: 'update', key: 'r', patch: { title: 'theirs', draft: undefined } });
  await tree.run((api) => api.undo());
  expect(tree.api.getTreeData()[1].children).toStrictEqual([{ key: 'r', title: 'theirs', role: 'B' }]);
});

test('a shared node inside a deleted folder comes back as it is now, on the server too', async () => {
  const text = 'A[p[r[x]]],B[r[x]]';
  const tree = await deleted(text, ['A']);
  push(tree, { type: 'rename', key: 'r', title: 'theirs' });
  push(tree, { type: 'insert', nodes: nodes('y'), parentKey: 'r' });
  await tree.run((api) => api.undo());
  expect(tree.data()).toBe('A[p[theirs[x,y]]],B[theirs[x,y]]');
  expect(outline(tree.changes.reduce((data, change) => applyChange(data, change), nodes(text)))).toBe(tree.data());
  expect([await tree.run((api) => api.remove('y')), tree.errors]).toEqual([true, []]);
});

test('a key that has got a place since comes back as it is there', async () => {
  const tree = await deleted('A[r],B[]', ['A']);
  push(tree, { type: 'insert', nodes: [{ key: 'r', title: 'theirs' }], parentKey: 'B' });
  await tree.run((api) => api.undo());
  expect(tree.data()).toBe('A[theirs],B[theirs]');
});

test('a change that comes while the undo is saved reaches the place too', async () => {
  const { beforeChange, answer } = server();
  const tree = await deleted('A[r],B[r]', ['A']);
  tree.set({ beforeChange });
  tree.call((api) => api.undo());
  push(tree, { type: 'rename', key: 'r', title: 'theirs' });
  await answer(true);
  expect(tree.data()).toBe('A[theirs],B[theirs]');
});

test("someone else's undo brings the place that their server has stored", () => {
  const tree = editor('A[f[x]],B[]', { sharedKeys: true });
  push(tree, { type: 'insert', cause: 'undo', shared: true, nodes: nodes('f[y]'), parentKey: 'B' });
  expect(tree.data()).toBe('A[f[x]],B[f[y]]');
});

test.each([
  ['the place', ['B', 'r'], 'A[theirs],B[]'],
  ['its folder', ['B'], 'A[theirs]'],
])('the delete of %s is redone after a rename, which stays in the other place', async (_, path, data) => {
  const tree = await deleted('A[r],B[r]', path);
  await tree.run((api) => api.undo());
  push(tree, { type: 'rename', key: 'r', title: 'theirs' });
  expect([await tree.run((api) => api.redo()), tree.data()]).toEqual([true, data]);
  await tree.run((api) => api.undo());
  expect(tree.data()).toBe('A[theirs],B[theirs]');
});

test('the delete of a place is redone after a child has come to all places', async () => {
  const tree = await deleted('A[r[x]],B[r[x]]', ['B', 'r']);
  await tree.run((api) => api.undo());
  push(tree, { type: 'insert', nodes: nodes('y'), parentKey: 'r' });
  expect([await tree.run((api) => api.redo()), tree.data()]).toEqual([true, 'A[r[x,y]],B[]']);
});

test('the delete of all places of a key is not redone after a rename', async () => {
  const tree = await deleted('top[A[r],B[r]]', ['top']);
  await tree.run((api) => api.undo());
  push(tree, { type: 'rename', key: 'r', title: 'theirs' });
  expect([await tree.run((api) => api.redo()), tree.data()]).toEqual([false, 'top[A[theirs],B[theirs]]']);
});

test('the delete of a folder is not redone after a shared key has got a place in it', async () => {
  const tree = await deleted('A[r],B[x]', ['B']);
  await tree.run((api) => api.undo());
  push(tree, { type: 'insert', shared: true, nodes: nodes('r'), parentKey: 'B' });
  expect([await tree.run((api) => api.redo()), tree.data()]).toEqual([false, 'A[r],B[x,r]']);
});

test('a rename that comes while the redo is saved does not bring the place back', async () => {
  const { beforeChange, answer, asked } = server();
  const tree = await deleted('A[r],B[r]', ['B', 'r']);
  await tree.run((api) => api.undo());
  tree.set({ beforeChange });
  tree.call((api) => api.redo());
  push(tree, { type: 'rename', key: 'r', title: 'theirs' });
  await answer(true);
  expect([tree.data(), asked.length, tree.errors]).toEqual(['A[theirs],B[]', 1, []]);
});
