import { quote, TreeError } from '../../../data/TreeError';
import type { Key } from '../../../data/types';
import { deletedKeys } from '../../../model/changes/keysOf';
import type { Node } from '../../../model/index/TreeIndex';
import { newerNodes, type UndoRecord } from '../history/undoRecord';
import { followPutBack, withPartialFolder } from '../server/putBack';
import { applyApproved, reloadOldPlaces } from './applyApproved';
import { type Approval, dropImpossible, planFor } from './approve';
import { baseOfChange } from './baseFor';
import type { Task } from './task';
import { type Job, Turns } from './Turns';

/** Puts the inverse of an accepted change to `beforeChange`, which may have stored that change. Gives whether it agrees. */
function* askToTakeBack(job: Job, { change, asked }: Approval): Task<boolean> {
  const { store } = job;
  try {
    const { inverse } = planFor(job, change, asked);
    if ((yield store.props.beforeChange?.(inverse)) === false) return false;
    if (store.mounted && store.state.data.owner === 'server') reloadOldPlaces(store, asked);
    else if (store.mounted) followPutBack(store, inverse);
    return true;
  } catch {
    return false;
  }
}

/**
 * `applyApproved` for a change that may delete only what `record` has. If someone has added nodes there while
 * `beforeChange` was asked, the change is taken back. If that is refused, it is applied and the app is handed those nodes.
 */
export function* applyTakingBack(job: Job, approval: Approval, record: UndoRecord | undefined): Task<Map<string, Key>> {
  const { store } = job;
  const { change, asked } = approval;
  const added = (): Node[] => {
    const index = baseOfChange(store.state, change);
    return record && index !== asked.before ? newerNodes(index, { ...record, change }) : [];
  };
  const first = added();
  if (!first.length) return applyApproved(job, approval);
  const key = first[0][asked.before.fields.key] as Key;
  if (yield* askToTakeBack(job, approval)) {
    dropImpossible(job);
    const text = `To ${job.way ?? 'undo'} this would also delete ${quote(key)}, which is newer.`;
    throw withPartialFolder(store, deletedKeys(change), new TreeError('invalid-change', text, key));
  }
  const now = added();
  const keys = applyApproved(job, approval);
  const text = `${quote(key)} was added to a folder while its delete was being saved, and was deleted with it.`;
  const reason = Object.assign(new TreeError('change-failed', text, key), { nodes: now.length ? now : first });
  store.part(Turns).faults.push({ reason, key });
  return keys;
}
