import { act, fireEvent } from '@testing-library/react';
import { forwardRef, useState } from 'react';
import { renderToString } from 'react-dom/server';
import Tree, { useTreeNode } from 'react-espalier';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { holdChunks } from '../support/monkey/chunks.js';
import { mount, nodes, settle } from '../support/tree.jsx';
import { BOTTOM, grab, TOP, withLayout } from './drag.helpers.js';
import { editor, MOD } from './edit.helpers.jsx';
import { serve } from './loading.server.js';

const DATA = 'src[main[java[A,B]]],docs[guide],z';
const CHAIN = 'src / main / java';

const nameOf = (tree, text) =>
  [...tree.container.querySelectorAll('.rc-tree-name')].find((it) => it.textContent === text);
const activeName = (tree) => tree.container.querySelector('.rc-tree-name-active')?.textContent;
const position = (row) => ['level', 'posinset', 'setsize'].map((name) => row.getAttribute(`aria-${name}`)).join();
const compact = (props) => mount({ treeData: nodes(DATA), compactFolders: true, ...props });
const editable = (data = DATA, props) => editor(data, { compactFolders: true, ...props });

describe('the row', () => {
  test('stands for its first folder among the siblings, and adds one level', () => {
    const tree = compact({ defaultExpandAll: true });
    expect(tree.titles()).toEqual([CHAIN, 'A', 'B', 'docs', 'guide', 'z']);
    expect(tree.rows().slice(0, 3).map(position)).toEqual(['1,1,3', '2,1,2', '2,2,2']);
    expect(tree.row('A').querySelectorAll('.rc-tree-indent-unit')).toHaveLength(1);
    expect(document.getElementById(tree.row(CHAIN).getAttribute('aria-labelledby')).textContent).toBe(CHAIN);
  });

  test('opens and closes all its folders, with one call that names the last', () => {
    const onExpand = vi.fn();
    const tree = compact({ onExpand });
    tree.toggle(CHAIN);
    tree.toggle(CHAIN);
    expect(onExpand.mock.calls.map(([keys, { node }]) => [keys.toSorted(), node.key])).toEqual([
      [['java', 'main', 'src'], 'java'],
      [[], 'java'],
    ]);
    tree.call((api) => api.expand('main'));
    expect(tree.titles()).toContain('A');
  });

  test.each([{ defaultExpandedKeys: ['src'] }, { defaultExpandDepth: 1 }])('starts open with %j', (props) => {
    expect(compact(props).titles().slice(0, 2)).toEqual([CHAIN, 'A']);
  });

  test('is the same on a server', () => {
    const html = renderToString(<Tree treeData={nodes(DATA)} compactFolders />);
    expect(Object.assign(document.createElement('div'), { innerHTML: html }).textContent).toBe(`${CHAIN}docsz`);
  });

  test('gives each name its own node in titleRender', () => {
    const Title = () => `${useTreeNode().node.key}!`;
    expect(compact({ titleRender: () => <Title /> }).titles()[0]).toBe('src! / main! / java!');
  });

  test('has one checkbox, so it ends at a disabled folder, and checkStrictly is reported', () => {
    const [onCheck, onError] = [vi.fn(), vi.fn()];
    const tree = compact({ checkable: true, onCheck, onError });
    tree.check(CHAIN);
    expect(onCheck.mock.lastCall[0].toSorted()).toEqual(['A', 'B', 'java', 'main', 'src']);
    tree.set({ treeData: nodes(DATA, { java: { disabled: true } }) });
    expect(tree.titles()[0]).toBe('src / main');
    tree.set({ checkStrictly: true });
    expect([tree.titles()[0], onError.mock.calls.map(([{ code }]) => code)]).toEqual(['src', ['invalid-props']]);
  });

  test('ends at a folder that isDisabled names, also when an inline function changes its mind', () => {
    const tree = compact({ checkable: true, isDisabled: ({ key }) => key === 'java' });
    expect(tree.titles()[0]).toBe('src / main');
    tree.set({ isDisabled: ({ key }) => key === 'z' });
    expect(tree.titles()[0]).toBe(CHAIN);
  });

  test('shows only the ends of a very long chain, and the name with the cursor', () => {
    let node = { key: 'leaf', title: 'leaf' };
    for (let i = 20_000; i > 0; i--) node = { key: i, title: `d${i}`, children: [node] };
    const tree = compact({ treeData: [node], defaultExpandAll: true });
    tree.call((api) => api.focus(500));
    expect(tree.titles()).toEqual([expect.stringMatching(/^d1 \/ … \/ d500 \/ … \/ d199\d\d .* d20000$/), 'leaf']);
  });

  test('stays closed when one of its own names is found or revealed', async () => {
    const tree = compact({ searchTerm: 'main' });
    expect([tree.titles(), tree.container.querySelector('mark').textContent]).toEqual([[CHAIN], 'main']);
    tree.set({ searchTerm: 'B' });
    expect(tree.titles()).toEqual([CHAIN, 'B']);
    tree.set({ searchTerm: '' });
    await act(() => tree.api.reveal('java'));
    expect(tree.titles()).toEqual([CHAIN, 'docs', 'z']);
  });
});

