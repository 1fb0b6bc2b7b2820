import { act, fireEvent, render } from '@testing-library/react';
import { createRef, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import Tree from 'react-espalier';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fanOut, mount, nodes, settle } from '../support/tree.jsx';
import { withLateStore } from './edit.helpers.jsx';

const open = (text, props) => {
  const onCheck = vi.fn();
  const tree = mount({ treeData: nodes(text), checkable: true, defaultExpandAll: true, onCheck, ...props });
  return Object.assign(tree, { onCheck, reported: () => onCheck.mock.lastCall?.[0] });
};
const blocked = (tree) => tree.titles().filter((title) => tree.part(title, 'checkbox')?.hasAttribute('aria-disabled'));
const pressAll = (tree) => (tree.focus(), tree.press('a', { ctrlKey: true, code: 'KeyA' }));
const lazy = (levels) => async (parent) =>
  levels[parent?.key ?? 'top'].map((key) => ({ key, title: key, isLeaf: !levels[key] }));

describe('leavesOnly', () => {
  test.each(['all', 'parent', 'leaf'])('only leaves have a box and are reported under %s', (checkStrategy) => {
    const tree = open('a[b,c[d]],e', { leavesOnly: true, checkStrategy });
    expect(tree.titles().filter((title) => tree.part(title, 'checkbox'))).toEqual(['b', 'd', 'e']);
    expect(['aria-checked', 'aria-selected'].filter((name) => tree.row('a').hasAttribute(name))).toEqual([]);
    pressAll(tree);
    expect(tree.reported()).toEqual(['b', 'd', 'e']);
    expect(tree.onCheck.mock.lastCall[1].halfCheckedKeys).toEqual(['c', 'a']);
    pressAll(tree);
    expect(tree.reported()).toEqual([]);
  });

  test.each([false, 'click', 'doubleClick'])(
    'a click or Space opens a parent, with expandAction %s',
    (expandAction) => {
      const onSelect = vi.fn();
      const tree = open('a[b]', { leavesOnly: true, defaultExpandAll: false, expandAction, onSelect });
      tree.click('a');
      fireEvent.doubleClick(tree.part('a', 'title'));
      expect(tree.titles()).toEqual(['a', 'b']);
      tree.focus();
      tree.press(' ');
      expect(tree.titles()).toEqual(['a']);
      expect([...onSelect.mock.calls, ...tree.onCheck.mock.calls]).toEqual([]);
    },
  );

  test('ranges, select-all and the ref pass over parents', () => {
    const tree = open('a,b[c],d', { leavesOnly: true, multiple: true, selectionBehavior: 'replace' });
    tree.click('a');
    tree.click('d', { shiftKey: true });
    expect(tree.selected()).toEqual(['a', 'c', 'd']);
    tree.call((api) => (api.select('b'), api.check('b'), api.selectAll()));
    expect([tree.selected(), tree.checked()]).toEqual([['a', 'c', 'd'], []]);
  });

  test('a parent among the given keys is not checked, and neither is a leaf that gets children', () => {
    const tree = open('a[b],c,d', { leavesOnly: true, defaultCheckedKeys: ['a', 'c', 'd'], name: 'pick' });
    const submitted = () => [...tree.container.querySelectorAll('input')].map(({ value }) => value);
    expect(submitted()).toEqual(['c', 'd']);
    tree.set({ treeData: nodes('a[b],c[e],d') });
    expect(submitted()).toEqual(['d']);
  });

  test('a folder that is not loaded is a parent', async () => {
    const tree = open('', { treeData: undefined, leavesOnly: true, loadChildren: lazy({ top: ['a'], a: ['b'] }) });
    await settle();
    expect(tree.part('a', 'checkbox')).toBeNull();
    tree.click('a');
    await settle();
    tree.check('b');
    expect(tree.reported()).toEqual(['b']);
  });
});

