// Guards the costs that the speed rests on, by counting rows rendered and nodes read.
import { render } from '@testing-library/react';
import { forwardRef, useState } from 'react';
import Tree, { useTreeNode } from 'react-espalier';
import { updateNode } from 'react-espalier/data';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Rows } from '../../src/model/rows/Rows';
import { fanOut, mount, nodes } from '../support/tree.jsx';

const SIZE = 30_000;
const view = { height: 240, itemHeight: 24, checkable: true };

/** A tree whose nodes note when some of their fields are read. */
function watched(fields = ['key', 'children']) {
  const read = new Set();
  const treeData = fanOut(SIZE);
  const all = [...treeData];
  for (const node of all) {
    const { key, children } = node;
    for (const child of children ?? []) all.push(child);
    for (const name of fields) {
      const value = node[name];
      Object.defineProperty(node, name, { enumerable: true, get: () => (read.add(key), value) });
    }
  }
  const readBy = (action) => (read.clear(), action(), read.size);
  return { treeData, readBy };
}

describe('nodes read', () => {
  test('a collapsed mount and its first click read little of the tree', () => {
    const { treeData, readBy } = watched();
    expect(readBy(() => mount({ ...view, treeData }).toggle('Node 0'))).toBeLessThan(2100);
  });

  test('an open mount and its first clicks read the keys of the parents and of few leaves, and count every row', () => {
    const { treeData, readBy } = watched(['key']);
    const onExpand = vi.fn();
    let tree;
    const height = () => parseInt(tree.container.querySelector('.rc-tree-list-holder > div').style.height);
    expect(readBy(() => (tree = mount({ ...view, treeData, defaultExpandAll: true, onExpand })))).toBeLessThan(
      SIZE / 10 + 100,
    );
    expect(height()).toBe(SIZE * 24);
    expect(readBy(() => (tree.check('Node 11111'), tree.toggle('Node 1'), tree.press('End')))).toBeLessThan(100);
    expect([height(), onExpand.mock.calls[0][0].length]).toEqual([(SIZE - 11_110) * 24, SIZE / 10 - 1]);
  });

  test('new data right after an open mount is indexed whole, so that the next update is cheap', () => {
    const { treeData, readBy } = watched();
    const tree = mount({ ...view, treeData, defaultExpandAll: true, immutableData: true });
    const next = updateNode(treeData, 'k111', { title: 'new' });
    tree.set({ treeData: [...treeData] });
    expect(readBy(() => tree.set({ treeData: next }))).toBeLessThan(30);
  });

  test('expandAll reads no leaf, unless one may be an empty folder', () => {
    const { treeData, readBy } = watched(['isLeaf']);
    const tree = mount({ ...view, treeData });
    tree.api.getCount();
    expect(readBy(() => tree.call((api) => api.expandAll()))).toBeLessThan(30);
    tree.set({ treeData: updateNode(treeData, 'k29999', { isLeaf: false }) });
    tree.call((api) => api.expandAll());
    expect(tree.api.state.expandedKeys.at(-1)).toBe('k29999');
  });

  test('selectAll reads no key and no children, and asks the rules only about nodes that may not be selectable', () => {
    const { treeData, readBy } = watched();
    const data = updateNode(updateNode(treeData, 'k20000', { disabled: true }), 'k20001', { selectable: false });
    const onSelect = vi.fn();
    const tree = mount({ ...view, treeData: data, multiple: true, onSelect });
    tree.api.getCount();
    const isSection = vi.spyOn(Rows.prototype, 'isSection');
    onTestFinished(() => isSection.mockRestore());
    expect(readBy(() => tree.call((api) => api.selectAll()))).toBeLessThan(30);
    expect(isSection.mock.calls.length).toBeLessThan(100);
    expect(onSelect.mock.calls.map(([keys]) => keys.length)).toEqual([SIZE - 2]);
  });

  test('a click, a key or a render reads no more than the rows on screen, under controlled keys too', () => {
    const { treeData, readBy } = watched();
    const Controlled = forwardRef((props, ref) => {
      const [expandedKeys, onExpand] = useState(() => Array.from({ length: SIZE / 10 }, (_, i) => `k${i}`));
      const [checkedKeys, onCheck] = useState([]);
      return (
        <Tree
          ref={ref}
          {...props}
          {...{ onExpand, onCheck }}
          expandedKeys={[...expandedKeys]}
          checkedKeys={[...checkedKeys]}
        />
      );
    });
    const tree = mount({ ...view, treeData }, Controlled);
    tree.api.getNode('nothing');
    const actions = [
      () => tree.toggle('Node 1'),
      () => tree.check('Node 2'),
      () => tree.click('Node 2'),
      () => tree.press('End'),
      () => tree.set({}),
    ];
    for (const action of actions) expect(readBy(action)).toBeLessThan(30);
    expect(tree.api.getCheckedKeys().length).toBeGreaterThan(SIZE / 10);
  });

  test('immutableData skips what is shared', () => {
    const { treeData, readBy } = watched();
    const tree = mount({ ...view, treeData, defaultExpandAll: true, immutableData: true });
    tree.api.getCount();
    const next = updateNode(treeData, 'k111', { title: 'new' });
    expect(readBy(() => tree.set({ treeData: next }))).toBeLessThan(30);
    expect(tree.titles()).toContain('new');
  });
});

describe('rows rendered', () => {
  const rendered = [];
  const Probe = () => (rendered.push(useTreeNode().node.key), null);
  const icon = <Probe />;
  const treeData = nodes('p[a,b,c],q[d],r');
  const renderedBy = (action) => ((rendered.length = 0), action(), [...new Set(rendered)].join());

  test('a click renders the rows that changed, whatever callbacks are new', () => {
    function App() {
      const [checkedKeys, setChecked] = useState([]);
      const inline = {
        onCheck: (keys) => setChecked(keys),
        onMouseEnter: () => {},
        fieldNames: { key: 'key' },
        styles: { item: { top: 0 } },
      };
      return <Tree {...{ treeData, checkedKeys, icon }} {...inline} checkable defaultExpandAll />;
    }
    const tree = mount({}, App);
    expect(renderedBy(() => tree.check('a'))).toBe('p,a');
    expect(renderedBy(() => tree.toggle('q'))).toBe('a,q');
    expect(renderedBy(() => tree.set({}))).toBe('');
  });

  test("the tree's own renders do not run the render props of other rows", () => {
    const tree = mount({ treeData, titleRender: (node) => (rendered.push(node.key), node.title) });
    tree.focus();
    expect(renderedBy(() => tree.press('ArrowDown'))).toBe('p,q');
  });

  test('new data renders the rows whose nodes are new', () => {
    const { rerender } = render(<Tree treeData={treeData} icon={icon} defaultExpandAll />);
    expect(renderedBy(() => rerender(<Tree treeData={updateNode(treeData, 'd', { title: 'D' })} icon={icon} />))).toBe(
      'q,d',
    );
  });
});
