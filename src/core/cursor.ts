import { NONE } from '../model/index/TreeIndex';
import { rowIdOf, slotOfRow } from '../model/rows/rowIds';
import type { RowId } from '../model/rows/RowList';
import { Scroller } from './Scroller';
import { isAwaited } from './state/deriveCursor';
import { rowOfKey } from './state/places';
import { activeId, keyOfRow } from './state/queries';
import type { Snapshot } from './state/Snapshot';
import type { Store } from './Store';

/**
 * Work that will move the cursor later, such as a title that waits for its field. Any other move of the cursor empties
 * the list, which tells that work that the user has gone elsewhere.
 */
export class CursorClaims<Claim = unknown> {
  claims: readonly Claim[] = [];
}

/** Moves or hides the cursor. The keyboard's cursor is scrolled into view. */
export function setCursor(store: Store, cursor: RowId | null, cursorMode: Snapshot['cursorMode']): void {
  const { state, props } = store;
  // In a dropdown the active row is the keyboard's alone.
  if (cursorMode === 'pointer' && !props.focusable) return;
  store.part(CursorClaims).claims = [];
  if (cursorMode === 'keyboard' && cursor)
    store.part(Scroller).scrollTo({ id: cursor, offset: props.itemScrollOffset });
  if (cursor === state.cursor && cursorMode === state.cursorMode) return;
  store.update({ cursor, cursorMode, askedCursor: cursor });
  // An uncontrolled change is reported after the commit, since new data can move the cursor too.
  const next = cursorMode === 'hidden' ? null : cursor;
  if (props.activeKey !== undefined && next !== activeId(state)) props.onActiveChange?.(keyOfRow(state, next));
}

/** Moves the cursor, without changing how it shows. */
export function moveCursor(store: Store, cursor: RowId): void {
  setCursor(store, cursor, store.state.cursorMode);
}

/** Moves the cursor to a cell of its row, or back to the whole row. It keeps that column from row to row. */
export function setCursorColumn(store: Store, cursorColumn: number | undefined): void {
  if (cursorColumn !== store.state.cursorColumn) store.update({ cursorColumn });
}

/** The row that the keyboard acts on; -1 if there is none. */
export function cursorIndex(state: Snapshot): number {
  const id = activeId(state);
  return id ? state.rows.nearestIndexOfId(id) : -1;
}

/** The node that the cursor is on, or was on when focus left; `NONE` if it is not shown. */
export function cursorSlot({ index, rows, cursor }: Snapshot): number {
  const slot = slotOfRow(index, cursor);
  return slot !== NONE && rows.indexOf(slot) >= 0 ? slot : NONE;
}

/** The id itself if it is shown, else that of its closest ancestor that is. A heading gives way to the next row. */
function nearestId({ rows }: Snapshot, id: RowId | null | undefined): RowId | undefined {
  const at = id ? rows.nearestIndexOfId(id) : -1;
  const place = rows.itemFrom(at, 1);
  return id && place?.index === rows.indexOfId(id) ? id : place?.id;
}

/** Where focus enters: the row that it left, else the current page, else the first selected one, else the first. */
export function entryRow(state: Snapshot): RowId | null {
  const { index, rows, cursor, selected } = state;
  if (isAwaited(state, cursor)) return cursor;
  const last = nearestId(state, cursor);
  if (last) return last;
  const current = state.props.currentKey != null && nearestId(state, rowOfKey(state, state.props.currentKey));
  if (current) return current;
  let best = NONE;
  let bestIndex = Infinity;
  for (const slot of selected.value.list.slots.subarray(0, 1000)) {
    const at = rows.indexOf(slot);
    if (at >= 0 && at < bestIndex) [best, bestIndex] = [slot, at];
  }
  return best !== NONE ? rowIdOf(index, best) : (rows.itemFrom(0, 1)?.id ?? null);
}

/** Shows the cursor as focus enters. That is no move of the user's, so the claims on it stay. */
export function showCursor(store: Store): void {
  const waiting = store.part(CursorClaims);
  const { claims } = waiting;
  setCursor(store, entryRow(store.state), 'keyboard');
  waiting.claims = claims;
}

export function focusList(store: Store): void {
  store.list.current?.focus({ preventScroll: true });
}

export function focusRow(store: Store, id?: RowId): void {
  const { state } = store;
  // A row that is not in the data, or not shown yet, may be so after the app's next render.
  setCursor(store, nearestId(state, id) ?? entryRow(state), 'keyboard');
  focusList(store);
  if (id && state.rows.indexOfId(id) < 0) {
    store.afterCommit(() => store.state.rows.indexOfId(id) >= 0 && setCursor(store, id, 'keyboard'));
  }
}

/** The patch that moves the cursor off a row that is about to be removed. It scrolls nothing. */
export const cursorOn = (cursor: RowId): Pick<Snapshot, 'cursor'> => ({ cursor });
