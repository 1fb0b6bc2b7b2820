import { act, fireEvent } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { mount, nodes, settle } from '../support/tree.jsx';
import { names, serve } from './loading.server.js';

async function start(text, props, size) {
  const server = serve(text, size);
  const tree = mount({ loadChildren: server.load, onError: () => {}, height: 240, ...props });
  await server.drain();
  return { server, tree };
}
const holder = (tree) => tree.container.querySelector('.rc-tree-list-holder');
const topKey = (tree) => tree.api.getState().top?.key;

const INPUTS = {
  'a press': (tree) => fireEvent.pointerDown(tree.rows()[0]),
  "a screen reader's click": (tree) => fireEvent.click(tree.rows()[0].lastElementChild),
  'a key': (tree) => tree.press('Escape'),
  'the wheel': (tree) => fireEvent.wheel(tree.rows()[0]),
  'a scroll': (tree) => fireEvent.scroll(holder(tree), { target: { scrollTop: 3 } }),
};

describe.each(Object.entries(INPUTS))('%s', (_, input) => {
  test('cancels a reveal that is still loading', async () => {
    const { server, tree } = await start(`x,a[b[c]],${names('n', 30)}`);
    const found = tree.call((api) => api.reveal(['a', 'b', 'c'], { select: true }));
    input(tree);
    await server.drain();
    expect([await found, server.asked(), tree.selected().includes('c')]).toEqual([false, ['top', 'a'], false]);
  });

  test('cancels a scrollTo that waits for its row', () => {
    const tree = mount({ treeData: nodes(names('n', 30)), height: 240 });
    tree.call((api) => api.scrollTo({ key: 'n90' }));
    input(tree);
    tree.set({ treeData: nodes(names('n', 100)) });
    expect(topKey(tree)).toBe('n0');
  });

  test('cancels a step to a match whose result has not come', async () => {
    const { server, tree } = await start(names('n', 30), { searchMode: 'server' });
    tree.set({ searchTerm: 'n2' });
    tree.call((api) => api.nextMatch());
    input(tree);
    await server.drain();
    expect([tree.titles()[0], tree.active()]).toEqual(['n2', undefined]);
  });

  test.each([true, false])('gives up a saved position whose row has not come, with virtual=%s', (virtual) => {
    const defaultState = {
      version: 1,
      expandedKeys: [],
      selectedKeys: [],
      checkedKeys: [],
      top: { key: 'n60', offset: 0 },
    };
    const tree = mount({ treeData: nodes(names('n', 30)), height: 240, defaultState, virtual });
    expect(topKey(tree)).toBe('n60');
    input(tree);
    tree.set({ treeData: nodes(names('n', 100)) });
    expect(topKey(tree)).toBe('n0');
  });
});

describe('a reveal that is still loading', () => {
  test('goes on through the end of the click that began it, a modifier, and input beside the tree', async () => {
    const { server, tree } = await start('a[b]');
    const found = tree.call((api) => api.reveal(['a', 'b']));
    fireEvent.click(tree.row('a'), { detail: 1 });
    tree.press('Shift');
    for (const type of ['pointerDown', 'keyDown', 'wheel']) fireEvent[type](document.body, { key: 'x' });
    await server.drain();
    expect(await found).toBe(true);
  });

  test.each([
    ['it would take focus', {}, { focus: true }],
    ['it would scroll the page', { height: 'page' }, {}],
  ])('ends at a press beside the tree if %s', async (_, props, options) => {
    const { server, tree } = await start('a[b]', props);
    const found = tree.call((api) => api.reveal(['a', 'b'], options));
    fireEvent.pointerDown(document.body);
    await server.drain();
    expect([await found, document.activeElement]).toEqual([false, document.body]);
  });

  test('ends when a new search begins', async () => {
    const { server, tree } = await start('a[b],x');
    const found = tree.call((api) => api.reveal(['a', 'b']));
    tree.set({ searchTerm: 'x' });
    await server.drain();
    expect([await found, tree.titles()]).toEqual([false, ['x']]);
  });

  test('opens the path as it loads, down to Retry', async () => {
    const { server, tree } = await start(`${names('n', 50)},a[b[c]]`);
    const found = tree.call((api) => api.reveal(['a', 'b', 'c']));
    const busy = () => tree.rows().filter((row) => row.matches('.rc-tree-treenode-loading[aria-expanded=true]'));
    expect([busy(), topKey(tree)]).toEqual([[tree.row('a')], 'n41']);
    await server.answer('a');
    expect([busy(), topKey(tree)]).toEqual([[tree.row('b')], 'n42']);
    await server.answer('b', new Error('down'));
    expect([await found, tree.titles().at(-1), topKey(tree)]).toEqual([false, 'Could not load. Retry', 'n43']);
  });

  test('reports a failure of loadData after one call, and closes that node', async () => {
    const [loadData, onError] = [vi.fn(() => Promise.reject(new Error('down'))), vi.fn()];
    const tree = mount({ treeData: nodes('a'), loadData, onError });
    const found = tree.call((api) => api.reveal(['a', 'b']));
    await settle();
    await settle();
    expect([await found, tree.api.getState().expandedKeys]).toEqual([false, []]);
    expect([loadData.mock.calls.length, onError.mock.calls[0][0].code]).toEqual([1, 'load-failed']);
  });

  test('leaves no listener on the page once the tree is gone', async () => {
    const listeners = new Set();
    const add = vi.spyOn(window, 'addEventListener');
    const remove = vi.spyOn(window, 'removeEventListener');
    const { tree } = await start('a[b]');
    tree.call((api) => api.reveal(['a', 'b']));
    tree.unmount();
    await settle();
    for (const [type, listener] of add.mock.calls) if (type === 'wheel') listeners.add(listener);
    expect(listeners.size).toBeGreaterThan(0);
    for (const [type, listener] of remove.mock.calls) if (type === 'wheel') listeners.delete(listener);
    expect(listeners.size).toBe(0);
    vi.restoreAllMocks();
  });
});

describe("the end of a server's search", () => {
  async function pick() {
    const { server, tree } = await start(`x[y],${names('n', 50)},a[b[pick]]`, { searchMode: 'server' });
    tree.set({ searchTerm: 'pick' });
    await server.drain();
    tree.click('pick');
    return { server, tree };
  }

  test('does not go to the picked row once the user has gone elsewhere', async () => {
    const { server, tree } = await pick();
    tree.set({ searchTerm: '' });
    await settle();
    tree.focus();
    tree.press('Home');
    tree.toggle('x');
    await server.drain();
    tree.click('y');
    await server.drain();
    expect([topKey(tree), tree.selected(), server.asked().includes('b')]).toEqual(['x', ['y'], false]);
  });

  test("does not cancel the app's own reveal", async () => {
    const { server, tree } = await pick();
    let found;
    await act(async () => {
      found = tree.api.reveal(['x', 'y']);
      tree.set({ searchTerm: '' });
    });
    await server.drain();
    expect([await found, tree.titles().slice(0, 2)]).toEqual([true, ['x', 'y']]);
  });
});

test("a failed reveal keeps its error row in view while another folder's pages arrive above it", async () => {
  const { server, tree } = await start(`a[${names('n', 60)}],b[c]`, { defaultExpandedKeys: ['a'] }, 20);
  const found = tree.call((api) => api.reveal(['b', 'c']));
  await server.answer('b', new Error('down'));
  await server.drain();
  expect([await found, tree.titles().includes('b')]).toEqual([false, true]);
});
