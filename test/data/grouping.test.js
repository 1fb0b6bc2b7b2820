import fc from 'fast-check';
import { findAll, fromPaths, groupRows } from 'react-espalier/data';
import { describe, expect, test } from 'vitest';
import { check, flatten, freeze, show, thrown } from './support.js';

/** Each node with the titles that lead to it. */
const withTitles = (nodes, above = []) =>
  nodes.flatMap((node) => [[node, [...above, node.title]], ...withTitles(node.children ?? [], [...above, node.title])]);

describe('fromPaths with rows', () => {
  test("keeps the rows' fields, also of a folder that comes before or after its files", () => {
    const rows = freeze([
      { file: 'src/a.ts', size: 1 },
      { file: ['src'], owner: 'core', title: 'Source' },
      { file: 'docs', isLeaf: false },
    ]);
    expect(fromPaths(rows, { path: 'file' })).toEqual([
      {
        ...rows[1],
        key: 'src',
        isLeaf: false,
        children: [{ ...rows[0], key: 'src/a.ts', title: 'a.ts', isLeaf: true }],
      },
      { ...rows[2], key: 'docs', title: 'docs', children: [] },
    ]);
  });

  test('every row comes back at its path, and no two nodes share a key', () => {
    const names = fc.constantFrom('a', 'b', 'a/b', '"a', 'b"', 'a:', ':b', '.', '__proto__');
    const paths = fc.uniqueArray(fc.array(names, { minLength: 1, maxLength: 3 }), { selector: String, size: 'medium' });
    check(paths, fc.constantFrom(undefined, '::'), (lists, separator) => {
      const rows = freeze(lists.map((names, id) => ({ names, id })));
      const found = withTitles(fromPaths(rows, { path: (row) => row.names, separator }));
      expect(new Set(found.map(([node]) => node.key)).size).toBe(found.length);
      const back = found.filter(([node]) => 'id' in node).map(([{ id }, names]) => ({ id, names }));
      expect(back.sort((a, b) => a.id - b.id)).toEqual(rows);
    });
  });

  test.each([
    ['The rows at index 0 and 1 both have the path "a"', { path: './a' }],
    ['index 1 has no path in "path"', { path: '/' }],
    ['index 1 has no path in "path"', { file: 'b' }],
    ['index 1 has null as a name', { path: ['a', null] }],
    ['index 1 has a field "children"', { path: 'b', children: 3 }],
    ['index 1 is "b", not an object', 'b'],
  ])('%s', (message, row) => expect(() => fromPaths([{ path: 'a' }, row], { path: 'path' })).toThrow(message));

  test('takes a path 100,000 deep', () => {
    const nodes = fromPaths([{ path: Array(100_000).fill('a') }], { path: 'path' });
    expect(findAll(nodes, () => true)).toHaveLength(100_000);
  });
});

describe('groupRows', () => {
  test('makes a level for each field or function, over the rows themselves', () => {
    const rows = freeze([
      { key: 1, team: 'a/b', age: 31 },
      { key: 2, team: null, age: 45 },
      { key: 3, team: 'a/b', age: 38 },
      { key: 4, team: '', age: 22 },
    ]);
    const nodes = groupRows(rows, ['team', (row) => row.age >= 30]);
    expect(show(nodes)).toBe('group/a%2Fb[group/a%2Fb/true[1 3]] group/[group//true[2] group//false[4]]');
    expect(nodes[1]).toMatchObject({ title: '(none)', groupedBy: { level: 1, value: null } });
    expect(nodes[0].children[0].children[0]).toBe(rows[0]);
    expect(groupRows(rows, [])).toEqual(rows);
  });

  test('takes dates, a title and field names', () => {
    const rows = [5, 5].map((time, id) => ({ id, day: new Date(time) }));
    const options = {
      title: (day, level) => `${level}: ${+day}`,
      fieldNames: { key: 'id', title: 'name', children: 'rows' },
    };
    expect(groupRows(rows, 'day', options)).toMatchObject([
      { id: 'group/1970-01-01T00:00:00.005Z', name: '1: 5', rows },
    ]);
  });

  test('every row is under its values once, and keys do not depend on the other rows', () => {
    const value = fc.constantFrom('a', 'a/a', 'a%2Fa', '/', 'null', '__proto__', 0, false, null);
    check(fc.array(fc.record({ a: value, b: value })), (values) => {
      const rows = freeze(values.map((each, key) => ({ ...each, key })));
      const nodes = groupRows(rows, ['a', 'b']);
      const all = flatten(nodes);
      expect(new Set(all.map(({ key }) => key)).size).toBe(all.length);
      const back = nodes.flatMap((outer) =>
        outer.children.flatMap((inner) =>
          inner.children.map(({ key }) => {
            expect(groupRows([rows[key]], ['a', 'b'])[0].children[0].key).toBe(inner.key);
            return { key, a: outer.groupedBy.value, b: inner.groupedBy.value };
          }),
        ),
      );
      expect(back.sort((a, b) => a.key - b.key)).toEqual(rows);
    });
  });

  test('names the row that cannot be grouped', () => {
    expect(() => groupRows([{ a: 1 }, { a: {} }], 'a')).toThrow('index 1 has a value for "a"');
    expect(() => groupRows([{ a: 1 }, null], 'a')).toThrow('index 1 is null');
    expect(() => groupRows([], [undefined])).toThrow('not by undefined');
    expect(thrown(() => groupRows([{ key: 'group/1', a: 1 }], 'a')).code).toBe('duplicate-key');
  });

  test('takes a million rows', () => {
    const rows = Array.from({ length: 1_000_000 }, (_, key) => ({ key }));
    expect(groupRows(rows, ({ key }) => key % 2).map(({ children }) => children.length)).toEqual([500_000, 500_000]);
  });
});
