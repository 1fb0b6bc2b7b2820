import * as helpers from 'react-espalier/data';
import { expect, test } from 'vitest';
import { check, flatten, forests, freeze, node, show, thrown } from './support.js';

const { depthOf, filterTree, findAll, findNode, isDescendant, mapTree, pathTo, sortTree, toMap, walk } = helpers;
const data = freeze([node('a', node('b', node(0)), node('')), node('__proto__', node(42))]);

test('walk gives positions, and can skip and stop', () => {
  const seen = [];
  walk([null, ...data], ({ key }, { parent, depth, index }) => {
    seen.push([key, parent?.key, depth, index]);
    return key === 'b' ? 'skip' : key === '__proto__' ? 'stop' : undefined;
  });
  expect(seen).toEqual([
    ['a', undefined, 1, 1],
    ['b', 'a', 2, 0],
    ['', 'a', 2, 1],
    ['__proto__', undefined, 1, 2],
  ]);
});

test('any key is found, in either spelling', () => {
  const map = toMap(data);
  for (const key of [0, '0', '', '__proto__', '42', 42n]) {
    expect(String(findNode(data, key).key)).toBe(String(key));
    expect(map.get(key)).toBe(findNode(data, key));
  }
  expect([findNode(data, 'toString'), pathTo(data, 'x'), depthOf(data, 'x'), map.get('x')]).toEqual(
    Array(4).fill(undefined),
  );
  expect(findNode([{}], 'undefined')).toBeUndefined();
  expect(findNode(data, (_, { depth }) => depth === 3).key).toBe(0);
});

test('toMap refuses to lose a node', () => {
  expect(thrown(() => toMap([node(1), node('1')]))).toMatchObject({ code: 'duplicate-key', key: '1' });
  expect(thrown(() => toMap([{ id: 1 }])).code).toBe('invalid-key');
});

test('paths, depths and ancestry agree with recursion', () => {
  check(forests, (forest) => {
    const all = flatten(forest);
    expect(findAll(forest, ({ key }) => key % 2)).toEqual(all.filter(({ key }) => key % 2));
    for (const each of all) {
      const path = all.filter((other) => flatten([other]).includes(each));
      expect(pathTo(forest, each.key)).toEqual(path);
      expect(depthOf(forest, each.key)).toBe(path.length);
      expect(isDescendant(forest, each.key, '0')).toBe(each.key !== 0 && path[0].key === 0);
    }
  });
});

test('mapping, filtering and sorting agree with recursion', () => {
  const deep = (step) =>
    function apply(nodes) {
      return step(nodes.map((each) => (each.children ? { ...each, children: apply(each.children) } : each)));
    };
  const compare = (a, b) => (a.key % 3) - (b.key % 3);
  const passes = ({ key }) => key % 4 === 1;
  check(forests, (forest) => {
    expect(mapTree(forest, ({ key }) => ({ id: key }))).toEqual(
      deep((list) => list.map(({ key, children }) => ({ id: key, children })))(forest),
    );
    expect(filterTree(forest, passes)).toEqual(
      deep((list) => list.filter((each) => passes(each) || each.children?.length))(forest),
    );
    expect(sortTree(forest, compare)).toEqual(deep((list) => list.sort(compare))(forest));
  });
});

test('untouched nodes are shared', () => {
  expect(mapTree(data, (each) => each)).toBe(data);
  expect(filterTree(data, () => true)).toBe(data);
  expect(sortTree(data, () => 0)).toBe(data);
  expect(mapTree(data, (each) => (each.key === 0 ? { key: 1 } : each))[1]).toBe(data[1]);
});

test('a match can keep its descendants', () => {
  expect(show(filterTree(data, ({ key }) => key === 'b'))).toBe('a[b]');
  expect(show(filterTree(data, ({ key }) => key === 'b', { keepDescendants: true }))).toBe('a[b[0]]');
});

test.each([
  ['walk', () => {}],
  ['findNode', 'x'],
  ['findAll', () => true],
  ['toMap'],
  ['toRows', { id: 'key' }],
  ['mapTree', (each) => each],
  ['filterTree', () => false],
  ['sortTree', () => 0],
  ['removeNodes', ['x']],
])('%s reports a cycle, and data that is not an array', (name, argument) => {
  const loop = node('a', node('b'));
  loop.children[0].children = [loop];
  expect(thrown(() => helpers[name]([loop], argument))).toMatchObject({ code: 'cycle', key: 'a' });
  expect(thrown(() => helpers[name](loop, argument)).message).toMatch(/must be an array/);
});
