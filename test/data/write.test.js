import fc from 'fast-check';
import { applyChange, insertNodes, moveNodes, removeNodes, updateNode } from 'react-espalier/data';
import { describe, expect, test } from 'vitest';
import { check, flatten, forests, freeze, node, show, thrown } from './support.js';

const data = freeze([node('a', node('b', node('c')), node('d')), node('e', node(7)), node('f')]);

describe('places', () => {
  test.each([
    [{ parentKey: 'a', index: 0, beforeKey: 'd' }, 'a[b[c] f d] e[7]'],
    [{ parentKey: 'a', index: 0, beforeKey: null }, 'a[b[c] d f] e[7]'],
    [{ parentKey: 'a', index: 1, beforeKey: 'gone' }, 'a[b[c] f d] e[7]'],
    [{ parentKey: 'a', index: -3 }, 'a[f b[c] d] e[7]'],
    [{ parentKey: 'a', index: 99 }, 'a[b[c] d f] e[7]'],
    [{ parentKey: 'e', beforeKey: '7' }, 'a[b[c] d] e[f 7]'],
    [{ parentKey: '7' }, 'a[b[c] d] e[7[f]]'],
    [{ index: 0, beforeKey: 'f' }, 'f a[b[c] d] e[7]'],
  ])('%j', (place, expected) => expect(show(moveNodes(data, ['f'], place))).toBe(expected));
});

test('nodes land in the order of the keys, and a descendant goes along with its ancestor', () => {
  expect(show(moveNodes(data, ['f', 'c', 'b', 'f'], { parentKey: 'e', index: 0 }))).toBe('a[d] e[f b[c] 7]');
});

test('an edit that changes nothing gives the same array', () => {
  expect(moveNodes(data, ['b'], { parentKey: 'a', beforeKey: 'd' })).toBe(data);
  expect(removeNodes(data, [])).toBe(data);
});

test('only the touched path is copied, and an emptied parent keeps its array', () => {
  const after = removeNodes(data, ['c']);
  expect(after[0].children[0]).toEqual({ key: 'b', children: [] });
  expect(after[0].children[1]).toBe(data[0].children[1]);
  expect(after[1]).toBe(data[1]);
});

test('prototypes, holes and null entries survive', () => {
  class Folder {
    key = 'a';
    children = Object.assign([], { 0: node('x'), 2: null, 3: node('y') });
  }
  const [after] = moveNodes([new Folder()], ['x'], { parentKey: 'a' });
  expect(after).toBeInstanceOf(Folder);
  expect(Object.entries(after.children)).toEqual([
    ['1', null],
    ['2', node('y')],
    ['3', node('x')],
  ]);
});

test('a patch removes undefined fields, may change the key, and cannot change the prototype', () => {
  expect(updateNode([{ key: 1, a: 1, b: 2 }], '1', ({ b }) => ({ a: undefined, key: b }))).toStrictEqual([
    { key: 2, b: 2 },
  ]);
  expect(updateNode(data, 'f', JSON.parse('{"__proto__":{"admin":true}}'))[2].admin).toBeUndefined();
});

test('fieldNames name the key, the title and the children', () => {
  const fieldNames = { key: 'id', title: 'name', children: 'items' };
  const change = { type: 'rename', key: 2, title: 'x' };
  expect(applyChange([{ id: 1, items: [{ id: 2 }] }], change, { fieldNames })).toEqual([
    { id: 1, items: [{ id: 2, name: 'x' }] },
  ]);
});

test('a batch follows a changed key, and nodes under ancestors without keys', () => {
  const changes = [
    { type: 'update', key: 'x', patch: { key: 'z' } },
    { type: 'insert', nodes: [{ children: [] }], parentKey: null, index: 0 },
    { type: 'batch', changes: [{ type: 'rename', key: 'z', title: 'Z' }] },
  ];
  expect(applyChange([{ children: [node('x')] }], { type: 'batch', changes })).toEqual([
    { children: [] },
    { children: [{ key: 'z', title: 'Z' }] },
  ]);
});

