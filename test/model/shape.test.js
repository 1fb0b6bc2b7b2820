// Sections and compact folders, against a slow model that lists every row.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fillFieldNames } from '../../src/data/fields';
import { updateNode } from '../../src/data/index';
import { KeySet } from '../../src/model/index/KeyList';
import { reindex } from '../../src/model/index/reindex';
import { TreeIndex } from '../../src/model/index/TreeIndex';
import { Rows } from '../../src/model/rows/Rows';
import { TestAnswers } from '../../src/model/rows/TestAnswers';
import { everyNode, shapedRows } from './reference.js';

const none = new Set();
const KEYS = 24;
const byKeyDown = (a, b) => b.key - a.key;

/** Most nodes go under the one before, which makes chains. */
const narrowTrees = fc
  .uniqueArray(fc.record({ key: fc.nat(KEYS), under: fc.nat(3 * KEYS), flag: fc.nat(12) }), {
    selector: ({ key }) => key,
    maxLength: KEYS,
    size: 'max',
  })
  .map((specs) => {
    const top = [];
    const all = [];
    for (const { key, under, flag } of specs) {
      const node = { key, ...[{ disabled: true }, { isLeaf: false }, { group: 1 }, { group: 2 }][flag] };
      const parent = under > KEYS ? all.at(-1) : all[under];
      (parent ? (parent.children ??= []) : top).push(node);
      all.push(node);
    }
    return top;
  });

const steps = fc.oneof(
  fc.record({ toggle: fc.nat(KEYS) }),
  fc.record({ toggle: fc.nat(KEYS) }),
  fc.record({ data: narrowTrees, trusted: fc.boolean() }),
  fc.record({ group: fc.nat(2) }),
  fc.record({ compact: fc.boolean() }),
  fc.record({
    update: fc.nat(KEYS),
    fields: fc.constantFrom({ group: 1 }, { group: 0 }, { disabled: true }, { isLeaf: false }, { children: [] }),
  }),
);

function expectRows(rows, expected) {
  const { index } = rows;
  const read = (place) => ({
    keys: rows.chainOf(place.slot).map((slot) => index.key(slot)),
    key: index.key(place.slot),
    depth: place.depth,
    indent: rows.indentOf(place),
    rank: place.rank,
    siblings: place.siblings,
    open: rows.isOpen(place.slot),
  });
  expect(rows.slice(0, Infinity).map(read)).toEqual(expected);
  expect(rows.slots(0, rows.count).map((slot) => index.key(slot))).toEqual(expected.flatMap(({ keys }) => keys));
  expected.forEach((row, i) => {
    const end = expected.findIndex((other, j) => j > i && other.depth <= row.depth);
    const above = Array.from({ length: row.depth }, (_, depth) =>
      expected.slice(0, i).findLast((it) => it.depth === depth),
    );
    expect([read(rows.at(i)), rows.endOf(i), rows.ancestors(i, 99).map(read)]).toEqual([
      row,
      end < 0 ? expected.length : end,
      above,
    ]);
  });
  for (const { key } of everyNode(index.roots)) {
    const rowWith = (slot) => expected.findIndex(({ keys }) => keys.includes(index.key(slot)));
    const path = index.path(index.find(key)).map(rowWith);
    expect([rows.indexOfId(`n${key}`), rows.nearestIndexOfId(`n${key}`)]).toEqual([path.at(-1), Math.max(...path)]);
  }
}

test('the rows are those of a slow model, through toggles, edits, new data and new functions', () => {
  const seen = { chains: 0, sections: 0 };
  const property = fc.property(narrowTrees, fc.array(steps, { maxLength: 10 }), fc.boolean(), (data, plan, sorted) => {
    const sortBy = sorted ? byKeyDown : undefined;
    const open = new Set(Array.from({ length: KEYS }, (_, key) => key).filter((key) => key % 7));
    let index = new TreeIndex(data, fillFieldNames());
    let group = 1;
    let compact = { mayHaveChildren: () => false };
    let rows;
    for (const step of [{}, ...plan]) {
      if ('toggle' in step && !open.delete(step.toggle)) open.add(step.toggle);
      if (step.data) index = reindex(index, step.data, step.trusted);
      if (everyNode(index.roots).some(({ key }) => key === step.update))
        index = reindex(
          index,
          updateNode(index.roots, step.update, (node) => ({ ...node, ...step.fields })),
          true,
        );
      if ('compact' in step) compact = step.compact ? { mayHaveChildren: () => false } : undefined;
      const wanted = (group = step.group ?? group);
      const isSection = wanted ? (node) => node.group === wanted : undefined;
      const sections = isSection && TestAnswers.of(index, isSection, rows?.sections);
      const { flags } = KeySet.of(
        index.table,
        [...open].map((key) => index.reserve(key)),
      );
      rows = Rows.of(
        { index, filter: undefined, sortBy, paged: none, unfinished: none, sections, compact },
        flags,
        rows,
      );

      const expected = shapedRows(index.roots, open, { sortBy, isSection, compactFolders: !!compact });
      expectRows(rows, expected);
      seen.chains += expected.some(({ keys }) => keys.length > 2);
      seen.sections += expected.some(({ depth, indent }) => depth !== indent);
    }
  });
  fc.assert(property, { seed: 20261226, numRuns: 200 });
  expect(Math.min(seen.chains, seen.sections)).toBeGreaterThan(100);
});
