import { expect, test } from 'vitest';
import { holderOf, idOfRow, listAround, rootOf, rowAt, rowElement } from '../../src/core/elements';
import { titleElement } from '../../src/core/titleElement';
import { nodeRowId } from '../../src/model/rows/rowIds';
import { Table } from '../support/engine.jsx';
import { mount, nodes, settle } from '../support/tree.jsx';

test('the rows give their kind, parent and children as they are shown, not as the data has them', async () => {
  const loadChildren = (parent) => (parent ? Promise.reject(new Error('No')) : nodes('a[a1,a2,x],b'));
  const sortBy = (first, second) => second.key.localeCompare(first.key);
  const table = mount({ loadChildren, sortBy, defaultExpandedKeys: ['a', 'b'], onError() {} }, Table);
  await settle();
  const { store } = table.api;
  const keysOf = (slots) => slots.map((slot) => store.state.index.key(slot)).join(' ');
  const { rows } = store.state;
  expect(
    rows.slice(0, rows.count).map(({ slot }) => [rows.kindOf(slot), keysOf(rows.pathTo(rows.parentOf(slot)))]),
  ).toEqual([
    ['node', ''],
    ['status', 'b'],
    ['node', ''],
    ['node', 'a'],
    ['node', 'a'],
    ['node', 'a'],
  ]);
  const childrenOfA = () => keysOf(store.state.rows.kids(store.state.index.find('a')));
  expect(childrenOfA()).toBe('x a2 a1');
  table.set({ searchTerm: '1' });
  await settle();
  expect(childrenOfA()).toBe('a1');
});

test('the elements of a treegrid with a header are found as those of a tree are', () => {
  const table = mount({ treeData: nodes('a,b'), header: 30 }, Table);
  const { store } = table.api;
  const cell = table.getByText('size of b');
  const row = rowElement(store, nodeRowId('b'));
  expect(rowAt(store, cell)).toBe(row);
  expect([idOfRow(row), titleElement(row).textContent]).toEqual([nodeRowId('b'), 'b']);
  expect(rowAt(store, table.getByRole('columnheader'))).toBe(undefined);
  expect(listAround(cell)).toBe(table.getByRole('treegrid'));
  expect(holderOf(store)).toBe(table.getByRole('rowgroup'));
  expect(rootOf(store)).toBe(table.container.firstChild);
});