describe('each name', () => {
  test('is selected by a click, and the rest of the row means the last', () => {
    const onSelect = vi.fn();
    const tree = compact({ onSelect });
    fireEvent.click(nameOf(tree, 'main'));
    expect([onSelect.mock.lastCall[0], tree.selected()]).toEqual([['main'], [CHAIN]]);
    expect(tree.container.querySelector('.rc-tree-name-selected').textContent).toBe('main');
    fireEvent.click(tree.part(CHAIN, 'iconEle'));
    expect(onSelect.mock.lastCall[0]).toEqual(['java']);
  });

  test.each([
    ['ltr', 'ArrowLeft', 'ArrowRight'],
    ['rtl', 'ArrowRight', 'ArrowLeft'],
  ])('is reached by the arrows, and announced (%s)', (direction, back, on) => {
    const tree = compact({ direction, defaultExpandAll: true, height: 100, itemHeight: 24 });
    tree.call((api) => api.focus('A'));
    const after = (key) => (tree.press(key), activeName(tree) ?? tree.active());
    expect([back, back, back].map(after)).toEqual(['java', 'main', 'src']);
    expect([tree.announced(), tree.active(), tree.titles().slice(0, 2)]).toEqual(['src', CHAIN, [CHAIN, 'A']]);
    expect([after(back), tree.titles()[1]]).toEqual(['src', 'docs']);
    expect([on, on, on, on, 'ArrowUp', back, 'ArrowDown', 'm'].map(after).join()).toBe(
      'main,java,java,A,java,main,A,main',
    );
  });

  test('is renamed in place, and deleted with an undo', async () => {
    const tree = editable();
    tree.go('main');
    tree.press('F2');
    expect([tree.field().value, tree.field().closest('[data-name]').dataset.name]).toEqual(['main', 'nmain']);
    tree.enter('test');
    expect([tree.titles()[0], activeName(tree)]).toEqual(['src / test / java', 'test']);
    tree.press('Delete');
    await settle();
    expect([tree.data(), tree.active()]).toEqual(['src[],docs[guide],z', 'src']);
    tree.press('z', MOD);
    await settle();
    expect(tree.titles().slice(0, 2)).toEqual(['src / test / java', 'A']);
  });

  test('has its own menu', () => {
    const contextMenu = vi.fn(() => <button>One</button>);
    fireEvent.contextMenu(nameOf(compact({ contextMenu }), 'src'), { button: 2 });
    expect(contextMenu.mock.lastCall[0].keys).toEqual(['src']);
  });

  test('follows its own link on Enter', () => {
    const tree = compact({ hrefOf: ({ key }) => `#${key}` });
    const followed = [];
    tree.list().addEventListener('click', (event) => (followed.push(event.target.hash), event.preventDefault()));
    for (const key of ['main', 'java']) {
      tree.call((api) => api.focus(key));
      tree.press('Enter');
    }
    expect(followed).toEqual(['#main', '#java']);
  });
});

describe('splitting and joining', () => {
  test('what was open stays open', async () => {
    const tree = editable(DATA, { defaultExpandAll: false });
    tree.toggle(CHAIN);
    tree.create('src', 'new');
    expect(tree.titles().slice(0, 5)).toEqual(['src', 'main / java', 'A', 'B', 'new']);
    await tree.run((api) => api.undo());
    expect(tree.titles().slice(0, 3)).toEqual([CHAIN, 'A', 'B']);
  });

  test('a join opens nothing that was hidden', () => {
    const tree = compact({ treeData: nodes('a[b[x],y]'), defaultExpandedKeys: ['b'], defaultExpandParent: false });
    tree.set({ treeData: nodes('a[b[x]]') });
    expect(tree.titles()).toEqual(['a / b']);
  });

  test('a saved state brings back the open row and the name with the cursor', () => {
    const first = compact();
    first.toggle(CHAIN);
    first.call((api) => api.focus('main'));
    const tree = compact({ defaultState: first.api.getState() });
    tree.focus();
    expect([tree.titles()[1], activeName(tree)]).toEqual(['A', 'main']);
  });
});

