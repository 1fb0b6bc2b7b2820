import { act, fireEvent } from '@testing-library/react';
import { forwardRef } from 'react';
import Tree from 'react-espalier';
import { describe, expect, test, vi } from 'vitest';
import { mount, nodes } from '../support/tree.jsx';

const data = nodes('p[a,b[c,d]],q');
const open = { treeData: data, defaultExpandAll: true };

describe('selecting', () => {
  test('a click toggles, and replaces unless there may be several', () => {
    const tree = mount(open);
    tree.click('a');
    tree.click('c');
    expect(tree.selected()).toEqual(['c']);
    tree.set({ multiple: true });
    tree.click('q');
    tree.click('a');
    tree.click('c');
    expect(tree.selected()).toEqual(['a', 'q']);
  });

  test("'replace' never deselects on a click, toggles with Ctrl or Cmd, and takes ranges past disabled rows", () => {
    const treeData = nodes('p[a,b[c,d]],q', { c: { disabled: true } });
    const tree = mount({ ...open, treeData, multiple: true, selectionBehavior: 'replace' });
    tree.click('a');
    tree.click('a');
    expect(tree.selected()).toEqual(['a']);
    tree.click('d', { shiftKey: true });
    expect(tree.selected()).toEqual(['a', 'b', 'd']);
    tree.click('p', { shiftKey: true });
    tree.click('q', { metaKey: true });
    tree.click('p', { ctrlKey: true });
    expect(tree.selected()).toEqual(['a', 'q']);
  });

  test('the key 0 is a key like any other', () => {
    const [onSelect, onCheck] = [vi.fn(), vi.fn()];
    const treeData = [{ key: 0, title: 'zero', children: [1, 2].map((key) => ({ key, title: `n${key}` })) }];
    const tree = mount({
      ...open,
      treeData,
      multiple: true,
      checkable: true,
      selectionBehavior: 'replace',
      onSelect,
      onCheck,
    });
    tree.click('zero');
    tree.click('n1', { shiftKey: true });
    tree.check('zero');
    expect(onSelect.mock.calls.map(([keys]) => keys)).toEqual([[0], [0, 1]]);
    expect(onCheck.mock.calls[0][0]).toEqual([0, 1, 2]);
  });

  test("selectedNodes holds the app's own nodes under fieldNames", () => {
    const onSelect = vi.fn();
    const treeData = ['x', 'y'].map((sku) => ({ sku, name: sku }));
    const tree = mount({ treeData, fieldNames: { key: 'sku', title: 'name' }, onSelect });
    tree.click('y');
    expect(onSelect.mock.calls[0][1].selectedNodes[0]).toBe(treeData[1]);
  });

  test('a change of `multiple` reads the prop again', () => {
    const tree = mount({ ...open, selectedKeys: ['a', 'q'] });
    expect(tree.selected()).toEqual(['a']);
    tree.set({ multiple: true });
    expect(tree.selected()).toEqual(['a', 'q']);
  });

  test('the ref selects and deselects with one callback a call', () => {
    const onSelect = vi.fn();
    const tree = mount({ ...open, multiple: true, onSelect });
    tree.call((api) => api.select(['a', 'c']));
    tree.call((api) => api.deselect('a'));
    tree.call((api) => api.selectAll());
    tree.call((api) => api.select('q', { replace: true }));
    tree.call((api) => api.deselect());
    expect(onSelect.mock.calls.map(([keys]) => keys.join())).toEqual(['a,c', 'c', 'c,p,a,b,d,q', 'q', '']);
  });
});

