// What the header's keys, its menu and the pointer do to a column.
import { flushSync } from 'react-dom';
import { withMove, withWidth } from '../../columns/columnState';
import { allowedWidth, isResizable, type Layout, type PlacedColumn, placeOf } from '../../columns/layout';
import { revealColumn } from '../sideways';
import { bandCell, type Table } from '../Table';
import { columnMessage } from './columnMessage';

/** The pixels by which a key resizes a column. */
const RESIZE_STEP = 16;

/** The width on screen, to which a column with `flex` may have grown. */
export const widthOf = ({ store }: Table, placed: PlacedColumn): number =>
  (placed.flex && bandCell(store, 'header', placed)?.offsetWidth) || placed.width;

export function resizeColumn({ store, columns }: Table, placed: PlacedColumn, wanted: number): void {
  if (!isResizable(placed)) return;
  const { column } = placed;
  const width = allowedWidth(column, wanted);
  if (width !== placed.width || placed.flex) columns.change(withWidth(columns.state, column, width));
  store.announce(columnMessage(store.props, 'columnResized')(column.label, width));
}

export function moveColumn({ store, columns }: Table, { column }: PlacedColumn, to: PlacedColumn): void {
  if (to.column === column) return;
  columns.change(withMove(columns.state, columns.all, column, to.column));
  store.announce(
    columnMessage(store.props, 'columnMoved')(column.label, to.position + 1, columns.layout.placed.length),
  );
}

/** The columns whose place a column can take. Those are the ones with the same pin, but for the tree's. */
export const placesFor = ({ placed }: Layout, { column, pin }: PlacedColumn): PlacedColumn[] =>
  column.id ? placed.filter((each) => each.column.id && each.pin === pin) : [];

/** The column next to another, if that one can take its place. */
export const neighbourOf = ({ columns }: Table, placed: PlacedColumn, by: number): PlacedColumn | undefined =>
  placesFor(columns.layout, placed).find(({ position }) => position === placed.position + by);

/** Resizes or moves a column by one step. `by` is 1 towards the table's end, and -1 towards its start. */
export function stepColumn(
  { latest, store }: Table,
  { column: { id } }: PlacedColumn,
  by: number,
  resizes: boolean,
): void {
  const table = latest.current;
  const placed = placeOf(table.columns.layout, id);
  if (!placed) return;
  const neighbour = neighbourOf(table, placed, by);
  // Keys that have waited for this code come all at once, and each builds on the last.
  flushSync(() => {
    if (resizes) resizeColumn(table, placed, widthOf(table, placed) + by * RESIZE_STEP);
    else if (neighbour) moveColumn(table, placed, neighbour);
    store.afterCommit(() => revealColumn(store, id));
  });
}