describe('loading', () => {
  test('opening a folder loads on through folders with one child', async () => {
    const server = serve(DATA);
    const tree = mount({ compactFolders: true, loadChildren: server.load });
    await server.drain();
    tree.toggle('src');
    await server.drain();
    expect([tree.titles(), server.asked().slice(-3)]).toEqual([
      [CHAIN, 'A', 'B', 'docs', 'z'],
      ['src', 'main', 'java'],
    ]);
  });

  test('an open row that grows during a search is still open after it', async () => {
    const server = serve(DATA);
    const tree = mount({ compactFolders: true, loadChildren: server.load, searchMode: 'highlight' });
    await server.drain();
    tree.toggle('src');
    tree.set({ searchTerm: 's' });
    await server.drain();
    tree.set({ searchTerm: '' });
    await server.drain();
    expect(tree.titles()).toEqual([CHAIN, 'A', 'B', 'docs', 'z']);
  });

  test('a chain that grows before its code has come opens then', async () => {
    const chunks = await holdChunks();
    onTestFinished(chunks.restore);
    chunks.reset(true);
    const server = serve(DATA);
    const tree = mount({ compactFolders: true, loadChildren: server.load, defaultExpandedKeys: ['src'] });
    await act(async () => chunks.end('loading'));
    await server.drain();
    expect(tree.titles()).toEqual(['src / main', 'docs', 'z']);
    await act(async () => chunks.end('rows'));
    await server.drain();
    expect(tree.titles()).toEqual([CHAIN, 'A', 'B', 'docs', 'z']);
  });

  test('it stops when the user closes the row, and a failed folder is tried again on opening', async () => {
    const server = serve(DATA);
    const tree = mount({ compactFolders: true, loadChildren: server.load, onError() {} });
    await server.drain();
    tree.toggle('src');
    await server.answer('src');
    await server.answer('main', new Error('down'));
    tree.toggle('src / main');
    expect([tree.titles(), server.waiting()]).toEqual([['src / main', 'docs', 'z'], []]);
    tree.toggle('src / main');
    await server.drain();
    expect(tree.titles()[1]).toBe('A');
  });

  test('a level with more pages to come is no chain', async () => {
    const server = serve('a[b[x],c]', 1);
    const tree = mount({ compactFolders: true, loadChildren: server.load, defaultExpandedKeys: ['a'] });
    await settle();
    await server.answer('top');
    await server.answer('a');
    expect(tree.titles().slice(0, 2)).toEqual(['a', 'b']);
  });

  test('a server whose chain never ends is not followed for ever', async () => {
    const loadChildren = vi.fn(async (node) => [{ key: (node?.key ?? 0) + 1, title: 'loop' }]);
    mount({ compactFolders: true, loadChildren, defaultExpandedKeys: [1] });
    for (let calls = -1; calls < loadChildren.mock.calls.length;) {
      calls = loadChildren.mock.calls.length;
      await settle();
    }
    expect(loadChildren.mock.lastCall[0].key).toBe(32);
  });

  test('loadData does the same under controlled keys, and a folder that proves empty leaves the chain', async () => {
    const stages = { a: 'a[b]', b: 'a[b[c]]', c: 'a[b[c]]' };
    const App = forwardRef((props, ref) => {
      const [treeData, setData] = useState(nodes('a'));
      const [expandedKeys, onExpand] = useState([]);
      const loadData = async ({ key }) => (await null, setData(nodes(stages[key])));
      return <Tree ref={ref} {...props} {...{ treeData, expandedKeys, onExpand, loadData }} />;
    });
    const tree = mount({ compactFolders: true }, App);
    tree.toggle('a');
    for (let i = 0; i < 6; i++) await settle();
    expect(tree.titles()).toEqual(['a / b', 'c']);
  });
});

describe('dragging', () => {
  withLayout();
  /** The drag helper finds names as well as rows. */
  const dragging = (props) => {
    const tree = editable(DATA, { draggable: true, ...props });
    return { tree, take: (title) => grab({ row: (text) => nameOf(tree, text) ?? tree.row(text) }, title) };
  };

  test.each([
    ['on a name', 'z', ['main'], 'src[main[z,java[A,B]]],docs[guide]'],
    ['on the rest of the row', 'z', [CHAIN], 'src[main[java[z,A,B]]],docs[guide]'],
    ['before the row', 'z', [CHAIN, TOP], 'z,src[main[java[A,B]]],docs[guide]'],
    ['after its last child, further out', 'z', ['B', BOTTOM, 0], 'src[main[java[A,B]]],z,docs[guide]'],
    ['a name elsewhere', 'main', ['docs'], 'src[],docs[main[java[A,B]],guide],z'],
    ['a name on an earlier one', 'java', ['src'], 'src[java[A,B],main[]],docs[guide],z'],
    ['a name on a later one, which does nothing', 'src', ['main'], DATA],
  ])('drops %s', async (_, title, target, expected) => {
    const { tree, take } = dragging();
    take(title)
      .over(...target)
      .drop();
    await settle();
    expect(tree.data()).toBe(expected);
  });

  test('marks the name that would take the drop', () => {
    const { tree, take } = dragging();
    const drag = take('z').over('main');
    expect([...tree.container.querySelectorAll('.drag-over')]).toEqual([nameOf(tree, 'main')]);
    drag.end();
  });

  test.each([
    ['z', 'ArrowUp ArrowRight', 'src[z,main[java[A,B]]],docs[guide]'],
    ['java', 'ArrowLeft', 'src[java[A,B],main[]],docs[guide],z'],
  ])('the keys take %s into a name', async (key, presses, expected) => {
    const { tree } = dragging({ defaultExpandAll: false });
    tree.go(key);
    tree.press('D', { ...MOD, shiftKey: true });
    for (const name of [...presses.split(' '), 'Enter']) tree.press(name);
    await settle();
    expect(tree.data()).toBe(expected);
  });
});
