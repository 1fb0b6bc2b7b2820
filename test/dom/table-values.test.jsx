import { act, fireEvent, waitFor, within } from '@testing-library/react';
import { de } from 'react-espalier/locales';
import { describe, expect, test, vi } from 'vitest';
import { fanOut, settle } from '../support/tree.jsx';
import { COLUMNS, mountTable, part, PARTS } from './table-values.helpers.jsx';

const UNSORTED = ['Wheels', 'Spoke 10', 'Spoke 2', 'rim', 'Frame', 'Tube', 'Decal', 'Bell'];
const by = (key, direction = 'asc') => [{ key, direction }];
const flat = (values) => values.map((value, i) => part(`r${i}`, { value }));
const messagesOf = (onError) => [...new Set(onError.mock.calls.map(([error]) => error.message))];

describe('sorting', () => {
  test('a click sorts each level up, then down, then not, and says so', () => {
    const onSortChange = vi.fn();
    const table = mountTable({ onSortChange });
    table.sortBy('title');
    expect(table.titles()).toEqual(['Bell', 'Frame', 'Decal', 'Tube', 'Wheels', 'rim', 'Spoke 2', 'Spoke 10']);
    expect(table.announced()).toBe('Sorted by Part, ascending');
    table.sortBy('title');
    expect(table.titles()).toEqual(['Wheels', 'Spoke 10', 'Spoke 2', 'rim', 'Frame', 'Tube', 'Decal', 'Bell']);
    expect(table.heading('title').getAttribute('aria-sort')).toBe('descending');
    table.sortBy('title');
    expect([table.titles(), table.announced()]).toEqual([UNSORTED, 'No longer sorted by Part']);
    expect(onSortChange.mock.calls.flat()).toEqual([by('title'), by('title', 'desc'), []]);
  });

  test('parents sort by their totals, and empty values are last both ways', () => {
    const table = mountTable({ sort: by('price') });
    expect(table.titles()).toEqual(['Bell', 'Wheels', 'Spoke 10', 'Spoke 2', 'rim', 'Frame', 'Tube', 'Decal']);
    table.set({ sort: by('price', 'desc') });
    expect(table.titles()).toEqual(['Frame', 'Tube', 'Decal', 'Wheels', 'rim', 'Spoke 2', 'Spoke 10', 'Bell']);
  });

  test('Shift adds a column, which decides the ties', () => {
    const table = mountTable();
    table.sortBy('kind');
    expect(table.titles().slice(1, 5)).toEqual(['Wheels', 'rim', 'Spoke 10', 'Spoke 2']);
    table.sortBy('due', { shiftKey: true });
    expect(table.titles().slice(1, 5)).toEqual(['Wheels', 'rim', 'Spoke 2', 'Spoke 10']);
  });

  test('a controlled sort waits for the app', () => {
    const table = mountTable({ sort: [], messages: de });
    table.sortBy('title');
    expect([table.titles(), table.announced()]).toEqual([UNSORTED, '']);
    table.set({ sort: by('title') });
    expect([table.titles()[0], table.announced()]).toEqual(['Bell', 'Aufsteigend nach Part sortiert']);
  });

  test('text follows the locale, and mixed types have numbers first', () => {
    const columns = [{ key: 'title' }, { key: 'value' }];
    const treeData = flat(['z', null, 10, 'ä', NaN, 9n, 'b', -Infinity]);
    const table = mountTable({ treeData, columns, sort: by('value'), locale: 'de' });
    expect(table.titles().join()).toBe('r7,r5,r2,r3,r6,r0,r1,r4');
    table.set({ locale: 'sv' });
    expect(table.titles().join()).toBe('r7,r5,r2,r6,r0,r3,r1,r4');
  });

  test('an inline `value` or `compare` that gives other results sorts again', () => {
    const columns = (sign, way) => [
      { key: 'title' },
      { key: 'signed', value: (node) => node.value * sign, compare: (a, b) => (a - b) * way },
    ];
    const table = mountTable({ treeData: flat([2, 1, 3]), columns: columns(1, 1), sort: by('signed') });
    table.set({ columns: columns(-1, 1) });
    expect(table.titles().join()).toBe('r2,r0,r1');
    table.set({ columns: columns(-1, -1) });
    expect(table.titles().join()).toBe('r1,r0,r2');
  });
});

