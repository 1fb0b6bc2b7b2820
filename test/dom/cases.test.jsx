// Situations that apps run into, where several features meet.
import { act, fireEvent, render } from '@testing-library/react';
import { forwardRef, useState } from 'react';
import Tree, { DirectoryTree, UnstableContext } from 'react-espalier';
import { describe, expect, test, vi } from 'vitest';
import { fanOut, mount, nodes, settle } from '../support/tree.jsx';
import { dragCodeLoaded, grab, withLayout } from './drag.helpers.js';
import { editor, MOD, server, withLateStore } from './edit.helpers.jsx';
import { serve } from './loading.server.js';

const SHIFT = { shiftKey: true };
const REPLACING = { multiple: true, selectionBehavior: 'replace' };

test("DirectoryTree gives the app's own nodes under fieldNames, for a click and for a range", () => {
  const treeData = ['a', 'b', 'c'].map((sku) => ({ sku, title: sku }));
  const onSelect = vi.fn();
  const tree = mount({ treeData, fieldNames: { key: 'sku' }, multiple: true, onSelect }, DirectoryTree);
  const places = () => onSelect.mock.lastCall[1].selectedNodes.map((node) => treeData.indexOf(node));
  tree.click('b');
  expect(places()).toEqual([1]);
  tree.click('c', SHIFT);
  expect(places()).toEqual([1, 2]);
});

describe('a Shift range', () => {
  test('starts anew when its first row has been deleted', async () => {
    const tree = editor('a,b,c,d,e', REPLACING);
    tree.focus();
    tree.click('a');
    await tree.run((api) => api.apply({ type: 'delete', keys: ['a'] }));
    tree.press('ArrowDown', SHIFT);
    tree.press('ArrowDown', SHIFT);
    expect(tree.selected()).toEqual(['b', 'c', 'd']);
  });

  test('starts at the row that the ref has selected since', () => {
    const tree = mount({ treeData: nodes('a,b,c,d'), ...REPLACING });
    tree.click('a');
    tree.call((api) => api.select('c', { replace: true }));
    tree.click('d', SHIFT);
    expect(tree.selected()).toEqual(['c', 'd']);
  });

  test('starts at the row that the app has selected since', () => {
    const onSelect = (selectedKeys) => tree.set({ selectedKeys });
    const tree = mount({ treeData: nodes('a,b,c,d'), ...REPLACING, selectedKeys: [], onSelect });
    tree.click('a');
    tree.set({ selectedKeys: ['c'] });
    tree.click('d', SHIFT);
    expect(tree.selected()).toEqual(['c', 'd']);
  });
});

describe('checks', () => {
  test('Ctrl+A reaches the nodes under headings that have no checkbox', () => {
    const heading = { checkable: false };
    const treeData = nodes('g[a,b],p[c,h[d]]', { g: heading, h: heading });
    const tree = mount({ treeData, checkable: true, defaultExpandAll: true });
    tree.focus();
    tree.press('a', MOD);
    expect(tree.checked()).toEqual(['a', 'b', 'p', 'c', 'd']);
    tree.press('a', MOD);
    expect(tree.checked()).toEqual([]);
  });

  test("under a search, a match that the context disables does not keep its parent's box from clearing", () => {
    const context = { nodeDisabled: (node) => node.key === 'x2' };
    const Limited = forwardRef((props, ref) => (
      <UnstableContext.Provider value={context}>
        <Tree {...props} ref={ref} />
      </UnstableContext.Provider>
    ));
    const tree = mount({ treeData: nodes('p[x1,x2,y]'), checkable: true, searchTerm: 'x' }, Limited);
    tree.check('p');
    expect(tree.checked()).toEqual(['x1']);
    tree.check('p');
    expect(tree.checked()).toEqual([]);
  });

  test('what the user chose among the first rows outlasts the end of `loading`', () => {
    const defaults = { defaultCheckedKeys: ['c'], defaultSelectedKeys: ['c'] };
    const tree = mount({ treeData: nodes('a,b'), checkable: true, loading: true, ...defaults });
    tree.check('a');
    tree.click('b');
    tree.set({ treeData: nodes('a,b,c'), loading: false });
    expect([tree.checked(), tree.selected()]).toEqual([['a', 'c'], ['b']]);
  });

  test('they outlast a refetch that empties the data while `loading`', () => {
    const tree = mount({ treeData: nodes('p[a,b]'), checkable: true, defaultExpandAll: true });
    tree.check('a');
    tree.set({ treeData: undefined, loading: true });
    tree.set({ treeData: nodes('p[a,b]'), loading: false });
    expect([tree.checked(), tree.mixed()]).toEqual([['a'], ['p']]);
  });

  test('a form does not get a deleted node under checkStrictly', async () => {
    const tree = editor('a,b', { checkable: true, checkStrictly: true, defaultCheckedKeys: ['a', 'b'], name: 'keys' });
    await tree.run((api) => api.remove(['a']));
    expect([...tree.container.querySelectorAll('input')].map(({ value }) => value)).toEqual(['b']);
  });

  test('null and undefined are no keys to the ref', async () => {
    const [onCheck, onSelect, onExpand] = [vi.fn(), vi.fn(), vi.fn()];
    const tree = mount({ loadChildren: async () => nodes('a'), checkable: true, onCheck, onSelect, onExpand });
    await settle();
    tree.call((api) => (api.check([null, 'a']), api.select(undefined), api.expand(null)));
    expect(onCheck.mock.lastCall[0]).toEqual(['a']);
    expect([...onSelect.mock.calls, ...onExpand.mock.calls]).toEqual([]);
  });
});