describe('checking', () => {
  test("reports keys in rc-tree's order, with plain payload fields", () => {
    const onCheck = vi.fn();
    const tree = mount({ ...open, checkable: true, onCheck });
    tree.check('b');
    tree.check('a');
    expect(onCheck.mock.calls.map(([keys]) => keys.join())).toEqual(['b,c,d', 'b,c,d,a,p']);
    expect({ ...onCheck.mock.calls[0][1] }).toMatchObject({
      event: 'check',
      checked: true,
      halfCheckedKeys: ['p'],
      checkedNodesPositions: [{ pos: '0-0-1' }, { pos: '0-0-1-0' }, { pos: '0-0-1-1' }],
    });
  });

  test('a disabled child never changes, and does not hold its parent back', () => {
    const tree = mount({ ...open, treeData: nodes('p[a,b]', { b: { disabled: true } }), checkable: true });
    tree.check('p');
    expect(tree.checked()).toEqual(['p', 'a']);
    tree.check('p');
    expect([tree.checked(), tree.mixed()]).toEqual([[], []]);
  });

  test.each([
    ['parent', ['b'], ['p']],
    ['leaf', ['c', 'd'], ['c', 'd', 'a']],
  ])('checkStrategy %s reports less, and takes its own keys back', (checkStrategy, first, second) => {
    const onCheck = vi.fn((checkedKeys) => tree.set({ checkedKeys }));
    const tree = mount({ ...open, checkable: true, checkStrategy, checkedKeys: [], onCheck });
    tree.check('b');
    tree.check('a');
    expect(onCheck.mock.calls.map(([keys]) => keys)).toEqual([first, second]);
    expect(tree.checked()).toEqual(['p', 'a', 'b', 'c', 'd']);
    expect(tree.api.getCheckedKeys()).toEqual(second);
    expect(tree.api.getCheckedKeys('all')).toHaveLength(5);
  });

  test('a key that is not loaded yet is quiet, shows once it comes, and is kept if asked', () => {
    const onCheck = vi.fn();
    const tree = mount({
      treeData: nodes('a,b'),
      checkable: true,
      checkedKeys: ['deep'],
      expandedKeys: ['a'],
      onCheck,
    });
    tree.check('b');
    tree.set({ keepUnknownKeys: true });
    tree.check('b');
    expect(onCheck.mock.calls.map(([keys]) => keys)).toEqual([['b'], ['deep', 'b']]);
    tree.set({ treeData: nodes('a[deep,other],b') });
    expect([tree.checked(), tree.mixed()]).toEqual([['deep'], ['a']]);
  });

  test('checkStrictly conducts nothing, and turning it off fills', () => {
    const onCheck = vi.fn();
    const tree = mount({
      ...open,
      checkable: true,
      checkStrictly: true,
      checkedKeys: { checked: ['b'], halfChecked: ['q'] },
      onCheck,
    });
    expect([tree.checked(), tree.mixed()]).toEqual([['b'], ['q']]);
    tree.check('q');
    expect(onCheck.mock.calls[0][0]).toEqual({ checked: ['b', 'q'], halfChecked: [] });
    tree.set({ checkStrictly: false });
    expect([tree.checked(), tree.mixed()]).toEqual([['b', 'c', 'd'], ['p']]);
  });

  test('a node that is still being named is in no report, and is checked once it exists', () => {
    const createNode = () => ({ key: 'new', title: '' });
    const tree = mount({ defaultTreeData: nodes('p[]'), checkable: true, defaultCheckedKeys: ['p'], createNode });
    tree.call((api) => api.create('p'));
    expect([tree.api.getCheckedKeys(), tree.api.getCheckedKeys('leaf')]).toEqual([['p'], ['p']]);
    fireEvent.keyDown(document.activeElement, { key: 'Enter', target: { value: 'Named' } });
    expect(tree.checked()).toEqual(['p', 'Named']);
  });

  test('the ref checks and unchecks', () => {
    const tree = mount({ ...open, checkable: true });
    tree.call((api) => api.check(['p', 'q']));
    tree.call((api) => api.uncheck('c'));
    expect(tree.checked()).toEqual(['a', 'd', 'q']);
    tree.call((api) => api.uncheck());
    expect([tree.checked(), tree.mixed()]).toEqual([[], []]);
  });
});

describe('in a form', () => {
  const InForm = forwardRef((props, ref) => (
    <form>
      <Tree ref={ref} {...props} />
    </form>
  ));
  const entries = (tree) => new FormData(tree.container.firstChild).getAll('keys');

  test('submits the checked keys by strategy, and a reset restores the defaults', () => {
    const onCheck = vi.fn();
    const tree = mount(
      { ...open, name: 'keys', checkable: true, checkStrategy: 'parent', defaultCheckedKeys: ['c'], onCheck },
      InForm,
    );
    tree.check('d');
    expect(entries(tree)).toEqual(['b']);
    act(() => tree.container.firstChild.reset());
    expect([entries(tree), onCheck.mock.lastCall[0]]).toEqual([['c'], ['c']]);
    tree.set({ disabled: true });
    expect(entries(tree)).toEqual([]);
  });

  test('submits the selection without checkboxes', () => {
    const tree = mount({ ...open, name: 'keys' }, InForm);
    tree.click('q');
    expect(entries(tree)).toEqual(['q']);
  });
});

test('onActivate fires for a double click and Enter', () => {
  const onActivate = vi.fn();
  const tree = mount({ ...open, onActivate });
  fireEvent.doubleClick(tree.part('q', 'title'));
  tree.call((api) => api.focus('p'));
  tree.press('Enter');
  expect(onActivate.mock.calls).toEqual([[data[1]], [data[0]]]);
});

test('hrefOf makes links that Enter follows, but none that run a script', () => {
  const tree = mount({ treeData: nodes('a,b'), hrefOf: ({ key }) => (key === 'a' ? '#a' : ' Java\tScript:alert(1)') });
  expect([...tree.container.querySelectorAll('a')].map((link) => link.getAttribute('href'))).toEqual(['#a']);
  const followed = vi.fn((event) => event.preventDefault());
  tree.part('a', 'title').addEventListener('click', followed);
  tree.focus();
  tree.press('Enter');
  expect(followed).toHaveBeenCalledOnce();
});
