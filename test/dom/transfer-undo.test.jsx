// The undo and the redo of a move between trees, whatever shape its two halves have.
import { describe, expect, test } from 'vitest';
import { editor } from './edit.helpers.jsx';

const LINKED = { dragGroup: 'files' };
const both = (trees) => trees.map((tree) => tree.data());
const errors = (trees) => trees.flatMap((tree) => tree.errors);

describe.each([
  ['source', 0],
  ['target', 1],
])('asked for in the %s', (_, asker) => {
  test.each([
    ['into a node that had no children', 'a,b', ['a'], 'x', ['b', 'x[a]']],
    ['out of several parents', 'p[a],q[b]', ['a', 'b'], null, ['p[],q[]', 'x,a,b']],
    ['out of several gaps in one parent', 'a,b,c', ['a', 'c'], null, ['b', 'x,a,c']],
  ])('a move %s is undone and redone', async (_, text, keys, parent, moved) => {
    const trees = [editor(text, LINKED), editor('x', LINKED)];
    trees[0].call((api) => api.cut(keys));
    await trees[1].run((api) => api.paste(parent));
    for (const way of ['undo', 'redo', 'undo']) {
      await trees[asker].run((api) => api[way]());
      expect([...both(trees), ...errors(trees)]).toEqual(way === 'undo' ? [text, 'x'] : moved);
    }
  });
});
