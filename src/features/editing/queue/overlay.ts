import type { Props } from '../../../core/state/props';
import { remember } from '../../../core/state/remember';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Change } from '../../../data/types';
import { applyChangeTo } from '../../../model/changes/apply';
import { keysOf } from '../../../model/changes/keysOf';
import { limitError } from '../../../model/changes/place';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { nodeRowId } from '../../../model/rows/rowIds';
import type { Editing, Pending } from '../state';

/** A change that no longer fits the data is left out. */
function withChange(index: TreeIndex, change: Change<Node>): TreeIndex {
  try {
    return applyChangeTo(index, change);
  } catch {
    return index;
  }
}

/** Such an edit is refused when its turn comes. If the rows showed it until then, a copy could take it along. */
function isIntoLeaf(props: Props, index: TreeIndex, change: Change<Node>): boolean {
  const isNew = change.cause !== 'undo' && change.cause !== 'redo';
  const parent = isNew && 'parentKey' in change && change.parentKey !== null ? index.find(change.parentKey) : NONE;
  return parent !== NONE && !!limitError(index, parent, () => 0, props);
}

/** The data with the changes that are shown but not confirmed. */
function withOverlay(props: Props, base: TreeIndex, pending: readonly Pending[], editing?: Editing): TreeIndex {
  const edited = pending.reduce(
    (index, { change, shown }) =>
      change && (shown || (props.optimistic && !isIntoLeaf(props, index, change))) ? withChange(index, change) : index,
    base,
  );
  const drafted = editing?.draft ? withChange(edited, editing.draft) : edited;
  // A node that is still being named is not the app's yet, so it takes no part in the checks.
  if (editing && drafted !== edited) drafted.makeBarrier(drafted.find(editing.key));
  return drafted;
}

/** What the rows show of the edits that are not applied yet. `base` is the confirmed data. */
export function deriveOverlay(
  { props, memo, editing }: Snapshot,
  base: TreeIndex,
  pending: readonly Pending[],
): Pick<Snapshot, 'index' | 'waiting'> {
  const index = remember(memo, 'index', [base, pending, editing?.draft, props.optimistic], () =>
    withOverlay(props, base, pending, editing),
  );
  const waiting = remember(memo, 'waiting', [pending, props.optimistic], () => {
    const changes = props.optimistic ? [] : pending.flatMap(({ change }) => change ?? []);
    return new Set(changes.flatMap((change) => keysOf(change, index.fields.key)).map(nodeRowId));
  });
  return { index, waiting };
}
