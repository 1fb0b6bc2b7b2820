// A table's columns where no layout is needed: bad input, stored state, the server, and the tree's props.
import { act, fireEvent } from '@testing-library/react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { de } from 'react-espalier/locales';
import { TreeTable } from 'react-espalier/table';
import { describe, expect, test, vi } from 'vitest';
import { mount, nodes, settle } from '../support/tree.jsx';

const DATA = nodes('a[b,c],d', { b: { size: 2, owner: 'Ann' }, c: { size: 3 }, d: { size: 5, owner: '<i>' } });
const COLUMNS = [{ key: 'title' }, { key: 'size', total: 'sum' }, { key: 'owner' }];

function table(props) {
  const onError = vi.fn();
  const view = mount({ treeData: DATA, columns: COLUMNS, defaultExpandAll: true, onError, ...props }, TreeTable);
  const all = (selector) => [...view.container.querySelectorAll(selector)];
  const press = (key, init) => fireEvent.keyDown(document.activeElement, { key, ...init });
  return Object.assign(view, {
    all,
    press,
    order: () =>
      all('[role=columnheader]')
        .map((cell) => cell.dataset.column)
        .join(),
    header: (key) => all('[role=columnheader]').find((cell) => cell.dataset.column === key),
    lines: () => all('[data-row]').map((row) => [...row.children].map((cell) => cell.textContent).join('|')),
    errors: () => onError.mock.calls.map(([{ code, message }]) => `${code}: ${message}`),
  });
}

describe('bad columns', () => {
  test('a repeated key and a missing one are left out, and reported once', () => {
    const columns = () => [...COLUMNS, { key: 'size', header: 'Again' }, false, { header: 'No key' }];
    const view = table({ columns: columns() });
    view.set({ columns: columns() });
    expect(view.order()).toBe('title,size,owner');
    expect(view.errors()).toEqual([
      'invalid-props: columns[3] is left out, as it repeats the key "size".',
      'invalid-props: columns[5] is left out, as its key is not a string.',
    ]);
  });

  test('with none, the titles still show', () => {
    const view = table({ columns: undefined });
    expect([view.lines(), view.errors()]).toEqual([
      ['a', 'b', 'c', 'd'],
      ['invalid-props: TreeTable needs an array as `columns`.'],
    ]);
    view.set({ columns: COLUMNS });
    expect(view.lines()).toEqual(['a|5|', 'b|2|Ann', 'c|3|', 'd|5|<i>']);
  });

  test('a width that makes no sense gives way to the usual one, or to the limit', () => {
    const widths = [NaN, -5, '30%', Infinity, 1e9];
    const view = table({ columns: [COLUMNS[0], ...widths.map((width, i) => ({ key: `c${i}`, width }))] });
    expect(widths.map((_, i) => parseInt(view.header(`c${i}`).style.width))).toEqual([120, 120, 120, 120, 10_000]);
  });

  test.each(['__proto__', 'constructor', 'a"] b', ''])('the key %j is like any other', (key) => {
    const onColumnStateChange = vi.fn();
    const columns = [...COLUMNS, { key, value: () => 'x' }];
    const view = table({ columns, onColumnStateChange, defaultColumnState: { widths: {}, pins: {} } });
    act(() => view.header(key).focus());
    view.press('ArrowRight', { altKey: true });
    view.press('ArrowLeft', { shiftKey: true });
    const stored = JSON.parse(JSON.stringify(onColumnStateChange.mock.lastCall[0]));
    const next = table({ columns, defaultColumnState: stored });
    expect([next.lines()[1], next.header(key).style.width]).toEqual(['b|2|x|Ann', '136px']);
  });
});

describe('a stored column state', () => {
  test('from other columns applies as far as it can, and keeps the rest', () => {
    const onColumnStateChange = vi.fn();
    const view = table({
      columns: [...COLUMNS, { key: 'added' }],
      defaultColumnState: { order: ['title', 'owner', 'gone', 'size'], widths: { gone: 70 }, hidden: ['title', 'old'] },
      onColumnStateChange,
    });
    expect([view.order(), view.errors()]).toEqual(['title,owner,added,size', []]);
    act(() => view.header('size').focus());
    view.press('ArrowRight', { altKey: true });
    expect(onColumnStateChange.mock.lastCall[0]).toMatchObject({ widths: { gone: 70, size: 136 } });
  });

  test.each([
    [{ order: ['name', 'owner'] }, 'title,owner,size'],
    [{ order: ['owner', 'owner', 'title'] }, 'title,owner,size'],
    [{ pins: { title: 'end', size: 'end' } }, 'title,owner,size'],
    [{ hidden: ['title', 'size', 'owner'] }, 'title'],
  ])('%j leaves the tree first', (columnState, order) => {
    expect(table({ columnState }).order()).toBe(order);
  });

  test.each([
    ['{}', 'title,size,owner', 'columnState is ignored: it is no object.'],
    [{ order: 'size', hidden: ['size'] }, 'title,owner', 'columnState.order is ignored: it must be a list of keys.'],
    [{ widths: { size: '9' } }, 'title,size,owner', 'columnState.widths is ignored: it must be numbers by key.'],
  ])('that is malformed, as %j, is reported', (defaultColumnState, order, message) => {
    const view = table({ defaultColumnState });
    expect([view.order(), view.errors()]).toEqual([order, [`invalid-state: ${message}`]]);
  });
});

