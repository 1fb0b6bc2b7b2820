import { act, fireEvent } from '@testing-library/react';
import { Profiler } from 'react';
import Tree from 'react-espalier';
import { applyChange } from 'react-espalier/data';
import { describe, expect, it, vi } from 'vitest';
import { fanOut, mount, nodes, outline, settle } from '../support/tree.jsx';
import { BOTTOM, dragCodeLoaded, grab, INDENT, MIDDLE, TOP, withLayout } from './drag.helpers.js';

withLayout();

const owning = (text, props, extra) =>
  mount({ defaultTreeData: nodes(text, extra), defaultExpandAll: true, draggable: true, ...props });
const shape = (tree) => outline(tree.api.getTreeData());

describe("an app's own onDrop", () => {
  it("gets rc-tree's callbacks in order, at once, from events with no data", () => {
    const calls = [];
    const names = ['onDragStart', 'onDragEnter', 'onDragOver', 'onDragLeave', 'onDrop', 'onDragEnd'];
    const props = names.map((name) => [name, ({ node, event }) => calls.push([name, node.key, event.currentTarget])]);
    const tree = mount({ treeData: nodes('a,b'), draggable: true, ...Object.fromEntries(props) });
    const [a, b] = tree.rows();
    fireEvent.dragStart(tree.part('a', 'node-content-wrapper'));
    expect(a.className).toContain('dragging');
    for (const type of ['dragEnter', 'dragOver', 'dragLeave', 'dragOver', 'drop']) fireEvent[type](b);
    fireEvent.dragEnd(a);
    const on = (key, row, ...list) => list.map((name) => [name, key, row]);
    expect(calls).toEqual([
      ...on('a', a, 'onDragStart'),
      ...on('b', b, 'onDragEnter', 'onDragOver', 'onDragLeave', 'onDragOver', 'onDrop'),
      ...on('a', a, 'onDragEnd'),
    ]);
  });

  it('gets a change that applies, and the keys of the subtree', () => {
    const onDrop = vi.fn();
    const treeData = nodes('a[x[y],z],b,c');
    const tree = mount({ treeData, draggable: true, onDrop });
    grab(tree, 'a').over('b', BOTTOM).drop();
    const [[info]] = onDrop.mock.calls;
    expect(info).toMatchObject({ dropPosition: 2, dropToGap: true, dragNodesKeys: ['a', 'x', 'y', 'z'] });
    expect(info.change.index).toBe(1);
    expect(outline(applyChange(treeData, info.change))).toBe('b,a[x[y],z],c');
    expect(tree.titles()).toEqual(['a', 'b', 'c']);
  });

  it('forgets the old target at a refused place', () => {
    const onDrop = vi.fn();
    const allowDrop = ({ dropNode }) => dropNode.key === 'b';
    const tree = mount({ treeData: nodes('a,b,c'), draggable: true, onDrop, allowDrop });
    grab(tree, 'a').over('c', TOP).over('c', BOTTOM).drop();
    expect(onDrop).not.toHaveBeenCalled();
  });

  it('never makes a node its own target by climbing out of it', () => {
    const onDrop = vi.fn();
    const tree = mount({ treeData: nodes('p[a]'), expandedKeys: ['p'], draggable: true, onDrop });
    grab(tree, 'p').over('a', BOTTOM, 0).drop();
    expect(onDrop).not.toHaveBeenCalled();
  });

  it('draws its indicator, on a disabled row too', () => {
    const dropIndicatorRender = vi.fn(() => <hr />);
    const treeData = nodes('x,p[a]', { a: { disabled: true } });
    const tree = mount({ treeData, defaultExpandAll: true, draggable: true, dropIndicatorRender });
    grab(tree, 'x').over('a', BOTTOM, 170);
    expect(tree.row('a').querySelector('hr')).not.toBeNull();
    expect(dropIndicatorRender).toHaveBeenLastCalledWith({
      ...{ dropPosition: 1, dropLevelOffset: 1, indent: INDENT, prefixCls: 'rc-tree', direction: undefined },
    });
  });
});

