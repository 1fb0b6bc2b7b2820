// Finds the row and the spot that an element or a point stands for.
import { idOfRow, isRtl, nameOrRowAt, partOf, rootOf, rowAt, rowElement } from '../../../core/elements';
import { eventOwner } from '../../../core/eventOwner';
import type { Store } from '../../../core/Store';
import { slotOfRow } from '../../../model/rows/rowIds';
import { canDrag, type Payload } from './draggedNodes';
import { type DropRules, type DropSpot, EDGE, spotByTravel, spotByZone, spotOn } from './dropSpots';

export interface Point {
  readonly clientX: number;
  readonly clientY: number;
}

/** The pointer may move sideways by this many pixels before that changes the level. */
const TOLERANCE = 12;

/** A hidden element that is as wide as one level of indent. */
export const indentUnit = (store: Store): HTMLElement | undefined => partOf(store, rootOf(store), 'indent-unit');

/** Is it a second, decorative copy of a row, such as a sticky parent? */
const isRowCopy = (row: Element): boolean => row.hasAttribute('data-copy');

/** Is a drag that begins or ends on an element the tree's? Fields and panels in a row keep their own. */
export const ownsDragAt = (store: Store, target: EventTarget): boolean => eventOwner(store, target, 'drag') === 'tree';

/** The row or name that a drag from this element carries. Text, fields and the app's own draggables carry none. */
export function sourceRowAt(store: Store, target: EventTarget): HTMLElement | undefined {
  const row = nameOrRowAt(store, target);
  const draggable = (target as Element).closest?.('[draggable=true]');
  if (
    !row ||
    !draggable ||
    !ownsDragAt(store, target) ||
    (draggable !== row && draggable !== partOf(store, row, 'draggable-icon'))
  )
    return undefined;
  return canDrag(store.state, slotOfRow(store.state.index, idOfRow(row))) ? row : undefined;
}

/**
 * The spot that a point means, and whether it is in the middle of its row. All lengths are client pixels, so zoom and
 * transforms cancel out. `under` is the row at the point, or the name in a row of compact folders.
 */
export function spotAt(
  store: Store,
  under: HTMLElement | undefined,
  { clientX, clientY }: Point,
  payload: Payload,
  rules: DropRules,
): [spot?: DropSpot, central?: boolean] {
  const { rows, index } = store.state;
  const row = under && rowAt(store, under);
  if (!row) {
    const last = rows.count && rowElement(store, rows.at(rows.count - 1).id);
    // A row that stays mounted while it is out of sight is placed above the list.
    const bottom = last && last.getBoundingClientRect().bottom;
    const below = !rows.count || (bottom && clientY >= bottom && bottom > store.viewport.current!.visibleBox().top);
    return rules.byZones && below ? [spotByZone(rows, rows.count, 1, 0, rules)] : [];
  }
  const at = rows.indexOfId(idOfRow(row) as string);
  if (at < 0) return [];
  const { top, height } = row.getBoundingClientRect();
  // The neighbours of a sticky copy are out of sight, so it has no edges.
  const y = isRowCopy(row) ? 0.5 : (clientY - top) / height;
  const central = !(y < EDGE || y > 1 - EDGE);
  const name = slotOfRow(index, idOfRow(under));
  // Resting on an earlier name of a chain does not open the row, which would show the last folder's children.
  if (rows.lastOf(name) !== name && (central || rules.sorted)) return [spotOn(name, 0)];
  const unit = indentUnit(store);
  // Where nothing is laid out, an app's tests give the indent as rc-tree reads it.
  const indent = unit?.getBoundingClientRect().width || (unit?.offsetWidth ?? 0);
  const inwards = isRtl(store) ? -1 : 1;
  if (!rules.byZones && payload.source)
    return [spotByTravel(rows, at, y, (inwards * (payload.startX - clientX) - TOLERANCE) / indent, rules), true];
  const start = (partOf(store, row, 'indent') ?? row).getBoundingClientRect()[inwards > 0 ? 'left' : 'right'];
  const depth = Math.floor((inwards * (clientX - start)) / indent);
  return [spotByZone(rows, at, y, depth, rules), central];
}
