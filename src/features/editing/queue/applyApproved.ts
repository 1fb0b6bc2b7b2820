// The second half of every edit: it enters the data and the history, and the user is shown the result.
import type { Data } from '../../../core/state/data';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { stepsOf } from '../../../data/steps';
import { TreeError } from '../../../data/TreeError';
import type { Change, Key } from '../../../data/types';
import { hasFieldsOf } from '../../../model/changes/hasFieldsOf';
import { asOneChange } from '../../../model/changes/invert';
import { deletedKeys, keysOf } from '../../../model/changes/keysOf';
import { childWithKey, placeAfter, placeAt } from '../../../model/changes/place';
import type { Plan } from '../../../model/changes/plan';
import { assignedKeys, withKeys } from '../../../model/changes/renameKeys';
import { sameKey } from '../../../model/index/KeyTable';
import { type Node, NONE } from '../../../model/index/TreeIndex';
import { ownerOf, statusRowId } from '../../../model/rows/rowIds';
import { withLoader } from '../../loading/loading';
import { History } from '../history/History';
import { recordEdit } from '../history/recordEdit';
import { followServer } from '../server/applyFromServer';
import { insertedFolders, NewFolders } from '../server/NewFolders';
import { reloadOldPlaces } from '../server/reloadLevels';
import { finishShownEdit } from '../server/shownEarly';
import { unloadedIn } from '../server/unloaded';
import { type Approval, planFor } from './approve';
import { baseOfChange } from './baseFor';
import { ChecksAndSelection, marksOf } from './ChecksAndSelection';
import { commitChange, dataAfter, dataAfterPlan } from './commitChange';
import { followKeys, showEdit } from './editFeedback';
import { plannedAsAnswered } from './planAgain';
import { isWatched, type Job, Turns } from './Turns';

/** Gives queued edits and the history the keys that the server has given to new nodes. */
export function rekey(store: Store, keys: ReadonlyMap<string, Key>): void {
  for (const job of store.part(Turns).jobs) {
    job.change &&= withKeys(job.change, keys);
    job.afterKey = keys.get(String(job.afterKey)) ?? job.afterKey;
  }
  store.part(History).rekey(keys);
}

/** The server has made a change that the loaded nodes no longer fit, so the tree follows as it would a pushed one. */
export function followWithoutPlan(job: Job, given: Change<Node>, since: number): void {
  const { store } = job;
  const [main, change] = followServer(store, given, false, since);
  store.part(ChecksAndSelection).note(change, job.seen ?? store.state);
  const data = dataAfter(store.state.data, change, { remote: false, since }, { main });
  commitChange(store, data, change, false, store.part(Turns).without(job));
}

/** A change whose next sibling the server has taken away gets a new one, since the app may have yet to save it. */
function withPlaceThatExists({ store, displaced, afterKey }: Job, change: Change<Node>): Change<Node> {
  const { index } = store.state.data.main;
  const steps = stepsOf(change).map((step) => {
    if (!('parentKey' in step) || !displaced?.has(String(step.beforeKey))) return step;
    const parent = ownerOf(index, statusRowId(step.parentKey));
    if (parent === NONE) return { ...step, beforeKey: null };
    if (childWithKey(index, parent, step.beforeKey) !== NONE) return step;
    const moving = keysOf(step, index.fields.key).map((key) => index.find(key));
    const after = childWithKey(index, parent, afterKey);
    return {
      ...step,
      ...(after === NONE ? placeAt(index, parent, step.index, moving) : placeAfter(index, after, moving)),
    };
  });
  return change.type === 'batch' ? { ...change, changes: steps } : steps[0];
}

/** Would a change move a loaded node into itself? No server can have such a move as its latest state. */
const isCircular = ({ main: { index } }: Data, change: Change<Node>): boolean =>
  change.type === 'move' &&
  change.parentKey !== null &&
  index.path(index.find(change.parentKey)).some((slot) => change.keys.some((key) => sameKey(key, index.key(slot))));

/**
 * A delete whose nodes have left the loaded data while `beforeChange` was asked, as when a server search ends. They are
 * still on the server, so the plan keeps them in its change, and the app hears of them.
 */
function withUnloadedDeletes({ store, namesDeleted }: Job, plan: Plan, asked: Plan): Plan {
  if (store.state.data.owner !== 'server') return plan;
  const isUnloaded = (key: Key): boolean =>
    asked.before.find(key) !== NONE && plan.before.find(key) === NONE && !namesDeleted?.has(String(key));
  if (!deletedKeys(asked.change).some(isUnloaded)) return plan;
  const remains = (key: Key): boolean => isUnloaded(key) || plan.before.find(key) !== NONE;
  const steps = stepsOf(asked.change)
    .map((step) => (step.type === 'delete' ? { ...step, keys: step.keys.filter(remains) } : step))
    .filter((step) => step.type !== 'delete' || step.keys.length);
  return { ...plan, change: asOneChange(steps, asked.change.cause) };
}

/**
 * The plan of a change that newer data has shown before its answer came, as a server's echo does. There is none if its
 * nodes have gone since.
 */
function echoedPlan({ asked, change }: Approval, plan: Plan): Plan | undefined {
  const [step] = stepsOf(change);
  if (plan.after !== plan.before || plan.before === asked.before || !step) return undefined;
  const [key] = keysOf(step, plan.after.fields.key);
  const index = step.type === 'delete' ? asked.before : plan.after;
  return key === undefined || index.find(key) === NONE ? undefined : { ...asked, change, after: plan.after };
}

