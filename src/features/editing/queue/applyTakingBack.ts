import { editedIndex } from '../../../core/state/data';
import { stepsOf } from '../../../data/steps';
import { quote, TreeError } from '../../../data/TreeError';
import type { Change, Key } from '../../../data/types';
import { asOneChange } from '../../../model/changes/invert';
import { deletedKeys } from '../../../model/changes/keysOf';
import { type Node, NONE } from '../../../model/index/TreeIndex';
import { newerNodes, type UndoRecord } from '../history/undoRecord';
import { askToPutBack, followPutBack, type PutBack, withPartialFolder } from '../server/putBack';
import { applyApproved } from './applyApproved';
import { applyOverFields, onlySetsFields } from './applyOverFields';
import { type Approval, dropImpossible, planFor } from './approve';
import { baseOfChange } from './baseFor';
import type { Task } from './task';
import { type Job, Turns } from './Turns';

/** Is it an undo or a redo that concerns no other tree? */
const isLocal = ({ way, entry }: Job): boolean => !!way && !!entry && !entry.otherHalf;

/** Gives a job's `onRemoteChange`. A server may push the job's own delete before it answers, and newer nodes go with that. */
export function watchPushedDelete(
  job: Job,
  change: Change<Node>,
  record: UndoRecord | undefined,
): Job['onRemoteChange'] {
  if (!record || !deletedKeys(change).length) return undefined;
  return (pushed, after) => {
    if (!deletedKeys(pushed).length) return;
    const isGone = (key: Key): boolean => after.find(key) === NONE;
    const steps = stepsOf(change).flatMap((step) =>
      step.type === 'delete' ? { ...step, keys: step.keys.filter(isGone) } : [],
    );
    const gone = { ...record, change: asOneChange(steps, change.cause) };
    const nodes = newerNodes(editedIndex(job.store.state.data), gone, isLocal(job));
    job.newerDeleted = (job.newerDeleted ?? []).concat(nodes.filter((node) => isGone(node[after.fields.key] as Key)));
  };
}

/** Asks to take back an accepted change. Gives nothing if that is refused, or if the data has the change already. */
function* askToTakeBack(job: Job, { change, asked }: Approval): Task<PutBack | undefined> {
  try {
    const { before, after, inverse } = planFor(job, change, asked);
    return after === before ? undefined : yield* askToPutBack(job.store, inverse);
  } catch {
    return undefined;
  }
}

/**
 * `applyApproved` for a change that may delete only what `record` has. If someone has added or changed nodes there
 * while `beforeChange` was asked, the change is taken back. If it cannot be, it is applied and the app is handed those nodes.
 */
export function* applyTakingBack(job: Job, approval: Approval, record: UndoRecord | undefined): Task<Map<string, Key>> {
  const { store } = job;
  const { change, asked } = approval;
  if (job.way && onlySetsFields(change)) return yield* applyOverFields(job, approval);
  if (!record || !deletedKeys(change).length) return applyApproved(job, approval);
  const added = (): Node[] => {
    const index = baseOfChange(store.state, change);
    return index === asked.before ? [] : newerNodes(index, { ...record, change }, isLocal(job));
  };
  const first = added();
  const [unseen] = record.unseen;
  const key = ((first[0] ?? job.newerDeleted?.[0])?.[asked.before.fields.key] as Key | undefined) ?? unseen;
  if (key === undefined) return applyApproved(job, approval);

  const wasChanged = record.deleted.has(String(key));
  const canSend = first.length > 0 || (unseen !== undefined && store.props.restoresByKey);
  const putBack = canSend && (yield* askToTakeBack(job, approval));
  if (putBack) {
    const action = job.way ?? (asked.change.cause === 'transfer' ? 'move' : 'undo');
    const text = wasChanged
      ? `To ${action} this would delete ${quote(key)}, which has changed since.`
      : `To ${action} this would also delete ${quote(key)}, which is newer.`;
    const reason = withPartialFolder(store, deletedKeys(change), new TreeError('invalid-change', text, key));
    followPutBack(store, asked, putBack);
    dropImpossible(job);
    throw reason;
  }
  const now = [...(job.newerDeleted ?? []), ...added()];
  const keys = applyApproved(job, approval);
  const text = wasChanged
    ? `${quote(key)} was changed while its delete was being saved, and was deleted with that change.`
    : `${quote(key)} was added to a folder while its delete was being saved, and was deleted with it.`;
  const nodes = now.length ? now : first;
  const reason = Object.assign(new TreeError('change-failed', text, key), nodes.length > 0 && { nodes });
  store.part(Turns).faults.push({ reason, key });
  return keys;
}
