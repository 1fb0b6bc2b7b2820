import { ROOT, type TreeIndex } from '../../../model/index/TreeIndex';
import { ownerOf, rowIdOf, statusRowOf } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import type { Payload } from './draggedNodes';
import type { DropPosition, DropSpot, DropVerdict } from './dropSpots';

/** A spot with its verdict. It names rows by their ids, so it stays valid when the data changes. */
export interface Target {
  readonly payload: Payload;
  readonly copy: boolean;
  readonly id: RowId;
  readonly overId: RowId;
  readonly position: DropPosition;
  readonly levelsUp: number;
  readonly verdict: DropVerdict;
}

export const idOf = (index: TreeIndex, slot: number): RowId =>
  slot === ROOT ? statusRowOf(index, ROOT) : rowIdOf(index, slot);

/** The spot of a target in the data as it is now. A node that is gone has the slot `NONE`. */
export const spotOf = (index: TreeIndex, { id, overId, position, levelsUp }: Target): DropSpot => ({
  slot: ownerOf(index, id),
  over: ownerOf(index, overId),
  position,
  levelsUp,
});
