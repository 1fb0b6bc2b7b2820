// Changes from a server that come faster than the tree renders.
import { act, fireEvent } from '@testing-library/react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Checks } from '../../src/features/checks/Checks';
import { randomData, randomStep, seeded, textOf } from '../support/randomSteps.js';
import { fanOut, mount, nodes, outline, settle } from '../support/tree.jsx';
import { Controlled, editor, withLateStore } from './edit.helpers.jsx';

const byTitle = (a, b) => a.title.localeCompare(b.title);
const rename = (key, title) => ({ type: 'rename', key, title });

/** `loadData` makes a tree take each change by itself. This one never answers. */
const ONE_BY_ONE = { loadData: () => new Promise(() => {}) };

describe('a burst of changes', () => {
  const owners = { 'its own data': undefined, "the app's data": Controlled };

  test.each(Object.keys(owners))('ends as if each were taken by itself, with %s', (owner) => {
    for (let seed = 1; seed <= 12; seed++) {
      const random = seeded(seed);
      const data = randomData(random, 25, false);
      const props = {
        height: 48,
        itemHeight: 24,
        checkable: true,
        sortBy: byTitle,
        searchTerm: random(2) ? 't1' : '',
        defaultCheckedKeys: random(3) ? [`k${random(25)}`, `k${random(25)}`] : [],
        defaultSelectedKeys: [`k${random(25)}`],
      };
      const [quick, slow] = [{}, ONE_BY_ONE].map((more) => {
        const told = [];
        const onTreeDataChange = (treeData, change) => told.push([treeData, change]);
        return Object.assign(editor(data, { ...props, ...more, onTreeDataChange }, owners[owner]), { told });
      });
      const factsOf = ({ api, told, errors }) =>
        textOf([
          api.getTreeData(),
          api.getCheckedKeys().map(String).sort(),
          api.state.selectedKeys,
          api.state.flattenNodes.map(({ key }) => key),
          told.splice(0),
          errors.splice(0).map(({ message }) => message),
        ]);
      for (let round = 0; round < 3; round++) {
        const changes = [];
        const step = () => ({
          ...randomStep(random, slow.told.at(-1)?.[0] ?? slow.api.getTreeData()),
          cause: undefined,
        });
        slow.call((api) => {
          while (changes.length < 12) {
            changes.push(random(5) ? step() : { type: 'batch', changes: [step(), step(), step()] });
            api.apply(changes.at(-1));
          }
        });
        quick.call((api) => changes.forEach((change) => api.apply(change)));
        expect(factsOf(quick), `seed ${seed}`).toBe(factsOf(slow));
      }
      quick.unmount();
      slow.unmount();
    }
  });

  const keysIn = (level) => level.flatMap((node) => [node.key, ...keysIn(node.children ?? [])]);
  const leavesIn = (level) => level.flatMap((node) => (node.children ? leavesIn(node.children) : node.key));

  test.each([
    ['by default', (data) => ({ defaultCheckedKeys: data.map(({ key }) => key) })],
    ['but for a branch', (data) => ({ defaultCheckedKeys: data.slice(1).map(({ key }) => key) })],
    ['with unknown keys kept', (data) => ({ defaultCheckedKeys: keysIn(data), keepUnknownKeys: true })],
    ['as leaves only', (data) => ({ defaultCheckedKeys: keysIn(data), leavesOnly: true })],
    ['by a prop that lists the top level', (data) => ({ checkedKeys: data.slice(1).map(({ key }) => key) })],
    ['by a prop that lists the leaves', (data) => ({ checkedKeys: leavesIn(data) })],
  ])('leaves the same checks as single changes do, where all are checked %s', (_, checksOf) => {
    for (let seed = 1; seed <= Number(process.env.RUNS ?? 6); seed++) {
      const random = seeded(seed);
      const data = randomData(random, 25, false);
      const props = { height: 24, itemHeight: 24, checkable: true, onTreeDataChange: undefined, ...checksOf(data) };
      const [quick, slow] = [0, 1].map(() => {
        const told = [];
        const onCheck = (keys) => told.push(keys.map(String).sort());
        return Object.assign(editor(data, { ...props, onCheck }), { told });
      });
      const factsOf = ({ api, told }) =>
        textOf([api.getTreeData(), api.getCheckedKeys().map(String).sort(), api.state.halfCheckedKeys, told]);
      for (let round = 0; round < 3; round++) {
        const changes = [];
        // Reading the data after each change ends the burst.
        slow.call((api) => {
          while (changes.length < 10) api.apply(changes[changes.push(randomStep(random, api.getTreeData())) - 1]);
        });
        quick.call((api) => changes.forEach((change) => api.apply(change)));
        expect(factsOf(quick), `seed ${seed}`).toBe(factsOf(slow));
      }
      quick.unmount();
      slow.unmount();
    }
  });

  test('fills the checks once for leaves that come, move and go among checked nodes', () => {
    const tree = editor('p[a,b,c],q[d]', { checkable: true, defaultCheckedKeys: ['p', 'q'] });
    const fill = vi.spyOn(Checks, 'fill');
    onTestFinished(() => fill.mockRestore());
    tree.call((api) => {
      api.apply({ type: 'insert', parentKey: 'p', nodes: nodes('e') });
      api.apply({ type: 'move', keys: ['a'], parentKey: 'q' });
      api.apply({ type: 'delete', keys: ['b'] });
      api.apply({ type: 'move', keys: ['e'], parentKey: 'q' });
      api.apply({ type: 'delete', keys: ['a'] });
    });
    expect([fill.mock.calls.length, tree.api.getCheckedKeys().sort().join('')]).toEqual([1, 'cdepq']);
  });

  test('leaves its check to a new node that then moves into a disabled folder', () => {
    const data = nodes('p[a],q[b]').map((node) => ({ ...node, disabled: node.key === 'q' }));
    const tree = editor(data, { checkable: true, defaultCheckedKeys: ['p', 'q'] });
    tree.call((api) => {
      api.apply({ type: 'insert', parentKey: 'p', nodes: nodes('c') });
      api.apply({ type: 'move', keys: ['c'], parentKey: 'q' });
    });
    expect(tree.api.getCheckedKeys().sort().join('')).toBe('acpq');
  });

  test('shows to the ref at once', () => {
    const tree = mount({ defaultTreeData: nodes('a,b') });
    tree.call((api) => {
      api.apply(rename('a', 'A'));
      api.apply({ type: 'insert', parentKey: 'b', nodes: nodes('c') });
      expect(outline(api.getTreeData())).toBe('A,b[c]');
      api.apply({ type: 'delete', keys: ['a'] });
      api.expand('b');
    });
    expect(tree.titles()).toEqual(['b', 'c']);
  });

  test('keeps the changes around a batch that fails, and none of that batch', () => {
    const tree = editor('a,b,c', { onTreeDataChange: undefined });
    tree.call((api) => {
      api.apply(rename('a', 'A'));
      api.apply({ type: 'batch', changes: [rename('b', 'B'), rename('gone', 'G')] });
      api.apply(rename('c', 'C'));
    });
    expect([tree.data(), tree.errors.map(({ key }) => key)]).toEqual(['A,b,C', ['gone']]);
  });

  test.each([
    ['', undefined],
    [', and clones', structuredClone],
  ])('is not lost to a store that is hundreds of versions behind%s', (_, copy) => {
    const tree = withLateStore('a', { height: 48, itemHeight: 24 }, copy && ((data) => copy(data)));
    const add = (api, key) => api.apply({ type: 'insert', parentKey: null, nodes: [{ key, title: 'new' }] });
    tree.call((api) => Array.from({ length: 300 }, (_, i) => add(api, i)));
    for (const key of [300, 301, 302]) {
      tree.store();
      tree.queue.splice(0, 60);
      tree.call((api) => add(api, key));
    }
    expect(tree.queue.at(-1).map(({ key }) => key)).toEqual(['a', ...Array(303).keys()]);
  });

  test('corrects an answer that is under way', async () => {
    let answer;
    const loadChildren = (node) => (node ? new Promise((resolve) => (answer = resolve)) : Promise.resolve(nodes('p')));
    const tree = mount({ loadChildren });
    await settle();
    tree.toggle('p');
    await settle();
    await act(async () => {
      tree.api.apply(rename('a', 'A'));
      tree.api.apply({ type: 'delete', keys: ['b'] });
      answer(nodes('a,b,c'));
    });
    await settle();
    expect(tree.titles()).toEqual(['p', 'A', 'c']);
  });
});

