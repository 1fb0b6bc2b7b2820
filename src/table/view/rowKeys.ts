// The keys that the treegrid pattern adds to those of a tree. Left and right are for left-to-right text.
import { cursorIndex, setCursor, setCursorColumn } from '../../core/cursor';
import { isLeaf } from '../../core/state/queries';
import type { Press } from '../../input/keymap';
import { activeSlot } from '../../input/navigation';
import { NONE } from '../../model/index/TreeIndex';
import { type PlacedColumn, placeOf } from '../columns/layout';
import { columnToolsChunk } from './chunk';
import { isFirefoxOnLinux } from './isFirefoxOnLinux';
import { cellsOf, cursorRow, type Table } from './Table';

const CONTROLS = 'a[href],button,input,select,textarea,[tabindex]';

/** Moves the cursor to a cell of its row, or to the whole row. */
function goToCell({ store }: Table, placed: PlacedColumn | undefined): true {
  setCursorColumn(store, placed?.column.id);
  setCursor(store, store.state.cursor, 'keyboard');
  return true;
}

/** Gives the focus to the app's control in the cursor's cell. A link, a button or a box that is alone is pressed. */
function enterCell(table: Table, placed: PlacedColumn): boolean {
  const row = cursorRow(table);
  const cell = cellsOf(table.store, placed).find((each) => row?.contains(each));
  const controls = Array.from(cell?.querySelectorAll<HTMLElement>(CONTROLS) ?? []).filter(
    (each) => !each.matches(':disabled'),
  );
  const [control] = controls;
  control?.focus();
  if (controls.length === 1 && control.matches('a,button,[type=checkbox]')) control.click();
  return !!control;
}

/** Up from the first row, or with Alt from any, leads to the header. Down leads to the footer likewise. */
function leaveRows(table: Table, up: boolean, press: Press, placed: PlacedColumn): boolean {
  const { state } = table.store;
  const way = up ? -1 : 1;
  const at = cursorIndex(state);
  const isAtEnd = !state.rows.count || (at >= 0 && !state.rows.itemFrom(at + way, way));
  // A key that is held down stops at the last row. More rows may also be about to load there.
  const leaves = press.altKey || (isAtEnd && !(press as KeyboardEvent).repeat && (up || !state.rows.unfinished.size));
  return leaves && table.focusBand(up ? 'header' : 'footer', placed);
}

/** Runs a key that was pressed on the rows, and says whether it was the table's. If not, it is the tree's. */
export function onRowKey(table: Table, name: string, press: Press, fromRef: boolean): boolean {
  const { store, values } = table;
  const { state } = store;
  const { layout } = table.columns;
  const { placed } = layout;
  const slot = activeSlot(store);
  const current = placeOf(layout, state.cursorColumn);
  const cell = slot === NONE ? undefined : current;
  if (/^c$/i.test(name) && (press.ctrlKey || press.metaKey) && !press.shiftKey && !press.altKey)
    return columnToolsChunk.use(store, ({ copyRows }) => copyRows(store, state)) === true;
  if (values.onKey(name, press, cell?.column)) return true;

  if (name === 'Space' && slot !== NONE && (cell || isFirefoxOnLinux())) columnToolsChunk.code?.announceStates(table);
  if (press.shiftKey || press.ctrlKey || press.metaKey) return false;
  // A key that the app passes on leaves the focus where it is.
  if (name === 'ArrowUp' || name === 'ArrowDown')
    return !fromRef && leaveRows(table, name === 'ArrowUp', press, current ?? placed[0]);
  if (press.altKey || slot === NONE) return false;
  if (!cell) {
    // Right first goes through the names of compact folders, and opens a row that is closed.
    const isDone = state.rows.lastOf(slot) === slot && (isLeaf(state, slot) || state.rows.isOpen(slot));
    return name === 'ArrowRight' && isDone && goToCell(table, placed[0]);
  }
  if (name === 'ArrowRight') return goToCell(table, placed[cell.position + 1] ?? cell);
  if (name === 'ArrowLeft') return goToCell(table, placed[cell.position - 1]);
  if (name === 'Home' || name === 'End') return goToCell(table, placed.at(name === 'Home' ? 0 : -1));
  return name === 'Enter' && !fromRef && cell.column.id > 0 && enterCell(table, cell);
}
