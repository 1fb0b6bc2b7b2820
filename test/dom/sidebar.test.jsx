import { fireEvent, screen, waitFor } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import Tree from 'react-espalier';
import { describe, expect, test, vi } from 'vitest';
import { mount, nodes, settle } from '../support/tree.jsx';
import { serve } from './loading.server.js';

const treeData = nodes('a[a1[a2],a3[a4]],b[b1[b2]],c');
const opened = (tree) => tree.api.getState().expandedKeys.toSorted().join();
const lazy = (children) => vi.fn(async (node) => children[node?.key ?? 'top'].map((key) => ({ key, title: key })));

describe('whole branches', () => {
  test('open and close by the ref, with one onExpand each', () => {
    const onExpand = vi.fn();
    const tree = mount({ treeData, onExpand, defaultExpandedKeys: ['b'] });
    tree.call((api) => api.expand(['a', 'a1', 'unknown'], { deep: true }));
    expect(opened(tree)).toBe('a,a1,a3,b');
    tree.call((api) => api.collapse('a', { deep: true }));
    expect(opened(tree)).toBe('b');
    expect(onExpand.mock.calls.map(([, { node, expanded }]) => `${node.key} ${expanded}`)).toEqual([
      'a true',
      'a false',
    ]);
    tree.call((api) => ['a'].forEach(api.expand));
    expect(opened(tree)).toBe('a,b');
  });

  test('open and close by Alt+click, also for the length of a search', () => {
    const tree = mount({ treeData });
    const altClick = () => fireEvent.click(tree.part('a', 'switcher'), { altKey: true });
    altClick();
    expect(opened(tree)).toBe('a,a1,a3');
    tree.set({ searchTerm: 'a2' });
    altClick();
    tree.toggle('a');
    expect(tree.titles()).toEqual(['a', 'a1']);
    tree.set({ searchTerm: '' });
    altClick();
    expect(opened(tree)).toBe('');
  });

  test('of any depth open', () => {
    let chain = { key: 0, title: 'end' };
    for (let key = 1; key <= 20_000; key++) chain = { key, title: 'x', children: [chain] };
    const tree = mount({ treeData: [chain], height: 100, itemHeight: 20 });
    tree.call((api) => api.expand(20_000, { deep: true }));
    expect(tree.api.getState().expandedKeys).toHaveLength(20_000);
  });

  test('load one more level of a lazy tree, and no further', async () => {
    const loadChildren = lazy({ top: ['a'], a: ['b'], b: ['c'] });
    const tree = mount({ loadChildren });
    await settle();
    tree.call((api) => api.expand('a', { deep: true }));
    await settle();
    expect(tree.titles()).toEqual(['a', 'b']);
  });
});

describe('accordion', () => {
  test('closes only the siblings, with one onExpand about the node that opened', () => {
    const onExpand = vi.fn();
    const tree = mount({ treeData, accordion: true, defaultExpandedKeys: ['a1'], onExpand });
    tree.toggle('a3');
    expect(opened(tree)).toBe('a,a3');
    tree.toggle('b');
    expect(onExpand).toHaveBeenCalledTimes(2);
    expect(onExpand).toHaveBeenLastCalledWith(['a3', 'b'], expect.objectContaining({ expanded: true }));
    expect(onExpand.mock.lastCall[1].node.key).toBe('b');
  });

  test('follows reveal, and opens all that one call names', async () => {
    const tree = mount({ treeData, accordion: true, defaultExpandedKeys: ['a'] });
    await tree.call((api) => api.reveal('b2'));
    expect(opened(tree)).toBe('b,b1');
    tree.call((api) => api.expand(['a', 'b']));
    expect(opened(tree)).toBe('a,b,b1');
  });

  test('hides no match of a search, and leaves controlled keys to the app', () => {
    const onExpand = vi.fn();
    const tree = mount({ treeData, accordion: true, expandedKeys: ['a'], onExpand, searchTerm: '2' });
    tree.toggle('b');
    tree.toggle('b');
    expect(tree.titles()).toEqual(['a', 'a1', 'a2', 'b', 'b1', 'b2']);
    tree.set({ searchTerm: '' });
    tree.toggle('b');
    expect([opened(tree), onExpand.mock.lastCall[0]]).toEqual(['a', ['b']]);
  });

  test('closes a whole chain, and nothing in another section', () => {
    const tree = mount({
      treeData: nodes('S[a[b[x,y]],c[z,w]],T[d[v,u]]'),
      isSection: ({ key }) => key < 'a',
      ...{ accordion: true, compactFolders: true, defaultExpandedKeys: ['a', 'b', 'd'], defaultExpandParent: false },
    });
    tree.toggle('c');
    expect(opened(tree)).toBe('c,d');
  });
});

