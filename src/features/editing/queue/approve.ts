// The first half of every edit: it is fitted to the data and put to `beforeChange`.
import { checkChange } from '../../../data/checkChange';
import { quote, TreeError } from '../../../data/TreeError';
import type { Change, Key } from '../../../data/types';
import { type Plan, planChange } from '../../../model/changes/plan';
import type { Node } from '../../../model/index/TreeIndex';
import { History } from '../history/History';
import { conflictOf } from '../history/undoRecord';
import { checkPlaceAmongResults } from '../server/flatResults';
import { loadPlaces } from '../server/pagedPlace';
import { findChecked } from '../server/unloaded';
import { Answers } from './Answers';
import { baseOfChange } from './baseFor';
import { plannedFor } from './planAgain';
import type { Task } from './task';
import { type Job, type Planned, Turns } from './Turns';

/** A change that `beforeChange` has accepted. */
export interface Approval extends Planned {
  /** What is to be applied: the change that was asked about, or the one that came back instead. */
  readonly change: Change<Node>;
}

/** `asked` is the plan that `beforeChange` has answered, if it has. */
export function planFor(job: Job, change: Change<Node>, asked?: Plan): Plan {
  const { state } = job.store;
  const base = baseOfChange(state, change);
  const hasWaited = !!asked && asked.before !== base;
  return planChange(base, change, {
    // A server that has accepted a change has stored it, so the limits are not checked again for newer data.
    limits: job.way || !job.entry || hasWaited ? undefined : state.props,
    afterKey: job.afterKey,
    // A second Delete before the first one shows is no error.
    mayBeShown: !!asked || (!job.way && change.type === 'delete'),
    lazy: !!state.props.loadChildren,
    stayed: job.way && job.entry?.record?.stayed,
  });
}

/** Throws unless an undo or a redo would take back the user's own edit, whole, and nothing else. */
export function checkUndoOrRedo({ store, entry, way }: Job): void {
  const { state, props } = store;
  if (!way || !entry?.record) return;
  const { record } = entry;
  const conflict = conflictOf(baseOfChange(state, record.change), record, way, !entry.otherHalf);
  if (conflict) throw conflict;
  // A server that has heard of no edit still has the nodes as they were.
  if (!props.beforeChange && !props.onTreeDataChange) return;
  const refusal = (key: Key, why: string): TreeError =>
    new TreeError('invalid-change', `${quote(key)} cannot be brought back${why}.`, key);
  if (record.unknownParent !== undefined) throw refusal(record.unknownParent, ': the search did not say where it was');
  if (record.partial.length && !props.restoresByKey)
    throw refusal(record.partial[0], ' whole: not all of its children were loaded');
}

/** Forgets an undo or a redo that newer data has made impossible, since it would block all those before it. */
export function dropImpossible({ store, entry, way }: Job): void {
  // During a server search, the nodes may only be hidden.
  if (!way || !entry || store.state.data.results) return;
  const history = store.part(History);
  // The undo may be possible again once the user's later edits in this tree are undone.
  if (history.next(way) === entry || !history.has(way, entry)) history.drop(entry);
}

/** In a lazy tree, a node that an undo or a redo cannot find may only have left the loaded pages. */
function withLazyReason({ store, way }: Job, error: unknown): unknown {
  if (!way || !store.props.loadChildren || !(error instanceof TreeError) || error.code !== 'unknown-key') return error;
  const text = `To ${way} this, ${quote(error.key)} is needed. It is no longer loaded, or has been deleted.`;
  return new TreeError(error.code, text, error.key);
}

/** Gives nothing if the change has nothing left to do. Throws the reason if it is refused: `false` for a plain no. */
export function* approve(job: Job, given: Change<Node>): Task<Approval | undefined> {
  const { store } = job;
  yield* loadPlaces(store, given, job.afterKey);
  if (job.entry && !job.way && given.type === 'delete') yield* findChecked(store, given.keys);
  let asked: Plan;
  try {
    checkUndoOrRedo(job);
    asked = planFor(job, given);
    if (!job.way) checkPlaceAmongResults(store.state, asked);
  } catch (error) {
    dropImpossible(job);
    throw withLazyReason(job, error);
  }
  if (asked.after === asked.before) return undefined;

  const planned = plannedFor(store, asked);
  job.planned = planned;
  const verdict = yield* store.part(Answers).ask(asked.change, () => {
    if (job.way) store.part(Turns).revise(job, asked.change);
  });
  if (verdict === false) throw false;
  if (!verdict || typeof verdict !== 'object' || !('type' in verdict) || verdict === asked.change)
    return { ...planned, change: asked.change };
  checkChange(verdict);
  return { ...planned, change: { ...verdict, cause: verdict.cause ?? asked.change.cause } };
}
