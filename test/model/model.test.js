import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyStepTo } from '../../src/model/changes/apply';
import { withChildren } from '../../src/model/changes/levels';
import { fillFieldNames } from '../../src/data/fields';
import { Checks } from '../../src/features/checks/Checks';
import { KeyList, KeySet } from '../../src/model/index/KeyList';
import { KeyTable } from '../../src/model/index/KeyTable';
import { reindex } from '../../src/model/index/reindex';
import { Rows } from '../../src/model/rows/Rows';
import { NONE, ROOT, TreeIndex } from '../../src/model/index/TreeIndex';
import { everyNode, filled, isBarrier, trees, unchecked, visibleRows } from './reference.js';

const fields = fillFieldNames();
const none = new Set();
const holds = (property, numRuns = 300) => fc.assert(property, { seed: 20261225, numRuns });
const rowsOf = (index, open, before, sortBy) =>
  Rows.of({ index, filter: undefined, sortBy, paged: none, unfinished: none }, open.flags, before);

function expectIndexOf(index, data) {
  const all = everyNode(data);
  const check = (children, parent) => {
    expect(index.kids(parent).map((slot) => index.key(slot))).toEqual(children.filter(Boolean).map((node) => node.key));
    expect(index.barrierCounts.get(parent)).toBe(children.filter((node) => node && isBarrier(node)).length);
    children.forEach((node, position) => {
      if (!node) return;
      const slot = index.find(node.key);
      expect([index.node(slot) === node, index.parent(slot), index.positions.get(slot), index.isBarrier(slot)]).toEqual(
        [true, parent, position, isBarrier(node)],
      );
      check(node.children ?? [], slot);
    });
  };
  check(data, ROOT);
  expect(index.size).toBe(all.length);
  expect(index.table.keys.filter((_, slot) => index.has(slot))).toHaveLength(all.length);
  expect(index.problems).toEqual([]);
}

function expectRows(rows, index, expected, every = 1) {
  const read = ({ slot, depth, rank, siblings }) => ({ key: index.key(slot), depth, rank, siblings });
  expect(rows.count).toBe(expected.length);
  expect(JSON.stringify(rows.slice(0, Infinity).map(read))).toBe(JSON.stringify(expected));
  for (let i = 0; i < expected.length; i += every) {
    const end = expected.findIndex((row, j) => j > i && row.depth <= expected[i].depth);
    expect([
      read(rows.at(i)),
      rows.indexOf(index.find(expected[i].key)),
      rows.endOf(i),
      rows.ancestors(i, 99).length,
    ]).toEqual([expected[i], i, end < 0 ? expected.length : end, expected[i].depth]);
  }
}

describe('the key table', () => {
  test('gives one slot to all spellings of a key, and different slots to different keys', () => {
    holds(
      fc.property(
        fc.array(fc.oneof(fc.integer(), fc.nat(99), fc.double(), fc.string()), { maxLength: 200, size: 'max' }),
        (keys) => {
          const table = new KeyTable();
          const slots = keys.map((key) => table.intern(key));
          expect(keys.map((key) => table.find(String(key)))).toEqual(slots);
          expect(new Set(slots).size).toBe(new Set(keys.map(String)).size);
        },
      ),
      100,
    );
  });
});

describe('new data', () => {
  test('gives the index that a fresh start would, and leaves earlier indexes as they were', () => {
    holds(
      fc.property(fc.array(trees(), { minLength: 2, maxLength: 4 }), fc.boolean(), (versions, trusted) => {
        const indexes = [new TreeIndex(versions[0], fields)];
        for (const data of versions.slice(1)) indexes.push(reindex(indexes.at(-1), data, trusted));
        indexes.forEach((index, i) => expectIndexOf(index, versions[i]));
      }),
    );
  });

  test('that repeats a key is reported, wherever the repeat is', () => {
    holds(
      fc.property(trees(), fc.nat(), fc.nat(), fc.boolean(), (data, a, b, trusted) => {
        const all = everyNode(data);
        fc.pre(all.length > 1);
        const before = new TreeIndex(data, fields);
        const { key } = all[a % all.length];
        const host = all[b % all.length];
        const { roots } = withChildren(before, before.find(host.key), [...(host.children ?? []), { key }]);
        expect(reindex(before, roots, trusted).problems.map((error) => [error.code, error.key])).toEqual([
          ['duplicate-key', key],
        ]);
      }),
      100,
    );
  });

  test('does not let the key table grow without end', () => {
    const version = (n) => [{ key: 'root', children: Array.from({ length: 500 }, (_, i) => ({ key: `${n}:${i}` })) }];
    let index = new TreeIndex(version(0), fields);
    for (let n = 1; n < 100; n++) index = reindex(index, version(n), false);
    expect(index.table.keys.length).toBeLessThan(3000);
  });
});

