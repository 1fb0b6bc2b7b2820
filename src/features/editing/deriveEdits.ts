import type { Reported } from '../../core/state/data';
import { confirmedIndex } from '../../core/state/queries';
import type { Snapshot } from '../../core/state/Snapshot';
import type { TreeIndex } from '../../model/index/TreeIndex';
import { NOTHING } from '../../model/sets';
import { editingChunk } from './chunk';
import type { Pending } from './state';

const NO_PENDING: readonly Pending[] = [];

/** The reported versions that new `treeData` has not caught up with. There are none until the editing code is here. */
export const reportedAhead = (reported: readonly Reported[], index: TreeIndex): readonly Reported[] =>
  editingChunk.code?.stillAhead(reported, index) ?? [];

export function deriveEdits(next: Snapshot): Pick<Snapshot, 'index' | 'pending' | 'waiting' | 'cut'> {
  const { pending = NO_PENDING, cut = NOTHING } = next;
  const index = confirmedIndex(next);
  return { index, waiting: NOTHING, pending, cut, ...editingChunk.code?.deriveOverlay(next, index, pending) };
}
