import { fireEvent, render, screen } from '@testing-library/react';
import Tree, { TreeNode } from 'react-espalier';
import { describe, expect, test, vi } from 'vitest';
import { fanOut, mount, nodes } from '../support/tree.jsx';

const data = nodes('a[b[c],d],e[f]');

describe('at the start', () => {
  test.each([
    [{}, 'a,e'],
    [{ defaultExpandAll: true }, 'a,b,c,d,e,f'],
    [{ defaultExpandDepth: 1 }, 'a,b,d,e,f'],
    [{ defaultExpandedKeys: ['b'] }, 'a,b,c,d,e'],
    [{ defaultExpandedKeys: ['b'], defaultExpandParent: false }, 'a,e'],
    [{ expandedKeys: ['b'], defaultExpandAll: true }, 'a,b,c,d,e'],
  ])('%j shows %s', (props, titles) => {
    expect(
      mount({ treeData: data, ...props })
        .titles()
        .join(),
    ).toBe(titles);
  });

  test('late data stays closed, unless `loading` held the defaults back', () => {
    const plain = mount({ treeData: [], defaultExpandAll: true });
    plain.set({ treeData: nodes('a[b]') });
    expect(plain.titles()).toEqual(['a']);

    const held = mount({
      treeData: [],
      loading: true,
      empty: 'Nothing',
      defaultExpandAll: true,
      checkable: true,
      defaultCheckedKeys: ['b'],
    });
    expect(held.container.textContent.trim()).toBe('Loading…');
    held.set({ treeData: nodes('a[b]'), loading: false });
    expect(held.checked()).toEqual(['a', 'b']);
  });

  test('`empty` shows for no data', () => {
    expect(mount({ treeData: null, empty: 'Nothing' }).container.textContent).toBe('Nothing');
  });
});

describe('controlled keys', () => {
  test('change only through the prop, and each click fires one callback', () => {
    const onExpand = vi.fn();
    const tree = mount({ treeData: data, expandedKeys: [], onExpand });
    tree.toggle('a');
    tree.toggle('e');
    expect(tree.titles()).toEqual(['a', 'e']);
    expect(onExpand.mock.calls.map(([keys]) => keys)).toEqual([['a'], ['e']]);
    expect(onExpand.mock.calls[0][1]).toMatchObject({
      expanded: true,
      node: { key: 'a', pos: '0-0', expanded: false },
    });
  });

  test('may be the reported array, changed by the handler', () => {
    const tree = mount({
      treeData: data,
      expandedKeys: [],
      onExpand: (keys) => (keys.push('e'), tree.set({ expandedKeys: keys })),
    });
    tree.toggle('a');
    expect(tree.titles().join()).toBe('a,b,d,e,f');
  });

  test('keep unknown keys, so that late data opens', () => {
    const tree = mount({ treeData: [], expandedKeys: ['a'] });
    tree.set({ treeData: data });
    expect(tree.titles().join()).toBe('a,b,d,e');
  });

  test('that are undefined control nothing, and leave the last expansion when they turn so', () => {
    const tree = mount({ treeData: data, expandedKeys: undefined });
    tree.toggle('e');
    expect(tree.titles().join()).toBe('a,e,f');
    tree.set({ expandedKeys: ['a'] });
    tree.set({ expandedKeys: undefined });
    expect(tree.titles().join()).toBe('a,b,d,e');
    tree.toggle('a');
    expect(tree.titles().join()).toBe('a,e');
  });

  test('get their ancestors later only with autoExpandParent', () => {
    const tree = mount({ treeData: data, expandedKeys: [] });
    tree.set({ expandedKeys: ['b'] });
    expect(tree.titles().join()).toBe('a,e');
    tree.set({ autoExpandParent: true });
    expect(tree.titles().join()).toBe('a,b,c,d,e');
  });
});

test('turning autoExpandParent on leaves an uncontrolled tree open', () => {
  const tree = mount({ treeData: data, defaultExpandAll: true });
  tree.set({ autoExpandParent: true });
  expect(tree.titles()).toHaveLength(6);
});

test('expandAction toggles before onClick and onSelect, which see the node as it was', () => {
  const calls = [];
  const tree = mount({
    treeData: data,
    expandAction: 'click',
    onExpand: () => calls.push('expand'),
    onClick: (_, node) => calls.push(`click ${node.expanded}`),
    onSelect: (_, { node }) => calls.push(`select ${node.expanded}`),
  });
  tree.click('a');
  expect(calls).toEqual(['expand', 'click false', 'select false']);
  tree.click('a', { shiftKey: true });
  expect(tree.titles()).toContain('b');
});

