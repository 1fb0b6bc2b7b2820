import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fillFieldNames } from '../../src/data/fields';
import { KeySet } from '../../src/model/index/KeyList';
import { outlineOf } from '../../src/model/index/outline';
import { ROOT, TreeIndex } from '../../src/model/index/TreeIndex';
import { Rows } from '../../src/model/rows/Rows';
import { everyNode, isBarrier, trees, visibleRows } from './reference.js';

const fields = fillFieldNames();
const none = new Set();
const holds = (property) => fc.assert(property, { seed: 20261229, numRuns: 60 });
const rowsOf = (index, open, before) => Rows.of({ index, paged: none, unfinished: none }, open.flags, before);
const read = (rows) => rows.slice(0, Infinity).map(({ slot, depth }) => `${rows.index.key(slot)} ${depth}`);
const expected = (data, open) => visibleRows(data, open).map(({ key, depth }) => `${key} ${depth}`);
const parentKeys = (data) => everyNode(data).flatMap((node) => (node.children?.length ? [node.key] : []));

/** The holes make the tree count as large, so nothing below the top level is indexed at once. */
const large = (children) => Object.assign(new Array(2001).fill(null), { 7: { key: 'top', children } });

function opened(data) {
  const index = new TreeIndex(data, fields);
  const open = KeySet.of(index.table, outlineOf(index).parents);
  return { index, open, rows: rowsOf(index, open) };
}

test('an outline gives the rows of a whole index, through any toggles, and is completed to one', () => {
  holds(
    fc.property(trees(), fc.array(fc.nat()), fc.boolean(), (children, toggles, afresh) => {
      const data = large([...children, { key: 'leaf' }]);
      const parents = parentKeys(data);
      const keys = new Set(parents);
      let { index, open, rows } = opened(data);
      expect([open.list.keys(), index.size]).toEqual([parents, parents.length]);
      for (const key of toggles.map((n) => parents[n % parents.length])) {
        open = keys.delete(key) ? open.remove([index.find(key)]) : (keys.add(key), open.add([index.find(key)]));
        rows = rowsOf(index, open, afresh ? undefined : rows);
        expect(rows.count).toBe(expected(data, keys).length);
      }
      expect(read(rows)).toEqual(expected(data, keys));
      index.advance(Infinity);
      const all = everyNode(data);
      expect([index.size, index.problems, rows.isMiscounted]).toEqual([all.length, [], false]);
      expect(all.map(({ key }) => index.barrierCounts.get(index.find(key)))).toEqual(
        all.map((node) => node.children?.filter((kid) => kid && isBarrier(kid)).length ?? 0),
      );
    }),
  );
});

test('a leaf that is left out, or a level that is changed in place, is survived and then counted again', () => {
  const faults = [
    (level) => level.push('text'),
    (level) => level.push({ key: {} }),
    (level) => level.push({ key: 'top' }),
    (level) => level.splice(0, Infinity, 'text', 'more'),
  ];
  const changes = [(level) => level.splice(0), (level) => level.push({ key: 'pushed' })];
  holds(
    fc.property(trees(), fc.nat(), fc.constantFrom(...faults, ...changes), (children, n, spoil) => {
      const data = large([...children, { key: 'leaf' }]);
      const levels = everyNode(data).flatMap((node) => (node.children ? [node.children] : []));
      const level = levels[n % levels.length];
      if (faults.includes(spoil)) spoil(level);
      const { index, open, rows } = opened(data);
      if (changes.includes(spoil)) spoil(level);
      for (let i = 0; i < rows.count; i++) {
        expect(index.has(rows.at(i).slot)).toBe(true);
        expect(rows.ancestors(i, 99).every(({ slot }) => index.has(slot))).toBe(true);
      }
      expect(rows.slice(0, Infinity).every(({ slot }) => slot > ROOT)).toBe(true);
      index.advance(Infinity);
      const whole = new TreeIndex(data, fields);
      whole.advance(Infinity);
      const again = rowsOf(index, open, rows);
      expect([rows.isMiscounted, again.isMiscounted, again.count]).toEqual([true, false, whole.size]);
      expect(read(again)).toHaveLength(whole.size);
    }),
  );
});

test('there is no outline if a parent has no key of its own, and the index is none the worse', () => {
  const cycle = { key: 'a', children: [] };
  cycle.children.push(cycle);
  const parent = (key) => ({ key, children: [{ title: 'leaf' }] });
  for (const [children, size, problems] of [
    [[cycle], 2, ['cycle']],
    [[parent('a'), parent(undefined)], 5, []],
    [[parent('a'), parent('a')], 5, ['duplicate-key']],
    [[{ key: 'a', children: 'text' }], 2, ['invalid-node']],
  ]) {
    const index = new TreeIndex(large(children), fields);
    expect(outlineOf(index)).toBeUndefined();
    index.advance(Infinity);
    expect([index.size, index.problems.map(({ code }) => code)]).toEqual([size, problems]);
  }
});
