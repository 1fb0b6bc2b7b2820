import { act, waitFor } from '@testing-library/react';
import { forwardRef, useState } from 'react';
import Tree from 'react-espalier';
import { describe, expect, test, vi } from 'vitest';
import { fanOut, mount, nodes, outline, settle } from '../support/tree.jsx';
import { names, serve } from './loading.server.js';

const SHOP = 'fruit[apple,fig,kiwi,lime],Tools[saw,drill]';
const shop = (props) => mount({ treeData: nodes(SHOP), ...props });
const marks = (tree) => [...tree.container.querySelectorAll('mark')].map((mark) => mark.textContent);

test('a term shows the matches and the way to them in the same render, and announces the count', () => {
  const tree = shop({ searchTerm: 'L', empty: 'Nothing' });
  expect(tree.titles()).toEqual(['fruit', 'apple', 'lime', 'Tools', 'saw', 'drill']);
  expect([marks(tree), tree.announced()]).toEqual([['l', 'l', 'l', 'll'], '4 matches']);
  tree.set({ searchTerm: 'zz' });
  expect([tree.getByText('Nothing').className, tree.announced()]).toEqual(['rc-tree-empty', 'No matches']);
});

test.each([
  ['Crème brûlée', 'BRULEE', 'brûlée'],
  ['Cafe\u0301 noir', 'café', 'Cafe\u0301'],
  ['Große Straße', 'strasse', 'Straße'],
  ['İstanbul', 'ist', 'İst'],
  ['ΟΔΌΣ', 'οδος', 'ΟΔΌΣ'],
  ['Ёлка', 'ел', 'Ёл'],
  ['שָׁלוֹם', 'שלום', 'שָׁלוֹם'],
  ['مُحَمَّد', 'محمد', 'مُحَمَّد'],
  ['किताब', 'क', 'कि'],
  ['ｶﾞｲﾄﾞ東京', 'ガイド', 'ｶﾞｲﾄﾞ'],
  ['한국어'.normalize('NFD'), '국', '국'.normalize('NFD')],
  ['a 👩🏽‍💻 b', '👩', '👩🏽‍💻'],
  ['Ge\u00adheim', 'geheim', 'Ge\u00adheim'],
  ['f(x) = [a.*]\\d <b>', '[a.*]\\d <b>', '[a.*]\\d <b>'],
])('%s is found by %s', (title, searchTerm, marked) => {
  const tree = mount({ treeData: [{ key: 1, title }, ...nodes('other')], searchTerm });
  expect([tree.titles(), marks(tree)]).toEqual([[title], [marked]]);
});

test.each(['  ', '\u0301', '´'])('%j is no term', (searchTerm) => {
  const tree = shop({ searchTerm });
  expect([tree.titles(), tree.announced()]).toEqual([['fruit', 'Tools'], '']);
});

test('a matching folder stays closed and can be browsed', () => {
  const onSearchResult = vi.fn();
  const tree = shop({ searchTerm: 'tools', onSearchResult });
  expect(tree.titles()).toEqual(['Tools']);
  tree.toggle('Tools');
  expect(tree.titles()).toEqual(['Tools', 'saw', 'drill']);
  expect(onSearchResult.mock.calls).toEqual([[{ count: 1, index: -1, key: null }]]);
});

test('highlight hides nothing, and the match commands go round', () => {
  const onSearchResult = vi.fn();
  const tree = shop({ searchTerm: 'w', searchMode: 'highlight', onSearchResult });
  expect(tree.titles()).toHaveLength(8);
  tree.toggle('Tools');
  tree.call((api) => api.previousMatch());
  expect([tree.active(), tree.announced()]).toEqual(['saw', 'saw, match 2 of 2']);
  tree.call((api) => api.nextMatch());
  expect(onSearchResult).toHaveBeenLastCalledWith({ count: 2, index: 0, key: 'kiwi' });
});

test('searchMatch replaces the test, and a new one is applied', () => {
  const tree = shop({ searchTerm: '3', searchMatch: (node, term) => node.key.length === Number(term) });
  expect(tree.titles()).toEqual(['fruit', 'fig', 'Tools', 'saw']);
  tree.set({ searchMatch: (node) => node.key === 'kiwi' });
  expect(tree.titles()).toEqual(['fruit', 'kiwi']);
});

