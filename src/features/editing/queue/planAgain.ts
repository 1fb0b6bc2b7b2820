// A server's echo, or new data, may make a change before `beforeChange` has answered. Its undo must then bring back what
// was there just before the echo, with all that others did to it while the answer was awaited.
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { stepsOf } from '../../../data/steps';
import { TreeError } from '../../../data/TreeError';
import type { Change, Key } from '../../../data/types';
import { deletedKeys, keysOf } from '../../../model/changes/keysOf';
import { type Plan, planChange } from '../../../model/changes/plan';
import { type Node, NONE } from '../../../model/index/TreeIndex';
import { unloadedIn } from '../server/unloaded';
import { baseOfChange } from './baseFor';
import { type Job, type Planned, Turns } from './Turns';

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
    const asked = job.planned && job.planned.state.data !== state.data && newerPlan(job, job.planned.asked, state);
    if (asked) job.planned = plannedFor(store, asked);
  }
}

/**
 * The plan of an answer that alters the change, and whose echo came first. `newest` may have taken that echo for someone
 * else's change, and its undo would only lead back to the echo. The data that the `first` plan had stands in then.
 */
export function plannedAsAnswered(first: Planned, newest: Planned, answer: Change<Node>): Planned | undefined {
  if (newest.asked.before === first.asked.before || stepsOf(answer).some(({ type }) => type === 'insert'))
    return undefined;
  const planOn = ({ asked, state }: Planned): Plan =>
    planChange(asked.before, answer, { mayBeShown: true, lazy: !!state.props.loadChildren });
  try {
    if (planOn(newest).after !== newest.asked.before) return undefined;
    const asked = planOn(first);
    return asked.after === asked.before ? undefined : { ...first, asked };
  } catch (error) {
    if (error instanceof TreeError) return undefined;
    throw error;
  }
}
