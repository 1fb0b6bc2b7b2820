import { sameValue } from '../../../data/sameValue';
import { type Step, stepsOf } from '../../../data/steps';
import { quote, TreeError } from '../../../data/TreeError';
import type { Change, Key } from '../../../data/types';
import { asOneChange } from '../../../model/changes/invert';
import { nodeIn } from '../../../model/changes/place';
import type { Plan } from '../../../model/changes/plan';
import { sameKey } from '../../../model/index/KeyTable';
import type { Node, TreeIndex } from '../../../model/index/TreeIndex';
import { askToPutBack } from '../server/putBack';
import { Answers } from './Answers';
import { applyApproved } from './applyApproved';
import { type Approval, dropImpossible, planFor } from './approve';
import { baseOfChange } from './baseFor';
import { plannedFor } from './planAgain';
import type { Task } from './task';
import { type Job, Turns } from './Turns';

type FieldStep = Extract<Step<Node>, { key: Key }>;

/** How often the values of others are sent again, since each time may cross a newer one. */
const MAX_ROUNDS = 3;

const fieldSteps = (change: Change<Node>): FieldStep[] => stepsOf(change).filter((step) => 'key' in step);

const patchOf = (step: FieldStep, { fields }: TreeIndex): Node =>
  step.type === 'rename' ? { [fields.title]: step.title } : step.patch;

export const onlySetsFields = (change: Change<Node>): boolean => stepsOf(change).every((step) => 'key' in step);

/** Gives a job's `onRemoteChange`. The echo of the job's own change may cover what someone has set just before it. */
export function watchFields(job: Job, change: Change<Node>): Job['onRemoteChange'] {
  if (!onlySetsFields(change)) return undefined;
  return () => {
    const index = baseOfChange(job.store.state, change);
    for (const { key } of fieldSteps(change)) {
      const node = nodeIn(index, key);
      if (node) (job.replaced ??= new Set()).add(node);
    }
  };
}

/** The newest values that others have given to the plan's fields, by key. Those in `sent` are the tree's own. */
function valuesOfOthers(job: Job, { change, before }: Plan, sent: readonly Change<Node>[]): Map<string, Node> {
  const now = baseOfChange(job.store.state, change);
  const { fields } = now;
  const own = sent.flatMap(fieldSteps);
  const values = new Map<string, Node>();
  for (const step of fieldSteps(change)) {
    const { key } = step;
    const node = nodeIn(now, key);
    if (!node) continue;
    const versions = [...(job.replaced ?? []), node].filter((each) => sameKey(each[fields.key] as Key, key)).reverse();
    const patches = own.filter((each) => sameKey(each.key, key)).map((each) => patchOf(each, now));
    for (const name of Object.keys(patchOf(step, now))) {
      if (name === fields.key || name === fields.children) continue;
      const last = versions.find(
        (each) => !patches.some((patch) => name in patch && sameValue(patch[name], each[name])),
      );
      if (last && !sameValue(last[name], nodeIn(before, key)?.[name]))
        values.set(String(key), { ...values.get(String(key)), [name]: last[name] });
    }
  }
  return values;
}

/** `valuesOfOthers` after an answer. A change that has waited for it may have a newer value than one that is to be sent. */
function* valuesToSend(job: Job, asked: Plan, sent: readonly Change<Node>[]): Task<Map<string, Node>> {
  const values = valuesOfOthers(job, asked, sent);
  if (!values.size) return values;
  yield* job.store.part(Answers).letIn();
  return valuesOfOthers(job, asked, sent);
}

/** The change with these values in place of its own. */
function withValues(change: Change<Node>, values: ReadonlyMap<string, Node>, index: TreeIndex): Change<Node> {
  const steps = fieldSteps(change).map((step) => {
    const newer = values.get(String(step.key)) ?? {};
    const old = Object.entries(patchOf(step, index));
    const patch = Object.fromEntries(old.map(([name, value]) => [name, name in newer ? newer[name] : value]));
    return step.type === 'rename' ? { ...step, title: patch[index.fields.title] as string } : { ...step, patch };
  });
  return asOneChange(steps, change.cause);
}

function* isSentAgain({ store }: Job, change: Change<Node>): Task<boolean> {
  try {
    return !!(yield* askToPutBack(store, change));
  } catch {
    return false;
  }
}

/**
 * `applyApproved` for an undo or a redo that only sets fields. If someone has changed one of them while `beforeChange` was
 * asked, their value is sent again. If that is refused, the app is handed their nodes.
 */
export function* applyOverFields(job: Job, approval: Approval): Task<Map<string, Key>> {
  const { store, way } = job;
  const { asked } = approval;
  const { before } = asked;
  const sent = [asked.change, approval.change];
  let values = yield* valuesToSend(job, asked, sent);
  if (!values.size) return applyApproved(job, approval);

  const [id] = values.keys();
  const key = before.key(before.find(id));
  let putBack: Change<Node> | undefined;
  for (let round = 0; values.size && round < MAX_ROUNDS; round++) {
    const change = withValues(putBack ?? asked.inverse, values, before);
    // Once the newest values count as the tree's own, those before them would seem to be the newest.
    job.replaced = undefined;
    const isStored = yield* isSentAgain(job, change);
    if (isStored) sent.push((putBack = change));
    const newer = yield* valuesToSend(job, asked, sent);
    values = isStored ? newer : new Map([...values, ...newer]);
    if (!isStored) break;
  }
  const now = baseOfChange(store.state, asked.change);
  const nodes = Array.from(values, ([each, fields]): Node => ({
    ...(nodeIn(now, each) ?? nodeIn(before, each)),
    ...fields,
  }));
  if (nodes.length) {
    const lost = nodes[0][now.fields.key] as Key;
    const text = `${quote(lost)} was changed while the ${way} was being saved, and that change was overwritten.`;
    const reason = Object.assign(new TreeError('change-failed', text, lost), { nodes });
    store.part(Turns).faults.push({ reason, key: lost });
  }
  if (!putBack) return applyApproved(job, approval);

  dropImpossible(job);
  // The data may have the echo of the undo, which reached the server before the values that were sent again.
  const repair: Job = { store, change: putBack };
  const plan = planFor(repair, putBack, asked);
  if (plan.after !== plan.before) applyApproved(repair, { ...plannedFor(store, plan), change: putBack });
  throw new TreeError('invalid-change', `To ${way} this would overwrite a newer change to ${quote(key)}.`, key);
}