test('clearing restores the expansion, and opens the way to a row that was selected', () => {
  const onExpand = vi.fn();
  const tree = shop({ defaultExpandedKeys: ['Tools'], onExpand });
  tree.set({ searchTerm: 'i' });
  tree.toggle('Tools');
  tree.set({ searchTerm: '' });
  expect(tree.titles()).toEqual(['fruit', 'Tools', 'saw', 'drill']);
  tree.set({ searchTerm: 'fig' });
  tree.click('fig');
  tree.set({ searchTerm: '' });
  expect(tree.selected()).toEqual(['fig']);
  expect(onExpand.mock.calls.map(([keys]) => keys)).toEqual([['Tools', 'fruit']]);
});

test('reveal shows a node that the filter hides', async () => {
  const tree = shop({ searchTerm: 'fig' });
  await act(() => tree.api.reveal('saw'));
  expect(tree.titles()).toEqual(['fruit', 'fig', 'Tools', 'saw']);
});

describe('nothing is lost', () => {
  test.each([false, true])('hidden nodes keep their checks; checkStrictly %s', (checkStrictly) => {
    const onCheck = vi.fn();
    const tree = shop({ checkable: true, checkStrictly, defaultCheckedKeys: ['apple'], searchTerm: 'kiwi', onCheck });
    tree.check('kiwi');
    const [keys] = onCheck.mock.lastCall;
    expect(keys.checked ?? keys).toEqual(['apple', 'kiwi']);
  });

  test("a parent's box acts on what the filter kept, and shows the whole subtree", () => {
    const tree = shop({ checkable: true, defaultCheckedKeys: ['apple'], searchTerm: 'fig' });
    tree.check('fruit');
    expect([tree.api.getCheckedKeys(), tree.mixed()]).toEqual([['apple', 'fig'], ['fruit']]);
    tree.check('fruit');
    expect([tree.api.getCheckedKeys(), tree.mixed()]).toEqual([['apple'], ['fruit']]);
  });

  test('selectAll adds the kept rows to the hidden selection', () => {
    const tree = shop({ multiple: true, defaultSelectedKeys: ['saw'], searchTerm: 'fig' });
    tree.call((api) => api.selectAll());
    expect(tree.api.getState().selectedKeys).toEqual(['saw', 'fruit', 'fig']);
  });

  test('edits land at their place in the full data, and uncover no hidden rows', async () => {
    const tree = mount({ defaultTreeData: nodes('a[b,x1,c,x2,d]'), editable: true, searchTerm: 'x' });
    await act(() => tree.api.move('x2', { parentKey: 'a', beforeKey: 'x1' }));
    tree.call((api) => api.apply({ type: 'rename', cause: 'edit', key: 'x1', title: 'y' }));
    tree.call((api) => api.apply({ type: 'rename', cause: 'edit', key: 'a', title: 'z' }));
    expect(outline(tree.api.getTreeData())).toBe('z[b,x2,y,c,d]');
    expect(tree.titles()).toEqual(['z', 'x2']);
  });
});

describe.each(['loadChildren', 'loadData'])('with %s', (kind) => {
  test('typing and clearing load nothing, and a matching folder loads on one click', async () => {
    const server = serve('dept7[memo]');
    const treeData = nodes(`open[x],${names('dept', 200)}`);
    const props = kind === 'loadData' ? { treeData } : { defaultTreeData: treeData };
    const tree = mount({ ...props, [kind]: server.load, defaultExpandedKeys: ['open'], height: 200, itemHeight: 20 });
    tree.set({ searchTerm: 'dept' });
    tree.set({ searchTerm: '' });
    await settle();
    expect([server.asked(), tree.titles().slice(0, 3)]).toEqual([[], ['open', 'x', 'dept0']]);
    tree.set({ searchTerm: 'dept7' });
    tree.toggle('dept7');
    if (kind === 'loadData') tree.set({ treeData: nodes('dept7[memo]') });
    await server.drain();
    expect([server.asked(), tree.titles().slice(0, 2)]).toEqual([['dept7'], ['dept7', 'memo']]);
  });
});

