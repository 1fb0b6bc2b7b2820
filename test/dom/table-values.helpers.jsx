// Builds tables and reads their cells back.
import { fireEvent } from '@testing-library/react';
import { TreeTable } from 'react-espalier/table';
import { mount } from '../support/tree.jsx';

export const part = (title, fields, children) => ({ key: title, title, ...fields, ...(children && { children }) });

export const PARTS = [
  part('Wheels', {}, [
    part('Spoke 10', { price: 0.1, kind: 'steel', due: '2024-03-01' }),
    part('Spoke 2', { price: 0.2, kind: 'steel', due: '2024-01-15' }),
    part('rim', { price: 30, kind: 'alloy' }),
  ]),
  part('Frame', {}, [part('Tube', { price: 50, kind: 'steel', due: '2024-02-01' }), part('Decal', { kind: 'paper' })]),
  part('Bell', { price: 5, kind: 'alloy', due: '2023-12-31' }),
];

export const COLUMNS = [
  { key: 'title', header: 'Part', filter: 'text' },
  { key: 'price', header: 'Price', total: 'sum', editor: 'number', filter: 'number' },
  { key: 'kind', header: 'Kind', editor: 'text', filter: 'set' },
  { key: 'due', header: 'Due', editor: 'date', filter: 'date' },
];

/** Renders a table with all rows open, by default of `PARTS`. Rows are named by their titles, and columns by their keys. */
export function mountTable(props) {
  const data = props?.treeData || props?.loadChildren ? {} : { defaultTreeData: PARTS };
  const view = mount({ ...data, columns: COLUMNS, defaultExpandAll: true, locale: 'en-US', ...props }, TreeTable);
  const one = (selector) => view.container.querySelector(selector);
  const rows = () => [...view.container.querySelectorAll('[role=row]:has(.rc-tree-title):not([aria-hidden])')];
  const titleOf = (row) => row.querySelector('.rc-tree-title').textContent;
  const row = (title) => rows().find((each) => titleOf(each) === title);
  const cellIn = (parent, key) => parent.querySelector(`[data-column="${key}"]`);
  const cell = (title, key) => cellIn(row(title), key);
  const heading = (key) => cellIn(one('.rc-tree-table-header'), key);
  /** A partial total begins with `~`. */
  const textOf = ({ dataset, textContent }) => (dataset.total === 'partial' ? '~' : '') + textContent.trim();
  const field = () => one('.rc-tree-cell-editor')?.firstElementChild ?? null;
  const press = (key, init) => fireEvent.keyDown(field() ?? one('[role=treegrid]'), { key, ...init });
  const type = (value) => fireEvent.change(field(), { target: { value } });
  return Object.assign(Object.create(view), {
    cell,
    heading,
    field,
    press,
    type,
    titles: () => rows().map(titleOf),
    text: (title, key) => textOf(cell(title, key)),
    footer: (key) => textOf(cellIn(one('.rc-tree-table-footer'), key)),
    notice: () => one('.rc-tree-notice')?.textContent,
    toggle: (title) => fireEvent.click(row(title).querySelector('.rc-tree-switcher')),
    check: (title) => fireEvent.click(row(title).querySelector('.rc-tree-checkbox')),
    sortBy: (key, init) => fireEvent.click(heading(key).querySelector('.rc-tree-column-label'), init),
    filterBy: (label, value) => fireEvent.change(view.getByLabelText(label), { target: { value } }),
    /** The title and the column of the cursor's cell. */
    cursor() {
      const active = one('.rc-tree-cell-active');
      return [titleOf(active.closest('[role=row]')), active.dataset.column];
    },
    edit(title, key, text) {
      fireEvent.doubleClick(cell(title, key));
      type(text);
      press('Enter');
    },
  });
}
