import { act, fireEvent } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import Tree from 'react-espalier';
import { describe, expect, test, vi } from 'vitest';
import { mount, nodes, settle } from '../support/tree.jsx';
import { grab, withLayout } from './drag.helpers.js';
import { editor, MOD } from './edit.helpers.jsx';
import { serve } from './loading.server.js';

const DATA = '#One[a,b[#Inner[c]]],#Empty[],#Two[d]';
const isSection = ({ key }) => key.startsWith('#');
const sections = (props) => mount({ treeData: nodes(DATA), isSection, ...props });

test('a section is always open and adds a level for screen readers, but no indent', () => {
  const onExpand = vi.fn();
  const tree = sections({ expandedKeys: ['b'], defaultExpandParent: false, onExpand });
  tree.call((api) => (api.collapse('#One'), api.expand('#Two')));
  const describeRow = (row) =>
    [
      row.textContent,
      row.querySelectorAll('.rc-tree-indent-unit').length,
      ...['level', 'posinset', 'setsize'].map((name) => row.getAttribute(`aria-${name}`)),
    ].join(' ');
  expect(tree.rows().map(describeRow)).toEqual([
    ...['#One 0 1 1 3', 'a 0 2 1 2', 'b 0 2 2 2', '#Inner 1 3 1 1', 'c 1 4 1 1'],
    ...['#Empty 0 1 2 3', '#Two 0 1 3 3', 'd 0 2 1 1'],
  ]);
  expect([onExpand.mock.calls, tree.part('#One', 'switcher')]).toEqual([[], null]);
  expect(renderToString(<Tree treeData={nodes(DATA)} isSection={isSection} />)).toContain('>d<');
});

describe('the cursor', () => {
  test('skips headings, which are announced instead', () => {
    const tree = sections({ defaultExpandedKeys: ['b'] });
    tree.focus();
    const after = (key) => (tree.press(key), tree.active());
    expect(['ArrowUp', 'ArrowLeft', 'ArrowDown', 'ArrowRight', 'ArrowDown'].map(after).join()).toBe('a,a,b,c,d');
    expect(tree.announced()).toBe('#Two');
    expect(['ArrowUp', 'ArrowLeft', 'End', 'Home', '#'].map(after).join()).toBe('c,b,d,a,a');
  });

  test('goes round them for keys that the app passes on', () => {
    const tree = sections({ treeData: nodes('#One[a,b],#Empty[]') });
    const after = (key) => (tree.call((api) => api.onKeyDown({ key })), tree.active());
    expect(['ArrowDown', 'ArrowUp', 'ArrowDown'].map(after).join()).toBe('a,b,a');
  });

  test('is not left on one by the ref or a delete, and has no place among headings alone', async () => {
    const tree = editor('#One[a],#Two[b]', { isSection });
    tree.go('#Two');
    expect(tree.active()).toBe('b');
    await tree.run((api) => api.remove('b'));
    expect(tree.active()).toBe('a');
    await tree.run((api) => api.remove('a'));
    tree.press('ArrowDown');
    expect(tree.active()).toBeUndefined();
  });
});

describe('a section is never chosen', () => {
  test('by a click, a range, the ref or the menu', () => {
    const [onSelect, contextMenu] = [vi.fn(), vi.fn()];
    const tree = sections({ multiple: true, selectionBehavior: 'replace', onSelect, contextMenu });
    tree.click('#One');
    fireEvent.contextMenu(tree.row('#One'), { button: 2 });
    tree.call((api) => api.select('#Two'));
    expect([onSelect.mock.calls, contextMenu.mock.calls, tree.active()]).toEqual([[], [], undefined]);
    tree.click('a');
    tree.click('d', { shiftKey: true });
    expect(onSelect.mock.lastCall[0]).toEqual(['a', 'b', 'd']);
  });

  test.each([
    ['all', 'a,b,c,d'],
    ['parent', 'a,b,d'],
    ['leaf', 'a,c,d'],
  ])('by the checks of its children, under %s', (checkStrategy, expected) => {
    const onCheck = vi.fn();
    const tree = sections({ checkable: true, checkStrategy, name: 'keys', onCheck });
    tree.focus();
    tree.press('a', MOD);
    const submitted = [...tree.container.querySelectorAll('input')].map((input) => input.value);
    for (const keys of [onCheck.mock.lastCall[0], tree.api.getCheckedKeys(), submitted])
      expect(keys.toSorted().join()).toBe(expected);
    expect(tree.part('#One', 'checkbox')).toBeNull();
  });

  test.each(['all', 'parent', 'leaf'])('under %s, a disabled one too, so its key makes no room', (checkStrategy) => {
    const children = [{ key: '#Off', title: '#Off', disabled: true, children: nodes('x,y') }, ...nodes('a,b,c')];
    const treeData = [{ key: 'f', title: 'f', children }];
    const props = { treeData, checkable: true, checkStrategy, defaultExpandAll: true, maxChecked: 1 };
    const tree = sections({ ...props, defaultCheckedKeys: ['#Off', 'a', 'b'] });
    expect(tree.api.getCheckedKeys()).toEqual(['a', 'b']);
    tree.check('x');
    expect(tree.api.getCheckedKeys()).toEqual(['a', 'b']);
  });

  describe.each(['all', 'parent', 'leaf'])('under %s, unless no child can stand for it', (checkStrategy) => {
    const children = [{ key: '#Locked', children: [{ key: 'x', disabled: true }] }, ...nodes('a')];
    const props = { treeData: [{ key: 'f', title: 'f', children }], checkable: true, defaultExpandAll: true };
    const boxes = (tree) => ['f', 'a'].map((title) => tree.row(title).getAttribute('aria-checked'));

    test('so the reported keys bring the same boxes back', () => {
      const tree = sections({ ...props, checkStrategy });
      for (const title of ['f', 'a']) {
        tree.check(title);
        expect(boxes(sections({ ...props, checkedKeys: tree.api.getCheckedKeys() }))).toEqual(boxes(tree));
      }
    });

    test('and then it counts towards maxChecked', () => {
      const free = sections({ ...props, checkStrategy });
      free.check('f');
      const count = free.api.getCheckedKeys().length;
      const isOff = (maxChecked) =>
        sections({ ...props, checkStrategy, maxChecked })
          .part('f', 'checkbox')
          .hasAttribute('aria-disabled');
      expect([count - 1, count].map(isOff)).toEqual([true, false]);
    });
  });

  test('as half checked, nor does it count towards maxChecked', () => {
    const onCheck = vi.fn();
    const tree = sections({ checkable: true, maxChecked: 2, onCheck });
    tree.check('d');
    tree.check('a');
    const [keys, { halfCheckedKeys }] = onCheck.mock.lastCall;
    expect([keys, halfCheckedKeys]).toEqual([['d', 'a'], []]);
  });

  test('as changed by a check', () => {
    const onCheck = vi.fn();
    const tree = sections({ checkable: true, onCheck });
    tree.check('d');
    tree.check('d');
    expect(onCheck.mock.calls.map(([, info]) => info.changedKeys)).toEqual([['d'], ['d']]);
  });
});