describe('in a large tree', () => {
  const SIZE = 30_000;
  const treeData = fanOut(SIZE);
  const large = { treeData, height: 100, itemHeight: 20 };
  const found = (tree, words) => waitFor(() => expect(tree.announced()).toBe(words), { timeout: 30_000 });

  describe('after one slice', () => {
    /** Each reading of the clock uses up a slice. */
    function start(props) {
      let now = 0;
      vi.spyOn(performance, 'now').mockImplementation(() => (now += 9));
      return mount({ ...large, ...props });
    }

    test('the first matches show, where they then stay, and only the whole result is reported', async () => {
      const textOf = vi.fn((node) => node.title);
      const onSearchResult = vi.fn();
      const tree = start({ textOf, onSearchResult });
      tree.set({ searchTerm: '77' });
      const first = tree.titles();
      expect(first).toContain('Node 11177');
      expect(textOf.mock.calls.length).toBeLessThan(SIZE / 10);
      expect([tree.list().getAttribute('aria-busy'), onSearchResult.mock.calls]).toEqual(['true', []]);
      await found(tree, '840 matches');
      expect([tree.titles(), tree.list().getAttribute('aria-busy')]).toEqual([first, null]);
      expect(onSearchResult.mock.calls).toEqual([[{ count: 840, index: -1, key: null }]]);
    });

    test('a longer term is not limited to the first matches, but still to the last whole result', async () => {
      const textOf = vi.fn((node) => node.title);
      const tree = start({ textOf, searchTerm: 'node 2' });
      await found(tree, '11111 matches');
      tree.set({ searchTerm: 'node' });
      expect(tree.titles()).toContain('Node 1');
      textOf.mockClear();
      tree.set({ searchTerm: 'node 29' });
      await found(tree, '1111 matches');
      expect(textOf.mock.calls.length).toBeLessThan(SIZE);
    });

    test('new data leaves the search busy, and is searched too', async () => {
      const tree = start({ searchTerm: '77' });
      tree.set({ treeData: [{ key: 'new', title: '77' }, ...treeData] });
      expect(tree.list().getAttribute('aria-busy')).toBe('true');
      await found(tree, '841 matches');
    });
  });

  test('a longer term tests only the last matches, and a newer term wins', async () => {
    const textOf = vi.fn((node) => node.title);
    const tree = mount({ ...large, textOf });
    tree.set({ searchTerm: 'node' });
    tree.set({ searchTerm: 'node 299' });
    await found(tree, '111 matches');
    textOf.mockClear();
    tree.set({ searchTerm: 'node 2999' });
    expect(tree.announced()).toBe('11 matches');
    expect(textOf.mock.calls.length).toBeLessThan(300);
  });

  test.each(['searchMatch', 'textOf'])('an inline %s with state set in onSearchResult comes to rest', async (prop) => {
    let tests = 0;
    const App = forwardRef(function App(props, ref) {
      const [, setResult] = useState();
      const inline = (node) => (tests++, prop === 'textOf' ? node.title : node.title === 'Node 29999');
      return <Tree ref={ref} {...props} {...{ [prop]: inline }} onSearchResult={setResult} />;
    });
    const tree = mount({ ...large, searchTerm: 'node 29999' }, App);
    await found(tree, '1 match');
    for (let last = -1; last !== tests && tests < 5 * SIZE; await settle(), await settle()) last = tests;
    expect(tests).toBeLessThanOrEqual(3 * SIZE);
  });

  test('data that changes during the search is searched, and an early nextMatch is kept', async () => {
    // Each reading of the clock uses up a slice.
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 9));
    const tree = mount({ ...large, searchTerm: 'node 29999' });
    expect(tree.list().getAttribute('aria-busy')).toBe('true');
    tree.call((api) => api.nextMatch());
    tree.set({ treeData: [{ key: 'new', title: 'Node 29999 too' }, ...treeData] });
    await waitFor(() => expect(marks(tree)).toHaveLength(2), { timeout: 30_000 });
    await waitFor(() => expect(tree.active()).toMatch('Node 29999'));
  });
});
