import * as data from 'react-espalier/data';
import { expect, test } from 'vitest';

const options = { fieldNames: { key: 'id' } };
const count = (nodes) => data.findAll(nodes, () => true).length;

test('a million siblings are nested, moved by the hundred thousand, and saved', () => {
  const rows = Array.from({ length: 1_000_000 }, (_, id) => ({ id, parentId: id ? 0 : null }));
  const keys = Array.from({ length: 200_000 }, (_, i) => 999_999 - i * 2);
  const moved = data.moveNodes(data.fromRows(rows), keys, { parentKey: 2 }, options);
  const { added, changed, removed } = data.diffRows(rows, data.toRows(moved));
  expect([added.length, changed.length, removed.length]).toEqual([0, 200_000, 0]);
  expect(changed[0]).toEqual({ id: 999_999, parentId: 2 });
});

test('every helper takes a chain 100,000 deep', () => {
  const depth = 100_000;
  const last = depth - 1;
  const rows = Array.from({ length: depth }, (_, id) => ({ id, parentId: id ? id - 1 : null, rank: 0 })).reverse();
  const chain = data.fromRows(rows, { order: 'rank' });
  expect(data.depthOf(chain, last, options)).toBe(depth);
  expect(data.isDescendant(chain, last, 0, options)).toBe(true);
  expect(data.toMap(chain, options).size).toBe(depth);
  expect(data.toRows(chain, { order: 'rank' })).toHaveLength(depth);
  expect(count(data.mapTree(chain, ({ id }) => ({ id })))).toBe(depth);
  expect(count(data.filterTree(chain, ({ id }) => id === last - 1))).toBe(last);
  expect(data.sortTree(chain, () => 0) === chain).toBe(true);
  expect(data.findNode(data.updateNode(chain, last, { rank: 5 }, options), last, options).rank).toBe(5);
  expect(data.moveNodes(chain, [last], {}, options).map(({ id }) => id)).toEqual([0, last]);
  expect(count(data.insertNodes([], chain, {}, options))).toBe(depth);
  expect(
    data.removeNodes(
      chain,
      rows.map(({ id }) => id),
      options,
    ),
  ).toEqual([]);
  expect(count(data.fromPaths(['a/'.repeat(depth)]))).toBe(depth);
  rows[last].parentId = last;
  expect(() => data.fromRows(rows)).toThrow(/its own ancestor/);
});
