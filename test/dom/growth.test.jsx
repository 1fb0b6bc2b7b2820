// Guards the paths that could grow faster than their job, by counting the indexes made and the app's functions called.
import { applyChange } from 'react-espalier/data';
import { TreeTable } from 'react-espalier/table';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { keepingVisible } from '../../src/features/search/changeSearch';
import { WorkingCopy } from '../../src/data/WorkingCopy';
import { Refs } from '../../src/model/index/Column';
import { seeded } from '../support/randomSteps.js';
import { fanOut, settle } from '../support/tree.jsx';
import { editor, server } from './edit.helpers.jsx';

const view = { height: 48, itemHeight: 24, onTreeDataChange: undefined };
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const files = (count) => times(count, (i) => ({ key: `k${i}`, title: `t${(i * 7919) % count}`, isLeaf: true }));
const batchOf = (changes) => ({ type: 'batch', cause: 'edit', changes });
const mixed = (count) =>
  times(count, (i) => [
    { type: 'update', key: `k${i}`, patch: { size: i } },
    { type: 'insert', parentKey: null, beforeKey: `k${i}`, nodes: [{ key: `n${i}`, title: 'new' }] },
    { type: 'move', keys: [`k${i}`], parentKey: null, index: 0 },
    { type: 'delete', keys: [`k${count + i}`] },
  ]).flat();

afterEach(() => vi.restoreAllMocks());

/** Each new version of an index forks two such columns. */
async function indexesMadeBy(action) {
  const fork = vi.spyOn(Refs.prototype, 'fork');
  await action();
  return fork.mock.calls.length / 2;
}

describe('one index is made for', () => {
  test('a batch from the server', async () => {
    const tree = editor(files(1000), view);
    expect(await indexesMadeBy(() => tree.call((api) => api.apply(batchOf(mixed(100)))))).toBe(1);
    expect(tree.titles()[0]).toBe(files(1000)[99].title);
  });

  test.each([
    ['', {}],
    [', with onTreeDataChange', { onTreeDataChange: () => {} }],
    [', in a lazy tree', { loadChildren: async () => [] }],
    [
      ', beside a check and a selection',
      { checkable: true, defaultCheckedKeys: ['k900'], defaultSelectedKeys: ['k901'] },
    ],
  ])('all the changes between two renders%s', async (_, props) => {
    const tree = editor(files(1000), { ...view, ...props });
    expect(await indexesMadeBy(() => tree.call((api) => mixed(100).forEach(api.apply)))).toBe(1);
    expect(tree.titles()[0]).toBe(files(1000)[99].title);
  });

  test('the undo of a delete in many folders, and its redo', async () => {
    const folders = times(200, (i) => ({ key: `f${i}`, title: 'folder', children: [{ key: i, title: 'file' }] }));
    const tree = editor(folders, view);
    await tree.run((api) => api.remove(times(200, (i) => i)));
    expect(await indexesMadeBy(() => tree.run((api) => api.undo()))).toBe(1);
    expect(tree.api.getTreeData()).toEqual(folders);
    vi.restoreAllMocks();
    expect(await indexesMadeBy(() => tree.run((api) => api.redo()))).toBe(1);
  });
});

test('applyChange copies a level once for a whole batch', () => {
  let reads = 0;
  const data = new Proxy(files(1000), { get: (list, name) => (reads++, list[name]) });
  const copies = vi.spyOn(Array.prototype, 'slice');
  expect(applyChange(data, batchOf(mixed(100)))).toHaveLength(1000);
  expect(copies.mock.results.filter(({ value }) => value.length > 600).length).toBeLessThan(3);
  expect(reads).toBeLessThan(10_000);
});

test('a queued edit under optimistic does not replay the others', async () => {
  const { beforeChange, answer } = server();
  const tree = editor(files(200), { ...view, optimistic: true, beforeChange });
  const remove = (api) => times(30, (i) => void api.remove(`k${i}`));
  expect(await indexesMadeBy(() => tree.call(remove))).toBeLessThan(35);
  const fork = vi.spyOn(Refs.prototype, 'fork').mockClear();
  await answer(true);
  // The next edit is planned, and the confirmed one is compared with what was shown. No index with all is made.
  expect(fork.mock.calls.length / 2).toBe(2);
  expect(tree.titles()[0]).toBe(files(200)[30].title);
});

