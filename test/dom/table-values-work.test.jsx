// Counts how often a table reads the values of its nodes.
import { expect, test, vi } from 'vitest';
import { mountTable, part } from './table-values.helpers.jsx';

/** Ten folders in each, `depth` levels down. A key is the path, as in "3.0.7". */
const folders = (depth, path = '') =>
  Array.from({ length: 10 }, (_, i) =>
    depth > 1 ? part(path + i, {}, folders(depth - 1, `${path}${i}.`)) : part(path + i, { size: 10 - i }),
  );

function mountCounted(options, props) {
  const read = [];
  const columns = () => [
    { key: 'title' },
    { key: 'size', editor: 'number', value: (node) => (read.push(node.key), node.size), ...options },
  ];
  const table = mountTable({ columns: columns(), height: 300, itemHeight: 30, editable: true, footer: true, ...props });
  /** The keys of the nodes that something reads. */
  const readBy = (work) => {
    read.length = 0;
    work();
    return new Set(read);
  };
  return { table, columns, readBy };
}

test('only the levels on screen are sorted, although all are open', () => {
  const { table, readBy } = mountCounted({}, { defaultTreeData: folders(4) });
  expect(readBy(() => table.sortBy('size')).size).toBeLessThan(100);
  expect(table.titles().slice(3, 5)).toEqual(['0.0.0.9', '0.0.0.8']);
});

test('a sort by totals adds nothing up again, and neither does closing a folder', () => {
  const { table, readBy } = mountCounted({ total: 'sum' }, { defaultTreeData: folders(4) });
  expect(readBy(() => table.sortBy('size')).size).toBeLessThan(100);
  expect(readBy(() => table.toggle('0')).size).toBeLessThan(100);
});

test.each([
  ['plain', {}],
  ['sorted', { sort: [{ key: 'size', direction: 'desc' }] }],
  ['filtered', { filters: { size: { min: 3 } } }],
])('an edit in a %s table costs one path', (_, props) => {
  const { table, readBy } = mountCounted({ total: 'sum' }, { defaultTreeData: folders(4), ...props });
  const before = Number(table.footer('size'));
  expect(readBy(() => table.edit('0.0.0.0', 'size', '11')).size).toBeLessThan(100);
  expect(Number(table.footer('size'))).toBe(before + 1);
});

test('an edit in a wide sorted level reads one block, and moves one row', () => {
  const defaultTreeData = Array.from({ length: 10_000 }, (_, i) => part(`r${i}`, { size: i * 2 }));
  const sort = [{ key: 'size', direction: 'asc' }];
  const { table, readBy } = mountCounted({ total: 'max' }, { defaultTreeData, sort });
  expect(readBy(() => table.edit('r0', 'size', '3')).size).toBeLessThan(300);
  expect(table.titles().slice(0, 3)).toEqual(['r1', 'r0', 'r2']);
});

test('columns that are written inline are not worked out again at each render', () => {
  const props = { treeData: folders(4), sort: [{ key: 'size', direction: 'asc' }], filters: { size: { min: 3 } } };
  const { table, columns, readBy } = mountCounted({ total: 'sum' }, props);
  const again = () => table.set({ columns: columns(), sort: [...props.sort], filters: { size: { min: 3 } } });
  expect(readBy(again).size).toBeLessThan(200);
});

test('a wide level of text takes about one comparison for each row', () => {
  const words = ['Report', 'photo', 'Élan', 'data_set', 'Жук', 'report-'];
  const titles = Array.from({ length: 5000 }, (_, i) => `${words[i % 6]} ${(i * 7919) % 5003}.txt`);
  const { compare } = new Intl.Collator('en-US', { numeric: true });
  const expected = titles.toSorted(compare);
  const counted = vi.fn(compare);
  vi.spyOn(Intl.Collator.prototype, 'compare', 'get').mockReturnValue(counted);
  const { table } = mountCounted({}, { treeData: titles.map((title) => part(title)) });
  for (const order of [expected, expected.toReversed()]) {
    counted.mockClear();
    table.sortBy('title');
    expect(counted.mock.calls.length).toBeGreaterThan(4000);
    expect(counted.mock.calls.length).toBeLessThan(6000);
    expect(table.api.toCsv({ columns: ['title'], header: false })).toBe(order.join('\r\n'));
  }
});
