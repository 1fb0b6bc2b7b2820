import { sameValue } from '../../../data/sameValue';
import { stepsOf } from '../../../data/steps';
import { quote, TreeError } from '../../../data/TreeError';
import type { Key } from '../../../data/types';
import type { Plan } from '../../../model/changes/plan';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { askToTakeBack } from '../server/putBack';
import { applyApproved } from './applyApproved';
import { type Approval, dropImpossible, planFor } from './approve';
import { baseOfChange } from './baseFor';
import { plannedFor } from './planAgain';
import type { Task } from './task';
import { type Job, Turns } from './Turns';

/** The nodes in which a field that the plan sets has neither the value from before it nor the one from after it. */
function changedByOthers({ store }: Job, { change, before, after }: Plan): Node[] {
  const now = baseOfChange(store.state, change);
  const nodeIn = (index: TreeIndex, key: Key): Node | undefined =>
    index.find(key) === NONE ? undefined : index.node(index.find(key));
  const nodes = stepsOf(change).flatMap((step) => {
    const node = 'key' in step && nodeIn(now, step.key);
    if (!node) return [];
    const names = step.type === 'rename' ? [now.fields.title] : Object.keys(step.patch);
    const isNew = (name: string): boolean =>
      [before, after].every((index) => !sameValue(nodeIn(index, step.key)?.[name], node[name]));
    return names.some(isNew) ? [node] : [];
  });
  return [...new Set(nodes)];
}

/**
 * `applyApproved` for an undo or a redo that only sets fields. If someone has changed one of them while `beforeChange` was
 * asked, their value is sent again. If that is refused, the change is applied and the app is handed their nodes.
 */
export function* applyOverFields(job: Job, approval: Approval): Task<Map<string, Key>> {
  const { store, way } = job;
  const { asked } = approval;
  const nodes = changedByOthers(job, asked);
  if (!nodes.length) return applyApproved(job, approval);

  const key = nodes[0][asked.before.fields.key] as Key;
  const sentAt = baseOfChange(store.state, asked.change);
  const putBack = yield* askToTakeBack(job, approval);
  if (!putBack) {
    const keys = applyApproved(job, approval);
    const text = `${quote(key)} was changed while the ${way} was being saved, and that change was overwritten.`;
    store.part(Turns).faults.push({ reason: Object.assign(new TreeError('change-failed', text, key), { nodes }), key });
    return keys;
  }
  dropImpossible(job);
  const { change } = putBack;
  // What has come since then reached the server before the values that were sent again.
  if (baseOfChange(store.state, change) !== sentAt) {
    const repair: Job = { store, change };
    const plan = planFor(repair, change, asked);
    if (plan.after !== plan.before) applyApproved(repair, { ...plannedFor(store, plan), change });
  }
  throw new TreeError('invalid-change', `To ${way} this would overwrite a newer change to ${quote(key)}.`, key);
}
