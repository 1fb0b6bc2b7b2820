// What apps that were written for rc-tree, and their tests, rely on.
import { format } from 'node:util';
import { screen } from '@testing-library/react';
import RcTree from 'rc-tree';
import Tree, { TreeError, TreeNode } from 'react-espalier';
import { describe, expect, test, vi } from 'vitest';
import { mount, nodes, settle } from '../support/tree.jsx';

const textsOf = (tree, selector) => [...tree.container.querySelectorAll(selector)].map((each) => each.textContent);

describe.each([
  ['rc-tree', RcTree],
  ['react-espalier', Tree],
])('as in %s', (_, Component) => {
  test('the last expansion stays when `expandedKeys` is no longer given, and the user can change it', () => {
    const treeData = nodes('fruit[pear],nuts[pecan]');
    const Select = ({ keys }) => <Component treeData={treeData} {...(keys && { expandedKeys: keys })} />;
    const tree = mount({}, Select);
    tree.set({ keys: ['fruit'] });
    tree.set({ keys: undefined });
    expect(textsOf(tree, '.rc-tree-title')).toEqual(['fruit', 'pear', 'nuts']);
    tree.toggle('nuts');
    expect(textsOf(tree, '.rc-tree-title')).toEqual(['fruit', 'pear', 'nuts', 'pecan']);
  });

  test('a checkbox is named "Select" and its title, and an untitled node has the tooltip ---', () => {
    const tree = mount({ treeData: [{ key: 'a', title: 'Docs' }, { key: 'b' }], checkable: true }, Component);
    expect(screen.getByRole('checkbox', { name: 'Select Docs' })).toBe(tree.part('Docs', 'checkbox'));
    expect(screen.getByTitle('---')).toBe(tree.part('---', 'node-content-wrapper'));
  });

  test('a thenable from `loadData` is asked at once', () => {
    const then = vi.fn(() => new Promise(() => {}));
    mount({ treeData: nodes('a'), loadData: () => ({ then }) }, Component).toggle('a');
    expect(then).toHaveBeenCalled();
  });
});

test("a checkbox's name follows `messages`, is a drawn title's own text, and stays out of the row's name", () => {
  const treeData = [
    { key: 'a', title: 'Docs' },
    { key: 'b', title: <b>Bold</b> },
  ];
  const tree = mount({ treeData, checkable: true });
  tree.set({ messages: { checkboxLabel: (title) => `${title} wählen` } });
  expect(screen.getByRole('checkbox', { name: 'Docs wählen' })).toBe(tree.part('Docs', 'checkbox'));
  expect(screen.getByRole('checkbox', { name: 'Bold' })).toBe(tree.part('Bold', 'checkbox'));
  expect(screen.getByRole('treeitem', { name: 'Docs' })).toBe(tree.row('Docs'));
});

test('selected and checked keys are emptied when they are no longer given', () => {
  const tree = mount({ treeData: nodes('a'), checkable: true, selectedKeys: ['a'], checkedKeys: ['a'] });
  tree.set({ selectedKeys: undefined, checkedKeys: undefined });
  expect([tree.selected(), tree.checked()]).toEqual([[], []]);
});

describe('a thenable from `loadData`', () => {
  test('that answers at once ends the load at once, and only once', () => {
    const onLoad = vi.fn();
    const loadData = vi.fn(() => ({ then: (done) => void (done(), done()) }));
    const tree = mount({ treeData: nodes('a,b'), defaultExpandedKeys: ['b'], loadData, onLoad });
    tree.toggle('a');
    expect(onLoad.mock.calls.map(([keys]) => keys)).toEqual([['b'], ['b', 'a']]);
    expect([loadData.mock.calls.length, tree.api.state.loadingKeys]).toEqual([2, []]);
  });

  test.each([
    ['fails at once', (_, fail) => fail(new Error('No.'))],
    [
      'throws',
      () => {
        throw new Error('No.');
      },
    ],
  ])('that %s is a failed load', async (_, then) => {
    const onError = vi.fn();
    const tree = mount({ treeData: nodes('a'), loadData: () => ({ then }), onError });
    tree.toggle('a');
    await settle();
    expect(onError.mock.calls.map(([{ code, cause }]) => [code, cause.message])).toEqual([['load-failed', 'No.']]);
    expect(tree.api.state.loadingKeys).toEqual([]);
  });
});

describe('the console', () => {
  const logOf = (props, ...changes) => {
    console.error.mockImplementation(() => {});
    const tree = mount(props);
    for (const change of changes) tree.set(change);
    return console.error.mock.calls;
  };

  test('gets a string first and then the error, and a key is not read as a placeholder', () => {
    const [call, ...more] = logOf({ treeData: nodes('5%c,5%c') });
    expect([call, more]).toEqual([[expect.any(String), expect.any(TreeError)], []]);
    expect(format(...call).split('\n')[0]).toContain(`react-espalier: ${call[1].message} `);
  });

  test.each([
    ['an element', () => <div />],
    ['text', () => 'text'],
    [
      'an element further down',
      () => (
        <TreeNode key="a">
          <b />
        </TreeNode>
      ),
    ],
  ])('is told once of %s among the TreeNodes', (_, child) => {
    expect(logOf({ children: child() }, { children: child() })).toEqual([[expect.stringContaining('not a TreeNode')]]);
  });

  test('is told of `checkedKeys` that are neither an array nor an object', () => {
    const log = logOf({ treeData: nodes('a'), checkable: true, checkedKeys: 'a' }, { checkedKeys: 1 });
    expect(log).toEqual([[expect.stringContaining('`checkedKeys` must be')]]);
  });

  test('hears nothing of empty children, fragments or null keys', () => {
    const children = [null, false, '', <TreeNode key="a">{<></>}</TreeNode>];
    expect(logOf({ children, checkable: true, checkedKeys: null })).toEqual([]);
  });
});
