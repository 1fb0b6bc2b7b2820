// A server's totals, while the user edits what is below them.
import { waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { settle } from '../support/tree.jsx';
import { mountTable, part } from './table-values.helpers.jsx';

const leaf = (title, price) => part(title, { price, isLeaf: true });

/** "Paged" has 100 in two rows. In the data's order both come, and in any other only the first. */
async function mountServed(props) {
  const loadChildren = async (parent, { cursor, sort, term }) => {
    if (term) return [leaf('hit', 5)];
    if (!parent) return [part('Paged', { price: 100 }), part('Shut', { price: 20 }), leaf('Loose', 1)];
    if (parent.key === 'Shut' || (cursor && sort.length)) return new Promise(() => {});
    return cursor ? [leaf('b', 90)] : { nodes: [leaf('a', 10)], nextCursor: 1 };
  };
  const table = mountTable({
    loadChildren,
    defaultExpandAll: false,
    defaultExpandedKeys: ['Paged'],
    footer: true,
    editable: true,
    ...props,
  });
  await waitFor(() => expect(table.titles()).toContain(props?.sort ? 'a' : 'b'));
  return { table };
}
const SORT = [{ key: 'kind', direction: 'asc' }];

test('an edit in a whole level still counts when a sort leaves only its first page', async () => {
  const { table } = await mountServed();
  table.edit('b', 'price', '95');
  table.set({ sort: SORT });
  await settle();
  expect([table.text('Paged', 'price'), table.footer('price')]).toEqual(['105', '126']);
});

test('a row that moves into a folder which is not loaded adds to its total', async () => {
  const { table } = await mountServed();
  table.call((api) => api.cut(['Loose']));
  table.call((api) => api.paste('Shut'));
  await settle();
  expect([table.text('Shut', 'price'), table.footer('price')]).toEqual(['21', '121']);
});

test('an edit is not added again to a total that comes back to its old value', async () => {
  const { table } = await mountServed({ sort: SORT });
  table.edit('a', 'price', '15');
  for (const price of [105, 100]) {
    table.call((api) => api.apply({ type: 'update', key: 'Paged', patch: { price } }));
    await settle();
    expect(table.text('Paged', 'price')).toBe(String(price));
  }
});

test.each([
  ['price', '~20'],
  ['kind', '20'],
])("after an edit of the %s in a server's results, a folder that may hold the row shows %s", async (key, total) => {
  const { table } = await mountServed({ searchMode: 'server' });
  table.set({ searchTerm: 'hit' });
  await waitFor(() => expect(table.titles()).toEqual(['hit']));
  table.edit('hit', key, '6');
  table.set({ searchTerm: '' });
  await waitFor(() => expect(table.titles()).toContain('Shut'));
  expect([table.text('Shut', 'price'), table.text('Paged', 'price')]).toEqual([total, '100']);
});

test.each([
  ['saved', false, true],
  ['shown at once and refused', true, false],
])('a total is partial if a sort takes away a row whose edit is then %s', async (_, optimistic, accepted) => {
  let answer;
  const beforeChange = () => new Promise((resolve) => (answer = resolve));
  const { table } = await mountServed({ beforeChange, optimistic, onError: () => {} });
  table.edit('b', 'price', '95');
  table.set({ sort: SORT });
  await waitFor(() => expect(table.titles()).not.toContain('b'));
  answer(accepted);
  await settle();
  expect([table.text('Paged', 'price'), table.footer('price')]).toEqual(['~100', '~121']);
});
