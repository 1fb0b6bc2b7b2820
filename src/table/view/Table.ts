import { cursorIndex } from '../../core/cursor';
import { holderOf, partOf, rowElement } from '../../core/elements';
import type { Store } from '../../core/Store';
import type { PlacedColumn } from '../columns/layout';
import type { Columns } from '../columns/useColumns';
import type { Values } from '../Values';

/** The header or the footer. Their cells take the focus themselves, while those of the rows leave it on the list. */
export type Band = 'header' | 'footer';

/** What the commands of a table act on, at one render. */
export interface Table {
  readonly store: Store;
  readonly columns: Columns;
  readonly values: Values;
  /** The table as last rendered, for drags and waiting keys that outlast this render. */
  readonly latest: { current: Table };
  /** Moves the focus to a cell of a band, and says whether the table has that band. */
  focusBand(band: Band, placed: PlacedColumn): boolean;
  openMenu(placed: PlacedColumn): void;
}

export const bandCell = (store: Store, band: Band, placed: PlacedColumn): HTMLElement | undefined =>
  (Array.from(partOf(store, holderOf(store), `table-${band}`)?.children ?? []) as HTMLElement[]).find(
    (cell) => cell.dataset.column === placed.column.key,
  );

export const cursorRow = ({ store }: Table): HTMLElement | undefined =>
  rowElement(store, store.state.rows.at(cursorIndex(store.state)).id) ?? undefined;

/** The cells of a column that are rendered, in the bands too, but not those of a table inside a cell. */
export function cellsOf({ list: { current: list } }: Store, { column }: PlacedColumn): HTMLElement[] {
  const cells = Array.from(list?.querySelectorAll<HTMLElement>('[role=row]>[data-column]') ?? []);
  return cells.filter(
    (cell) => cell.dataset.column === column.key && cell.closest('[role=treegrid],[role=grid]') === list,
  );
}

/** The cell around an element, and its column. */
export function cellAt({ store, columns }: Table, target: EventTarget): [HTMLElement, PlacedColumn] | [] {
  let cell: HTMLElement | undefined;
  let at = target as HTMLElement | null;
  for (; at && at !== store.list.current; at = at.parentElement) if (at.hasAttribute('data-column')) cell = at;
  const placed = at && cell && columns.layout.placed.find(({ column }) => column.key === cell.dataset.column);
  return cell && placed ? [cell, placed] : [];
}