describe('filters', () => {
  test('keep the ancestors of matches, open them, and the totals follow', () => {
    const onFiltersChange = vi.fn();
    const table = mountTable({ defaultExpandAll: false, footer: true, onFiltersChange });
    table.filterBy('Price from', '0.2');
    table.filterBy('Price to', '30');
    expect(table.titles()).toEqual(['Wheels', 'Spoke 2', 'rim', 'Bell']);
    expect([table.text('Wheels', 'price'), table.footer('price')]).toEqual(['30.2', '35.2']);
    expect(table.announced()).toBe('3 matches');
    expect(onFiltersChange).toHaveBeenLastCalledWith({ price: { min: 0.2, max: 30 } });
    table.filterBy('Price from', '');
    table.filterBy('Price to', '');
    expect([table.titles(), table.footer('price')]).toEqual([['Wheels', 'Frame', 'Bell'], '85.3']);
    expect(onFiltersChange).toHaveBeenLastCalledWith({});
  });

  test('a bound that cannot be read is kept, marked and not applied', () => {
    const table = mountTable({ locale: 'de' });
    table.filterBy('Price from', '1.5');
    const input = table.getByLabelText('Price from');
    fireEvent.keyDown(input, { key: 'Enter' });
    expect([input.value, input.getAttribute('aria-invalid'), table.titles()]).toEqual(['1.5', 'true', UNSORTED]);
    expect(table.getByRole('alert').textContent).toBe('Enter a number, such as 1234,5');
  });

  test('a set lists the values, and a day ends a range whole', () => {
    const table = mountTable();
    fireEvent.click(table.getByLabelText('Filter Kind: All'));
    expect(table.getByRole('dialog').textContent).toBe('Allalloypapersteel');
    fireEvent.click(within(table.getByRole('dialog')).getByLabelText('steel'));
    expect(table.titles()).toEqual(['Wheels', 'Spoke 10', 'Spoke 2', 'Frame', 'Tube']);
    const treeData = [new Date(2024, 0, 1, 23, 59), new Date(2024, 0, 2)].map((due, i) => part(`d${i}`, { due }));
    table.set({ treeData, filters: { due: { max: '2024-01-01' } } });
    expect(table.titles()).toEqual(['d0']);
  });

  test('text is no pattern, and works together with the search', async () => {
    const onSearchResult = vi.fn();
    const table = mountTable({ filters: { title: '.*' }, onSearchResult, empty: 'Nothing' });
    expect([table.titles(), !!table.queryByText('Nothing')]).toEqual([[], true]);
    table.set({ filters: { price: { min: 0.15 } }, searchTerm: 'spoke' });
    await settle();
    expect(table.titles()).toEqual(['Wheels', 'Spoke 2']);
    expect(onSearchResult.mock.lastCall[0].count).toBe(1);
  });

  test('a text filter finds what `format` shows', () => {
    const columns = [
      { key: 'title' },
      { key: 'value', filter: 'text', format: (code) => ({ 1: 'Open' })[code] ?? '?' },
    ];
    expect(mountTable({ treeData: flat([2, 1]), columns, filters: { value: 'open' } }).titles()).toEqual(['r1']);
  });

  test("a parent's checkbox leaves hidden rows alone", () => {
    const table = mountTable({ checkable: true, filters: { kind: ['alloy'] } });
    table.check('Wheels');
    expect(table.api.getCheckedKeys()).toEqual(['rim']);
  });

  test('an edited row stays until the filters change, and the totals count it', () => {
    const table = mountTable({ editable: true, defaultFilters: { price: { min: 30 } }, footer: true });
    table.edit('rim', 'price', '1');
    expect([table.titles(), table.footer('price')]).toEqual([['Wheels', 'rim', 'Frame', 'Tube'], '51']);
    table.filterBy('Price from', '29');
    expect(table.titles()).toEqual(['Frame', 'Tube']);
  });

  test('a large table tests most rows after the render, and `toCsv` does not give the old ones', async () => {
    const value = vi.fn((node) => node.key);
    const columns = [{ key: 'title' }, { key: 'id', value, filter: 'text' }];
    const table = mountTable({ treeData: fanOut(100_000), columns, defaultExpandAll: false });
    table.set({ filters: { id: 'k99999' } });
    expect(value.mock.calls.length).toBeLessThan(50_000);
    await waitFor(() => expect(table.titles().at(-1)).toBe('Node 99999'), { timeout: 20_000 });
    table.set({ filters: { id: 'k99998' } });
    expect(
      table
        .call((api) => api.toCsv())
        .split('\r\n')
        .at(-1),
    ).toBe('Node 99998,k99998');
  });
});