describe('maxChecked', () => {
  test('boxes that would pass it are disabled, and say why', () => {
    const tree = open('a[b,c,d],e[f],g', { maxChecked: 2, checkStrategy: 'leaf' });
    expect(blocked(tree)).toEqual(['a']);
    tree.check('e');
    tree.check('b');
    expect(blocked(tree)).toEqual(['a', 'c', 'd', 'g']);
    expect(tree.row('g').hasAttribute('aria-disabled')).toBe(false);
    tree.focus();
    tree.press('End');
    tree.press(' ');
    expect([tree.reported(), tree.announced()]).toEqual([['f', 'b'], 'At most 2 can be checked.']);
    tree.set({ maxChecked: undefined });
    expect(blocked(tree)).toEqual([]);
  });

  test("under 'parent', the last child may be checked at the limit, and then not be unchecked", () => {
    const tree = open('a[b,c,d],e', { maxChecked: 2, checkStrategy: 'parent', defaultCheckedKeys: ['b', 'c'] });
    expect(blocked(tree)).toEqual(['e']);
    tree.check('d');
    tree.check('e');
    expect([tree.reported(), blocked(tree)]).toEqual([
      ['a', 'e'],
      ['b', 'c', 'd'],
    ]);
  });

  test('select-all and the ref do all or nothing, and the ref reports it', () => {
    const onError = vi.fn();
    const tree = open('a,b,c', { maxChecked: 2, checkedKeys: [], onError });
    pressAll(tree);
    expect([tree.reported(), onError.mock.calls]).toEqual([undefined, []]);
    tree.call((api) => (api.check(['a', 'b']), api.check('c')));
    expect(tree.onCheck.mock.calls.map(([keys]) => keys)).toEqual([['a', 'b']]);
    expect(onError.mock.calls).toMatchObject([[{ code: 'limit', key: 'c' }]]);
  });

  test('more keys than the limit are kept, and can only become fewer', () => {
    const tree = open('a,b,c,d', { maxChecked: 1, defaultCheckedKeys: ['a', 'b', 'c'] });
    expect(blocked(tree)).toEqual(['d']);
    tree.check('a');
    expect([tree.reported(), blocked(tree)]).toEqual([
      ['b', 'c'],
      ['a', 'd'],
    ]);
  });

  test('a folder cannot be checked until its size is known, unless it counts as one key', async () => {
    const loadChildren = lazy({ top: ['a', 'x'], a: ['b', 'c'] });
    const tree = open('', { treeData: undefined, maxChecked: 3, loadChildren, defaultCheckedKeys: ['far'] });
    await settle();
    tree.check('a');
    expect([blocked(tree), tree.reported()]).toEqual([['a'], undefined]);
    expect(tree.announced()).toContain('Open this first');
    tree.set({ checkStrategy: 'parent' });
    expect(blocked(tree)).toEqual([]);
    tree.set({ checkStrategy: 'leaf' });
    tree.toggle('a');
    await settle();
    tree.check('a');
    expect([blocked(tree), tree.reported()]).toEqual([['x'], ['far', 'b', 'c']]);
  });

  test('an uncheck reaches the keys that arrive in its folder, even if the checks are over the limit by then', async () => {
    const loadChildren = lazy({ top: ['p'], p: ['f', 'g', 'h'], f: ['x', 'y'] });
    const props = { treeData: undefined, loadChildren, checkStrategy: 'parent', maxChecked: 4, onError: vi.fn() };
    const tree = open('', { ...props, defaultCheckedKeys: ['p', 'x', 'y'] });
    await settle();
    tree.toggle('p');
    await settle();
    tree.check('f');
    tree.set({ maxChecked: 1 });
    await settle();
    expect([tree.reported(), tree.api.getState().unchecked, props.onError.mock.calls]).toEqual([
      ['g', 'h'],
      undefined,
      [],
    ]);
  });

  test("a check among a server's results counts the loaded parent that it completes", async () => {
    const levels = lazy({ top: ['a'], a: ['b', 'c'] });
    const found = nodes('a[c]', { c: { isLeaf: true } });
    const loadChildren = async (parent, { term }) => (term ? found : levels(parent));
    const props = { treeData: undefined, maxChecked: 2, loadChildren, searchMode: 'server' };
    const tree = open('', { ...props, defaultCheckedKeys: ['b'] });
    await settle();
    tree.toggle('a');
    await settle();
    tree.set({ searchTerm: 'c' });
    await settle();
    expect(blocked(tree)).toEqual(['a', 'c']);
    tree.set({ maxChecked: 3 });
    expect(blocked(tree)).toEqual([]);
    tree.check('c');
    expect(tree.reported().sort()).toEqual(['a', 'b', 'c']);
  });

  test("under 'parent', a full tree lets a folder take in the unloaded keys that loadPaths has placed in it", async () => {
    const loadPaths = async (keys) => keys.map((key) => nodes(`a,${key}`));
    const props = { treeData: undefined, loadChildren: lazy({ top: ['a', 'x'], a: ['b', 'c', 'd'] }), loadPaths };
    const tree = open('', { ...props, maxChecked: 2, checkStrategy: 'parent', defaultCheckedKeys: ['b', 'c'] });
    await settle();
    await settle();
    expect([tree.mixed(), blocked(tree)]).toEqual([['a'], ['x']]);
    tree.check('a');
    expect(tree.reported()).toEqual(['a']);
  });

  test('undo brings a node back without a check that no longer fits', async () => {
    const props = { treeData: undefined, defaultTreeData: nodes('a,b'), editable: true };
    const tree = open('', { ...props, maxChecked: 1, defaultCheckedKeys: ['a'] });
    await act(() => tree.api.remove('a'));
    tree.check('b');
    await act(() => tree.api.undo());
    expect([tree.titles(), tree.checked()]).toEqual([['a', 'b'], ['b']]);
  });

  test.each([-1, NaN, '2'])('%s is reported once, and limits nothing', (maxChecked) => {
    const onError = vi.fn();
    const tree = open('a,b,c', { maxChecked, onError });
    pressAll(tree);
    expect(tree.reported()).toEqual(['a', 'b', 'c']);
    expect(onError.mock.calls).toMatchObject([[{ code: 'invalid-props' }]]);
  });

  test('it does not limit a selection, and says so', () => {
    const onError = vi.fn();
    open('a', { checkable: false, multiple: true, maxChecked: 1, onError });
    expect(onError.mock.calls).toMatchObject([[{ code: 'invalid-props' }]]);
  });

  test('a server disables the boxes of a full tree, and its markup hydrates', async () => {
    const element = <Tree treeData={nodes('a,b')} checkable maxChecked={1} defaultCheckedKeys={['a']} />;
    const container = Object.assign(document.createElement('div'), { innerHTML: renderToString(element) });
    const disabled = () =>
      [...container.querySelectorAll('[aria-disabled]')].map((box) => box.getAttribute('aria-label'));
    expect(disabled()).toEqual(['Select b']);
    const onRecoverableError = vi.fn();
    const root = await act(() => hydrateRoot(container, element, { onRecoverableError }));
    expect([disabled(), onRecoverableError.mock.calls]).toEqual([['Select b'], []]);
    act(() => root.unmount());
  });

  test.each([5, 15_000])('with a limit of %i, a click counts no subtree again', (maxChecked) => {
    const treeData = fanOut(20_000);
    let reads = 0;
    // A lazy tree asks each childless node that it counts whether it is a leaf.
    for (let level = treeData; level.length; level = level.flatMap((node) => node.children ?? []))
      for (const node of level) Object.defineProperty(node, 'isLeaf', { get: () => (reads++, !node.children) });
    const tree = mount({ treeData, checkable: true, maxChecked, defaultExpandedKeys: ['k0'] });
    expect(reads).toBeLessThan(maxChecked * 4 + 1000);
    // The page would have finished the index while idle. A lookup that misses does so at once.
    tree.api.getNode('none');
    reads = 0;
    tree.call((api) => api.check('k19999'));
    expect([tree.mixed().length, blocked(tree).length]).toEqual([2, maxChecked === 5 ? 11 : 1]);
    expect(reads).toBeLessThan(500);
  });
});

