// What the header's keys, its menu and the pointer do to a column.
import { withMove, withWidth } from '../columns/columnState';
import { allowedWidth, type PlacedColumn, placesFor } from '../columns/layout';
import { tableMessage } from '../tableMessage';
import { bandCell, type Table } from './Table';

export const isResizable = ({ column }: PlacedColumn): boolean => column.resizable !== false;

/** The width on screen, to which a column with `flex` may have grown. */
export const widthOf = ({ store }: Table, placed: PlacedColumn): number =>
  (placed.flex && bandCell(store, 'header', placed)?.offsetWidth) || placed.width;

export function resizeColumn({ store, columns }: Table, placed: PlacedColumn, wanted: number): void {
  if (!isResizable(placed)) return;
  const { column } = placed;
  const width = allowedWidth(column, wanted);
  if (width !== placed.width || placed.flex) columns.change(withWidth(columns.state, column, width));
  store.announce(tableMessage(store.props, 'columnResized')(column.label, width));
}

export function moveColumn({ store, columns }: Table, { column }: PlacedColumn, to: PlacedColumn): void {
  if (to.column === column) return;
  columns.change(withMove(columns.state, columns.all, column, to.column));
  store.announce(tableMessage(store.props, 'columnMoved')(column.label, to.position + 1, columns.layout.placed.length));
}

/** The column next to another, if that one can take its place. */
export const neighbourOf = ({ columns }: Table, placed: PlacedColumn, by: number): PlacedColumn | undefined =>
  placesFor(columns.layout, placed).find(({ position }) => position === placed.position + by);
