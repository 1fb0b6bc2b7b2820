import fc from 'fast-check';
import { diffRows, fromPaths, fromRows, insertNodes, moveNodes, removeNodes, toRows } from 'react-espalier/data';
import { describe, expect, test } from 'vitest';
import { check, flatten, forests, freeze, show, thrown } from './support.js';

const rowsOf = (...pairs) => freeze(pairs.map(([key, parentId, rank]) => ({ key, parentId, rank })));
const options = { fieldNames: { key: 'key' } };
const ranked = { ...options, order: 'rank' };

describe('fromRows', () => {
  test('takes any order, any mark for the top level, and either spelling of an id', () => {
    const rows = rowsOf(
      ['3', 2],
      [2, '1'],
      [1, null],
      ['__proto__', ''],
      ['01'],
      [9, '0'],
      [2 ** 40, 9n],
      ['x', String(2 ** 40)],
    );
    expect(show(fromRows(rows, { ...options, rootId: 0 }))).toBe('1[2[3]] __proto__ 01 9[1099511627776[x]]');
  });

  test('gives the row with its children, and 0 is an ordinary id', () => {
    expect(fromRows([{ id: 0 }, { id: 1, parentId: 0 }])).toEqual([
      { id: 0, children: [{ id: 1, parentId: 0, children: [] }] },
    ]);
  });

  test('keeps a column called __proto__ as a column', () => {
    const [only] = fromRows(JSON.parse('[{"id":1,"__proto__":{"admin":true}}]'));
    expect([only.admin, Object.keys(only)]).toEqual([undefined, ['id', '__proto__', 'children']]);
  });

  test('orders digits as numbers, then text, then empty cells', () => {
    const rows = rowsOf(['a', null], ['b', null, '10'], ['c', null, 'a0'], ['d', null, '9'], ['e', null, 9]);
    expect(show(fromRows(rows, ranked))).toBe('d e b c a');
  });

  test.each([
    ['missing-parent', rowsOf([1], [2, 5]), /index 1 \(id 2\) has the parent 5/],
    ['duplicate-key', rowsOf([1], [2], ['1']), /index 0 and 2 both have the id "1"/],
    ['cycle', rowsOf([9, 1], [1, 2], [2, 1]), /index 1 \(id 1\) is its own ancestor/],
    ['cycle', rowsOf([1, 1]), /index 0/],
    ['invalid-key', [{ ID: 1 }], /index 0 has no id in "key". Its columns are: ID/],
    ['invalid-key', rowsOf(['top']), /rootId/],
    ['invalid-node', [null], /index 0 is null/],
    ['invalid-node', [{ key: 1, children: 2 }], /fieldNames.children/],
  ])('%s names the row', (code, rows, message) => {
    expect(thrown(() => fromRows(rows, { ...options, rootId: 'top' }))).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  test('can keep orphans at the top level', () => {
    expect(show(fromRows(rowsOf([1, 5], [2, 1], [3]), { ...options, orphans: 'root' }))).toBe('1[2] 3');
  });
});

describe('toRows and diffRows', () => {
  const rows = rowsOf(
    ['a', '', 10],
    ['x', 'a', 0],
    ['y', 'a', 1],
    ['z', 'a', 2],
    ['b', undefined, 20],
    ['c', null, 30],
  );
  const tree = fromRows(rows, ranked);
  const saved = (after, more) =>
    diffRows(rows, toRows(after, { ...ranked, ...more }), ranked).changed.map(Object.values);

  test('give the rows back as they were', () => expect(toRows(tree, ranked)).toStrictEqual(rows));

  test('a move into a gap saves one row', () => {
    expect(saved(moveNodes(tree, ['x'], { beforeKey: 'c' }))).toEqual([['x', null, 25]]);
    expect(saved(moveNodes(tree, ['x'], { parentKey: 'a' }))).toEqual([['x', 'a', 3]]);
  });

  test('without a gap the later siblings make room, unless fractions are allowed', () => {
    const after = moveNodes(tree, ['c'], { parentKey: 'a', beforeKey: 'z' });
    expect(saved(after)).toEqual([
      ['c', 'a', 2],
      ['z', 'a', 3],
    ]);
    expect(saved(after, { fractions: true })).toEqual([['c', 'a', 1.5]]);
  });

  test('order values keep their type', () => {
    const ranksOf = (...values) =>
      toRows(
        values.map((rank, key) => ({ key, rank })),
        ranked,
      ).map(({ rank }) => rank);
    expect(ranksOf('1', undefined, '5')).toEqual(['1', '3', '5']);
    expect(ranksOf(1n, undefined, 5n)).toEqual([1n, 3n, 5n]);
    expect(ranksOf('a0', 'a1')).toEqual(['a0', 'a1']);
    expect(ranksOf('a1', 'a0')).toEqual(['0', '1']);
    expect(ranksOf(1, undefined, 1 + Number.EPSILON)).toEqual([0, 1, 2]);
  });

  test('find added and removed rows', () => {
    const after = insertNodes(removeNodes(tree, ['a']), [{ key: 'n' }]);
    expect(diffRows(rows, toRows(after, { ...ranked, rootId: 0 }), ranked)).toEqual({
      added: [{ key: 'n', rank: 31 }],
      changed: [],
      removed: rows.slice(0, 4),
    });
  });

  test('compare dates by time, and notice a dropped column', () => {
    const before = [
      { id: 1, at: new Date(5) },
      { id: 2, note: 'x' },
    ];
    expect(diffRows(before, [{ id: 1, at: new Date(5) }, { id: 2 }]).changed).toEqual([{ id: 2 }]);
  });

  test('refuse nodes whose rows could not be nested again', () => {
    expect(thrown(() => toRows([{ key: 1 }])).code).toBe('invalid-key');
    expect(thrown(() => toRows([{ id: 0, children: [{ id: 1 }] }], { rootId: 0 })).code).toBe('invalid-key');
  });

  test('saving only the difference stores any move', () => {
    check(forests, fc.nat(), fc.nat(), fc.nat(4), fc.boolean(), (forest, from, to, index, fractions) => {
      const settings = { ...ranked, fractions };
      const stored = toRows(forest, settings).reverse();
      const before = fromRows(stored, settings);
      expect(show(before)).toBe(show(forest));
      const moved = flatten(before)[from % stored.length];
      const parents = [{ key: null }, ...flatten(before).filter((each) => !flatten([moved]).includes(each))];
      const parentKey = parents[to % parents.length].key;
      const after = moveNodes(before, [moved.key], { parentKey, index });
      const { changed } = diffRows(stored, toRows(after, settings), settings);
      const updated = stored.map((row) => changed.find(({ key }) => key === row.key) ?? row);
      expect(show(fromRows(updated, settings))).toBe(show(after));
      expect(changed.every((row) => (row.parentId ?? null) === parentKey)).toBe(true);
      if (fractions) expect(changed.length).toBeLessThanOrEqual(1);
      else expect(changed.every(({ rank }) => Number.isInteger(rank) && rank >= 0)).toBe(true);
    });
  });
});

describe('fromPaths', () => {
  test('takes either slash, implied folders and repeats', () => {
    expect(show(fromPaths(['a', './a\\b/c', '/a//d/', '', 'a/b/c', '__proto__/x']))).toBe(
      'a[a/b[a/b/c] a/d] __proto__[__proto__/x]',
    );
  });

  test('tells files from empty folders, under any field names', () => {
    const fieldNames = { key: 'id', title: 'name', children: 'items' };
    expect(fromPaths(new Set(['f', 'd', 'd/']), { fieldNames })).toStrictEqual([
      { id: 'f', name: 'f', isLeaf: true },
      { id: 'd', name: 'd', items: [], isLeaf: false },
    ]);
  });

  test('takes another separator', () => expect(show(fromPaths(['a > b/c'], { separator: ' > ' }))).toBe('a[a > b/c]'));

  test('refuses what is not a list of strings', () => {
    expect(thrown(() => fromPaths('a/b')).message).toMatch(/list of paths/);
    expect(thrown(() => fromPaths(['a', 5])).message).toMatch(/index 1 is 5/);
  });
});
