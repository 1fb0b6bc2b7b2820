import { quote, TreeError } from '../../../data/TreeError';
import type { Key } from '../../../data/types';
import { newerNodes, type UndoRecord } from '../history/undoRecord';
import { applyApproved } from './applyApproved';
import type { Approval } from './approve';
import { baseOfChange } from './baseFor';
import { type Job, Turns } from './Turns';

/**
 * `applyApproved` for a change that may delete only what `record` has. If someone has added nodes there while
 * `beforeChange` was asked, the server has deleted those too, so the app is handed them.
 */
export function applyTakingBack(job: Job, approval: Approval, record: UndoRecord | undefined): Map<string, Key> {
  const { store } = job;
  const { change } = approval;
  const index = baseOfChange(store.state, change);
  const nodes = record && index !== approval.asked.before ? newerNodes(index, { ...record, change }) : [];
  const keys = applyApproved(job, approval);
  if (nodes.length) {
    const key = nodes[0][index.fields.key] as Key;
    const text = `${quote(key)} was added to a folder while its delete was being saved, and was deleted with it.`;
    store.part(Turns).faults.push({ reason: Object.assign(new TreeError('change-failed', text, key), { nodes }), key });
  }
  return keys;
}