test('a refused delete under optimistic does not replay the others', async () => {
  const { beforeChange, answer } = server();
  const tree = editor(files(200), { ...view, optimistic: true, beforeChange });
  tree.call((api) => times(30, (i) => void api.remove(`k${i}`)));
  const take = vi.spyOn(WorkingCopy.prototype, 'take');
  await answer(false);
  expect(take.mock.calls.length).toBeLessThan(3);
  expect(tree.titles().slice(0, 2)).toEqual([files(200)[0].title, files(200)[30].title]);
});

test.each([
  ['move', (tree, key) => tree.call((api) => void api.move(key, 'to'))],
  ['rename', (tree, key) => tree.rename(key, 'new')],
])('a refused %s under optimistic does not replay the others', async (_, edit) => {
  const { beforeChange, answer } = server();
  const tree = editor([...files(200), { key: 'to', children: [] }], { ...view, optimistic: true, beforeChange });
  times(30, (i) => edit(tree, `k${29 - i}`));
  const take = vi.spyOn(WorkingCopy.prototype, 'take');
  await answer(false);
  expect(take.mock.calls.length).toBeLessThan(3);
  const isAsBefore = (key) => !tree.api.getParent(key) && tree.api.getNode(key).title !== 'new';
  expect(['k29', 'k28'].map(isAsBefore)).toEqual([true, false]);
});

test('after each answer, the rows show the data without the deletes that are approved or still waiting', async () => {
  const rowsOf = (level, gone) =>
    level.flatMap(({ key, children = [] }) => (gone.includes(key) ? [] : [key, ...rowsOf(children, gone)]));
  for (let seed = 1; seed <= 6; seed++) {
    const random = seeded(seed);
    const { beforeChange, answer } = server();
    const data = fanOut(35);
    const tree = editor(data, { ...view, optimistic: true, beforeChange });
    const [waiting, approved] = [[], []];
    for (let i = 0; i < 10; i++) {
      const left = rowsOf(data, waiting).slice(1);
      const key = left[random(left.length)];
      waiting.push(key);
      tree.call((api) => void api.remove(key));
    }
    while (waiting.length) {
      const [key, isApproved] = [waiting.shift(), !random(4)];
      if (isApproved) approved.push(key);
      await answer(isApproved);
      const rows = tree.api.state.flattenNodes.map((row) => row.key);
      expect(rows, `seed ${seed}`).toEqual(rowsOf(data, [...approved, ...waiting]));
    }
    tree.unmount();
  }
});

test('a node that is edited again and again during a search is kept in view once', () => {
  const { search } = keepingVisible({ search: { keptVisible: [] } }, ['a', 'a']);
  expect(search.keptVisible).toEqual(['a']);
  expect(keepingVisible({ search }, ['a']).search).toBe(search);
});

test('a change to a sorted level compares only the nodes that changed', async () => {
  const sortBy = vi.fn((a, b) => a.title.localeCompare(b.title));
  const tree = editor(files(3000), { ...view, sortBy });
  const comparisons = (action) => (sortBy.mockClear(), action(), sortBy.mock.calls.length);
  expect(comparisons(() => tree.call((api) => api.apply({ type: 'rename', key: 'k7', title: 'b' })))).toBeLessThan(30);
  const insert = { type: 'insert', parentKey: null, index: 5, nodes: [{ key: 'new', title: 'a' }] };
  expect(comparisons(() => tree.call((api) => api.apply(insert)))).toBeLessThan(30);
  expect(comparisons(() => tree.rename('new', 'c'))).toBeLessThan(30);
  await settle();
  expect(tree.titles().slice(0, 2)).toEqual(['b', 'c']);
});

test('a row that joins or leaves a sorted table is placed without sorting the others', () => {
  const compare = vi.fn((a, b) => a - b);
  const data = files(600).map((file, i) => ({ ...file, size: (i * 31) % 97 }));
  const columns = [{ key: 'title' }, { key: 'size', compare }];
  const tree = editor(data, { ...view, columns, defaultSort: [{ key: 'size', direction: 'asc' }] }, TreeTable);
  const changes = [
    { type: 'insert', parentKey: null, index: 300, nodes: [{ key: 'new', title: 'new', size: 5 }] },
    { type: 'delete', keys: ['k0', 'k20'] },
    { type: 'move', keys: ['k500'], parentKey: null, beforeKey: 'k498' },
    { type: 'move', keys: ['k97'], parentKey: null, beforeKey: null },
  ];
  for (const change of changes) {
    compare.mockClear();
    tree.call((api) => api.apply(change));
    expect(compare.mock.calls.length).toBeLessThan(60);
    const sorted = [...tree.api.getTreeData()].sort((a, b) => a.size - b.size);
    expect(tree.api.state.flattenNodes.map(({ key }) => key)).toEqual(sorted.map(({ key }) => key));
  }
});
