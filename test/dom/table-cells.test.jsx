import { act, fireEvent } from '@testing-library/react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { settle } from '../support/tree.jsx';
import { COLUMNS, mountTable, part, PARTS } from './table-values.helpers.jsx';

function mountEditable(props) {
  const changes = [];
  const table = mountTable({ editable: true, onTreeDataChange: (_, change) => changes.push(change), ...props });
  return { table, changes, patches: () => changes.map(({ patch }) => patch) };
}

/** A table with one row, "a", whose column "value" has these options. */
const mountCell = (value, options, props) =>
  mountEditable({
    defaultTreeData: [part('a', { value })],
    columns: [{ key: 'title' }, { key: 'value', ...options }],
    ...props,
  });

describe('editing', () => {
  test('an edit is an update, which the totals follow and undo takes back', () => {
    const { table, changes } = mountEditable({ footer: true });
    table.edit('rim', 'price', '1,200.5');
    expect(changes).toMatchObject([{ type: 'update', cause: 'edit', key: 'rim', patch: { price: 1200.5 } }]);
    expect([table.text('Wheels', 'price'), table.footer('price')]).toEqual(['1200.8', '1255.8']);
    table.press('z', { ctrlKey: true });
    expect([table.text('rim', 'price'), table.footer('price'), PARTS[0].children[2].price]).toEqual(['30', '85.3', 30]);
  });

  test('Tab goes along the row, and Enter to the next row under the first cell', () => {
    const { table, patches } = mountEditable();
    fireEvent.click(table.cell('Spoke 10', 'price'));
    table.press('7');
    table.press('Tab');
    expect(table.cursor()).toEqual(['Spoke 10', 'kind']);
    table.press('x');
    table.press('Enter');
    expect(table.cursor()).toEqual(['Spoke 2', 'price']);
    table.press('Delete');
    table.press('F2');
    table.type('9');
    table.press('Escape');
    expect([patches(), table.field()]).toEqual([[{ price: 7 }, { kind: 'x' }, { price: null }], null]);
  });

  test('Delete on a cell that cannot be edited does not delete the row', () => {
    const { table, changes } = mountEditable();
    fireEvent.click(table.cell('Wheels', 'price'));
    table.press('Delete');
    expect(changes).toEqual([]);
  });

  test('Enter goes to the row that was below, wherever the value sorts its own', () => {
    const { table } = mountEditable({ sort: [{ key: 'price', direction: 'asc' }] });
    table.edit('Spoke 10', 'price', '1');
    expect([table.titles().slice(2, 4), table.cursor()[0]]).toEqual([['Spoke 2', 'Spoke 10'], 'Spoke 2']);
  });

  test.each([
    ['en-US', '-1,234.5', -1234.5],
    ['de', '1.234,5', 1234.5],
    ['fr', '1 234,5', 1234.5],
    ['de-CH', "1'234.5", 1234.5],
    ['en-IN', '12,34,567', 1234567],
    ['ar-EG', '١٢٣٫٥', 123.5],
    ['ja', '１２３', 123],
    ['de', '1.5', undefined],
    ['en-US', '1,5', undefined],
    ['en-US', '12 kg', undefined],
    ['en-US', '0x10', undefined],
    ['en-US', '1e999', undefined],
    ['en-US', '12345678901234567891', undefined],
  ])('a number in %s: %s', (locale, text, value) => {
    const { table, patches } = mountCell(1, { editor: 'number' }, { locale });
    table.edit('a', 'value', text);
    expect([patches(), table.field()?.value]).toEqual(value ? [[{ value }], undefined] : [[], text]);
  });

  test.each([
    ['en-US', '3/4/2025', '2020-01-01', '2025-03-04'],
    ['en-GB', '3/4/25', null, '2025-04-03'],
    ['de', '3. März 2025', new Date(2020, 0, 1, 9, 30), new Date(2025, 2, 3, 9, 30)],
    ['ja', '2025年3月4日', +new Date(2020, 0, 1), +new Date(2025, 2, 4)],
    ['de', '2025-03-04', '2020-01-01T09:30', '2025-03-04T09:30'],
    ['en-US', '2/30/2025', null, undefined],
    ['en-US', '31/12/2025', null, undefined],
    ['en-US', 'soon', null, undefined],
  ])('a date in %s: %s, in the form of the old value', (locale, text, old, value) => {
    const { table, patches } = mountCell(old, { editor: 'date' }, { locale });
    table.edit('a', 'value', text);
    expect([patches(), table.field()?.value]).toEqual(value ? [[{ value }], undefined] : [[], text]);
  });

  test('`validate` keeps the text and says why', () => {
    const { table, patches } = mountCell(1, { editor: 'number', validate: (value) => value < 0 && 'Too low' });
    table.edit('a', 'value', '-2');
    expect([table.field().value, table.getByRole('alert').textContent, patches()]).toEqual(['-2', 'Too low', []]);
    table.type('2');
    table.press('Enter');
    expect(patches()).toEqual([{ value: 2 }]);
  });

  test('a value that is refused at once does not take back the focus from the click that left it', () => {
    const { table } = mountEditable({ beforeChange: () => false });
    fireEvent.doubleClick(table.cell('rim', 'price'));
    fireEvent.change(document.activeElement, { target: { value: '31' } });
    const target = table.cell('Bell', 'price');
    fireEvent.mouseDown(target);
    act(() => target.closest('[tabindex]').focus());
    fireEvent.mouseUp(target);
    expect(document.activeElement.matches('input')).toBe(false);
    expect(table.cell('rim', 'price').querySelector('input').value).toBe('31');
  });

  test('a late refusal brings the text back, and leaves later edits alone', async () => {
    const answers = [];
    const beforeChange = () => new Promise((resolve, reject) => answers.push({ resolve, reject }));
    const { table, patches } = mountEditable({ beforeChange, onError() {}, footer: true });
    table.edit('rim', 'price', '31');
    expect([table.text('rim', 'price'), table.cell('rim', 'price').getAttribute('aria-busy')]).toEqual(['31', 'true']);
    table.edit('Bell', 'price', '6');
    answers[0].resolve(false);
    await settle();
    answers[1].resolve(true);
    await settle();
    expect([patches(), table.footer('price')]).toEqual([[{ price: 6 }], '86.3']);
    expect([table.cell('rim', 'price').querySelector('input').value, table.notice()]).toEqual([
      '31',
      expect.stringContaining('“31” was not saved.'),
    ]);
  });

  test('typed text outlasts new data and a closed parent, and its loss is told', () => {
    const { table } = mountEditable({ treeData: PARTS, expandedKeys: ['Wheels'] });
    fireEvent.doubleClick(table.cell('rim', 'price'));
    table.type('12x');
    table.set({ treeData: structuredClone(PARTS), expandedKeys: [] });
    table.set({ expandedKeys: ['Wheels'] });
    expect(table.field().value).toBe('12x');
    table.set({ treeData: PARTS.slice(1) });
    expect(table.notice()).toContain('“12x” was not saved.');
  });

  test('an untouched field does not write over a newer value', () => {
    const { table, changes } = mountCell(0, { editor: 'number' }, { treeData: [part('a', { value: 1 })] });
    fireEvent.doubleClick(table.cell('a', 'value'));
    table.set({ treeData: [part('a', { value: 2 })] });
    table.press('Enter');
    expect([changes, table.text('a', 'value')]).toEqual([[], '2']);
  });

  test('a value that is typed again is saved, although the app has yet to store the edit before it', () => {
    const onTreeDataChange = vi.fn();
    const table = mountTable({ treeData: PARTS, editable: true, onTreeDataChange });
    table.edit('Bell', 'price', '7');
    fireEvent.click(table.cell('Bell', 'price'));
    table.press('5');
    table.press('Enter');
    expect(onTreeDataChange.mock.calls.map(([data]) => data[2].price)).toEqual([7, 5]);
  });

  test('a computed cell can be emptied although its field is not set', () => {
    const { table, patches } = mountCell(undefined, { editor: 'text', value: (node) => node.value ?? 'fallback' });
    table.edit('a', 'value', '');
    expect([patches(), table.text('a', 'value')]).toEqual([[{ value: '' }], '']);
  });

  test('a checkbox, a list and a component', () => {
    const Stars = ({ value, commit }) => <button onClick={() => commit(value + 1)}>More</button>;
    const options = [
      { value: 1, label: 'Low' },
      { value: 2, label: 'High' },
    ];
    const { table, patches } = mountEditable({
      defaultTreeData: [part('a', { done: false, rank: 1, stars: 3 })],
      columns: [
        { key: 'title' },
        { key: 'done', editor: 'checkbox' },
        { key: 'rank', editor: { options } },
        { key: 'stars', editor: Stars },
      ],
    });
    fireEvent.click(table.getByLabelText('done', { selector: 'input' }));
    table.press('ArrowRight');
    table.press('h');
    table.press('Tab');
    table.press('Enter');
    fireEvent.click(table.getByText('More'));
    expect([patches(), table.text('a', 'rank')]).toEqual([[{ done: true }, { rank: 2 }, { stars: 4 }], 'High']);
  });

  test.each([
    ['without `editable`', { editable: false }, 'Bell'],
    ['in a total', {}, 'Wheels'],
    ['where `update` says no', { editable: { update: (node) => node.key !== 'Bell' } }, 'Bell'],
    ['in a disabled row', { isDisabled: (node) => node.key === 'Bell' }, 'Bell'],
  ])('no field opens %s', (_, props, title) => {
    const { table } = mountEditable(props);
    fireEvent.doubleClick(table.cell(title, 'price'));
    expect(table.field()).toBe(null);
  });
});