describe('isDisabled', () => {
  const among = (text) => (node) => text.includes(node.key);

  test('a node cannot be chosen or edited, and a check passes it by', () => {
    const tree = open('a[b,c]', { isDisabled: among('b'), draggable: true });
    tree.click('b');
    tree.check('a');
    expect([tree.selected(), tree.reported()]).toEqual([[], ['a', 'c']]);
    expect(['aria-disabled', 'draggable'].map((name) => tree.row('b').getAttribute(name))).toEqual(['true', 'false']);
  });

  test('a new answer shows in a closed parent, also if only the node is new', () => {
    const tree = open('a[b,c]', { isDisabled: among(''), checkedKeys: ['b'], defaultExpandAll: false });
    expect(tree.mixed()).toEqual(['a']);
    tree.set({ isDisabled: among('c') });
    expect(tree.checked()).toEqual(['a']);
    tree.set({ isDisabled: (node) => !!node.locked });
    expect(tree.mixed()).toEqual(['a']);
    tree.set({ treeData: nodes('a[b,c]', { c: { locked: true } }) });
    expect(tree.checked()).toEqual(['a']);
  });

  test('it may depend on the checks', () => {
    function App() {
      const [keys, setKeys] = useState([]);
      const [data] = useState(nodes('a[b,c,d]'));
      const isDisabled = ({ key }) => key === 'c' && keys.includes('b');
      const props = { treeData: data, checkedKeys: keys, onCheck: setKeys, isDisabled };
      return <Tree {...props} checkable defaultExpandAll checkStrategy="leaf" />;
    }
    const tree = mount({}, App);
    tree.check('b');
    tree.check('a');
    expect(tree.checked()).toEqual(['a', 'b', 'd']);
  });

  function large(props) {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const treeData = fanOut(20_000);
    const ref = createRef();
    const asked = vi.fn();
    const element = (locked) => (
      <Tree ref={ref} treeData={treeData} checkable isDisabled={({ key }) => (asked(), key === locked)} {...props} />
    );
    const view = render(element('k19999'));
    return { ref, asked, lock: (key) => view.rerender(element(key)) };
  }

  test('an inline function is asked about few nodes in a render or a click', () => {
    const { ref, asked, lock } = large();
    act(() => ref.current.check('k19998'));
    lock('k19999');
    act(() => vi.advanceTimersByTime(1000));
    expect(asked.mock.calls.length).toBeLessThan(200);
    act(() => ref.current.check('k0'));
    asked.mockClear();
    lock('k19999');
    act(() => ref.current.uncheck('k19998'));
    expect(asked.mock.calls.length).toBeLessThan(1000);
  });

  test('among many checks, a new answer is found soon after, or by the click that depends on it', () => {
    const { ref, lock } = large({ defaultCheckedKeys: ['k0'] });
    const isChecked = (key) => ref.current.state.checkedKeys.includes(key);
    expect(isChecked('k19999')).toBe(false);
    lock('k19995');
    act(() => vi.advanceTimersByTime(1000));
    expect(isChecked('k19999')).toBe(true);
    lock('k19996');
    act(() => ref.current.uncheck('k1999'));
    expect(['k19995', 'k19996'].map(isChecked)).toEqual([false, true]);
  });
});

