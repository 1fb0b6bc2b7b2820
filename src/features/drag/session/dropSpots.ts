// A spot is a place where nodes can be dropped. The mouse, a finger and the keyboard all choose among the same spots.
import type { Place } from '../../../data/types';
import { placeAfter, placeBefore } from '../../../model/changes/place';
import { NONE, ROOT, type TreeIndex } from '../../../model/index/TreeIndex';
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
  readonly levelsUp: number;
}

/** A drop on the dragged nodes themselves is `'own'`. It is not made, but it is not shown as refused either. */
export type DropVerdict = 'allowed' | 'refused' | 'own';

export interface DropRules {
  /** The part of the row under the pointer chooses the spot, as in a file manager. Otherwise rc-tree's rules do. */
  readonly byZones: boolean;
  /** The order of siblings is not the user's to choose. */
  readonly sorted: boolean;
  isDragged(slot: number): boolean;
  canHaveChildren(slot: number): boolean;
  /** Checks a spot against the limits and the app's own rules. */
  allows(spot: DropSpot): DropVerdict;
  /** The words for the user if a spot is too deep, which the rows alone do not show. */
  reasonAgainst(spot: DropSpot): string | undefined;
}

/** The share of a row's height that each of its edge zones takes. */
export const EDGE = 0.25;

export const spotOn = (slot: number, position: DropPosition): DropSpot => ({ slot, position, over: slot, levelsUp: 0 });

/** A spot at a row. Before or after a chain of compact folders means before or after the first of them. */
export const spotAtRow = (rows: Rows, slot: number, position: DropPosition): DropSpot => ({
  ...spotOn(slot, position),
  slot: position ? rows.firstOf(slot) : slot,
});

/** The parent in the data that a node gets at a spot. */
export const parentAt = (index: TreeIndex, { slot, position }: DropSpot): number =>
  position ? index.parent(slot) : slot;

/** The row that a node is shown under after a drop at a spot. */
export const shownParentAt = (rows: Rows, { slot, position }: DropSpot): number =>
  position ? rows.parentOf(slot) : slot;

/** The level of a node after a drop at a spot. The top level is 1, and each name in a chain counts. */
export function levelOf(rows: Rows, spot: DropSpot): number {
  let level = 1;
  for (let at = shownParentAt(rows, spot); at > ROOT; at = rows.parentOf(at)) level++;
  return level;
}

/** The levels of indent of a node after a drop at a spot. */
export function indentAt(rows: Rows, spot: DropSpot): number {
  let indent = 0;
  for (let at = shownParentAt(rows, spot); at > ROOT; at = rows.parentOf(rows.firstOf(at)))
    if (!rows.isSection(at)) indent++;
  return indent;
}

/** The dragged node that a slot is, or is below; otherwise `NONE`. */
export function draggedAncestor(index: TreeIndex, slot: number, rules: DropRules): number {
  for (let at = slot; at > ROOT; at = index.parent(at)) if (rules.isDragged(at)) return at;
  return NONE;
}

export function verdictOn(index: TreeIndex, spot: DropSpot, rules: DropRules): DropVerdict {
  if (rules.byZones) return draggedAncestor(index, parentAt(index, spot), rules) === NONE ? rules.allows(spot) : 'own';
  if (draggedAncestor(index, index.parent(spot.slot), rules) !== NONE) return 'refused';
  const verdict = rules.allows(spot);
  return verdict === 'allowed' && rules.isDragged(spot.slot) ? 'own' : verdict;
}

/** The gap under a row, as many as `outwards` levels further out as the next row permits. */
export function spotBelow(rows: Rows, row: number, outwards: number): DropSpot {
  const [here, next] = rows.slice(row, row + 2);
  if (next?.depth > here.depth) return spotOn(here.slot, 0);
  let slot = rows.firstOf(here.slot);
  let levelsUp = 0;
  for (; levelsUp < outwards && levelsUp < here.depth - (next?.depth ?? 0); levelsUp++)
    slot = rows.firstOf(rows.parentOf(slot));
  if (rows.kindOf(here.slot) === 'node') return { slot, position: 1, over: here.slot, levelsUp };
  // A status row is no node. The last node above it shows the spot, and stands for the end of what is loaded.
  let above = row - 1;
  while (above >= 0 && rows.kindOf(rows.at(above).slot) !== 'node') above--;
  if (above < 0) return spotOn(ROOT, 0);
  const { slot: over, depth } = rows.at(above);
  if (rows.kindOf(slot) !== 'node') slot = rows.kids(rows.parentOf(slot)).at(-1) ?? rows.parentOf(slot);
  const position = !levelsUp && slot === rows.parentOf(here.slot) ? 0 : 1;
  return { slot, position, over, levelsUp: position && depth - here.depth + levelsUp };
}

/** The spot among a node's siblings, for a tree in which their order cannot be chosen. */
export function spotBeside(rows: Rows, slot: number): DropSpot {
  const parent = rows.parentOf(rows.firstOf(slot));
  return parent === ROOT && rows.kindOf(slot) === 'node'
    ? { ...spotAtRow(rows, slot, 1), over: ROOT }
    : spotOn(parent, 0);
}

/**
 * Chooses a spot as a file manager does. `y` is the pointer's place in the row, from 0 to 1, and `depth` the
 * level of indentation that it is over. A `row` past the last is the empty space under the rows.
 */
export function spotByZone(rows: Rows, row: number, y: number, depth: number, rules: DropRules): DropSpot {
  if (!rows.count) return spotOn(ROOT, 0);
  if (row >= rows.count) {
    const end = spotBelow(rows, rows.count - 1, Infinity);
    return rules.sorted ? { ...end, over: ROOT, levelsUp: 0 } : end;
  }
  const here = rows.at(row);
  const isNode = rows.kindOf(here.slot) === 'node';
  if (isNode && !(y < EDGE || y > 1 - EDGE) && rules.canHaveChildren(here.slot)) return spotOn(here.slot, 0);
  if (rules.sorted) return spotBeside(rows, here.slot);
  return isNode && y < 0.5 ? spotAtRow(rows, here.slot, -1) : spotBelow(rows, row, rows.indentOf(here) - depth);
}

/** Chooses a spot as rc-tree does. `outwards` is how many levels the pointer has moved out since the drag began. */
export function spotByTravel(rows: Rows, row: number, y: number, outwards: number, rules: DropRules): DropSpot {
  const upper = y < 0.5;
  const below = spotBelow(rows, Math.max(0, upper ? row - 1 : row), outwards);
  const preferred: DropPosition[] = upper && !row ? [-1] : [];
  if (!(outwards > -1.5)) preferred.push(0);
  return (
    preferred.map((at) => spotAtRow(rows, below.over, at)).find((spot) => rules.allows(spot) === 'allowed') ?? below
  );
}

/** The place in the data, once the `moving` slots are taken out. */
export function placeOfSpot(index: TreeIndex, { slot, position }: DropSpot, moving: readonly number[]): Place {
  if (position > 0) return placeAfter(index, slot, moving);
  return position
    ? placeBefore(index, index.parent(slot), slot, moving)
    : placeBefore(index, slot, index.kids(slot)[0] ?? NONE, moving);
}
