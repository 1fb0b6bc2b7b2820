import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { editor } from './edit.helpers.jsx';

const contextMenu = ({ close }) => <button onClick={close}>Close</button>;
const rightClick = (tree, title) => fireEvent.contextMenu(tree.row(title), { button: 2 });
const marked = (tree) => tree.titles().filter((title) => tree.row(title).matches('.rc-tree-treenode-menu-target'));

test('a menu outside the selection marks its own row until it closes, and leaves the selection', () => {
  const tree = editor('a,b[c]', { contextMenu, defaultSelectedKeys: ['a'] });
  rightClick(tree, 'b');
  expect([marked(tree), tree.selected()]).toEqual([['b'], ['a']]);
  fireEvent.click(screen.getByText('Close'));
  expect([marked(tree), tree.selected()]).toEqual([[], ['a']]);
});

test('a menu inside the selection marks all of it, and the next menu marks only its own rows', () => {
  const tree = editor('a,b,c', { contextMenu, defaultSelectedKeys: ['a', 'c'] });
  rightClick(tree, 'c');
  expect(marked(tree)).toEqual(['a', 'c']);
  rightClick(tree, 'b');
  expect(marked(tree)).toEqual(['b']);
});

test('a menu from the keyboard marks a row whose key is a number', () => {
  const data = [0, 1].map((key) => ({ key, title: `Node ${key}` }));
  const tree = editor(data, { contextMenu });
  tree.go(0);
  tree.press('ContextMenu');
  expect(marked(tree)).toEqual(['Node 0']);
});

test('no row stays marked when the app has no menu for the node', () => {
  const tree = editor('a,b', { contextMenu: () => null });
  rightClick(tree, 'b');
  expect(marked(tree)).toEqual([]);
});
