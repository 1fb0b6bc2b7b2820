import { holderOf, partOf } from '../../core/elements';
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
  /** Moves the focus to a cell of a band, and says whether the table has that band. */
  focusBand(band: Band, placed: PlacedColumn): boolean;
  openMenu(placed: PlacedColumn): void;
}

const atPosition = ({ position }: PlacedColumn): string => `[aria-colindex="${position + 1}"]`;

export const bandCell = (store: Store, band: Band, placed: PlacedColumn): HTMLElement | undefined =>
  partOf(store, holderOf(store), `table-${band}`)?.querySelector<HTMLElement>(atPosition(placed)) ?? undefined;

/** The cells of a column that are rendered, in the bands too, but not those of a table inside a cell. */
export function cellsOf({ list: { current: list } }: Store, placed: PlacedColumn): HTMLElement[] {
  const cells = Array.from(list?.querySelectorAll<HTMLElement>(atPosition(placed)) ?? []);
  return cells.filter((cell) => cell.closest('[role=treegrid],[role=grid]') === list);
}

/** The cell around an element, and its column. */
export function cellAt({ store, columns }: Table, target: EventTarget): [HTMLElement, PlacedColumn] | [] {
  let cell: HTMLElement | undefined;
  let at = target as HTMLElement | null;
  for (; at && at !== store.list.current; at = at.parentElement) if (at.hasAttribute('aria-colindex')) cell = at;
  const placed = at && cell && columns.layout.placed[Number(cell.getAttribute('aria-colindex')) - 1];
  return cell && placed ? [cell, placed] : [];
}
