import type { Reported } from '../../core/state/data';
import type { Props } from '../../core/state/props';
import { confirmedIndex } from '../../core/state/queries';
import { remember } from '../../core/state/remember';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Change } from '../../data/types';
import type { Node, TreeIndex } from '../../model/index/TreeIndex';
import { nodeRowId } from '../../model/rows/rowIds';
import { NOTHING } from '../../model/sets';
import { editingChunk } from './chunk';
import type { Editing, Pending } from './state';

const NO_PENDING: readonly Pending[] = [];

/** The data with changes that are shown but not confirmed. One that no longer fits is left out. */
function withOverlay(
  { optimistic }: Props,
  base: TreeIndex,
  pending: readonly Pending[],
  editing?: Editing,
): TreeIndex {
  const apply = (index: TreeIndex, change: Change<Node>): TreeIndex => {
    try {
      return editingChunk.code?.applyChangeTo(index, change) ?? index;
    } catch {
      return index;
    }
  };
  const edited = pending.reduce(
    (index, { change, shown }) => (change && (shown || optimistic) ? apply(index, change) : index),
    base,
  );
  const drafted = editing?.draft ? apply(edited, editing.draft) : edited;
  // A node that is still being named is not the app's yet, so it takes no part in the checks.
  if (editing && drafted !== edited) drafted.makeBarrier(drafted.find(editing.key));
  return drafted;
}

/** The reported versions that new `treeData` has not caught up with. There are none until the editing code is here. */
export const reportedAhead = (reported: readonly Reported[], index: TreeIndex): readonly Reported[] =>
  editingChunk.code?.stillAhead(reported, index) ?? [];

export function deriveEdits(next: Snapshot): Pick<Snapshot, 'index' | 'pending' | 'waiting' | 'cut'> {
  const { props, memo, editing, pending = NO_PENDING, cut = NOTHING } = next;
  const base = confirmedIndex(next);
  const index = remember(memo, 'index', [base, pending, editing?.draft, props.optimistic], () =>
    withOverlay(props, base, pending, editing),
  );
  const waiting = remember(memo, 'waiting', [pending, props.optimistic], () => {
    const changes = props.optimistic ? [] : pending.flatMap(({ change }) => change ?? []);
    return new Set(
      changes.flatMap((change) => editingChunk.code?.keysOf(change, index.fields.key) ?? []).map(nodeRowId),
    );
  });
  return { index, pending, waiting, cut };
}
