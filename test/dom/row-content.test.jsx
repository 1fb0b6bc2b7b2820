import { act, fireEvent, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import Tree from 'react-espalier';
import { describe, expect, test, vi } from 'vitest';
import { mount, nodes, settle } from '../support/tree.jsx';

describe('rowProps', () => {
  test("adds to the node's own class, style and attributes, and cannot break the row", () => {
    const own = { className: 'own', style: { top: 1, left: 1 }, 'data-own-field': 'kept' };
    const added = { className: 'added', style: { left: 2 }, 'aria-label': 'A', 'data-row': 'x', role: 'link' };
    const tree = mount({ treeData: nodes('a,b', { a: own }), rowProps: ({ key }) => key === 'a' && added });
    const row = tree.row('a');
    expect(row.matches('.rc-tree-treenode.own.added[data-own-field=kept][aria-label=A]')).toBe(true);
    expect([row.style.top, row.style.left]).toEqual(['1px', '2px']);
    expect(own.style).toEqual({ top: 1, left: 1 });
    tree.click('a');
    expect(tree.selected()).toEqual(['a']);
  });

  test('follows the state that an inline function reads', () => {
    const tree = mount({ treeData: nodes('a'), rowProps: () => ({ 'data-n': 1, style: { top: 1 } }) });
    tree.set({ rowProps: () => ({ 'data-n': 1, style: { top: 2 } }) });
    expect(tree.row('a').style.top).toBe('2px');
    tree.set({ rowProps: undefined });
    expect(tree.row('a').matches('[data-n]')).toBe(false);
  });

  test('with a new but equal style, renders no other row on a click', () => {
    const titleRender = vi.fn(({ title }) => title);
    const tree = mount({ treeData: nodes('a,b'), titleRender, rowProps: () => ({ style: { top: 1 } }) });
    titleRender.mockClear();
    tree.click('a');
    expect(new Set(titleRender.mock.calls.map(([{ key }]) => key))).toEqual(new Set(['a']));
  });
});

describe('endRender', () => {
  const actions = ({ node }) => (
    <>
      <b>3</b>
      <button>edit {node.key}</button>
      <button disabled>never</button>
      <a href="#more" aria-haspopup="menu">
        more {node.key}
      </a>
    </>
  );
  const focused = () => document.activeElement.role ?? document.activeElement.textContent;
  const press = (...keys) => keys.forEach((key) => fireEvent.keyDown(document.activeElement, { key }));

  test("gets the row's state, and adds its text to the row's name, but not its controls", () => {
    const tree = mount({
      treeData: nodes('a'),
      checkable: true,
      endRender: ({ state }) => (
        <>
          <div>{state.selected ? 'on' : 'off'}</div>
          <button>Edit</button>
        </>
      ),
    });
    tree.click('a');
    expect(screen.getByRole('treeitem', { name: 'a on' })).toBe(tree.row('a'));
  });

  test('is parts.end in a custom layout, and is in the markup of a server', () => {
    const rowRender = ({ parts }) => [<i key="end">{parts.end}</i>, <u key="title">{parts.title}</u>];
    const html = renderToString(<Tree treeData={nodes('a')} endRender={() => 'M'} rowRender={rowRender} />);
    expect(html).toMatch(/<i><span class="rc-tree-end">M<\/span><\/i>/);
  });

  test('in a block tree, a click on a badge selects, and one on a control does not', () => {
    const tree = mount({ treeData: nodes('a'), blockNode: true, endRender: actions });
    fireEvent.click(screen.getByText('edit a'));
    fireEvent.click(screen.getByText('more a'));
    expect(tree.selected()).toEqual([]);
    fireEvent.click(screen.getByText('3'));
    expect(tree.selected()).toEqual(['a']);
  });

  test.each([
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ])('in %s text, the arrows open a parent, and then lead along its controls and back', (direction, on, back) => {
    const tree = mount({ treeData: nodes('a[b],c'), direction, endRender: actions });
    tree.focus();
    press(on);
    expect([focused(), ...tree.titles()]).toEqual(['tree', 'a', 'b', 'c']);
    const stops = [on, on, on, back, back].map((key) => (press(key), focused()));
    expect(stops).toEqual(['edit a', 'more a', 'more a', 'edit a', 'tree']);
    press(on, 'ArrowDown');
    expect([focused(), tree.active()]).toEqual(['tree', 'b']);
    press(on, on, 'Escape');
    expect([focused(), tree.active()]).toEqual(['tree', 'b']);
  });

  test('with no controls, Right still goes to the first child', () => {
    const tree = mount({ treeData: nodes('a[b]'), defaultExpandAll: true, endRender: () => 'M' });
    tree.focus();
    press('ArrowRight');
    expect(tree.active()).toBe('b');
  });

  test('the names of a chain come before its controls', () => {
    const props = { compactFolders: true, defaultExpandAll: true, endRender: actions };
    const tree = mount({ treeData: nodes('a[b[c,d]]'), ...props });
    tree.call((api) => api.focus('a'));
    press('ArrowRight');
    expect(focused()).toBe('tree');
    press('ArrowRight');
    expect(focused()).toBe('edit b');
  });

  test('a text field keeps the arrows until its caret is at the edge', () => {
    const tree = mount({ treeData: nodes('a'), endRender: () => <input role="searchbox" defaultValue="xy" /> });
    tree.focus();
    press('ArrowRight');
    document.activeElement.setSelectionRange(1, 1);
    press('ArrowLeft');
    expect(focused()).toBe('searchbox');
    document.activeElement.setSelectionRange(0, 0);
    press('ArrowLeft');
    expect(focused()).toBe('tree');
  });

  test('no control is a tab stop, however late it comes, but for those of a dialog', async () => {
    const tree = mount({ treeData: nodes('a[b]'), endRender: actions });
    const stops = () => [...tree.list().querySelectorAll('button,a')].filter((each) => each.tabIndex >= 0);
    expect(stops()).toEqual([]);
    tree.toggle('a');
    await settle();
    expect(stops()).toEqual([]);
    const dialog = (
      <div role="dialog">
        <button>OK</button>
      </div>
    );
    tree.set({ endRender: ({ node }) => (node.key === 'a' ? dialog : <button tabIndex={0}>late</button>) });
    await settle();
    expect(stops().map((each) => each.textContent)).toEqual(['OK']);
  });
});

test.each([
  ['notes.test.ts', 'notes.test'],
  ['.gitignore', '.gitignore'],
  ['Makefile', 'Makefile'],
  ['v1.2[x]', 'v1.2'],
])('selectStem, renaming %s, selects %s', async (text, selected) => {
  const tree = mount({ defaultTreeData: nodes(text), editable: true, selectStem: true });
  tree.focus();
  await act(async () => tree.press('F2'));
  const { value, selectionStart, selectionEnd } = screen.getByRole('textbox');
  expect(value.slice(selectionStart, selectionEnd)).toBe(selected);
});

describe('backgroundMenu', () => {
  const backgroundMenu = ({ close }) => <button onClick={close}>New</button>;
  const contextMenu = () => <button>Rename</button>;
  const item = () => screen.queryByRole('menuitem')?.textContent;
  const holder = (tree) => tree.container.querySelector('.rc-tree-list-holder');

  test("opens under the rows, and leaves a row's right click to the browser", () => {
    const tree = mount({ treeData: nodes('a'), backgroundMenu });
    expect(fireEvent.contextMenu(tree.part('a', 'title'), { button: 2 })).toBe(true);
    expect(item()).toBeUndefined();
    expect(fireEvent.contextMenu(holder(tree), { button: 2 })).toBe(false);
    fireEvent.click(screen.getByRole('menuitem', { name: 'New' }));
    expect([item(), document.activeElement]).toEqual([undefined, tree.list()]);
  });

  test('opens on the text of an empty tree, and not in a disabled one', () => {
    const tree = mount({ treeData: [], empty: 'Nothing', backgroundMenu, disabled: true });
    fireEvent.contextMenu(screen.getByText('Nothing'), { button: 2 });
    expect(item()).toBeUndefined();
    tree.set({ disabled: false });
    fireEvent.contextMenu(screen.getByText('Nothing'), { button: 2 });
    expect(item()).toBe('New');
  });

  test.each([
    ['a', {}, 'Rename'],
    ['a', { ctrlKey: true }, 'New'],
    ['', {}, 'New'],
  ])('in the tree "%s", Shift+F10 with %j opens %s', (text, modifiers, opened) => {
    const tree = mount({ treeData: nodes(text), backgroundMenu, contextMenu });
    tree.focus();
    tree.press('F10', { shiftKey: true, ...modifiers });
    expect(item()).toBe(opened);
  });

  test('opens on a long press, at once in a draggable tree too', () => {
    vi.useFakeTimers();
    try {
      const tree = mount({ treeData: nodes('a'), backgroundMenu, draggable: true });
      fireEvent.touchStart(holder(tree), { touches: [{ clientX: 5, clientY: 90 }] });
      act(() => vi.advanceTimersByTime(500));
      expect(item()).toBe('New');
    } finally {
      vi.useRealTimers();
    }
  });

  test.each([
    [{ selectionBehavior: 'replace', backgroundMenu }, []],
    [{ selectionBehavior: 'replace', contextMenu }, ['a']],
    [{ backgroundMenu }, ['a']],
  ])('with %j, a click there leaves %j selected', (props, left) => {
    const tree = mount({ treeData: nodes('a'), defaultSelectedKeys: ['a'], ...props });
    fireEvent.mouseDown(tree.row('a'));
    fireEvent.click(holder(tree));
    expect(tree.selected(), 'the press began on a row').toEqual(['a']);
    fireEvent.mouseDown(holder(tree));
    fireEvent.click(holder(tree));
    expect(tree.selected()).toEqual(left);
  });
});