describe('out', () => {
  afterEach(() => void delete navigator.clipboard);

  test('`toCsv` gives the rows as sorted and filtered, open or not', () => {
    const { api } = mountTable({
      defaultExpandAll: false,
      defaultSelectedKeys: ['Bell'],
      sort: [{ key: 'price', direction: 'desc' }],
      filters: { kind: ['alloy'] },
      columnState: { hidden: ['kind'] },
    });
    expect(api.toCsv({ level: 'Level', footer: true }).split('\r\n')).toEqual([
      'Level,Part,Price,Due',
      '1,Wheels,30,',
      '2,rim,30,',
      '1,Bell,5,2023-12-31',
      ',Total,35,',
    ]);
    expect(api.toCsv({ rows: 'selected', header: false, columns: ['due'], formatted: true })).toBe('12/31/2023');
    expect(() => api.toCsv({ columns: ['weight'] })).toThrow('toCsv: no column has the key "weight".');
    expect(() => api.toCsv({ rows: 'checked' })).toThrow('toCsv: rows must be "all", "shown" or "selected".');
    expect(() => api.toCsv({ delimiter: '' })).toThrow('toCsv: the delimiter "" cannot part cells.');
  });

  test.each([
    ['=1+1', "'=1+1"],
    [' @SUM(A1)', "' @SUM(A1)"],
    ['+49 30 1', "'+49 30 1"],
    ['-2+3', "'-2+3"],
    ['a,=1', '"a,=1"'],
    ['say "hi"\nnow', '"say ""hi""\nnow"'],
    [-1.5, '-1,5'],
    [10n ** 20n, '100000000000000000000'],
    [new Date(2024, 1, 3, 4, 5), '2024-02-03 04:05:00'],
  ])('%s is written as %s', (value, text) => {
    const { table } = mountCell(value);
    const csv = table.api.toCsv({ header: false, columns: ['value'], delimiter: ';', decimal: ',' });
    expect(csv).toBe(typeof value === 'number' ? `"${text}"` : text);
  });

  test('Mod+C copies the selected rows in their order, with the decimal sign of the locale', async () => {
    const writeText = vi.fn(async () => {});
    Object.defineProperty(navigator, 'clipboard', { value: { writeText }, configurable: true });
    const selectedKeys = ['Bell', 'Spoke 2'];
    const table = mountTable({ columns: COLUMNS.slice(0, 2), multiple: true, selectedKeys, locale: 'de' });
    await act(async () => table.container.querySelector('[role=treegrid]').focus());
    table.press('c', { ctrlKey: true });
    expect(writeText.mock.calls).toEqual([['Spoke 2\t0,2\nBell\t5']]);
  });
});