test('the cursor and an open menu stay with their column when the app adds one before it', () => {
  const view = table();
  const cursor = () => document.getElementById(view.all('[role=treegrid]')[0].getAttribute('aria-activedescendant'));
  view.call((api) => api.focus('b'));
  view.press('ArrowRight');
  view.press('End');
  view.set({ columns: [COLUMNS[0], { key: 'new' }, ...COLUMNS.slice(1)] });
  expect(cursor().dataset.column).toBe('owner');
  view.press('ArrowUp', { altKey: true });
  view.press('ArrowDown', { altKey: true });
  view.set({ columns: COLUMNS });
  expect(view.getByRole('menu').getAttribute('aria-label')).toBe('Options for owner');
  view.press('Escape');
  view.press('Escape');
  expect(cursor().dataset.column).toBe('owner');
  view.set({ columns: [...COLUMNS.slice(0, 2), { key: 'new' }] });
  expect(cursor().getAttribute('role')).toBe('row');
});

test.each([300, 'fill', 'page', undefined])(
  "with height %s, a server's markup has the cells and hydrates",
  async (height) => {
    const columns = [...COLUMNS, ...Array.from({ length: 40 }, (_, i) => ({ key: `c${i}`, filter: 'text' }))];
    const element = <TreeTable treeData={DATA} columns={columns} height={height} locale="en" defaultExpandAll footer />;
    const host = document.createElement('div');
    host.innerHTML = renderToString(element);
    const sizes = () => [...host.querySelectorAll('[role=gridcell][data-column=size]')];
    const before = sizes();
    expect(before.map((cell) => cell.textContent)).toEqual(['5', '2', '3', '5', '10']);
    const onRecoverableError = vi.fn();
    const root = await act(async () => hydrateRoot(host, element, { onRecoverableError }));
    expect(onRecoverableError).not.toHaveBeenCalled();
    expect(host.querySelector('[role=treegrid]').getAttribute('aria-colcount')).toBe('43');
    expect(sizes().at(-1).textContent).toBe('10');
    act(() => root.unmount());
  },
);

test('every class takes the prefix, and every word the language', () => {
  const columns = COLUMNS.map((column) => ({ ...column, filter: 'text' }));
  const view = table({ prefixCls: 'my', columns, footer: true, checkable: true, messages: de });
  act(() => view.header('size').focus());
  view.press('ArrowDown', { altKey: true });
  expect(view.container.innerHTML).not.toMatch(/class="[^"]*rc-tree/);
  expect(view.getByRole('menu', { name: de.columnMenu('size') }).textContent).toContain(de.columnHide);
  expect(view.all('.my-table-footer')[0].textContent).toBe(`${de.tableTotal}10`);
});

test('a search marks the title that the first column makes, and keeps the cells', async () => {
  const columns = [{ key: 'label', value: ({ key }) => `Part ${key}` }, COLUMNS[2]];
  const view = table({ columns, searchTerm: 't b' });
  await settle();
  expect([view.lines(), view.all('mark').map((mark) => mark.textContent)]).toEqual([
    ['Part a|', 'Part b|Ann'],
    ['t b'],
  ]);
});

test('checks cascade by Space in any cell, and go into a form', () => {
  const view = table({ checkable: true, name: 'parts' });
  view.call((api) => api.focus('a'));
  for (const key of ['ArrowRight', 'End', ' ']) view.press(key);
  expect(view.announced()).toBe('checked');
  expect(
    view
      .all('input[name=parts]')
      .map(({ value }) => value)
      .sort(),
  ).toEqual(['a', 'b', 'c']);
});

test("rowRender and endRender lay out the tree's cell only", () => {
  const view = table({
    endRender: () => '!',
    rowRender: ({ parts }) => (
      <b>
        ({parts.title}){parts.end}
      </b>
    ),
  });
  expect(view.lines()[1]).toBe('(b)!|2|Ann');
});

test('a step of the cursor renders the cells of two rows', () => {
  const render = vi.fn(({ node }) => node.key);
  const view = table({ columns: [COLUMNS[0], { key: 'own', render }] });
  const rendered = () => [...new Set(render.mock.calls.splice(0).map(([{ node }]) => node.key))].sort();
  view.call((api) => api.focus('b'));
  rendered();
  view.press('ArrowDown');
  expect(rendered()).toEqual(['b', 'c']);
});
