/** @jest-environment jsdom */
const { StrictMode, act, createElement } = require('react');
const { createRoot } = require('react-dom/client');
const { Tree } = require('react-espalier');

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const children = Array.from({ length: 500 }, (_, index) => ({ key: index, title: `File ${index}` }));

test.each([
  ['every row', {}, 501, 501],
  ['a window of rows', { height: 240, itemHeight: 24 }, 10, 40],
  ['a tree that fills its parent', { height: 'fill' }, 2, 200],
  ['a draggable, editable tree', { height: 240, draggable: true, editable: true }, 10, 40],
])('renders %s', async (_, props, fewest, most) => {
  const error = jest.spyOn(console, 'error');
  const onCheck = jest.fn();
  const host = document.body.appendChild(document.createElement('div'));
  const root = createRoot(host);
  const defaultTreeData = [{ key: 'folder', title: 'Folder', children }];
  await act(async () =>
    root.render(
      createElement(StrictMode, null, createElement(Tree, { defaultTreeData, checkable: true, onCheck, ...props })),
    ),
  );
  await act(async () => host.querySelector('.rc-tree-switcher').click());
  await act(async () => host.querySelectorAll('.rc-tree-checkbox')[1].click());

  const { length } = host.querySelectorAll('[role=treeitem]');
  expect(length).toBeGreaterThanOrEqual(fewest);
  expect(length).toBeLessThanOrEqual(most);
  expect(onCheck.mock.calls.map(([keys]) => keys)).toEqual([[0]]);
  await act(async () => root.unmount());
  expect(error).not.toHaveBeenCalled();
});
