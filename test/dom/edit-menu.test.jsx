import { act, fireEvent, screen } from '@testing-library/react';
import { createPortal } from 'react-dom';
import { describe, expect, test, vi } from 'vitest';
import { settle } from '../support/tree.jsx';
import { editor } from './edit.helpers.jsx';

const menu = () => document.querySelector('.rc-tree-menu');
const press = (key) => fireEvent.keyDown(document.activeElement, { key });
const rightClick = (tree, title) => fireEvent.contextMenu(tree.row(title), { button: 2 });

function withMenu(props) {
  const contextMenu = vi.fn(({ close }) => (
    <>
      <button onClick={close}>One</button>
      <button disabled>Off</button>
      <div role="menuitem" onClick={close}>
        Two
      </div>
    </>
  ));
  return Object.assign(editor('a,b,c', { contextMenu, ...props }), { asked: () => contextMenu.mock.lastCall[0] });
}

test('a right click gives the selection if the node is in it, and otherwise the node', () => {
  const tree = withMenu({ defaultSelectedKeys: ['a', 'b'] });
  expect(rightClick(tree, 'b')).toBe(false);
  expect(tree.asked()).toMatchObject({ node: { key: 'b' }, keys: ['a', 'b'] });
  rightClick(tree, 'c');
  expect(tree.asked().keys).toEqual(['c']);
});

test.each([
  ['the menu key', (tree) => tree.press('ContextMenu')],
  ['Shift+F10', (tree) => tree.press('F10', { shiftKey: true })],
  ["a screen reader's command", (tree) => fireEvent.contextMenu(tree.list())],
])('%s opens it for the active row', (_, open) => {
  const tree = withMenu();
  tree.go('b');
  open(tree);
  expect(tree.asked().keys).toEqual(['b']);
  expect(screen.getByRole('menu', { name: 'Actions' }).contains(document.activeElement)).toBe(true);
});

test('the arrows go round the enabled items, and Enter chooses', () => {
  const tree = withMenu();
  rightClick(tree, 'a');
  const visited = ['ArrowDown', 'ArrowDown', 'ArrowUp', 'Home', 'End'].map(
    (key) => (press(key), document.activeElement.textContent),
  );
  expect(visited).toEqual(['Two', 'One', 'Two', 'One', 'Two']);
  press('Enter');
  expect(menu()).toBeNull();
});

test.each([
  ['Escape', () => press('Escape')],
  ['Tab', () => press('Tab')],
  ['a press outside', () => fireEvent.pointerDown(document.body)],
  ['a scroll', () => fireEvent.scroll(screen.getAllByRole('group')[0], { target: { scrollTop: 9 } })],
  ['close', () => fireEvent.click(screen.getByText('One'))],
  ['the loss of its node', (tree) => tree.call((api) => api.remove('a'))],
])('%s closes it and gives the focus back', (_, close) => {
  const onBlur = vi.fn();
  const tree = withMenu({ onBlur });
  tree.focus();
  rightClick(tree, 'a');
  close(tree);
  expect([menu(), document.activeElement, onBlur.mock.calls]).toEqual([null, tree.list(), []]);
});

test.each([
  ['then closes', (api, close) => (api.rename('a'), close())],
  ['after closing', (api, close) => (close(), api.rename('a'))],
  ['and never closes', (api) => api.rename('a')],
])('an action that renames %s leaves the focus in the field', async (_, action) => {
  const tree = withMenu();
  rightClick(tree, 'a');
  tree.call((api) => action(api, tree.asked().close));
  await settle();
  expect([menu(), document.activeElement]).toEqual([null, tree.field()]);
});

test("a text field, empty space and empty content leave no menu of the tree's", () => {
  const tree = withMenu();
  tree.call((api) => api.rename('a'));
  expect(fireEvent.contextMenu(tree.field(), { button: 2 })).toBe(true);
  expect(fireEvent.contextMenu(tree.list(), { button: 2 })).toBe(true);
  tree.set({ contextMenu: () => null });
  rightClick(tree, 'b');
  expect(menu()).toBeNull();
});

test('a portal of the content counts as inside', async () => {
  const tree = withMenu({ contextMenu: () => createPortal(<button>Far</button>, document.body) });
  rightClick(tree, 'a');
  fireEvent.pointerDown(screen.getByText('Far'));
  act(() => screen.getByText('Far').focus());
  await settle();
  expect(menu()).not.toBeNull();
});

describe('touch', () => {
  function hold(props, { ms = 600, by = 0 } = {}) {
    const tree = withMenu(props);
    vi.useFakeTimers();
    fireEvent.touchStart(tree.row('b'), { touches: [{ clientX: 5, clientY: 5 }] });
    fireEvent.touchMove(tree.row('b'), { touches: [{ clientX: 5, clientY: 5 + by }] });
    act(() => vi.advanceTimersByTime(ms));
    const held = !!menu();
    fireEvent.touchEnd(tree.row('b'));
    return [held, !!menu()];
  }

  test('a long press opens it', () => expect(hold({}, { by: 3 })).toEqual([true, true]));
  test('a tap does not', () => expect(hold({}, { ms: 100 })).toEqual([false, false]));
  test('a swipe does not', () => expect(hold({}, { by: 30 })).toEqual([false, false]));
});
