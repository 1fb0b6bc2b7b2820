// Jobs whose cost must grow no faster than their size. Each has its N, and a function that prepares it for a size.
import { flushSync } from 'react-dom';
import { applyChange } from '../../src/data/index';
import { pause, showTree } from './showTree.jsx';

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const file = (i) => ({ key: `k${i}`, title: `File ${(i * 7919) % 1_000_003}`, size: (i * 31) % 997, isLeaf: true });
const files = (count) => times(count, file);
const folders = (count) =>
  times(count, (i) => ({ key: `f${i}`, title: `Folder ${i}`, children: [file(i), file(count + i)] }));
const keys = (count, step = 1) => times(count, (i) => `k${i * step}`);
const batchOf = (changes) => ({ type: 'batch', cause: 'edit', changes });
const updates = (n) => batchOf(keys(n / 10, 10).map((key) => ({ type: 'update', key, patch: { size: -1 } })));
const mixed = (n) =>
  batchOf(
    times(n / 10, (i) => {
      if (i % 3 === 0) return { type: 'insert', parentKey: null, beforeKey: `k${i * 10}`, nodes: [file(n + i)] };
      return i % 3 === 1
        ? { type: 'delete', keys: [`k${i * 10}`] }
        : { type: 'move', keys: [`k${i * 10}`], parentKey: null, index: i };
    }),
  );
const byTitle = (a, b) => (a.title < b.title ? -1 : Number(a.title > b.title));
const columns = [{ key: 'title' }, { key: 'size', total: 'sum' }];
const sortedTable = { columns, footer: true, defaultSort: [{ key: 'size', direction: 'asc' }] };
const has = (tree, key) => !!tree.getNode(key);
const sizeOf = (tree, key) => tree.getNode(key).size;

/** A job on a mounted tree. `before` is not timed. */
const onTree =
  ({ data, props, before, run, isDone }) =>
  async (n) => {
    const tree = await showTree(data(n), typeof props === 'function' ? props(n) : props);
    await before?.(tree, n);
    await pause(20);
    return {
      async run() {
        await flushSync(() => run(tree, n));
        await pause();
      },
      isDone: () => isDone(tree, n),
    };
  };

const pushed = (change, props, isDone) =>
  onTree({ data: files, props, run: (tree, n) => tree.apply(change(n)), isDone });
const isUpdated = (tree) => sizeOf(tree, 'k10') === -1;
const isMixed = (tree, n) => has(tree, `k${n}`) && !has(tree, 'k10');
const rename = () => ({ type: 'update', key: 'k10', patch: { title: 'A', size: -1 } });
const insert = (n) => ({ type: 'insert', parentKey: null, index: 5, nodes: [file(n)] });
const isInserted = (tree, n) => has(tree, `k${n}`);

const undoOfDelete = (props, data = folders) =>
  onTree({
    data,
    props,
    before: (tree, n) => tree.remove(keys(n)),
    run: (tree) => tree.undo(),
    isDone: (tree) => has(tree, 'k0'),
  });

const fullFolders = () =>
  times(100, (f) => ({ key: `f${f}`, title: 'Folder', children: times(50, (i) => file(i * 100 + f)) }));

const queuedDeletes = (answer) =>
  onTree({
    data: fullFolders,
    props: { optimistic: true, beforeChange: async () => answer },
    run: (tree, n) => Promise.all(keys(n).map((key) => tree.remove(key))),
    isDone: (tree, n) => has(tree, `k${n - 1}`) !== answer,
  });

export const jobs = {
  'N moves of one node during a search': [
    200,
    onTree({
      data: () => folders(100),
      props: { searchTerm: 'File' },
      run: (tree, n) => Promise.all(times(n, (i) => tree.move('k0', `f${1 + (i % 2)}`))),
      isDone: (tree) => tree.getParent('k0').key === 'f2',
    }),
  ],
  'N queued deletes under optimistic': [100, queuedDeletes(true)],
  'N queued deletes under optimistic, all refused': [100, queuedDeletes(false)],
  'N queued moves under optimistic, all refused': [
    100,
    onTree({
      data: () => [...fullFolders(), { key: 'archive', title: 'Archive', children: [] }],
      props: { optimistic: true, beforeChange: async () => false },
      run: (tree, n) => Promise.all(keys(n).map((key) => tree.move(key, 'archive'))),
      isDone: (tree) => !tree.getNode('archive').children.length,
    }),
  ],
  'ref.apply: update a tenth of N siblings': [5000, pushed(updates, {}, isUpdated)],
  'ref.apply: insert, delete and move a tenth of N siblings': [5000, pushed(mixed, {}, isMixed)],
  'ref.apply: the same in a lazy tree': [5000, pushed(mixed, { loadChildren: async () => [] }, isMixed)],
  'ref.apply: the same with all checked': [
    5000,
    pushed(mixed, (n) => ({ checkable: true, defaultCheckedKeys: keys(n) }), isMixed),
  ],
  'ref.apply: the same in a sorted table with totals': [5000, pushed(mixed, sortedTable, isMixed)],
  'applyChange: update a tenth of N siblings': [
    5000,
    (n) => {
      const [data, change] = [files(n), updates(n)];
      let result;
      return { run: () => (result = applyChange(data, change)), isDone: () => result[10].size === -1 };
    },
  ],
  'Undo of a delete in each of N folders': [2000, undoOfDelete()],
  'Undo of that in data with one repeated key': [2000, undoOfDelete({}, (n) => [...folders(n), file(n)])],
  'Undo of that with checks, compactFolders and sections': [
    2000,
    undoOfDelete((n) => ({
      checkable: true,
      maxChecked: n * 10,
      defaultCheckedKeys: keys(n),
      compactFolders: true,
      isSection: ({ key }) => key === 'f0',
    })),
  ],
  'Undo of a move out of each of N folders': [
    2000,
    onTree({
      data: folders,
      before: (tree, n) => tree.move(keys(n), null, 0),
      run: (tree) => tree.undo(),
      isDone: (tree) => tree.getParent('k1')?.key === 'f1',
    }),
  ],
  'Delete, move and paste a file of each of N folders': [
    2000,
    onTree({
      data: folders,
      async run(tree, n) {
        tree.copy(keys(n));
        await tree.paste('f0');
        await tree.move(keys(n), 'f1');
        await tree.remove(keys(n));
      },
      isDone: (tree, n) => !has(tree, 'k1') && tree.getNode('f0').children.length === n + 1,
    }),
  ],
  'One rename among N siblings under sortBy': [10_000, pushed(rename, { sortBy: byTitle }, isUpdated)],
  'One insert among N siblings under sortBy': [10_000, pushed(insert, { sortBy: byTitle }, isInserted)],
  'One insert among N rows of a sorted table': [10_000, pushed(insert, sortedTable, isInserted)],
};