/** Updates the cursor, the checks, the selection and the view after an edit is applied. */
function showResult(job: Job, plan: Plan, keys: ReadonlyMap<string, Key>, before: Snapshot): void {
  const { store } = job;
  const cursor = keys.size ? followKeys(store, keys, before) : before.cursor;
  // Controlled checks can only be put right once the app has answered the callbacks that came before.
  if (!store.state.checks.prop) store.part(ChecksAndSelection).settle();
  if (plan.after !== plan.before && job.entry) {
    const follows = isWatched(job, before.cursor);
    showEdit(store, plan, cursor, follows && (job.reveal ? 'reveal' : 'follow'));
    if (follows) job.onShown?.();
  }
  // Where this edit has moved the cursor, the user has not.
  for (const { follows } of store.part(Turns).jobs)
    if (follows?.cursor === before.cursor) follows.cursor = store.state.cursor;
}

/**
 * Applies an approved change to the data as it is now, or throws. Returns the keys that the server gave to the change's
 * new nodes, by the keys that they had.
 */
export function applyApproved(job: Job, approval: Approval): Map<string, Key> {
  const { store, entry, way } = job;
  const { asked, change } = approval;
  const before = store.state;
  const [history, checksAndSelection, turns] = [store.part(History), store.part(ChecksAndSelection), store.part(Turns)];
  const keys = assignedKeys(asked.change, change, before.index.fields);
  // A server that alters nothing may still answer with a copy of the change, or add fields of its own.
  const isAsAsked = hasFieldsOf(change, asked.change);
  let plan = asked;
  try {
    if (change !== asked.change || baseOfChange(before, change) !== asked.before) plan = planFor(job, change, asked);
  } catch (error) {
    const isRace = error instanceof TreeError && isAsAsked && before.data.owner === 'server';
    // A move whose place is deleted may have been made before that.
    if (isRace && job.namesDeleted) reloadOldPlaces(store, asked);
    if (!isRace || !entry || entry.otherHalf || job.namesDeleted || isCircular(before.data, change)) throw error;
    // The edit keeps its place in the history, or the next undo would take back the one before it.
    recordEdit(job, approval.state.data, asked, { deletedInPart: approval.partial });
    followWithoutPlan(job, withPlaceThatExists(job, change), approval.state.serial);
    return keys;
  }
  for (const old of keys.keys()) if (plan.after.find(old) !== NONE) keys.delete(old);

  const changes = plan.after !== plan.before;
  const whole = isAsAsked ? withUnloadedDeletes(job, plan, asked) : plan;
  const echoed = echoedPlan(approval, plan);
  const newest = ((!changes || whole !== plan) && job.planned) || approval;
  const last = (echoed && !isAsAsked && plannedAsAnswered(approval, newest, change)) || newest;
  job.planned = undefined;
  const seen = job.seen ?? (echoed ? last.state : before);
  const isLazy = !!(before.props.loadChildren || before.props.loadData);
  const folders = isLazy ? insertedFolders(plan.after, change) : [];
  const partial = job.partial
    ? folders
    : ((way && entry?.record?.partial) || []).map((key) => keys.get(String(key)) ?? key);
  const marks =
    way && entry?.marks && new Map(Array.from(entry.marks, ([id, mark]) => [String(keys.get(id) ?? id), mark]));

  // The history is written first, so that `onTreeDataChange` can ask what there is to undo.
  const restore = history.save(entry);
  if (keys.size) rekey(store, keys);
  const inPart = new Set(partial.map(String));
  // A folder that a load has brought before this answer came is as the load gave it, and may lack its children.
  const isNew = (key: Key): boolean => !inPart.has(String(key)) && plan.before.find(key) === NONE;
  store.part(NewFolders).add(plan.after, folders.filter(isNew));
  // A change that newer data already shows can still be undone. One that the answer replaced by an empty one cannot.
  if (entry && (changes || plan.before !== asked.before || way)) {
    // Only an earlier plan knows where nodes were that have left the data since.
    const [data, undone] = changes && whole === plan ? [before.data, plan] : [last.state.data, last.asked];
    // The answer may have left a folder out of the delete.
    const isGone = (key: Key): boolean => isAsAsked || undone.after.repeats > 0 || undone.after.find(key) === NONE;
    recordEdit(job, data, undone, {
      // A load may have shown the inserted nodes without their children, which are the user's all the same.
      after: !changes && isAsAsked && change.type === 'insert' ? asked.after : plan.after,
      keys: undone === plan ? undefined : keys,
      deletedInPart: [
        ...new Set([...last.partial.filter(isGone), ...unloadedIn(store, plan.before, deletedKeys(plan.change))]),
      ],
      insertedInPart: partial,
    });
    const made = echoed ?? plan;
    entry.marks = marksOf(seen, deletedKeys(made.change), job.seen && made.before);
  }

  const noteFault = (reason: unknown): void =>
    void turns.faults.push({ reason, key: keysOf(plan.change, plan.after.fields.key)[0] });
  try {
    if (changes || whole !== plan) {
      checksAndSelection.note(whole.change, seen, marks);
      commitChange(
        store,
        dataAfterPlan(before, whole, approval.state.serial, partial),
        whole.change,
        false,
        turns.without(job),
      );
    } else {
      // A load has shown the change already, but other answers that are under way may not know of it.
      void withLoader(store, (loader) => loader.noteEdit(stepsOf(change), false));
      if (echoed && marks) checksAndSelection.note(change, seen, marks, before.data.reported.at(-1)?.change);
      finishShownEdit(store, change, last.asked, approval.state.serial, partial);
      store.update(turns.without(job));
    }
  } catch (error) {
    if (before.data.owner === 'app') {
      restore();
      throw error;
    }
    // The tree's own data has the edit, whatever became of the app's copy.
    noteFault(error);
  }
  try {
    showResult(job, echoed ?? plan, keys, before);
  } catch (error) {
    noteFault(error);
  }
  return keys;
}