test('nodes that are changed in place show after a shallow copy', () => {
  const mine = nodes('a[b]');
  const tree = mount({ treeData: mine, defaultExpandAll: true, checkable: true, defaultCheckedKeys: ['a'] });
  mine[0].children.push({ key: 'c', title: 'c' });
  mine[0].children[0].title = 'B';
  tree.set({ treeData: [...mine] });
  expect(tree.checked()).toEqual(['a', 'B', 'c']);
});

test('TreeNode children count, in fragments too', () => {
  console.error.mockImplementation(() => {});
  const onSelect = vi.fn();
  render(
    <Tree defaultExpandAll onSelect={onSelect}>
      <TreeNode key={1} title="one">
        <>
          <Tree.TreeNode key="2" title="two" />
        </>
        <b>stray</b>
      </TreeNode>
    </Tree>,
  );
  expect(screen.getAllByRole('treeitem').map((row) => row.textContent)).toEqual(['one', 'two']);
  fireEvent.click(screen.getByText('one'));
  expect(onSelect.mock.calls[0][0]).toEqual(['1']);
  expect(console.error.mock.calls).toEqual([[expect.stringContaining('not a TreeNode')]]);
});

describe('the ref', () => {
  test('reads nodes by either spelling of a key', () => {
    const mine = [{ key: 1, children: [{ key: 42 }] }];
    const { getNode, getParent, getPath, getTreeData } = mount({ treeData: mine }).api;
    expect(getNode('42')).toBe(mine[0].children[0]);
    expect([getParent(42), getParent(1), getParent('x'), getNode('x')]).toEqual([mine[0], null, undefined, undefined]);
    expect([getPath(42), getPath('x')]).toEqual([[mine[0], mine[0].children[0]], []]);
    expect(getTreeData()).toBe(mine);
    expect(mount({ treeData: fanOut(5000) }).api.getCount()).toBe(5000);
  });

  test('opens and closes with one callback a call, and none for no change', () => {
    const onExpand = vi.fn();
    const tree = mount({ treeData: data, onExpand });
    tree.call((api) => api.expandAll(1));
    tree.call((api) => api.expand(['a', 'b']));
    tree.call((api) => api.expand('b'));
    tree.call((api) => api.collapse('e'));
    tree.call((api) => api.collapseAll());
    expect(onExpand.mock.calls.map(([keys, { node }]) => `${keys} ${node.key}`)).toEqual([
      'a,e a',
      'a,e,b b',
      'a,b e',
      ' a',
    ]);
  });

  test('calls in one handler build on each other under a controlled prop', () => {
    const onExpand = vi.fn();
    const tree = mount({ treeData: data, expandedKeys: [], onExpand });
    tree.call((api) => (api.expand('a'), api.expand('e')));
    expect(onExpand).toHaveBeenLastCalledWith(['a', 'e'], expect.anything());
    expect(tree.titles().join()).toBe('a,e');
  });

  test('reveals a node, and says whether it found it', async () => {
    const tree = mount({ treeData: data });
    expect(await tree.call((api) => api.reveal('c', { select: true, focus: true }))).toBe(true);
    expect([tree.selected(), tree.active(), document.activeElement]).toEqual([['c'], 'c', tree.list()]);
    expect(await tree.call((api) => api.reveal('nothing'))).toBe(false);
  });

  test("has rc-tree's state", () => {
    const tree = mount({ treeData: data, checkable: true, defaultCheckedKeys: ['c'] });
    tree.call((api) => api.setExpandedKeys(['a']));
    const { state } = tree.api;
    expect(state).toMatchObject({ expandedKeys: ['a'], checkedKeys: ['c', 'b'], halfCheckedKeys: ['a'] });
    expect(state.flattenNodes.map((row) => row.pos)).toEqual(['0-0', '0-0-0', '0-0-1', '0-1']);
    expect(Object.keys(state.keyEntities).join()).toBe('a,b,c,d,e,f');
    expect({ ...state.keyEntities.c }).toMatchObject({ level: 2, pos: '0-0-0-0', parent: { key: 'b' } });
  });
});