describe('a deleted node', () => {
  test('leaves the selection', async () => {
    const onSelect = vi.fn();
    const tree = editor('a,b,c', { ...REPLACING, onSelect });
    tree.click('a');
    await tree.run((api) => api.remove());
    tree.click('c', MOD);
    expect(onSelect.mock.calls.map(([keys]) => keys)).toEqual([['a'], [], ['c']]);
  });

  test('leaves the checks of a lazy tree, unlike one that is not loaded, and an undo brings it back', async () => {
    const onCheck = vi.fn();
    const loadChildren = async () => nodes('p[a,b],q', { a: { isLeaf: true }, b: { isLeaf: true } });
    const tree = editor(undefined, { loadChildren, checkable: true, defaultCheckedKeys: ['p', 'deep'], onCheck });
    await settle();
    await tree.run((api) => api.remove(['p']));
    expect(onCheck.mock.lastCall[0]).toEqual(['deep']);
    await tree.run((api) => api.undo());
    expect(tree.api.getCheckedKeys().sort()).toEqual(['a', 'b', 'deep', 'p']);
  });

  test('stays selected until a late store has dropped it', async () => {
    const tree = withLateStore('a,b', { defaultSelectedKeys: ['a', 'b'] });
    await tree.run((api) => api.remove(['a']));
    expect(tree.selected()).toEqual(['a', 'b']);
    tree.store();
    expect(tree.api.getState().selectedKeys).toEqual(['b']);
  });
});

describe("a form's reset", () => {
  function inForm(onReset) {
    const InForm = forwardRef((props, ref) => (
      <form onReset={onReset}>
        <Tree {...props} ref={ref} />
      </form>
    ));
    const tree = mount({ treeData: nodes('a,b'), checkable: true, name: 'keys' }, InForm);
    tree.check('a');
    act(() => tree.container.querySelector('form').reset());
    return tree;
  }

  test('during a server search, fills the defaults through the loaded tree too', async () => {
    const server = serve('p[one,two],other');
    const props = { loadChildren: server.load, checkable: true, name: 'keys', searchMode: 'server' };
    const tree = mount({ ...props, defaultCheckedKeys: ['p'], defaultExpandedKeys: ['p'] }, (given) => (
      <form>
        <Tree {...given} />
      </form>
    ));
    await server.drain();
    tree.check('p');
    tree.set({ searchTerm: 'one' });
    await server.drain();
    const form = tree.container.querySelector('form');
    act(() => form.reset());
    expect(new FormData(form).getAll('keys').sort()).toEqual(['one', 'p', 'two']);
  });

  test('changes nothing if the app prevents it', async () => {
    const tree = inForm((event) => event.preventDefault());
    await settle();
    expect(tree.checked()).toEqual(['a']);
  });

  test('counts even if the app keeps the event to itself', async () => {
    const tree = inForm((event) => event.stopPropagation());
    await settle();
    expect(tree.checked()).toEqual([]);
  });
});

test("focus stays in the tree when a row's own button removes the row", () => {
  const titleRender = ({ key }) => <button onClick={() => tree.set({ treeData: nodes('a,c') })}>{key}</button>;
  const tree = mount({ treeData: nodes('a,b,c'), titleRender });
  const button = tree.row('b').querySelector('button');
  act(() => button.focus());
  fireEvent.click(button);
  expect(document.activeElement).toBe(tree.list());
  expect(tree.active()).toBe('c');
});