describe('a message every 10 ms', () => {
  /** Sends 100 renames, and gives the titles that the first row has shown. */
  function play(size, props) {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const tree = mount({ defaultTreeData: fanOut(size), height: 24, itemHeight: 24, ...props });
    tree.api.getCount();
    const shown = new Set();
    const wait = (ms) => (act(() => void vi.advanceTimersByTime(ms)), shown.add(tree.titles()[0]));
    for (let i = 0; i < 100; i++) {
      tree.call((api) => api.apply(rename('k0', `v${i}`)));
      wait(10);
    }
    return { tree, shown, wait };
  }

  test('is shown each time by a small tree', () => {
    expect(play(1000).shown.size).toBe(100);
  });

  test('loses nothing that comes between the wait and its render', () => {
    const { tree, wait } = play(10_000);
    tree.call((api) => {
      api.apply({ type: 'insert', parentKey: null, index: 0, nodes: nodes('a') });
      vi.advanceTimersByTime(50);
      api.apply({ type: 'move', keys: ['k1'], parentKey: 'a' });
      api.apply({ type: 'batch', changes: [rename('a', 'A'), { type: 'update', key: 'k1', patch: { children: [] } }] });
    });
    wait(50);
    expect([tree.titles()[0], outline(tree.api.getTreeData().slice(0, 1))]).toEqual(['A', 'A[Node 1[]]']);
  });

  test('is shown every 50 ms by a large tree, after the first twenty', () => {
    const { tree, shown, wait } = play(10_000);
    expect(shown.size).toBe(20 + 80 / 5);
    tree.call((api) => api.apply(rename('k0', 'late')));
    expect([tree.titles()[0], tree.api.getNode('k0').title]).toEqual(['v99', 'late']);
    wait(50);
    expect(tree.titles()[0]).toBe('late');
    wait(200);
    tree.call((api) => api.apply(rename('k0', 'at once')));
    expect(tree.titles()[0]).toBe('at once');
  });

  test('is shown each time during a drag', () => {
    const { tree, wait } = play(10_000, { draggable: true });
    fireEvent.dragStart(tree.row('v99'), { dataTransfer: { setData() {}, setDragImage() {} } });
    wait(1);
    tree.call((api) => api.apply(rename('k0', 'dragged')));
    expect(tree.titles()[0]).toBe('dragged');
  });

  test('leaves no timer behind a tree that is removed', () => {
    const { tree } = play(10_000);
    tree.call((api) => api.apply(rename('k0', 'late')));
    tree.unmount();
    expect(vi.getTimerCount()).toBe(0);
  });

  test.each([
    ['deletes the active row', { type: 'delete', keys: ['k11'] }],
    ['deletes its folder', { type: 'delete', keys: ['k1'] }],
    ['moves it into a closed folder', { type: 'move', keys: ['k11'], parentKey: 'k2' }],
    ['renames it out of a search', rename('k11', 'other'), { searchTerm: 'node 1' }],
  ])('leaves Delete acting on the row that shows as active when it %s', (_, change, props) => {
    const deleted = [];
    const { tree, wait } = play(10_000, {
      height: 2400,
      editable: true,
      defaultExpandedKeys: ['k0', 'k1'],
      beforeChange: ({ keys }) => (deleted.push(...keys), false),
      ...props,
    });
    tree.call((api) => api.focus('k11'));
    tree.call((api) => api.apply(change));
    const seen = tree.active();
    tree.press('Delete');
    wait(50);
    expect(deleted.map((key) => tree.api.getNode(key).title)).toEqual([seen]);
  });
});