describe('currentKey', () => {
  const current = () => screen.queryByRole('treeitem', { current: 'page' })?.textContent;

  test("is marked and in view in a server's markup", () => {
    const html = renderToString(<Tree treeData={treeData} currentKey="b2" />);
    expect(html.match(/aria-current="page"/g)).toHaveLength(1);
    expect(html).toContain('>b2<');
    expect(html).not.toContain('>a1<');
  });

  test('opens its way once for each change, selects nothing, and is where focus enters', () => {
    const onExpand = vi.fn();
    const tree = mount({ treeData, currentKey: 'a2', onExpand });
    expect([current(), onExpand.mock.calls]).toEqual(['a2', []]);
    tree.toggle('a');
    tree.set({ treeData: [...treeData] });
    expect(current()).toBeUndefined();
    tree.set({ currentKey: 'b2' });
    expect([current(), opened(tree), tree.selected()]).toEqual(['b2', 'a1,b,b1', []]);
    expect(onExpand).toHaveBeenCalledTimes(2);
    expect(document.activeElement).toBe(document.body);
    tree.set({ currentKey: null });
    expect(current()).toBeUndefined();
    const fresh = mount({ treeData, currentKey: 'b2' });
    fresh.focus();
    expect(fresh.active()).toBe('b2');
  });

  test('asks an app that controls the open keys', () => {
    const onExpand = vi.fn();
    mount({ treeData, currentKey: 'b2', expandedKeys: ['a'], onExpand });
    expect(onExpand.mock.calls.map(([keys]) => keys)).toEqual([['a', 'b', 'b1']]);
  });

  test.each([
    [false, 'a,b,b1'],
    [true, 'b,b1'],
  ])('adds its way to a saved state, with accordion %s', (accordion, keys) => {
    const defaultState = { version: 1, expandedKeys: ['a'], selectedKeys: [], checkedKeys: [] };
    expect(opened(mount({ treeData, currentKey: 'b2', defaultState, accordion }))).toBe(keys);
  });

  test('waits for data that comes late, and for the end of a search', () => {
    const tree = mount({ treeData: nodes('c'), currentKey: 'b2' });
    tree.set({ treeData });
    expect(current()).toBe('b2');
    tree.set({ searchTerm: 'a4' });
    tree.set({ currentKey: 'a4' });
    tree.set({ searchTerm: '' });
    expect(current()).toBe('a4');
  });

  test('with loadPaths, has its way loaded', async () => {
    const loadChildren = lazy({ top: ['a', 'x'], a: ['b'], b: ['c'], x: ['y'] });
    const paths = { c: ['a', 'b', 'c'], y: ['x', 'y'] };
    const loadPaths = async (keys) => keys.map((key) => paths[key].map((each) => ({ key: each, title: each })));
    const tree = mount({ loadChildren, loadPaths, currentKey: 'c', accordion: true });
    await waitFor(() => expect(current()).toBe('c'));
    tree.set({ currentKey: 'y' });
    await waitFor(() => expect(tree.titles()).toEqual(['a', 'x', 'y']));
  });

  test.each([
    ['the top level and the path', ['top', 'path']],
    ['a folder on the way', ['a']],
  ])('has the rest of its way loaded after Retry, when %s failed', async (_, failing) => {
    const down = new Set(failing);
    const levels = lazy({ top: ['a'], a: ['b'], b: ['c'] });
    const ask = (name, answer) => (down.has(name) ? Promise.reject(new Error('503')) : answer());
    const loadChildren = vi.fn((node) => ask(node?.key ?? 'top', () => levels(node)));
    const loadPaths = () => ask('path', async () => [['a', 'b', 'c'].map((key) => ({ key, title: key }))]);
    mount({ loadChildren, loadPaths, currentKey: 'c', onError() {} });
    await screen.findByText('Retry');
    await settle();
    const requests = loadChildren.mock.calls.length;
    fireEvent.click(screen.getByText('Retry'));
    for (let round = 0; round < 5; round++) await settle();
    expect(loadChildren.mock.calls.length).toBe(requests + 1);
    down.clear();
    fireEvent.click(screen.getByText('Retry'));
    await waitFor(() => expect(current()).toBe('c'));
  });

  test.each([
    ['is loaded', 'x', ['a', 'x']],
    ['is not', 'y', ['a', 'x', 'y']],
  ])('gives up a way that is still loading for the next page, which %s', async (_, next, titles) => {
    const server = serve('a[b[c]],x[y]');
    const paths = { c: ['a', 'b', 'c'], y: ['x', 'y'] };
    const loadPaths = async (keys) => keys.map((key) => paths[key].map((each) => ({ key: each, title: each })));
    const tree = mount({ loadChildren: server.load, loadPaths, currentKey: null });
    await server.drain();
    tree.set({ currentKey: 'c' });
    tree.set({ currentKey: next });
    for (let round = 0; round < 3; round++) {
      await settle();
      await server.drain();
    }
    expect([tree.titles(), current()]).toEqual([titles, next]);
  });

  test.each(['before', 'after'])("has its way loaded after a reveal of the app's that began %s it", async (when) => {
    const server = serve('a[b[c]],x[y]');
    const loadPaths = async () => [['a', 'b', 'c'].map((key) => ({ key, title: key }))];
    const tree = mount({ loadChildren: server.load, loadPaths, currentKey: null });
    await server.drain();
    if (when === 'after') tree.set({ currentKey: 'c' });
    const revealed = tree.call((api) => api.reveal(['x', 'y']));
    tree.set({ currentKey: 'c' });
    for (let round = 0; round < 4; round++) {
      await settle();
      await server.drain();
    }
    expect([await revealed, tree.titles(), current()]).toEqual([true, ['a', 'b', 'c', 'x', 'y'], 'c']);
  });

  test('that is unknown loads nothing and is no fault', async () => {
    const [loadChildren, onError] = [lazy({ top: ['a'] }), vi.fn()];
    mount({ loadChildren, currentKey: 'nowhere', onError });
    await settle();
    expect([loadChildren.mock.calls.length, onError.mock.calls]).toEqual([1, []]);
  });
});

