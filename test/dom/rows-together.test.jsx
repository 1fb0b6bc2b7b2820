// What holds for every prop of explorers, sidebars and pickers: on a server, right to left, and in a large tree.
import { act } from '@testing-library/react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import Tree from 'react-espalier';
import { fuzzyMatch } from 'react-espalier/data';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { fanOut, mount, nodes } from '../support/tree.jsx';

const DATA = 'top[a[b[c,d]],e[f]],g';
const base = { treeData: nodes(DATA), defaultExpandAll: true, checkable: true };

/** Each prop, and a selector whose count it changes in the first render. */
const CASES = [
  [{ id: 'files' }, '#files[role=tree]', 1],
  [{ ellipsis: true }, '.rc-tree-ellipsis', 1],
  [{ endRender: ({ node }) => node.key === 'c' && <b>M</b> }, '.rc-tree-end > b', 1],
  [{ rowProps: ({ key }) => ({ 'data-own-key': key }) }, '[role=treeitem][data-own-key=d]', 1],
  [{ isDisabled: ({ key }) => key === 'c', checkedKeys: ['d'] }, '[role=treeitem][aria-checked=true]', 3],
  [{ leavesOnly: true }, '[role=checkbox]', 4],
  [{ maxChecked: 1, checkedKeys: ['g'] }, '[role=checkbox][aria-disabled]', 7],
  [{ isSection: ({ key }) => key === 'top' }, '[role=treeitem][data-level="1"]', 4],
  [{ compactFolders: true }, '[data-name]', 2],
  [{ currentKey: 'f' }, '[aria-current=page]', 1],
  [{ accordion: true, currentKey: 'f' }, '[role=treeitem]', 5],
  [{ onNavigate() {}, hrefOf: ({ key }) => `/${key}` }, 'a[href="/c"]', 1],
  [{ searchMatch: ({ title }, term) => fuzzyMatch(title, term), searchTerm: 'tp' }, '.rc-tree-match', 2],
  [{ backgroundMenu: () => <button>New</button>, selectStem: true, editable: true }, 'button, input', 0],
].map(([props, selector, count]) => ({ name: Object.keys(props)[0], props, selector, count }));

describe.each(['ltr', 'rtl'])('%s', (direction) => {
  test.each(CASES)("$name is in a server's markup, which hydrates", async ({ props, selector, count }) => {
    const problems = vi.spyOn(console, 'error');
    onTestFinished(() => problems.mockRestore());
    const element = <Tree {...base} {...props} direction={direction} onError={problems} />;
    const container = Object.assign(document.createElement('div'), { innerHTML: renderToString(element) });
    expect(container.querySelectorAll(selector)).toHaveLength(count);
    const root = await act(() => hydrateRoot(container, element, { onRecoverableError: problems }));
    onTestFinished(() => act(() => root.unmount()));
    expect(container.querySelectorAll(selector)).toHaveLength(count);
    expect(problems.mock.calls).toEqual([]);
  });
});

test.each([
  ['ltr', 'ArrowRight', 'ArrowLeft'],
  ['rtl', 'ArrowLeft', 'ArrowRight'],
])('%s: the arrows open an accordion, and never go out to a heading', (direction, inwards, outwards) => {
  const isSection = ({ key }) => key === 'top';
  const props = { treeData: nodes(DATA), currentKey: 'f', compactFolders: true, accordion: true, leavesOnly: true };
  const tree = mount({ ...props, isSection, direction });
  tree.focus();
  for (const key of [outwards, 'ArrowUp', inwards]) tree.press(key);
  expect(tree.titles()).toEqual(['top', 'a / b', 'c', 'd', 'e', 'g']);
  for (let i = 0; i < 4; i++) tree.press(outwards);
  expect([tree.titles(), tree.active()]).toEqual([['top', 'a / b', 'e', 'g'], 'a / b']);
});

/** The calls to the app's functions and the reads of its nodes, for each thing that a user or an app does. */
function workIn(size) {
  let work = 0;
  const treeData = fanOut(size);
  for (let level = treeData; level.length; level = level.flatMap((node) => node.children ?? []))
    for (const node of level) Object.defineProperty(node, 'isLeaf', { get: () => (work++, !node.children) });
  const counted = (answer) => (node) => (work++, answer(node));
  const inline = () => ({
    isSection: counted(({ key }) => key === 'k0'),
    isDisabled: counted(({ key }) => key === 'k1112'),
    rowProps: counted(() => ({ className: 'row' })),
    endRender: counted(() => 'M'),
    hrefOf: counted(({ key }) => `#${key}`),
    onNavigate() {},
    onCheck() {},
    backgroundMenu: () => null,
  });
  const flags = { checkable: true, compactFolders: true, accordion: true, ellipsis: true, leavesOnly: true };
  const tree = mount({ treeData, height: 240, itemHeight: 24, maxChecked: 3, ...flags, ...inline() });
  // The page would have finished the index while idle. A lookup that misses does so at once.
  tree.api.getNode('none');
  const steps = {
    toggle: () => tree.toggle('Node 1'),
    click: () => tree.click('Node 11'),
    current: () => tree.set({ currentKey: 'k111' }),
    render: () => tree.set(inline()),
    check: () => tree.call((api) => api.check('k11110')),
  };
  const result = Object.entries(steps).map(([name, step]) => ((work = 0), step(), [name, work]));
  expect(tree.api.getCheckedKeys()).toEqual(['k11110']);
  tree.unmount();
  return Object.fromEntries(result);
}

test('with all of them on, as inline functions, a click and a render do the same work in a larger tree', () => {
  const small = workIn(12_000);
  expect(Math.min(...Object.values(small))).toBeGreaterThan(0);
  expect(Math.max(...Object.values(small))).toBeLessThan(3000);
  expect(workIn(48_000)).toEqual(small);
});
