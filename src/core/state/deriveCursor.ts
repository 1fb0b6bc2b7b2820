import { sameKey } from '../../model/index/KeyTable';
import { NONE, ROOT } from '../../model/index/TreeIndex';
import { isNodeRow, ownerOf, rowIdOf, slotOfRow } from '../../model/rows/rowIds';
import type { RowId } from '../../model/rows/RowList';
import type { Rows } from '../../model/rows/Rows';
import { samePlace } from '../../model/rows/samePlace';
import { workingIndex } from './data';
import { rowOfKey, savedRow } from './places';
import { keyOfRow } from './queries';
import type { Snapshot } from './Snapshot';

/** Is this the row of a node that an edit has added, and that the app's store has yet to show? */
export const isAwaited = ({ index, data }: Snapshot, id: RowId | null): boolean =>
  data.reported.length > 0 &&
  slotOfRow(workingIndex(data), id) !== NONE &&
  slotOfRow(index, id) === NONE &&
  slotOfRow(data.main.index, id) === NONE;

/** Has the app emptied its data, and not for an edit? The cursor then waits for its row. */
const isRefetch = ({ index, data }: Snapshot, before: Snapshot): boolean =>
  data.owner === 'app' && !index.roots.length && !!workingIndex(before.data).roots.length;

/** Keeps the cursor on a row that is shown. */
function follow(given: RowId, rows: Rows, before: Rows): RowId | null {
  const { index } = rows;
  const old = before.index;
  // New data may number the places of a key otherwise.
  const was = old.repeats || index.repeats ? slotOfRow(old, given) : NONE;
  const now = was === NONE ? NONE : samePlace(old, was, index);
  const cursor = now === NONE ? given : rowIdOf(index, now);
  const isGone = was !== NONE && now === NONE;
  // A row that was not shown before either may be yet to come, so the cursor waits for it.
  if ((!isGone && rows.indexOfId(cursor) >= 0) || before.indexOfId(given) < 0) return cursor;
  let at = rows.nearestIndexOfId(cursor);
  if (!isNodeRow(cursor)) at = Math.min(before.indexOfId(cursor), rows.count - 1);
  else if (isGone || ownerOf(index, cursor) === NONE) {
    const near = survivorNear(before, ownerOf(old, cursor), (slot) => samePlace(old, slot, index) !== NONE);
    at = near === NONE ? -1 : rows.nearestIndexOfId(rowIdOf(index, samePlace(old, near, index)));
  }
  return rows.count ? rows.at(Math.max(0, at)).id : null;
}

/** The cursor never rests on a heading, but on the row after it, or else the one before. */
function offSection(rows: Rows, cursor: RowId): RowId | null {
  const at = rows.isSection(slotOfRow(rows.index, cursor)) ? rows.indexOfId(cursor) : -1;
  return at < 0 ? cursor : ((rows.itemFrom(at, 1) ?? rows.itemFrom(at, -1))?.id ?? null);
}

export function deriveCursor(next: Snapshot, before?: Snapshot): Pick<Snapshot, 'cursor' | 'cursorMode'> {
  const { activeKey } = next.props;
  const { cursorMode } = next;
  let { cursor } = next;
  const saved = !before?.restored && next.restored?.state?.activeKey;
  if (saved || saved === 0 || saved === '') cursor = savedRow(next, saved, next.restored?.state?.activePlace);
  if (cursor && before && before.rows !== next.rows && !isRefetch(next, before) && !isAwaited(next, cursor))
    cursor = follow(cursor, next.rows, before.rows);
  if (!cursor && next.focused && cursorMode === 'keyboard' && next.rows.count) cursor = next.rows.at(0).id;
  if (cursor && next.rows.sections) cursor = offSection(next.rows, cursor);
  // A status row has no key, so the cursor rests there until the prop moves it.
  if (activeKey === undefined || (cursor && !isNodeRow(cursor) && activeKey === null)) return { cursor, cursorMode };
  if (activeKey === null) return { cursor, cursorMode: 'hidden' };
  const asked = sameKey(keyOfRow(next, next.askedCursor ?? null), activeKey) && next.askedCursor;
  const active = rowOfKey({ ...next, cursor: asked || cursor }, activeKey);
  return { cursor: active, cursorMode: cursorMode === 'hidden' || cursor !== active ? 'keyboard' : cursorMode };
}

/** Where the keyboard goes on from a slot that is gone: a later sibling, an earlier one, or the same from its parent. */
export function survivorNear(before: Rows, slot: number, survives: (slot: number) => boolean): number {
  for (let at = slot; at > ROOT; at = before.parentOf(at)) {
    if (at !== slot && survives(at)) return at;
    const siblings = before.kids(before.parentOf(at));
    const rank = siblings.indexOf(at);
    for (let i = rank + 1; i < siblings.length; i++) if (survives(siblings[i])) return siblings[i];
    for (let i = rank - 1; i >= 0; i--) if (survives(siblings[i])) return siblings[i];
  }
  return NONE;
}
