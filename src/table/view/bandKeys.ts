import type { KeyboardEvent } from 'react';
import { focusRow, setCursorColumn } from '../../core/cursor';
import { isRtl, partOf } from '../../core/elements';
import { endEvent } from '../../core/eventOwner';
import { keyNameOf } from '../../input/keymap';
import type { PlacedColumn } from '../columns/layout';
import { columnToolsChunk } from './chunk';
import { type Band, cellAt, type Table } from './Table';

export const isSortable = ({ column }: PlacedColumn): boolean => column.sortable !== false;

/** Goes back to the cursor's row. A cursor that was on the whole row stays so, if the focus was in the first column. */
function returnToRows({ store }: Table, { column }: PlacedColumn): true {
  if (column.id || store.state.cursorColumn !== undefined) setCursorColumn(store, column.id);
  focusRow(store);
  return true;
}

/** The keys that change a column. `by` is 1 for the arrow towards the table's end, and -1 for the other. */
function onHeaderKey(table: Table, cell: HTMLElement, placed: PlacedColumn, event: KeyboardEvent, by: number): boolean {
  const { store, values } = table;
  const { altKey, shiftKey } = event;
  const name = keyNameOf(event);
  if (by && (altKey || shiftKey)) {
    void columnToolsChunk.use(store, ({ stepColumn }) => stepColumn(table, placed, by, altKey));
  } else if (name === 'ContextMenu' || (name === 'F10' && shiftKey) || (name === 'ArrowDown' && altKey)) {
    table.openMenu(placed);
  } else if (name === 'F2' || (name === 'Enter' && (event.ctrlKey || event.metaKey))) {
    partOf(store, cell, 'column-filter')?.querySelector<HTMLElement>('input,select,button')?.focus();
  } else if ((name === 'Enter' || name === 'Space') && isSortable(placed)) {
    values.toggleSort(placed.column, shiftKey);
  } else return false;
  return true;
}

function runKey(table: Table, band: Band, event: KeyboardEvent): boolean {
  const { store } = table;
  const target = event.target as HTMLElement;
  const [cell, placed] = cellAt(table, target);
  if (!cell || !placed || event.defaultPrevented || event.nativeEvent.isComposing) return false;
  const name = keyNameOf(event);
  // A filter or the app's own control keeps its keys, and Escape leads out of it.
  if (target !== cell && !target.hasAttribute('data-own')) return name === 'Escape' && table.focusBand(band, placed);
  if (target.hasAttribute('aria-haspopup') && (name === 'Enter' || name === 'Space')) return false;

  const by = (name === 'ArrowRight' ? 1 : name === 'ArrowLeft' ? -1 : 0) * (isRtl(store) ? -1 : 1);
  if (band === 'header' && onHeaderKey(table, cell, placed, event, by)) return true;
  const all = table.columns.layout.placed;
  if (by) return table.focusBand(band, all[placed.position + by] ?? placed);
  if (name === 'Home' || name === 'End') return table.focusBand(band, all[name === 'Home' ? 0 : all.length - 1]);
  const [inwards, outwards] = band === 'header' ? ['ArrowDown', 'ArrowUp'] : ['ArrowUp', 'ArrowDown'];
  return name === inwards || name === 'Escape' ? returnToRows(table, placed) : name === outwards || name === 'Space';
}

/** Runs a key that was pressed in the header or the footer. */
export function onBandKey(table: Table, band: Band, event: KeyboardEvent): void {
  if (table.store.props.disabled || !runKey(table, band, event)) return;
  if (event.key === 'Escape') endEvent(event);
  else event.preventDefault();
}
