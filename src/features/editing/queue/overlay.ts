import { remember } from '../../../core/state/remember';
import type { Snapshot } from '../../../core/state/Snapshot';
import { keysOf } from '../../../model/changes/keysOf';
import type { TreeIndex } from '../../../model/index/TreeIndex';
import { nodeRowId } from '../../../model/rows/rowIds';
import type { Editing, Pending } from '../state';
import { Replay, type Shown, withChanges } from './Replay';

/** The data with the node that is being named, if there is one. */
function withDraft(edited: TreeIndex, editing?: Editing): TreeIndex {
  const drafted = editing?.draft
    ? withChanges(edited, [{ change: editing.draft, afterKey: editing.afterKey }])
    : edited;
  // A node that is still being named is not the app's yet, so it takes no part in the checks.
  if (editing && drafted !== edited)
    for (const place of drafted.places(drafted.find(editing.key))) drafted.makeBarrier(place);
  return drafted;
}

/** What the rows show of the edits that are not applied yet. `base` is the confirmed data. */
export function deriveOverlay(
  { props, memo, editing }: Snapshot,
  base: TreeIndex,
  pending: readonly Pending[],
): Pick<Snapshot, 'index' | 'waiting'> {
  const replay = remember<Replay>(memo, 'replay', [base, pending, props.optimistic], (last) => {
    const changes: Shown[] = [];
    for (const { change, shown, afterKey } of pending)
      if (change && (shown || props.optimistic)) changes.push({ change, afterKey, limits: shown ? undefined : props });
    return new Replay(base, changes, last);
  });
  const index = remember(memo, 'index', [replay.index, editing?.draft], () => withDraft(replay.index, editing));
  const waiting = remember(memo, 'waiting', [pending, props.optimistic], () => {
    const changes = props.optimistic ? [] : pending.flatMap(({ change }) => change ?? []);
    return new Set(changes.flatMap((change) => keysOf(change, index.fields.key)).map(nodeRowId));
  });
  return { index, waiting };
}
