// What the user of a table learns when a server's sort fails, or takes an edited row out of the loaded pages.
import { act, fireEvent } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { settle } from '../support/tree.jsx';
import { mountTable, part } from './table-values.helpers.jsx';

const SORT = [{ key: 'kind', direction: 'asc' }];

/** "Paged" comes a row at a time, and never its second page. That row is "a", or with a sort or a filter "b". */
async function mountServed(props) {
  const server = { down: false, a: 10 };
  const loadChildren = async (parent, { cursor, sort, filters }) => {
    if (cursor) return new Promise(() => {});
    if (server.down) throw new Error('down');
    if (!parent) return [part('Paged'), part('Loose', { price: 1, isLeaf: true })];
    const [title, price] = sort.length || filters.price ? ['b', 90] : ['a', server.a];
    return { nodes: [part(title, { price, isLeaf: true })], nextCursor: 1 };
  };
  const onError = vi.fn();
  const opening = { defaultExpandAll: false, defaultExpandedKeys: ['Paged'] };
  const table = mountTable({ loadChildren, editable: true, onError, ...opening, ...props });
  const set = async (change) => (table.set(change), settle());
  await settle();
  return { table, server, set, onError };
}

describe('a server that fails', () => {
  test.each([
    ['sort', { sort: SORT }],
    ['filter', { filters: { price: { min: 5 } } }],
  ])('to %s is named below the table, with a way to try again', async (_, query) => {
    const { table, server, set, onError } = await mountServed();
    expect(table.notice()).toBeUndefined();
    server.down = true;
    await set(query);
    expect([table.notice(), onError.mock.calls[0][0].code]).toEqual(['Could not load. Retry', 'load-failed']);
    expect(table.titles()).toContain('a');

    server.down = false;
    fireEvent.click(table.container.querySelector('.rc-tree-notice button'));
    await settle();
    expect([table.notice(), document.activeElement.role]).toEqual([undefined, 'treegrid']);
    expect(table.titles().slice(0, 2)).toEqual(['Paged', 'b']);
  });

  test('is not named once the level is closed', async () => {
    const { table, server, set } = await mountServed();
    server.down = true;
    await set({ sort: SORT });
    table.toggle('Paged');
    expect(table.notice()).toBeUndefined();
  });
});

describe.each([
  ['after it was saved', false],
  ['while it was being saved', true],
])('the undo of an edit whose row left the loaded pages %s', (_, isLate) => {
  /** Edits "Loose" and then "a", which a sort takes away. */
  async function mountEdited() {
    let answer;
    const beforeChange = vi.fn(() => true);
    const { table, server, set } = await mountServed({ beforeChange });
    table.edit('Loose', 'price', '2');
    if (isLate) beforeChange.mockReturnValueOnce(new Promise((resolve) => (answer = resolve)));
    table.edit('a', 'price', '15');
    server.a = 15;
    // For a minute, a reload keeps an edited row that its answer lacks.
    vi.setSystemTime(Date.now() + 61_000);
    await set({ sort: SORT });
    await act(async () => answer?.(true));
    expect(table.titles()).not.toContain('a');
    return { table, set, undo: () => act(() => table.api.undo()) };
  }

  test('says why it cannot be made, and leaves the edit before for the next undo', async () => {
    const { table, undo } = await mountEdited();
    expect(await undo()).toBe(false);
    expect([table.notice(), table.text('Loose', 'price')]).toEqual([
      'To undo this, "a" is needed. It is no longer loaded, or has been deleted.',
      '2',
    ]);
    await undo();
    expect(table.text('Loose', 'price')).toBe('1');
  });

  test('is made once the row is back', async () => {
    const { table, set, undo } = await mountEdited();
    await set({ sort: [] });
    expect(await undo()).toBe(true);
    expect([table.text('a', 'price'), table.text('Loose', 'price')]).toEqual(['10', '2']);
  });
});