describe('a tree that applies the move', () => {
  it('drops into the node with key 0', () => {
    const onTreeDataChange = vi.fn();
    const defaultTreeData = [0, 1].map((key) => ({ key, title: `n${key}` }));
    const tree = mount({ defaultTreeData, draggable: true, onTreeDataChange });
    grab(tree, 'n1').over('n0').drop();
    expect(onTreeDataChange.mock.calls[0][1]).toMatchObject({ parentKey: 0, keys: [1] });
  });

  it('carries no selected node that cannot be dragged', () => {
    const props = { multiple: true, defaultSelectedKeys: ['a', 'b', 'c'], draggable: ({ key }) => key !== 'b' };
    const tree = owning('a,b,c,d', props, { c: { disabled: true } });
    grab(tree, 'a').over('d').drop();
    expect(shape(tree)).toBe('b,c,d[a]');
  });

  it('reorders in a level that is already too deep', () => {
    const tree = owning('p[a,b]', { maxDepth: 1 });
    grab(tree, 'a').over('b', BOTTOM).drop();
    expect(shape(tree)).toBe('p[b,a]');
  });

  it('refuses a folder that loadData has yet to fill', () => {
    const tree = owning('a,f', { loadData: async () => {}, defaultExpandAll: false });
    const drag = grab(tree, 'a').over('f');
    expect(tree.row('f').className).toContain('drop-refused');
    drag.drop();
    expect(shape(tree)).toBe('a,f');
  });

  it('takes a status row for the end of its level, or for the gap after its parent', async () => {
    const loadChildren = () => Promise.reject(new Error('offline'));
    const tree = owning('a,b,f', { loadChildren, defaultExpandAll: false, onError() {} });
    tree.toggle('f');
    await settle();
    const status = tree.titles().at(-1);
    grab(tree, 'a').over(status, BOTTOM, 0).drop();
    grab(tree, 'b').over(status, BOTTOM).drop();
    expect(shape(tree)).toBe('f[b],a');
  });
});

describe('data that changes during a drag', () => {
  function dragThrough(next) {
    const heard = { onTreeDataChange: vi.fn(), onError: vi.fn(), onDragEnd: vi.fn() };
    const tree = mount({ treeData: nodes('a,b,c,d'), draggable: true, ...heard });
    const drag = grab(tree, 'a').over('c');
    tree.set({ treeData: next });
    drag.drop(tree.row('d'));
    expect(heard.onDragEnd).toHaveBeenCalledTimes(1);
    return [heard.onTreeDataChange.mock.calls.map(([data]) => outline(data)), heard.onError.mock.calls[0]?.[0].code];
  }

  it.each([
    ['follows a target that has moved', nodes('z,c,d,b,a'), ['z,c[a],d,b'], undefined],
    ['reports a target that is gone', nodes('a,b,d'), [], 'unknown-key'],
    ['reports a dragged node that is gone', nodes('b,c,d'), [], 'unknown-key'],
    ['reports a target that is now inside the dragged node', nodes('a[c],d'), [], 'invalid-change'],
    ['reports a target that is now a leaf', nodes('a,c,d', { c: { isLeaf: true } }), [], 'invalid-change'],
  ])('%s', (_, next, results, code) => expect(dragThrough(next)).toEqual([results, code]));

  it('leaves nothing behind when dragging is turned off or the tree unmounts', async () => {
    const onExpand = vi.fn();
    const tree = owning('a,f[x]', { defaultExpandAll: false, onExpand });
    await dragCodeLoaded();
    vi.useFakeTimers();
    grab(tree, 'a').over('f');
    tree.set({ draggable: false });
    expect(tree.container.querySelector('.dragging, .drag-over')).toBeNull();
    tree.set({ draggable: true });
    grab(tree, 'a').over('f');
    tree.unmount();
    vi.advanceTimersByTime(2000);
    expect(onExpand).not.toHaveBeenCalled();
  });
});

