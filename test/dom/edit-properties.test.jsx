import { cleanup, waitFor } from '@testing-library/react';
import fc from 'fast-check';
import { applyChange } from 'react-espalier/data';
import { expect, test } from 'vitest';
import { fanOut, nodes, settle } from '../support/tree.jsx';
import { Controlled, editor } from './edit.helpers.jsx';

/** An edit opens the folder that it changes, and without a height jsdom would then draw every row of a long list. */
const IN_A_WINDOW = { defaultExpandAll: false, height: 200, itemHeight: 20 };

const flat = (data) => data.flatMap((node) => [node, ...flat(node.children ?? [])]);

function frozen(data) {
  for (const node of flat(data)) Object.freeze(Object.freeze(node).children);
  return Object.freeze(data);
}

/** Each number picks an earlier node, or the top level, as the parent of the next. */
function grow(parents) {
  const all = [{ children: [] }];
  parents.forEach((pick, i) => {
    const node = { key: i % 2 ? i : `k${i}`, title: `t${i}` };
    (all[pick % all.length].children ??= []).push(node);
    all.push(node);
  });
  return frozen(all[0].children);
}

const EDITS = {
  rename: (tree, { keys, title }) => keys.length && tree.rename(keys[0], title),
  create: (tree, { parent, index, title }) => (tree.call((api) => api.create(parent, index)), tree.enter(title)),
  remove: (tree, { keys }) => tree.call((api) => api.remove(keys)),
  move: (tree, { keys, parent, index }) => tree.call((api) => api.move(keys, parent, index)),
  cut: (tree, { keys, parent, index }) => keys.length && tree.call((api) => (api.cut(keys), api.paste(parent, index))),
  copy: (tree, { keys, parent, index }) =>
    keys.length && tree.call((api) => (api.copy(keys), api.paste(parent, index))),
  undo: (tree) => tree.call((api) => api.undo()),
  redo: (tree) => tree.call((api) => api.redo()),
};

const edit = fc.record({
  name: fc.constantFrom('move', ...Object.keys(EDITS)),
  picks: fc.array(fc.nat(99), { minLength: 1, maxLength: 5 }),
  to: fc.nat(99),
  index: fc.nat(4),
});

test('any run of edits, undone, gives the first data, and its changes replay to the last', async () => {
  const causes = new Set();
  const property = fc.asyncProperty(
    fc.array(fc.nat(12), { minLength: 3, maxLength: 14 }),
    fc.array(edit, { minLength: 3, maxLength: 10 }),
    fc.boolean(),
    async (parents, edits, controlled) => {
      cleanup();
      const first = grow(parents);
      const tree = editor(first, { defaultExpandAll: false }, controlled ? Controlled : undefined);
      const replayed = () => tree.changes.reduce((data, change) => applyChange(data, change), first);
      edits.forEach(({ name, picks, to, index }, i) => {
        const all = flat(frozen(tree.api.getTreeData())).map((node) => node.key);
        const keys = all.length ? picks.map((pick) => all[pick % all.length]) : [];
        EDITS[name](tree, { keys, parent: all[to % (all.length + 2)] ?? null, index, title: `e${i}` });
      });
      const last = tree.api.getTreeData();
      expect(replayed()).toStrictEqual(last);

      const undone = await tree.run(async (api) => {
        let count = 0;
        while (await api.undo()) count++;
        return count;
      });
      expect(tree.api.getTreeData()).toStrictEqual(first);
      await tree.run(async (api) => {
        for (let i = 0; i < undone; i++) await api.redo();
      });
      expect(tree.api.getTreeData()).toStrictEqual(last);
      expect(replayed()).toStrictEqual(last);
      expect(tree.errors.filter((error) => !error.message.includes('into itself'))).toEqual([]);
      for (const { cause, type } of tree.changes) causes.add(`${cause} ${type}`);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 60 });
  expect([...causes]).toEqual(expect.arrayContaining(['edit move', 'copy insert', 'undo batch', 'redo delete']));
});

test.each(['move', 'remove'])('a %s of every other node of a long list is undone in a few steps', async (action) => {
  const items = Array.from({ length: 6000 }, (_, i) => ({ key: i, title: `${i}` }));
  const first = [{ key: 'list', title: 'list', children: items }, ...nodes('box[x]')];
  const tree = editor(first, IN_A_WINDOW);
  const keys = items.map((node) => node.key).filter((key) => key % 2);
  await tree.run((api) => api[action](keys, 'box'));
  const last = tree.api.getTreeData();
  await tree.run((api) => api.undo());
  expect(tree.api.getTreeData()).toEqual(first);
  expect(tree.changes[1].changes?.length ?? 1).toBeLessThan(5);
  expect(applyChange(last, tree.changes[1])).toEqual(first);
  await tree.run((api) => api.redo());
  expect(tree.api.getTreeData()).toEqual(last);
});

test('the undo of many scattered nodes is right wherever they went', async () => {
  const first = frozen([
    { key: 'list', title: 'list', children: Array.from({ length: 400 }, (_, key) => ({ key, title: `${key}` })) },
  ]);
  const picks = fc.uniqueArray(fc.integer({ min: 1, max: 399 }), { minLength: 90, maxLength: 200, size: 'max' });
  const property = fc.asyncProperty(
    picks,
    fc.constantFrom('list', null, 'sibling'),
    fc.nat(200),
    async ([one, ...keys], to, at) => {
      cleanup();
      const tree = editor(first, IN_A_WINDOW);
      await tree.run((api) => api.move(keys, to === 'sibling' ? one : to, at));
      const last = tree.api.getTreeData();
      for (const [way, data] of [
        ['undo', first],
        ['redo', last],
        ['undo', first],
      ]) {
        await tree.run((api) => api[way]());
        expect(tree.api.getTreeData()).toEqual(data);
      }
      expect(tree.changes.reduce((data, change) => applyChange(data, change), first)).toEqual(first);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 15 });
});

test.each([
  ['the tree', undefined],
  ['the app', Controlled],
])('in a million nodes that %s holds, a rename, a move and their undo read few nodes', async (_, Component) => {
  let reads = 0;
  const counted = { enumerable: true, get() { return (reads++, this.id); } }; // prettier-ignore
  const data = fanOut(1_000_000, (id, title) => Object.defineProperty({ id, title }, 'key', counted));
  const props = {
    ...IN_A_WINDOW,
    checkable: true,
    defaultCheckedKeys: ['k999999'],
  };
  const tree = editor(data, props, Component);
  await waitFor(() => expect(reads).toBeGreaterThanOrEqual(1_000_000), { timeout: 40_000 });
  await settle();
  tree.call((api) => api.expandAll());
  reads = 0;
  tree.rename('k999999', 'x');
  await tree.run((api) => (api.move('k1', 'k555555'), api.undo(), api.undo()));
  expect(tree.changes.map((change) => change.cause)).toEqual(['edit', 'edit', 'undo', 'undo']);
  expect(reads).toBeLessThan(1000);
});