test.each([{ defaultExpandAll: true }, { defaultExpandedKeys: ['c'] }])('%j lists no section as open', (props) => {
  const tree = sections(props);
  tree.call((api) => api.collapseAll());
  expect(tree.api.getState().expandedKeys).toEqual([]);
});

test.each(['toggle', 'replace'])("under %s, Up and Down stop at a heading's controls", (selectionBehavior) => {
  const endRender = ({ node }) => node.key !== '#Inner' && isSection(node) && <button>{`+${node.key}`}</button>;
  const tree = sections({ endRender, selectionBehavior, defaultExpandAll: true });
  const walk = (key, count) =>
    Array.from({ length: count }, () => {
      fireEvent.keyDown(document.activeElement, { key });
      if (document.activeElement !== tree.list()) return document.activeElement.textContent;
      expect(tree.selected()).toEqual(selectionBehavior === 'replace' ? [tree.active()] : []);
      return tree.active();
    }).join();
  tree.focus();
  expect(walk('ArrowDown', 6)).toBe('b,c,+#Empty,+#Two,d,d');
  expect(walk('ArrowUp', 7)).toBe('+#Two,+#Empty,c,b,a,+#One,+#One');
  expect(walk('ArrowDown', 1)).toBe('a');
});

test('a search keeps the headings over its matches', () => {
  expect(sections({ searchTerm: 'c' }).titles()).toEqual(['#One', 'b', '#Inner', 'c']);
});

test('a new function that answers otherwise changes the rows', () => {
  const tree = sections();
  tree.set({ isSection: ({ key }) => key === '#Two' });
  expect(tree.titles()).toEqual(['#One', '#Empty', '#Two', 'd']);
});

test('a section ends a chain of compact folders', () => {
  expect(
    sections({ treeData: nodes('#One[a[b[#Two[c[x]]]]]'), compactFolders: true, defaultExpandAll: true }).titles(),
  ).toEqual(['#One', 'a / b', '#Two', 'c', 'x']);
});

test('sections load by themselves, page after page', async () => {
  const server = serve('#One[a,b,c],#Two[d[e]]', 2);
  const tree = mount({ isSection, loadChildren: server.load });
  await server.drain();
  expect(tree.titles()).toEqual(['#One', 'a', 'b', 'c', '#Two', 'd']);

  const loadData = vi.fn(async () => {});
  await act(async () => void mount({ isSection, treeData: nodes('#One,a'), loadData }));
  expect(loadData.mock.calls.map(([{ key }]) => key)).toEqual(['#One']);
});

describe('dragging', () => {
  withLayout();
  test('a heading takes drops, and is not dragged itself', async () => {
    const tree = editor('#One[a],#Two[]', { isSection, draggable: true });
    grab(tree, 'a').over('#Two').drop();
    await settle();
    expect([tree.data(), tree.row('#One').draggable]).toEqual(['#One[],#Two[a]', false]);
  });
});

test.each(['all', 'parent', 'leaf'])(
  'under maxChecked and %s, a box is disabled if its click would pass the limit',
  (checkStrategy) => {
    const treeData = nodes('#One[a,b[#Inner[c,d],e]],#Two[f,g]');
    const titles = [...'abcdefg'];
    const props = { treeData, checkable: true, checkStrategy, defaultExpandAll: true };
    for (const defaultCheckedKeys of [['f'], ['f', 'g'], ['c', 'e'], ['a', 'b']]) {
      const limited = sections({ ...props, defaultCheckedKeys, maxChecked: 2 });
      const most = Math.max(2, limited.api.getCheckedKeys().length);
      const onCheck = vi.fn();
      const free = sections({ ...props, checkedKeys: defaultCheckedKeys, onCheck });
      expect(titles.filter((title) => limited.part(title, 'checkbox').hasAttribute('aria-disabled'))).toEqual(
        titles.filter((title) => (free.check(title), onCheck.mock.lastCall[0].length > most)),
      );
    }
  },
);
