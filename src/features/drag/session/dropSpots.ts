// Where a drop lands. The pointer, a finger and the keyboard all choose among these spots, and `judge` rules on each.
import type { Place } from '../../../data/types';
import { placeAfter, placeBefore } from '../../../model/changes/place';
import { NONE, ROOT, type TreeIndex } from '../../../model/index/TreeIndex';
import { isStatusSlot } from '../../../model/rows/rowIds';
import type { Rows } from '../../../model/rows/Rows';

/** Before a node, inside it as its first child, or after it. */
export type DropPosition = -1 | 0 | 1;

export interface DropSpot {
  /** The node that `position` refers to; `ROOT` in an empty tree. */
  readonly slot: number;
  readonly position: DropPosition;
  /** The node whose row shows the spot; `ROOT` if the whole tree does. */
  readonly over: number;
  /** How many levels `slot` is above `over`. */
  readonly climbed: number;
}

/** A drop on the dragged nodes themselves is `'own'`: no target, but nothing to warn of either. */
export type DropVerdict = 'allowed' | 'refused' | 'own';

export interface DropRules {
  /** A file manager's zones, rather than rc-tree's. */
  readonly byZones: boolean;
  /** The order of siblings is not the user's to choose. */
  readonly sorted: boolean;
  isDragged(slot: number): boolean;
  /** Can this node have children at all? */
  holds(slot: number): boolean;
  /** The limits, and the app's own rules. */
  allows(spot: DropSpot): DropVerdict;
}

/** The share of a row's height that each of its edge zones takes. */
export const EDGE = 0.25;

export const spotOn = (slot: number, position: DropPosition): DropSpot => ({ slot, position, over: slot, climbed: 0 });

export const parentAt = (index: TreeIndex, { slot, position }: DropSpot): number =>
  position ? index.parent(slot) : slot;

/** The dragged node that a slot is, or is below; otherwise `NONE`. */
export function draggedAround(index: TreeIndex, slot: number, rules: DropRules): number {
  for (let at = slot; at > ROOT; at = index.parent(at)) if (rules.isDragged(at)) return at;
  return NONE;
}

export function judge(index: TreeIndex, spot: DropSpot, rules: DropRules): DropVerdict {
  if (rules.byZones) return draggedAround(index, parentAt(index, spot), rules) === NONE ? rules.allows(spot) : 'own';
  if (draggedAround(index, index.parent(spot.slot), rules) !== NONE) return 'refused';
  const verdict = rules.allows(spot);
  return verdict === 'allowed' && rules.isDragged(spot.slot) ? 'own' : verdict;
}

/** The gap under a row, as many as `climb` levels further out as the next row permits. */
export function spotBelow(rows: Rows, row: number, climb: number): DropSpot {
  const [here, next] = rows.slice(row, row + 2);
  if (next?.depth > here.depth) return spotOn(here.slot, 0);
  let slot = here.slot;
  let climbed = 0;
  for (; climbed < climb && climbed < here.depth - (next?.depth ?? 0); climbed++) slot = rows.parentOf(slot);
  if (here.slot > ROOT) return { slot, position: 1, over: here.slot, climbed };
  // A status row is no node. The last node above it shows the spot, and stands for the end of what is loaded.
  let above = row - 1;
  while (above >= 0 && isStatusSlot(rows.at(above).slot)) above--;
  if (above < 0) return spotOn(ROOT, 0);
  const { slot: over, depth } = rows.at(above);
  if (isStatusSlot(slot)) slot = rows.kids(rows.parentOf(slot)).at(-1) ?? rows.parentOf(slot);
  const position = !climbed && slot === rows.parentOf(here.slot) ? 0 : 1;
  return { slot, position, over, climbed: position && depth - here.depth + climbed };
}

/** Among a node's siblings, in no particular order. */
export function spotBeside(rows: Rows, slot: number): DropSpot {
  const parent = rows.parentOf(slot);
  return parent === ROOT && slot > 0 ? { ...spotOn(slot, 1), over: ROOT } : spotOn(parent, 0);
}

/**
 * A file manager's choice. `y` is the pointer's place in the row, from 0 to 1, and `depth` the level of indentation
 * that it is over. A `row` past the last is the empty space under the rows.
 */
export function spotByZone(rows: Rows, row: number, y: number, depth: number, rules: DropRules): DropSpot {
  if (!rows.count) return spotOn(ROOT, 0);
  if (row >= rows.count) {
    const end = spotBelow(rows, rows.count - 1, Infinity);
    return rules.sorted ? { ...end, over: ROOT, climbed: 0 } : end;
  }
  const here = rows.at(row);
  const isNode = here.slot > ROOT;
  if (isNode && !(y < EDGE || y > 1 - EDGE) && rules.holds(here.slot)) return spotOn(here.slot, 0);
  if (rules.sorted) return spotBeside(rows, here.slot);
  return isNode && y < 0.5 ? spotOn(here.slot, -1) : spotBelow(rows, row, here.depth - depth);
}

/** rc-tree's choice. `climb` is the pointer's outward travel since the drag began, in levels. */
export function spotByTravel(rows: Rows, row: number, y: number, climb: number, rules: DropRules): DropSpot {
  const upper = y < 0.5;
  const below = spotBelow(rows, Math.max(0, upper ? row - 1 : row), climb);
  const preferred: DropPosition[] = upper && !row ? [-1] : [];
  if (!(climb > -1.5)) preferred.push(0);
  return preferred.map((at) => spotOn(below.over, at)).find((spot) => rules.allows(spot) === 'allowed') ?? below;
}

/** The place in the data, once the `moving` slots are taken out. */
export function placeOfSpot(index: TreeIndex, { slot, position }: DropSpot, moving: readonly number[]): Place {
  if (position > 0) return placeAfter(index, slot, moving);
  return position
    ? placeBefore(index, index.parent(slot), slot, moving)
    : placeBefore(index, slot, index.kids(slot)[0] ?? NONE, moving);
}
