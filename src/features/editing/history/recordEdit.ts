// Enters an edit in the history.
import type { Data } from '../../../core/state/data';
import type { Snapshot } from '../../../core/state/Snapshot';
import { stepsOf } from '../../../data/steps';
import type { Change, Key } from '../../../data/types';
import { asOneChange } from '../../../model/changes/invert';
import { deletedKeys, keysOf } from '../../../model/changes/keysOf';
import { type Plan, planChange } from '../../../model/changes/plan';
import { withKeys } from '../../../model/changes/renameKeys';
import type { Node, TreeIndex } from '../../../model/index/TreeIndex';
import { baseOfChange } from '../queue/baseFor';
import { marksOf } from '../queue/ChecksAndSelection';
import type { Job } from '../queue/Turns';
import { withUnknownParent } from '../server/flatResults';
import { afterLoaded, isUnplaced } from '../server/pagedPlace';
import { History } from './History';
import { recordOf } from './undoRecord';

interface Outcome {
  /** The data with the edit, if that is not the plan's. */
  readonly after?: TreeIndex;
  /** The keys that the server has given to the plan's new nodes. */
  readonly keys?: ReadonlyMap<string, Key>;
  /** The folders that the edit has deleted without having all of their children. */
  readonly deletedInPart?: readonly Key[];
  /** The folders that it has inserted without all of theirs. */
  readonly insertedInPart?: readonly Key[];
}

/**
 * The inverse of a plan that was made for `data`. A node that was the last of the loaded rows goes back there, and not to
 * the end of its level, unless it was behind the pages that are still to come.
 */
function inverseOf(data: Data, { before, inverse }: Plan): Change<Node> {
  if (data.owner !== 'server') return inverse;
  const steps = stepsOf(inverse).map((step) => {
    if (!('parentKey' in step)) return step;
    const keys = keysOf(step, before.fields.key);
    return isUnplaced(data, step.parentKey, keys[0]) ? step : afterLoaded(data, before, step, keys);
  });
  return asOneChange(steps, inverse.cause);
}

/** Records what takes back a job's plan, which was made for `data`. */
export function recordEdit({ store, entry, way }: Job, data: Data, plan: Plan, outcome: Outcome = {}): void {
  if (!entry) return;
  const { after = plan.after, keys, deletedInPart = [], insertedInPart = [] } = outcome;
  const inverse = inverseOf(data, plan);
  const record = recordOf(after, keys ? withKeys(inverse, keys) : inverse, deletedInPart, insertedInPart);
  store.part(History).record(entry, { ...record, unknownParent: withUnknownParent(data, plan) }, way);
}

/** Records a job's delete although the server has made it first. `before` still has the nodes. */
export function recordPushedDelete(job: Job, change: Change<Node>, before: Snapshot): void {
  const plan = planChange(baseOfChange(before, change), change, { mayBeShown: true });
  if (!job.entry || plan.after === plan.before) return;
  recordEdit(job, before.data, plan);
  job.entry.marks = marksOf(before, deletedKeys(plan.change));
}
