// A move between trees of a key that stands in several places.
import { describe, expect, test } from 'vitest';
import { editor, MOD, server } from './edit.helpers.jsx';

const LINKED = { dragGroup: 'files' };
const SHARED = { ...LINKED, sharedKeys: true };
const both = (trees) => trees.map((tree) => tree.data());
const push = (tree, change) => tree.call((api) => api.apply(change));
async function cut(tree, ...path) {
  await tree.run((api) => api.reveal(path, { focus: true }));
  tree.press('x', MOD);
}

test.each([true, false])('the place that was cut goes, with its own children (sharedKeys: %s)', async (sharedKeys) => {
  const trees = [editor('A[f[x]],B[f[y]]', { ...LINKED, sharedKeys }), editor('t', LINKED)];
  await cut(trees[0], 'B', 'f');
  await trees[1].run((api) => api.paste(null));
  expect(both(trees)).toEqual(['A[f[x]],B[]', 't,f[y]']);
});

describe('the undo of a move that has made a further place', () => {
  async function moved() {
    const trees = [editor('f[a,b]', LINKED), editor('f[x],B[]', { ...SHARED, createNode: undefined })];
    await cut(trees[0], 'f');
    await trees[1].run((api) => api.paste('B'));
    return trees;
  }

  test('gives back that place', async () => {
    const trees = await moved();
    await trees[1].run((api) => api.undo());
    expect(both(trees)).toEqual(['f[a,b]', 'f[x],B[]']);
  });

  test('is refused if someone has changed a node in that place', async () => {
    const trees = await moved();
    push(trees[1], { type: 'rename', key: 'a', title: 'theirs' });
    await trees[1].run((api) => api.undo());
    expect(both(trees)).toEqual(['', 'f[x],B[f[theirs,b]]']);
  });
});

test.each([
  ['source', 0],
  ['target', 1],
])('a place that someone moves while the %s is asked stays in its tree alone', async (_, slow) => {
  const { beforeChange, answer, asked } = server();
  const trees = [editor('A[a],B[]', SHARED), editor('x', LINKED)];
  trees[slow].set({ beforeChange });
  await cut(trees[0], 'A', 'a');
  trees[1].call((api) => api.paste(null));
  push(trees[0], { type: 'move', keys: ['a'], fromKey: 'A', parentKey: 'B' });
  for (let i = 0; i < asked.length; i++) await answer(true);
  expect(both(trees)).toEqual(['A[],B[a]', 'x']);
  expect(asked.map(({ type }) => type)).toEqual(slow ? ['insert', 'delete'] : ['delete']);
  expect(trees[1].notice()).toContain('"a" changed during the move');
});

test("a place whose delete the source's server echoes arrives all the same", async () => {
  const { beforeChange, answer } = server();
  const trees = [editor('A[f[x]],B[f[y]]', { ...SHARED, beforeChange }), editor('t', LINKED)];
  await cut(trees[0], 'B', 'f');
  trees[1].call((api) => api.paste(null));
  push(trees[0], { type: 'delete', keys: ['f'], fromKey: 'B' });
  await answer(true);
  expect(both(trees)).toEqual(['A[f[x]],B[]', 't,f[y]']);
});

test('a delete of the place that is leaving says that it came too late', async () => {
  const { beforeChange, answer } = server();
  const trees = [editor('A[a],B[a]', SHARED), editor('x', { ...LINKED, beforeChange })];
  await cut(trees[0], 'B', 'a');
  trees[1].call((api) => api.paste(null));
  trees[0].press('Delete');
  await answer(true);
  expect(both(trees)).toEqual(['A[a],B[]', 'x,a']);
  expect(trees[0].notice()).toContain('"a" was not deleted');
});
