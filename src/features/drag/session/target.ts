import { ROOT, type TreeIndex } from '../../../model/index/TreeIndex';
import { ownerOf, rowIdOf, statusRowOf } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import type { Payload } from './draggedNodes';
import type { DropPosition, DropSpot, DropVerdict } from './dropSpots';

/** A judged spot, by ids, so that it outlives new data. */
export interface Target {
  readonly payload: Payload;
  readonly copy: boolean;
  readonly id: RowId;
  readonly overId: RowId;
  readonly position: DropPosition;
  readonly climbed: number;
  readonly verdict: DropVerdict;
}

export const idOf = (index: TreeIndex, slot: number): RowId =>
  slot === ROOT ? statusRowOf(index, ROOT) : rowIdOf(index, slot);

/** Its slots are `NONE` for nodes that are gone. */
export const spotOf = (index: TreeIndex, { id, overId, position, climbed }: Target): DropSpot => ({
  slot: ownerOf(index, id),
  over: ownerOf(index, overId),
  position,
  climbed,
});
