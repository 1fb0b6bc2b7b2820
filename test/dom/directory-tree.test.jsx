import { fireEvent, render, screen } from '@testing-library/react';
import { StrictMode, createRef } from 'react';
import { expect, it, vi } from 'vitest';
import { DirectoryTree, TreeNode } from 'react-espalier';

const file = (key, more) => ({ key, title: key, isLeaf: true, ...more });
const treeData = [
  { key: 'src', title: 'src', children: [file('a'), file('b', { disabled: true }), file('c')] },
  { key: 'test', title: 'test', children: [file('d')] },
  file('e'),
];

const show = (props) => render(<DirectoryTree treeData={treeData} {...props} />, { wrapper: StrictMode });
const click = (text, modifiers) => fireEvent.click(screen.getByText(text), modifiers);
const rows = (filter) => screen.queryAllByRole('treeitem', filter).map((row) => row.textContent);

it('opens and closes a folder on a click, which never deselects it', () => {
  show();
  click('test');
  expect(rows()).toEqual(['src', 'test', 'd', 'e']);
  click('test');
  expect(rows()).toEqual(['src', 'test', 'e']);
  expect(rows({ selected: true })).toEqual(['test']);
});

it('takes a range of the visible rows with Shift and toggles with Ctrl, and opens nothing for either', () => {
  const onSelect = vi.fn();
  show({ multiple: true, defaultExpandedKeys: ['src'], onSelect });
  click('a');
  click('e', { shiftKey: true });
  click('test', { ctrlKey: true });
  expect(onSelect.mock.calls.map(([keys]) => keys)).toEqual([['a'], ['a', 'c', 'test', 'e'], ['a', 'c', 'e']]);
  expect(rows()).not.toContain('d');
  click('c');
  expect(rows({ selected: true })).toEqual(['c']);
});

it('selects one row without `multiple`, whatever is held', () => {
  show({ defaultExpandAll: true });
  click('a');
  click('d', { shiftKey: true });
  expect(rows({ selected: true })).toEqual(['d']);
});

it('has folder and file icons, and its class under any prefix', () => {
  const { container } = show({ prefixCls: 'files', className: 'mine', defaultExpandedKeys: ['test'] });
  expect([...container.firstChild.classList]).toEqual(
    expect.arrayContaining(['files-directory', 'files-block-node', 'mine']),
  );
  const icons = [...container.querySelectorAll('.files-iconEle')].map((icon) => icon.className.split('__')[1]);
  expect(icons).toEqual(['close', 'open', 'docu', 'docu']);
});

it('lets props beat its defaults, unless they are undefined', () => {
  const { rerender } = show({ expandAction: 'doubleClick' });
  click('test');
  expect(rows()).not.toContain('d');
  rerender(<DirectoryTree treeData={treeData} expandAction={undefined} />);
  click('test');
  expect(rows()).toContain('d');
});

it("takes TreeNode children and gives the tree's ref", () => {
  const ref = createRef();
  render(
    <DirectoryTree ref={ref}>
      <TreeNode key="src" title="src">
        <TreeNode key="a" title="a" />
      </TreeNode>
    </DirectoryTree>,
  );
  expect(ref.current.getParent('a').title).toBe('src');
});