describe('onNavigate', () => {
  const hrefOf = ({ key }) => ({ a: '/a b', b: 'javascript:alert(1)' })[key];
  function start(props) {
    const onNavigate = vi.fn();
    const tree = mount({ treeData: nodes('a,b,c'), hrefOf, onNavigate, ...props });
    const calls = () => onNavigate.mock.calls.map(([href, { key }]) => `${key} ${href}`);
    return Object.assign(tree, { calls });
  }
  /** Says whether the browser would have followed the link, and keeps jsdom from trying. */
  function follows(element, init) {
    let followed;
    const note = (event) => ((followed = !event.defaultPrevented), event.preventDefault());
    document.addEventListener('click', note, { once: true });
    fireEvent.click(element, init);
    return followed;
  }

  test('takes a click on the link or beside it, and Enter, each once', () => {
    const tree = start({ onActivate() {} });
    expect(follows(tree.part('a', 'title'), { detail: 1 })).toBe(false);
    expect(follows(tree.part('a', 'title'), { detail: 2 })).toBe(false);
    fireEvent.click(tree.part('a', 'iconEle'));
    tree.focus();
    tree.press('Enter');
    expect(tree.calls()).toEqual(['a /a b', 'a /a b', 'a /a b']);
  });

  test.each(['ctrlKey', 'metaKey', 'shiftKey', 'altKey'])('leaves a click with %s to the browser', (modifier) => {
    const tree = start();
    expect([follows(tree.part('a', 'title'), { [modifier]: true }), tree.calls()]).toEqual([true, []]);
  });

  test('is not called for a script, a row with no link, a disabled row, or another part of the row', () => {
    const endRender = () => <a href="/other">other</a>;
    const tree = start({ checkable: true, blockNode: true, endRender });
    tree.click('b');
    tree.click('c');
    tree.check('a');
    expect(follows(screen.getAllByText('other')[0])).toBe(true);
    tree.set({ treeData: nodes('a', { a: { disabled: true } }) });
    tree.click('a');
    expect(tree.calls()).toEqual([]);
  });

  test('gets the name that was clicked in a chain', () => {
    const tree = start({ treeData: nodes('x[y[p,q]]'), compactFolders: true, hrefOf: ({ key }) => `/${key}` });
    fireEvent.click(screen.getByText('x'));
    fireEvent.click(tree.container.querySelector('.rc-tree-iconEle'));
    expect(tree.calls()).toEqual(['x /x', 'y /y']);
  });
});