describe('totals', () => {
  test.each([
    ['sum', '7.5'],
    ['min', '1'],
    ['max', '4'],
    ['average', '2.5'],
    ['count', '5'],
    [(values) => values.join('+'), '1+2.5+n/a+4'],
  ])('%s leaves out what is empty or no number', (total, expected) => {
    const [a, b, c, d, e] = flat([1, '2.5', 'n/a', null, 4]);
    const treeData = [part('top', { value: 100 }, [a, part('inner', {}, [b, c, d]), e, part('empty', {}, [])])];
    const table = mountTable({ treeData, columns: [{ key: 'title' }, { key: 'value', total }], footer: true });
    expect([table.text('top', 'value'), table.footer('value')]).toEqual([expected, expected]);
  });

  test.each([
    [Array(100).fill(0.1), '10'],
    [Array(3000).fill(19.99), '59970'],
    [[1e9, 0.07, -1e9], '0.07'],
    [[12345678901234.56, 1], '12345678901235.56'],
    [[Infinity, 1], 'Infinity'],
  ])('a sum shows no rounding errors: %#', (values, sum) => {
    const columns = [{ key: 'title' }, { key: 'value', total: 'sum' }];
    expect(mountTable({ treeData: flat(values), columns, footer: true, height: 60 }).footer('value')).toBe(sum);
  });

  test('count a shared item once in each place, and follow its edit in all', () => {
    const bolt = part('bolt', { price: 2 });
    const defaultTreeData = [part('A', {}, [bolt]), part('B', {}, [bolt, part('nut', { price: 1 })])];
    const table = mountTable({ defaultTreeData, sharedKeys: true, editable: true, footer: true });
    expect(table.footer('price')).toBe('5');
    table.edit('bolt', 'price', '3');
    expect([table.text('A', 'price'), table.text('B', 'price'), table.footer('price')]).toEqual(['3', '4', '7']);
  });

  describe('follow an inline `value` that changes for one hidden row', () => {
    const columns = (special) => [
      { key: 'title' },
      { key: 'value', total: 'sum', value: ({ key }) => Number(key === special) },
    ];
    const mountWith = (count) =>
      mountTable({ treeData: flat(Array(count).fill()), columns: columns(), footer: true, height: 60, itemHeight: 30 });

    test('at once in a small table', () => {
      const table = mountWith(900);
      table.set({ columns: columns('r701') });
      expect(table.footer('value')).toBe('1');
    });

    test('in a large one, although its renders never pause', async () => {
      const table = mountWith(5000);
      for (let left = 50; left-- && table.footer('value') === '0';) {
        table.set({ columns: columns('r701') });
        await act(() => new Promise((resolve) => setTimeout(resolve, 100)));
      }
      expect(table.footer('value')).toBe('1');
    });
  });

  test('follow a move, a delete and their undo', () => {
    const table = mountTable({ editable: true, footer: true });
    const totals = () => [table.text('Wheels', 'price'), table.text('Frame', 'price'), table.footer('price')];
    table.call((api) => api.cut(['rim']));
    table.call((api) => api.paste('Frame'));
    expect(totals()).toEqual(['0.3', '80', '85.3']);
    table.call((api) => api.remove(['Tube']));
    expect(totals()).toEqual(['0.3', '30', '35.3']);
    table.call((api) => api.undo());
    table.call((api) => api.undo());
    expect(totals()).toEqual(['30.3', '50', '85.3']);
  });
});