test.each([
  ['an unknown key', () => removeNodes(data, ['b', 'zz']), 'unknown-key', 'zz'],
  ['an unknown parent', () => insertNodes(data, [node('n')], { parentKey: 'zz' }), 'unknown-key', 'zz'],
  ['a move into itself', () => moveNodes(data, ['a'], { parentKey: 'a' }), 'invalid-change', 'a'],
  ['a move into a descendant', () => moveNodes(data, ['b', 'a'], { parentKey: 'c' }), 'invalid-change', 'a'],
  ['an inserted descendant that exists', () => insertNodes(data, [node('n', node('7'))]), 'duplicate-key', '7'],
  ['inserted twins', () => insertNodes(data, [node('n', node('m')), node('m')]), 'duplicate-key', 'm'],
  ['a new key that is taken', () => updateNode(data, 'f', { key: 'c' }), 'duplicate-key', 'c'],
  ['a removed key', () => updateNode(data, 'f', { key: undefined }), 'invalid-key', 'f'],
  ['an unknown type', () => applyChange(data, { type: 'swap' }), 'invalid-change', undefined],
  ['a change without its keys', () => applyChange(data, { type: 'delete' }), 'invalid-change', undefined],
])('%s is refused', (_, action, code, key) => expect(thrown(action)).toMatchObject({ name: 'TreeError', code, key }));

/** Changes a deep copy in the plainest way, or gives undefined for a change that cannot be made. */
function slowly(before, change) {
  const root = { children: structuredClone(before) };
  const all = flatten(root.children);
  const find = (key) => (key === null ? root : all.find((each) => String(each.key) === String(key)));
  if (change.type === 'rename')
    return find(change.key) && Object.assign(find(change.key), { title: change.title }) && root.children;
  let nodes = change.nodes;
  if (nodes && flatten(nodes).some(({ key }) => find(key))) return undefined;
  if (!nodes) {
    const listed = [...new Set(change.keys.map(find))];
    if (listed.includes(undefined)) return undefined;
    nodes = listed.filter((each) => !listed.some((other) => flatten(other.children ?? []).includes(each)));
    for (const each of [root, ...all]) each.children &&= each.children.filter((child) => !nodes.includes(child));
    for (const each of [root, ...all]) if (!each.children) delete each.children;
    if (change.type === 'delete') return root.children;
  }
  const parent = find(change.parentKey);
  if (!parent || flatten(nodes).includes(parent)) return undefined;
  const list = (parent.children ??= []);
  const found = list.findIndex(({ key }) => String(key) === String(change.beforeKey));
  list.splice(change.beforeKey === null ? list.length : found < 0 ? change.index : found, 0, ...nodes);
  return root.children;
}

test('any run of changes agrees with a slow model, one by one and as a batch', () => {
  const key = fc.oneof(fc.nat(20), fc.nat(20).map(String));
  const keys = fc.array(key, { minLength: 1, maxLength: 3 });
  const place = { parentKey: fc.option(key), index: fc.nat(5), beforeKey: fc.option(key) };
  const type = fc.constant;
  const change = fc.oneof(
    fc.record({ type: type('move'), keys, ...place }),
    fc.record({ type: type('delete'), keys }),
    fc.record({ type: type('rename'), key, title: fc.string() }),
    fc.record({ type: type('insert'), nodes: fc.nat(20).map((n) => [node(n, node(n + 1))]), ...place }),
  );
  check(forests, fc.array(change, { maxLength: 30, size: 'max' }), (first, changes) => {
    const made = [];
    let current = first;
    for (const each of changes) {
      const expected = slowly(current, each);
      if (expected) {
        current = freeze(applyChange(current, each));
        expect(current).toEqual(expected);
        made.push(each);
      } else {
        expect(thrown(() => applyChange(first, { type: 'batch', changes: [...made, each] })).name).toBe('TreeError');
      }
    }
    expect(applyChange(first, { type: 'batch', changes: made })).toEqual(current);
  });
});

test('a long batch reads the rest of the tree once', () => {
  let reads = 0;
  const counted = {
    get key() {
      return ++reads && 'far';
    },
  };
  const changes = Array.from({ length: 50 }, (_, i) => ({
    type: 'insert',
    nodes: [node(i)],
    parentKey: 'b',
    index: 0,
  }));
  applyChange([node('a', counted), node('b')], { type: 'batch', changes });
  expect(reads).toBe(1);
});