test('a saved state that comes as `loading` ends brings its top row back', () => {
  const treeData = Array.from({ length: 500 }, (_, i) => ({ key: i, title: `Row ${i}` }));
  const tree = mount({ treeData: [], loading: true, height: 240, itemHeight: 24 });
  const defaultState = {
    version: 1,
    expandedKeys: [],
    selectedKeys: [],
    checkedKeys: [],
    top: { key: 300, offset: 5 },
  };
  tree.set({ treeData, loading: false, defaultState });
  expect(tree.api.getState().top).toEqual(defaultState.top);
});

describe('unmounting leaves no timer, listener or warning', () => {
  withLayout();

  /** Runs `start`, unmounts the tree that it gives, and lists what is left. */
  async function leftBy(start) {
    // React keeps one listener on the document for good.
    render(<i />).unmount();
    await dragCodeLoaded();
    vi.useFakeTimers();
    const listeners = [];
    for (const target of [window, document]) {
      const { addEventListener: add, removeEventListener: remove } = target;
      vi.spyOn(target, 'addEventListener').mockImplementation((type, listener, options) => {
        listeners.push({ target, type, listener, signal: options?.signal });
        add.call(target, type, listener, options);
      });
      vi.spyOn(target, 'removeEventListener').mockImplementation((type, listener, options) => {
        const same = (each) => each.target === target && each.type === type && each.listener === listener;
        for (const each of listeners.filter(same)) each.removed = true;
        remove.call(target, type, listener, options);
      });
    }
    const tree = await start();
    await act(async () => tree.unmount());
    // What runs at once, such as jsdom's own selection events, is not left behind.
    await act(() => vi.advanceTimersByTimeAsync(0));
    const left = listeners.filter(({ removed, signal }) => !removed && !signal?.aborted).map(({ type }) => type);
    return [...left, ...Array(vi.getTimerCount()).fill('timer')];
  }

  /** An app that stays on the page, and sets its own state in the tree's callbacks. */
  function app() {
    let set;
    const App = () => void (set = useState(0)[1]);
    render(<App />);
    return () => set((count) => count + 1);
  }

  test('in a drag that rests on a folder', async () => {
    const onDragEnd = app();
    const left = await leftBy(async () => {
      const tree = mount({ defaultTreeData: nodes('a,p[b]'), draggable: true, height: 48, onDragEnd });
      await dragCodeLoaded();
      grab(tree, 'a').over('p');
      expect(vi.getTimerCount()).toBeGreaterThan(0);
      return tree;
    });
    expect(left).toEqual([]);
  });

  test('in a load whose abort sets state', async () => {
    const onAbort = vi.fn(app());
    const loadChildren = (_, { signal }) => new Promise(() => signal.addEventListener('abort', onAbort));
    const left = await leftBy(async () => {
      const tree = mount({ defaultTreeData: nodes('a'), defaultExpandedKeys: ['a'], loadChildren });
      await act(() => vi.advanceTimersByTimeAsync(0));
      onAbort.mockClear();
      return tree;
    });
    expect(left).toEqual([]);
    expect(onAbort).toHaveBeenCalledOnce();
  });

  test('in a rename, with an edit waiting and after a refusal', async () => {
    const { beforeChange, asked } = server();
    const left = await leftBy(() => {
      const tree = editor('a,b', { beforeChange, onTreeDataChange: app() });
      tree.rename('a', 'x');
      tree.call((api) => api.rename('b'));
      tree.type('y');
      return tree;
    });
    expect(left).toEqual([]);
    expect(asked).toHaveLength(1);
  });

  test('with a menu open', async () => {
    const left = await leftBy(() => {
      const tree = editor('a', { contextMenu: () => <button>Open</button> });
      fireEvent.contextMenu(tree.part('a', 'title'));
      expect(tree.getByText('Open')).toBeTruthy();
      return tree;
    });
    expect(left).toEqual([]);
  });

  test('in a long search', async () => {
    const searchMatch = vi.fn(() => true);
    const left = await leftBy(() => {
      vi.spyOn(performance, 'now').mockImplementation(() => searchMatch.mock.calls.length);
      const tree = mount({ treeData: fanOut(30_000), height: 'page', searchTerm: 'x', searchMatch });
      expect(tree.list().getAttribute('aria-busy')).toBe('true');
      return tree;
    });
    expect(left).toEqual([]);
  });

  test('before a scroll is reported', async () => {
    const left = await leftBy(() => {
      const tree = mount({ treeData: fanOut(500), defaultExpandAll: true, height: 48, onStateChange: app() });
      tree.call((api) => api.scrollTo(240));
      return tree;
    });
    expect(left).toEqual([]);
  });
});
