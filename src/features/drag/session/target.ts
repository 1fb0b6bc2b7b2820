import { ROOT, type TreeIndex } from '../../../model/index/TreeIndex';
import { ownerOf, rowIdOf, statusRowOf } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import { samePlace } from '../../../model/rows/samePlace';
import type { Payload } from './draggedNodes';
import type { DropPosition, DropSpot, DropVerdict } from './dropSpots';

/** A spot with its verdict. `spotOf` finds it again when the data has changed. */
export interface Target {
  readonly payload: Payload;
  readonly copy: boolean;
  /** The data in which the ids name their rows. */
  readonly index: TreeIndex;
  readonly id: RowId;
  readonly overId: RowId;
  readonly position: DropPosition;
  readonly levelsUp: number;
  readonly verdict: DropVerdict;
}

export const idOf = (index: TreeIndex, slot: number): RowId =>
  slot === ROOT ? statusRowOf(index, ROOT) : rowIdOf(index, slot);

/** The slot that a row of `old` has now. */
export const slotNow = (old: TreeIndex, id: RowId, index: TreeIndex): number => samePlace(old, ownerOf(old, id), index);

/** The spot of a target in the data as it is now. A node that is gone has the slot `NONE`. */
export const spotOf = (index: TreeIndex, { index: old, id, overId, position, levelsUp }: Target): DropSpot => ({
  slot: slotNow(old, id, index),
  over: slotNow(old, overId, index),
  position,
  levelsUp,
});