describe('resting', () => {
  it.each([
    [undefined, ['h']],
    [false, []],
  ])('opens only the folder that the pointer stays on (dragExpandDelay %s)', (dragExpandDelay, opened) => {
    vi.useFakeTimers();
    const onExpand = vi.fn();
    const tree = owning('a,f[x],g[y],h[z]', { defaultExpandAll: false, dragExpandDelay, onExpand });
    const drag = grab(tree, 'a');
    for (const title of ['f', 'g', 'h']) {
      drag.over(title);
      act(() => vi.advanceTimersByTime(700));
    }
    expect(onExpand).not.toHaveBeenCalled();
    act(() => vi.advanceTimersByTime(100));
    expect(onExpand.mock.calls.map(([, { node }]) => node.key)).toEqual(opened);
  });
});

describe('the work of a pointer move', () => {
  it('is no render and no question while the target stays, and two rows when it changes', () => {
    const [onRender, allowDrop, titleRender] = [vi.fn(), vi.fn(() => true), vi.fn((node) => node.title)];
    const Profiled = (props) => (
      <Profiler id="tree" onRender={onRender}>
        <Tree {...props} />
      </Profiler>
    );
    const tree = mount({ defaultTreeData: nodes('a,b,c,d,e'), draggable: true, allowDrop, titleRender }, Profiled);
    const drag = grab(tree, 'a').over('b');
    vi.clearAllMocks();
    drag.over('b', MIDDLE + 1).over('b', MIDDLE - 1, 250);
    expect([onRender.mock.calls.length, allowDrop.mock.calls.length]).toEqual([0, 0]);
    drag.over('c');
    expect(new Set(titleRender.mock.calls.map(([node]) => node.key))).toEqual(new Set(['b', 'c']));
  });

  it('reads nothing of the dragged subtree, even under maxDepth', () => {
    let reads = 0;
    const [big] = fanOut(5000);
    const { children } = big.children[3];
    Object.defineProperty(big.children[3], 'children', { get: () => (reads++, children) });
    const tree = mount({ defaultTreeData: [big, ...nodes('a,b')], draggable: true, maxDepth: 9 });
    const drag = grab(tree, 'Node 0').over('a');
    reads = 0;
    drag.over('b').over('a');
    expect(tree.row('a').className).toContain('drag-over');
    expect(reads).toBe(0);
  });
});

describe('the keyboard', () => {
  async function afterKeys(text, key, keys, props) {
    const tree = owning(text, props);
    await dragCodeLoaded();
    tree.call((api) => api.focus(key));
    tree.press('D', { ctrlKey: true, shiftKey: true });
    for (const name of keys.split(' ')) tree.press(/^(Up|Down|Left|Right)$/.test(name) ? `Arrow${name}` : name);
    return tree;
  }
  const sortBy = (a, b) => a.title.localeCompare(b.title);

  it.each([
    ['a,b,c', 'b', 'Down', 'a,c,b'],
    ['a,b,c', 'b', 'Up', 'b,a,c'],
    ['a,b,c', 'b', 'Right', 'a[b],c'],
    ['p[a,b],c', 'b', 'Left', 'p[a],b,c'],
    ['p[a,b],c', 'p', 'Down', 'c,p[a,b]'],
    ['a,p[b],c', 'c', 'Home', 'c,a,p[b]'],
    ['a,b,c,d', 'c', 'Down', 'b,d,a,c', { multiple: true, defaultSelectedKeys: ['c', 'a'] }],
    ['a,b,c', 'c', 'Up', 'a,b[c]', { sortBy }],
    ['p[a]', 'a', 'Left', 'p[],a', { sortBy }],
  ])('in %s takes %s by %s to %s', async (text, key, keys, result, props) => {
    expect(shape(await afterKeys(text, key, `${keys} Enter`, props))).toBe(result);
  });

  it('edits nothing during a drag, and speaks in the words of the app', async () => {
    const tree = await afterKeys('a,b', 'a', 'Delete Down Escape', {
      editable: true,
      messages: { dragCancelled: 'Nej' },
    });
    expect([shape(tree), tree.announced()]).toEqual(['a,b', 'Nej']);
  });
});
