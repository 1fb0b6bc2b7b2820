// The undo and the redo of a move between trees, whatever shape its two halves have.
import { describe, expect, test, vi } from 'vitest';
import { Controlled, editor, server } from './edit.helpers.jsx';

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

describe("a move whose delete the source's server pushes before the source is asked", () => {
  async function moved(keys, Source) {
    const { beforeChange, answer } = server();
    const trees = [editor('a,b', LINKED, Source), editor('x', { ...LINKED, beforeChange })];
    const ended = vi.fn();
    trees[0].call((api) => api.cut('a'));
    trees[1].call((api) => api.paste(null)).then(ended);
    trees[0].call((api) => api.apply({ type: 'delete', keys }));
    await answer(true);
    trees[1].set({ beforeChange: undefined });
    return { trees, ended };
  }

  test.each([0, 1])('is undone and redone in tree %i', async (asker) => {
    const { trees } = await moved(['a']);
    await trees[asker].run((api) => api.undo());
    expect([...both(trees), ...errors(trees)]).toEqual(['a,b', 'x']);
    await trees[asker].run((api) => api.redo());
    expect([...both(trees), ...errors(trees)]).toEqual(['b', 'x,a']);
  });

  test('does not take a source that the server has emptied for one that is fetched again', async () => {
    const { trees, ended } = await moved(['a', 'b'], Controlled);
    expect([...both(trees), ended.mock.calls]).toEqual(['', 'x,a', [[true]]]);
  });
});