describe('changedKeys', () => {
  const changed = (tree) => tree.onCheck.mock.lastCall[1].changedKeys.toSorted();

  test.each(['all', 'parent', 'leaf'])('it has each key whose check changed, under %s', (checkStrategy) => {
    const tree = open('a[b[c,d],e],f', { checkStrategy, defaultCheckedKeys: ['c', 'e', 'f'] });
    tree.check('b');
    expect(changed(tree)).toEqual(['a', 'b', 'd']);
    tree.check('e');
    expect(changed(tree)).toEqual(['a', 'e']);
  });

  test('it is right when read late, and for two calls before a controlled tree renders', () => {
    const tree = open('a[b],c', { checkStrictly: true, checkedKeys: [] });
    tree.call((api) => (api.check('a'), api.check('c')));
    tree.set({ treeData: nodes('x') });
    expect(tree.onCheck.mock.calls.map(([, info]) => info.changedKeys)).toEqual([['a'], ['c']]);
  });
});

test('under leavesOnly, an undo does not check a leaf that had just become a folder', async () => {
  const tree = withLateStore('a,b', { checkable: true, leavesOnly: true, defaultCheckedKeys: ['a'] });
  tree.call((api) => api.apply({ type: 'move', keys: ['b'], parentKey: 'a' }));
  await tree.run((api) => (api.remove('a'), api.undo()));
  while (tree.queue.length) tree.store();
  expect([tree.data(), tree.api.getCheckedKeys()]).toEqual(['a[b]', []]);
});

test('an uncheck that still waits because the tree was disabled is made as soon as it is enabled', async () => {
  const loadChildren = lazy({ top: ['f', 'g'], f: ['x', 'y', 'z'] });
  const tree = open('', { treeData: undefined, loadChildren, defaultCheckedKeys: ['f', 'x', 'y', 'g'] });
  await settle();
  tree.check('f');
  tree.set({ disabled: true });
  await settle();
  tree.set({ disabled: false });
  expect([tree.reported(), tree.api.getState().unchecked]).toEqual([['g'], undefined]);
});