describe('rows', () => {
  const byTitle = (a, b) => a.title.localeCompare(b.title);

  test('follow any run of toggles, moves and new data', () => {
    const steps = fc.array(
      fc.oneof(
        { weight: 4, arbitrary: fc.nat() },
        fc.tuple(fc.nat(), fc.nat()),
        trees().map((data) => ({ data })),
      ),
    );
    holds(
      fc.property(trees(), steps, fc.boolean(), (first, actions, sorted) => {
        const sortBy = sorted ? byTitle : undefined;
        let index = new TreeIndex(first, fields);
        const keys = new Set(everyNode(first).flatMap((node, i) => (i % 4 ? [node.key] : [])));
        let open = KeySet.of(index.table, KeyList.read(index, [...keys]).slots);
        let rows = rowsOf(index, open, undefined, sortBy);
        for (const action of actions) {
          const before = [rows, index, visibleRows(index.roots, keys, sortBy)];
          const all = everyNode(index.roots);
          const pick = (n) => (all.length ? index.find(all[n % all.length].key) : NONE);
          if (action.data) index = reindex(index, action.data, false);
          else if (!all.length) continue;
          else if (Array.isArray(action)) {
            const [slot, parent] = action.map(pick);
            if (index.contains(slot, parent)) continue;
            index = applyStepTo(index, {
              type: 'move',
              keys: [index.key(slot)],
              parentKey: index.key(parent),
              index: 0,
            });
          } else {
            const key = index.key(pick(action));
            open = keys.delete(key) ? open.remove([pick(action)]) : (keys.add(key), open.add([pick(action)]));
          }
          open = open.in(index);
          rows = rowsOf(index, open, rows, sortBy);
          expectRows(rows, index, visibleRows(index.roots, keys, sortBy), 3);
          expectRows(...before, 7);
          expect(open.list.keys()).toEqual([...keys]);
        }
      }),
      150,
    );
  });

  test('are right under very wide parents, which are indexed late', () => {
    const level = (prefix, length, below) =>
      Array.from({ length }, (_, i) => ({ key: `${prefix}${i}`, children: below(`${prefix}${i}.`, i) }));
    const data = level('', 1100, (prefix, i) =>
      level(prefix, i === 600 ? 1030 : 1, (next) => level(next, 1, () => undefined)),
    );
    const key = fc.oneof(
      fc.nat(1099).map(String),
      fc.nat(1029).map((i) => `600.${i}`),
      fc.constantFrom('600', '511', '512', '1099', '511.0'),
    );
    holds(
      fc.property(fc.array(key, { minLength: 6, maxLength: 10 }), (toggles) => {
        const index = new TreeIndex(data, fields);
        expect(index.complete).toBe(false);
        const keys = new Set();
        let open = KeySet.of(index.table);
        let rows = rowsOf(index, open);
        for (const each of ['600', ...toggles]) {
          open = keys.delete(each) ? open.remove([index.find(each)]) : (keys.add(each), open.add([index.find(each)]));
          rows = rowsOf(index, open, rows);
          expectRows(rows, index, visibleRows(data, keys), 257);
        }
      }),
      12,
    );
  });
});

describe('checks', () => {
  const rules = { strict: false, keepUnknown: false, partial: none };
  const read = (checks, index) => ({ checked: new Set(checks.list.keys()), half: new Set(checks.half(index).keys()) });

  test('follow any run of clicks, and every strategy reports keys that give the state back', () => {
    holds(
      fc.property(trees(), fc.array(fc.nat(), { maxLength: 5 }), fc.array(fc.nat()), (data, given, clicks) => {
        const all = everyNode(data);
        fc.pre(all.length > 0);
        const index = new TreeIndex(data, fields);
        const keys = given.map((n) => all[n % all.length].key);
        let checks = Checks.fill(index, rules, KeyList.read(index, [...keys, 'unknown']).slots);
        let expected = filled(data, keys);
        expect(read(checks, index)).toEqual(expected);
        for (const { key } of clicks.map((n) => all[n % all.length])) {
          const [earlier, earlierExpected] = [checks, expected];
          const on = !expected.checked.has(key);
          checks = checks.set(index, [index.find(key)], on);
          expected = on ? filled(data, [...expected.checked, key]) : unchecked(data, [...expected.checked], key);
          expect(read(checks, index)).toEqual(expected);
          expect(checks.list.slots).toHaveLength(expected.checked.size);
          expect(read(earlier, index)).toEqual(earlierExpected);
          for (const strategy of ['parent', 'leaf'])
            expect(filled(data, checks.report(index, strategy).keys())).toEqual(expected);
        }
      }),
    );
  });
});
