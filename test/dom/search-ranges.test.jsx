import { renderToString } from 'react-dom/server';
import Tree, { useTreeNode } from 'react-espalier';
import { fuzzyMatch } from 'react-espalier/data';
import { expect, test, vi } from 'vitest';
import { mount, nodes } from '../support/tree.jsx';

const fuzzy = (node, term) => fuzzyMatch(node.title, term);
const marks = (tree) => [...tree.container.querySelectorAll('mark')].map((mark) => mark.textContent);

test('a fuzzy search filters, and marks the letters that it found', () => {
  const props = { treeData: nodes('src[UserCard,Other],docs'), searchTerm: 'uca', searchMatch: fuzzy };
  const tree = mount(props);
  expect(tree.titles()).toEqual(['src', 'UserCard']);
  expect(marks(tree)).toEqual(['U', 'Ca']);
  expect(renderToString(<Tree {...props} />).match(/<mark/g)).toHaveLength(2);
});

test('new ranges show though the term and the matches stay', () => {
  const tree = mount({ treeData: nodes('abc'), searchTerm: 'b', searchMatch: () => ({ ranges: [[0, 1]] }) });
  expect(marks(tree)).toEqual(['a']);
  tree.set({ searchMatch: () => ({ ranges: [[2, 3]] }) });
  expect(marks(tree)).toEqual(['c']);
  tree.set({ searchMatch: () => ({ ranges: [] }) });
  expect([tree.titles(), marks(tree)]).toEqual([['abc'], []]);
  tree.set({ searchMatch: () => true });
  expect(marks(tree)).toEqual(['b']);
});

test('ranges that overlap, are out of order or leave the text neither repeat nor lose any of it', () => {
  const ranges = Object.freeze(JSON.parse('[[5, 99], [1, 3], [-4, 2], [4, 4], [4, 1], [50, 60], ["x", "y"]]'));
  const tree = mount({ treeData: nodes('abcdefg'), searchTerm: 'x', searchMatch: () => ({ ranges }) });
  expect(tree.titles()).toEqual(['abcdefg']);
  expect(marks(tree).join('')).toBe('abcfg');
});

test('a component in the row gets the ranges', () => {
  const Title = () => <i>{JSON.stringify(useTreeNode().ranges)}</i>;
  const tree = mount({ treeData: nodes('a-b'), searchTerm: 'ab', searchMatch: fuzzy, titleRender: () => <Title /> });
  expect(tree.titles()).toEqual(['[[0,1],[2,3]]']);
});

test('ranges are read only for the rows that are rendered', () => {
  const read = vi.fn(() => [[0, 1]]);
  const treeData = Array.from({ length: 5000 }, (_, key) => ({ key, title: `n${key}` }));
  const searchMatch = () => Object.defineProperty({}, 'ranges', { get: read });
  const tree = mount({ treeData, searchTerm: 'n', searchMatch, height: 100, itemHeight: 20 });
  expect(marks(tree).length).toBeGreaterThan(4);
  expect(read.mock.calls.length).toBeLessThan(500);
});
