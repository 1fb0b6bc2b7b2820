// A server's echo, or new data, may make a change before `beforeChange` has answered. Its undo must then bring back what
// was there just before the echo, with all that others did to it while the answer was awaited.
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { sameValue } from '../../../data/sameValue';
import { stepsOf } from '../../../data/steps';
import { TreeError } from '../../../data/TreeError';
import type { Change, Key } from '../../../data/types';
import { deletedKeys, keysOf } from '../../../model/changes/keysOf';
import { type Plan, planChange } from '../../../model/changes/plan';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { unloadedFolders } from '../../loading/loader/pages';
import { unloadedIn } from '../server/unloaded';
import { baseOfChange } from './baseFor';
import { type Job, type Planned, Turns } from './Turns';

/** The most plans that are kept beside the newest, since each holds a version of the data. */
const MAX_EARLIER = 20;

/** A plan for the data as it is now, with what an undo must know of that data. */
export const plannedFor = (store: Store, asked: Plan): Planned => ({
  asked,
  state: store.state,
  partial: unloadedIn(store, asked.before, deletedKeys(asked.change)),
});

/** Gives a test of whether a pushed change names one of the nodes whose edit awaits its answer. */
export function echoTest(store: Store): (pushed: Change<Node>) => boolean {
  const field = store.state.index.fields.key;
  const { unfinished } = store.part(Turns);
  const ids = new Set(
    unfinished.flatMap(({ planned }) => (planned ? keysOf(planned.asked.change, field) : [])).map(String),
  );
  return (pushed) => ids.size > 0 && keysOf(pushed, field).some((key) => ids.has(String(key)));
}

/** The job's plan for the data as it is now, unless that has the change already or has unloaded some of its nodes. */
function newerPlan({ namesDeleted }: Job, last: Plan, state: Snapshot): Plan | undefined {
  const { change } = last;
  if (stepsOf(change).some(({ type }) => type === 'insert')) return undefined;
  const base = baseOfChange(state, change);
  // A folder can gain a node that is not loaded without a new index.
  if (base === last.before) return last;
  const isUnloaded = (key: Key): boolean => base.find(key) === NONE && !namesDeleted?.has(String(key));
  if (state.data.owner === 'server' && keysOf(change, base.fields.key).some(isUnloaded)) return undefined;
  try {
    const plan = planChange(base, change, { mayBeShown: true, lazy: !!state.props.loadChildren });
    return plan.after === base ? undefined : plan;
  } catch (error) {
    if (error instanceof TreeError) return undefined;
    throw error;
  }
}

/** Brings `planned` up to date in the job that awaits its answer. */
export function planAgain(store: Store): void {
  const { state } = store;
  for (const job of store.part(Turns).unfinished) {
    const last = job.planned;
    const asked = last && last.state.data !== state.data && newerPlan(job, last.asked, state);
    if (!asked) continue;
    const earlier = sameValue(asked.inverse, last.asked.inverse)
      ? last.earlier
      : [{ ...last, earlier: undefined }, ...(last.earlier ?? [])].slice(0, MAX_EARLIER);
    job.planned = { ...plannedFor(store, asked), earlier };
  }
}

/** The plan of an answer for the data that `planned` was made for, unless that data shows the answer already. */
function withAnswer(planned: Planned, answer: Change<Node>): Planned | undefined {
  const { state, followed } = planned;
  const planOn = (index: TreeIndex): Plan =>
    planChange(index, answer, { mayBeShown: true, lazy: !!state.props.loadChildren });
  const asked = planOn(planned.asked.before);
  if (asked.after === asked.before) return undefined;
  const known = new Set(deletedKeys(planned.asked.change).map(String));
  const added = deletedKeys(asked.change).filter((key) => !known.has(String(key)));
  return {
    ...planned,
    asked: followed ? { ...asked, inverse: planOn(followed).inverse } : asked,
    partial: [...planned.partial, ...unloadedFolders(state, asked.before, added)],
  };
}

/**
 * The plan of an answer that may alter the change, and whose echo came first. `newest` may have taken that echo for
 * someone else's change, and its undo would only lead back to the echo. The last data without the answer counts.
 */
export function plannedAsAnswered(first: Planned, newest: Planned, answer: Change<Node>): Planned | undefined {
  if (stepsOf(answer).some(({ type }) => type === 'insert')) return undefined;
  try {
    for (const each of [newest, ...(newest.earlier ?? []), first]) {
      const planned = withAnswer(each, answer);
      if (planned) return planned;
    }
  } catch (error) {
    if (!(error instanceof TreeError)) throw error;
  }
  return undefined;
}
