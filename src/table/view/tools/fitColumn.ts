import type { PlacedColumn } from '../../columns/layout';
import { resizeColumn } from './columnCommands';
import { cellsOf, type Table } from '../Table';

/** Makes a column as wide as its heading and the widest of its cells that are rendered. */
export function fitColumn(table: Table, placed: PlacedColumn): void {
  const cells = cellsOf(table.store, placed);
  for (const cell of cells) cell.setAttribute('data-fitting', '');
  const widest = cells.reduce((most, cell) => Math.max(most, cell.offsetWidth), 0);
  for (const cell of cells) cell.removeAttribute('data-fitting');
  // `offsetWidth` is rounded, and a fraction too little would cut the text.
  if (widest) resizeColumn(table, placed, widest + 1);
}
