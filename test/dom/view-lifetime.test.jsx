import { act, fireEvent } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { Select } from '../support/engine.jsx';
import { mount, nodes, outline, settle } from '../support/tree.jsx';

const flat = (count, from = 0) =>
  Array.from({ length: count }, (_, i) => ({ key: `k${from + i}`, title: `k${from + i}`, isLeaf: true }));

function deferred() {
  let resolve;
  return { promise: new Promise((done) => (resolve = done)), resolve };
}

describe.each([
  ['a prop', (open) => ({ open }), (tree, open) => tree.set({ open })],
  ['its own state', (defaultOpen) => ({ defaultOpen }), (tree) => fireEvent.click(tree.getByText('Popup'))],
])('a view that a popup mounts by %s', (_, startOpen, setOpen) => {
  const select = (open, props) => {
    const tree = mount({ ...startOpen(open), ...props }, Select);
    return Object.assign(tree, { open: () => setOpen(tree, true), close: () => setOpen(tree, false) });
  };

  test('comes back with what was loaded, open and checked, and loads nothing again', async () => {
    const loadChildren = vi.fn(async (parent) => (parent ? flat(2) : nodes('a,b')));
    const tree = select(true, { loadChildren, checkable: true });
    await settle();
    tree.toggle('a');
    await settle();
    tree.check('k1');
    tree.close();
    expect(tree.list()).toBe(null);
    expect(tree.api.getCheckedKeys()).toEqual(['k1']);
    tree.open();
    await settle();
    expect([tree.titles(), tree.checked(), tree.mixed()]).toEqual([['a', 'k0', 'k1', 'b'], ['k1'], ['a']]);
    expect(loadChildren).toHaveBeenCalledTimes(2);
  });

  test('lets a load and an edit that are under way finish without it', async () => {
    const [level, approval] = [deferred(), deferred()];
    const loadChildren = vi.fn(async (parent) => (parent ? level.promise : nodes('a,b')));
    const tree = select(true, { loadChildren, editable: true, beforeChange: () => approval.promise });
    await settle();
    tree.toggle('a');
    tree.call((api) => void api.remove(['b']));
    await settle();
    tree.close();
    level.resolve(flat(1));
    approval.resolve(true);
    await settle();
    expect(outline(tree.api.getTreeData())).toBe('a[k0]');
    tree.open();
    expect(tree.titles()).toEqual(['a', 'k0']);
    expect(loadChildren).toHaveBeenCalledTimes(2);
  });

  test('keeps a title that is half typed', async () => {
    const tree = select(true, { defaultTreeData: nodes('a,b'), editable: true });
    tree.call((api) => void api.rename('a'));
    fireEvent.change(tree.getByLabelText('Name'), { target: { value: 'half' } });
    tree.close();
    tree.open();
    expect(tree.getByLabelText('Name').value).toBe('half');
    fireEvent.keyDown(tree.getByLabelText('Name'), { key: 'Enter' });
    await settle();
    expect(tree.titles()).toEqual(['half', 'b']);
  });

  test('loses the focus and the menu, and remembers the row for the next focus', () => {
    const onFocus = vi.fn();
    const tree = select(true, { treeData: nodes('a,b'), onFocus, contextMenu: () => <button>Open</button> });
    tree.focus();
    tree.press('ArrowDown');
    tree.press('ContextMenu');
    expect(tree.queryByText('Open')).not.toBe(null);
    tree.close();
    tree.open();
    expect(tree.container.querySelector('.rc-tree-focused')).toBe(null);
    expect([tree.active(), tree.queryByText('Open')]).toEqual([undefined, null]);
    tree.focus();
    expect(tree.active()).toBe('b');
    expect(onFocus).toHaveBeenCalledTimes(2);
  });

  test('keeps the row that a combobox names', () => {
    const tree = select(true, { treeData: nodes('a,b'), focusable: false });
    const input = tree.getByRole('combobox');
    fireEvent.keyDown(input, { key: 'ArrowUp' });
    tree.close();
    tree.open();
    expect(input.getAttribute('aria-activedescendant')).toBe(tree.row('b').id);
  });

  test.each([
    ['scrollTo', (api) => api.scrollTo({ key: 'k500' })],
    ['reveal', (api) => void api.reveal('k500')],
  ])('shows the row of a %s that was called long before', async (_name, go) => {
    const tree = select(false, { treeData: flat(1000), height: 240 });
    tree.call(go);
    await settle();
    const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
    tree.open();
    clock.mockRestore();
    expect(tree.titles()).toContain('k500');
  });

  test('lets the user cancel a reveal that began without it', async () => {
    const level = deferred();
    const tree = select(false, { loadChildren: async (parent) => (parent ? level.promise : nodes('a,b')) });
    await settle();
    const revealed = tree.call((api) => api.reveal(['a', 'k0']));
    await settle();
    tree.open();
    tree.press('ArrowDown');
    await act(async () => level.resolve(flat(1)));
    expect(await revealed).toBe(false);
  });

  test('comes back where it was, not at the saved state or at an old request', () => {
    const first = mount({ treeData: flat(1000), height: 240 });
    first.call((api) => api.scrollTo({ key: 'k100', align: 'top' }));
    const tree = select(true, { treeData: flat(1000), height: 240, defaultState: first.api.getState() });
    expect(tree.api.getState().top.key).toBe('k100');
    tree.call((api) => api.scrollTo({ key: 'k700', align: 'top' }));
    tree.close();
    expect(tree.api.getState().top.key).toBe('k700');
    tree.open();
    expect(tree.titles()).toContain('k700');
  });

  test('asks for no pages near rows that are no longer on screen', async () => {
    const page = deferred();
    const loadChildren = vi.fn(async (parent, { cursor }) =>
      cursor
        ? (await page.promise, { nodes: flat(1, 499 + cursor), nextCursor: cursor + 1 })
        : { nodes: flat(500), nextCursor: 1 },
    );
    const tree = select(true, { loadChildren, height: 240 });
    await settle();
    tree.call((api) => api.scrollTo({ key: 'k499' }));
    await settle();
    expect(loadChildren).toHaveBeenCalledTimes(2);
    tree.close();
    page.resolve();
    await settle();
    await settle();
    expect([loadChildren.mock.calls.length, tree.api.getCount()]).toEqual([2, 501]);
  });
});
