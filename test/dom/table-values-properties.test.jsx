// Sorting, filters and totals against a slow model, while the data, the sort and the filters change.
import { cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mountTable } from './table-values.helpers.jsx';

const collate = new Intl.Collator('en-US', { numeric: true }).compare;
const isEmpty = (value) => value == null || value === '';
const TOTALS = {
  sum: (values) => (values.length ? values.reduce((a, b) => a + b) : undefined),
  min: (values) => (values.length ? Math.min(...values) : undefined),
  max: (values) => (values.length ? Math.max(...values) : undefined),
  average: (values) => (values.length ? TOTALS.sum(values) / values.length : undefined),
};

/** The lines that `toCsv` must give. */
function model(data, total, sort, { title, size, tag }) {
  const passes = (node, isNamed) =>
    isNamed &&
    (!tag || tag.includes(node.tag ?? null)) &&
    (!size || (!node.children?.length && !isEmpty(node.size) && node.size >= size.min && node.size <= size.max));
  const kept = (nodes, inNamed) =>
    nodes.flatMap((node) => {
      const isNamed = inNamed || node.title.toLowerCase().includes(title);
      const kids = kept(node.children ?? [], isNamed);
      return kids.length || passes(node, isNamed) ? { ...node, kids } : [];
    });
  const leaves = (node) => (node.children?.length ? node.kids.flatMap(leaves) : isEmpty(node.size) ? [] : node.size);
  const valueOf = (node, key) => (key === 'size' && node.children?.length ? TOTALS[total](leaves(node)) : node[key]);
  const compare = (a, b) => {
    for (const { key, direction } of sort) {
      const [x, y] = [valueOf(a, key), valueOf(b, key)];
      const order = isEmpty(x) - isEmpty(y);
      if (order) return order;
      if (isEmpty(x)) continue;
      const mixed = (typeof x === 'string') - (typeof y === 'string');
      const result = mixed || (typeof x === 'string' ? collate(x, y) : x - y);
      if (result) return direction === 'asc' ? result : -result;
    }
    return 0;
  };
  const lines = (nodes, level) =>
    nodes
      .toSorted(compare)
      .flatMap((node) => [[level, node.key, valueOf(node, 'size')].join(), ...lines(node.kids, level + 1)]);
  const top = kept(data, !title);
  return [...lines(top, 1), ['', '', TOTALS[total](top.flatMap(leaves))].join()];
}

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined });
const fields = fc.record({
  title: fc.string({ unit: fc.constantFrom(...'abB_ 019'), maxLength: 4 }),
  size: maybe(fc.oneof(fc.integer({ min: -5, max: 5 }), fc.integer())),
  tag: maybe(fc.constantFrom('x', 'Y', 'é2', 'e10', 3, 20)),
});
const sorts = fc.uniqueArray(
  fc.record({ key: fc.constantFrom('title', 'size', 'tag'), direction: fc.constantFrom('asc', 'desc') }),
  { selector: ({ key }) => key },
);
const filters = fc.record(
  {
    title: fc.constantFrom('a', 'b', '1'),
    size: fc.record({ min: fc.integer({ min: -6, max: 2 }), max: fc.constantFrom(3, 2 ** 31) }),
    tag: fc.subarray(['x', 'Y', 3, null], { minLength: 1 }),
  },
  { requiredKeys: [] },
);
const step = fc.oneof(
  fc.record({ sort: sorts }),
  fc.record({ filters }),
  fc.record({ total: fc.constantFrom(...Object.keys(TOTALS)) }),
  {
    weight: 4,
    arbitrary: fc.record({ edit: fc.constantFrom('set', 'add', 'remove', 'move'), at: fc.nat(), to: fc.nat(), fields }),
  },
);

const all = (nodes) => nodes.flatMap((node) => [node, ...all(node.children ?? [])]);

/** New data in which `change` has replaced a node by a list of nodes. All that is off its path is shared. */
function replaced(nodes, target, change) {
  const next = nodes.flatMap((node) => {
    if (node.key === target.key) return change(node);
    const children = node.children && replaced(node.children, target, change);
    return children === node.children ? node : { ...node, children };
  });
  return next.length === nodes.length && next.every((node, i) => node === nodes[i]) ? nodes : next;
}

function edited(data, { edit, at, to, fields: given }, key) {
  const pick = (nodes, number) => all(nodes)[number % all(nodes).length];
  const into = (nodes, child) =>
    to % 4 && nodes.length
      ? replaced(nodes, pick(nodes, to), (node) => ({ ...node, children: [child, ...(node.children ?? [])] }))
      : [...nodes, child];
  if (edit === 'add' || !data.length) return into(data, { key, ...given });
  const target = pick(data, at);
  if (edit === 'set') return replaced(data, target, (node) => ({ ...node, ...given }));
  const rest = replaced(data, target, () => []);
  return edit === 'move' ? into(rest, target) : rest;
}

function check(rows, first, steps) {
  const nodes = rows.map(([given], i) => ({ key: `k${i}`, ...given }));
  let data = [];
  rows.forEach(([, parent], i) => (parent < i ? (nodes[parent].children ??= []) : data).push(nodes[i]));
  let state = { total: 'sum', ...first };
  const propsNow = () => ({
    treeData: data,
    sort: state.sort,
    filters: state.filters,
    columns: [{ key: 'title' }, { key: 'key' }, { key: 'size', total: state.total }, { key: 'tag' }],
  });
  const table = mountTable({ ...propsNow(), height: 60, itemHeight: 30, immutableData: true });
  [{}, ...steps].forEach((each, i) => {
    if (each.edit) data = edited(data, each, `new${i}`);
    else state = { ...state, ...each };
    table.set(propsNow());
    const csv = table.api.toCsv({ columns: ['key', 'size'], level: 'level', header: false, footer: true });
    expect(csv.split('\r\n')).toEqual(model(data, state.total, state.sort, state.filters));
  });
}

test.each([
  ['small trees', { maxLength: 25 }, 12, 60],
  ['wide levels', { minLength: 600, maxLength: 700 }, 1, 6],
])('%s agree with the model', (_, length, parents, numRuns) => {
  const rows = fc.array(fc.tuple(fields, fc.nat(parents)), { ...length, size: 'max' });
  const steps = fc.array(step, { minLength: 8, maxLength: 10 });
  const property = fc.property(rows, fc.record({ sort: sorts, filters }), steps, check).afterEach(cleanup);
  fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? numRuns), endOnFailure: true });
});
