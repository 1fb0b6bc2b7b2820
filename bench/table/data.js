const OWNERS = ['Build', 'Design', 'Docs', 'Platform', 'Sales'];
const KINDS = ['Text', 'Image', 'Archive'];
const DAY = 86_400_000;
const DATES = Array.from({ length: 1000 }, (_, i) => new Date(i * DAY).toISOString().slice(0, 10));

export const ROW_HEIGHT = 24;
export const HEIGHT = 600;
export const COLUMNS = [
  { key: 'title', width: 300 },
  { key: 'size', width: 130 },
  { key: 'modified', width: 120 },
  { key: 'owner', width: 110 },
  { key: 'kind', width: 110 },
];

/** Ten folders with a tenth of the nodes each, and ten children to a parent. A folder's size is the sum of its files. */
export function files(count) {
  const make = (from, to) => {
    const node = {
      key: `k${from}`,
      title: `Node ${from}`,
      size: (Math.imul(from + 1, 0x9e3779b1) >>> 12) + 1,
      modified: DATES[from % DATES.length],
      owner: OWNERS[from % OWNERS.length],
      kind: KINDS[from % KINDS.length],
    };
    if (to === from + 1) return node;
    const children = level(from + 1, to);
    return { ...node, size: children.reduce((sum, child) => sum + child.size, 0), children };
  };
  const level = (from, to) => {
    const share = Math.ceil((to - from) / 10);
    return Array.from({ length: Math.ceil((to - from) / share) }, (_, i) =>
      make(from + i * share, Math.min(to, from + (i + 1) * share)),
    );
  };
  return level(0, count);
}

/** The first rows that a table must show, sorted by `size` or not, with all folders open but `closed`. */
export function topRows(nodes, { sorted, closed }, count = 20, rows = []) {
  for (const node of sorted ? nodes.toSorted((a, b) => a.size - b.size) : nodes) {
    if (rows.length === count) break;
    rows.push(node);
    if (node.children && node !== closed) topRows(node.children, { sorted, closed }, count, rows);
  }
  return rows;
}