describe('with a server', () => {
  const leaf = (title, price) => part(title, { price, isLeaf: true });
  const LEVELS = {
    top: [part('Known', { price: 100 }), part('Unknown'), leaf('Loose', 1)],
    Known: [leaf('k1', 10), leaf('k2', 90)],
    Unknown: [leaf('u1', 5), leaf('u2', 7)],
  };
  /** The folder "Known" comes a row at a time, and only its first page is ever answered. */
  async function mountServed(props) {
    const loadChildren = vi.fn(async (parent, { cursor, sort, filters }) => {
      const nodes = LEVELS[parent?.key ?? 'top'].filter((node) => !node.isLeaf || !(node.price < filters.price?.min));
      if (parent?.key !== 'Known') return nodes;
      if (cursor) return new Promise(() => {});
      return { nodes: [nodes.at(sort[0]?.direction === 'desc' ? -1 : 0)], nextCursor: 1 };
    });
    const table = mountTable({ loadChildren, defaultExpandAll: false, footer: true, editable: true, ...props });
    await settle();
    return { table, asked: () => loadChildren.mock.calls.map(([parent]) => parent?.key ?? 'top'), loadChildren };
  }

  test("a total is the server's or is marked as partial, until all is loaded", async () => {
    const { table } = await mountServed();
    expect([table.text('Known', 'price'), table.footer('price')]).toEqual(['100', '~101']);
    expect(table.cell('Unknown', 'price').dataset.total).toBe('partial');
    expect(table.api.toCsv({ columns: ['price'], footer: true })).toMatch(/\(partial\)\r\n1\r\n101 \(partial\)$/);
    table.toggle('Unknown');
    await settle();
    expect([table.text('Unknown', 'price'), table.footer('price')]).toEqual(['12', '113']);
  });

  test("an edit corrects the server's sum, and a filter makes it partial", async () => {
    const { table } = await mountServed({ defaultExpandedKeys: ['Known'] });
    await settle();
    table.edit('k1', 'price', '15');
    expect(table.text('Known', 'price')).toBe('105');
    table.call((api) => api.undo());
    expect(table.text('Known', 'price')).toBe('100');
    table.set({ filters: { price: { min: 2 } } });
    await settle();
    expect(table.text('Known', 'price')).toBe('~10');
  });

  test('a new sort asks again for paged levels only', async () => {
    const { table, loadChildren, asked } = await mountServed({ defaultExpandedKeys: ['Known', 'Unknown'] });
    await settle();
    loadChildren.mockClear();
    table.set({ sort: by('price', 'desc') });
    await settle();
    expect(new Set(asked())).toEqual(new Set(['Known']));
    expect(loadChildren.mock.calls[0][1]).toMatchObject({ sort: by('price', 'desc'), filters: {}, cursor: undefined });
    expect(table.titles()).toEqual(['Known', 'k2', 'Unknown', 'u2', 'u1', 'Loose']);
    loadChildren.mockClear();
    table.set({ sort: by('price', 'desc'), filters: {}, columns: [...COLUMNS] });
    await settle();
    expect(asked()).toEqual([]);
  });

  test('rows that a filter kept on the server come back when it ends', async () => {
    const { table } = await mountServed({ defaultExpandedKeys: ['Unknown'], filters: { price: { min: 6 } } });
    await settle();
    expect(table.titles()).toEqual(['Known', 'Unknown', 'u2']);
    table.set({ filters: {} });
    await waitFor(() => expect(table.titles()).toEqual(['Known', 'Unknown', 'u1', 'u2', 'Loose']));
  });

  test('an answer for an earlier sort is dropped', async () => {
    const answers = [];
    const loadChildren = (_, { sort, signal }) =>
      new Promise((resolve) => answers.push({ signal, send: () => resolve([leaf(sort[0]?.key ?? 'unsorted')]) }));
    const table = mountTable({ loadChildren });
    await settle();
    table.sortBy('kind');
    await settle();
    for (const { send } of answers.toReversed()) send();
    await settle();
    expect([table.titles(), answers[0].signal.aborted]).toEqual([['kind'], true]);
  });
});

describe('bad input is named and ignored', () => {
  test.each([
    [{ sort: by('weight') }, 'The sort by "weight" is ignored, as no column has that key.'],
    [{ sort: by('price', 'up') }, 'The sort by "price" is ignored, as its direction is not "asc" or "desc".'],
    [{ sort: 'price' }, 'The sort is ignored, as it is not an array.'],
    [{ filters: { weight: 'x' } }, 'The filter on "weight" is ignored, as no column has that key.'],
    [{ filters: { 'a\nb': 'x' } }, expect.stringMatching(/^The filter on "a.*b" is ignored/s)],
    [{ filters: { price: 5 } }, 'The filter on "price" is ignored, as it is not text, { min, max } or a list.'],
    [
      { filters: { price: { from: 5 } } },
      'The filter on "price" is ignored, as it is not text, { min, max } or a list.',
    ],
    [{ filters: { price: { min: 'x' } } }, 'The filter on "price" is ignored, as an end is not a number or a date.'],
    [{ filters: 'steel' }, 'The filters are ignored, as they are not an object.'],
    [{ locale: 'en_US' }, 'The locale "en_US" is ignored, as it is not a language tag such as "de-CH".'],
  ])('%j', (props, message) => {
    const onError = vi.fn();
    const table = mountTable({ ...props, treeData: PARTS, onError });
    expect([table.titles(), messagesOf(onError)]).toEqual([UNSORTED, [message]]);
  });

  test.each([
    [{ total: 'avg' }, /^The total "avg" of the column "price" is ignored/],
    [{ editor: 'select' }, /^The editor "select" of the column "price" is ignored/],
    [{ filter: true }, /^The filter .*true.* of the column "price" is ignored/],
  ])('a column with %j', (options, message) => {
    const onError = vi.fn();
    const table = mountTable({ columns: [COLUMNS[0], { key: 'price', ...options }], editable: true, onError });
    fireEvent.doubleClick(table.cell('Bell', 'price'));
    expect([table.text('Wheels', 'price'), table.field()]).toEqual(['', null]);
    expect(messagesOf(onError)).toEqual([expect.stringMatching(message)]);
  });
});
