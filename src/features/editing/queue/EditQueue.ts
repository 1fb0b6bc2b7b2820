import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import type { Change, Key } from '../../../data/types';
import { deletedKeys, keysOf } from '../../../model/changes/keysOf';
import { childWithKey, slotOfParent } from '../../../model/changes/place';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { type Entry, History, type Way } from '../history/History';
import { runTransfer } from '../transfer/runTransfer';
import { Answers } from './Answers';
import { watchFields } from './applyOverFields';
import { applyTakingBack, watchPushedDelete } from './applyTakingBack';
import { approve } from './approve';
import { canEdit } from './prepare';
import { Refetch } from './Refetch';
import { refuse, refuseJob } from './refusal';
import { runTask, type Task } from './task';
import { type Job, type JobOptions, Turns } from './Turns';

export interface SubmitOptions extends JobOptions {
  /** Goes into the same update that makes the edit pending. */
  patch?: Partial<Snapshot>;
  /** The sibling that the place followed, if the user chose it some time ago. */
  afterKey?: Key | null;
  /** Makes the final change, when the edit's turn has come. */
  prepare?: (change: Change<Node>) => Task<Change<Node>>;
}

/** The key of the sibling in front of a place that does not itself move; `null` if there is none. */
export function keyInFront(index: TreeIndex, change: Change<Node>): Key | null | undefined {
  if (!('parentKey' in change) || (change.parentKey !== null && index.find(change.parentKey) === NONE))
    return undefined;
  const parent = slotOfParent(index, change.parentKey);
  const own = new Set(keysOf(change, index.fields.key).map(String));
  const isOwn = (slot: number): boolean => own.has(String(index.key(slot)));
  const kids = index.kids(parent);
  if (change.beforeKey === undefined) {
    const previous = kids.filter((slot) => !isOwn(slot))[change.index - 1];
    return previous ? index.key(previous) : undefined;
  }
  let rank = kids.indexOf(childWithKey(index, parent, change.beforeKey));
  if (rank < 0) return undefined;
  while (--rank >= 0) if (!isOwn(kids[rank])) return index.key(kids[rank]);
  return null;
}

/** Takes every step, whatever the app's callbacks throw in them, and then throws the first such exception. */
function takeAll(steps: readonly (() => void)[]): void {
  const thrown: unknown[] = [];
  for (const step of steps) {
    try {
      step();
    } catch (error) {
      thrown.push(error);
    }
  }
  if (thrown.length) throw thrown[0];
}

/** Runs a task once each of its jobs has the turn in its own tree, and resolves to its result. */
export function inTurn(jobs: readonly Job[], task: () => Task<boolean>, patch?: Partial<Snapshot>): Promise<boolean> {
  let resolve: (applied: boolean) => void;
  const done = new Promise<boolean>((given) => (resolve = given));
  const waiting = new Set(jobs);
  const turnsOf = (job: Job): Turns => job.store.part(Turns);
  function* run(): Task {
    try {
      for (const { store } of jobs) yield* store.part(Answers).letIn();
      resolve(yield* task());
    } finally {
      resolve(false);
      const reports = jobs.flatMap((job) =>
        turnsOf(job)
          .faults.splice(0)
          .map(
            ({ reason, key }) =>
              () =>
                refuse(job.store, reason, key),
          ),
      );
      takeAll([...reports, ...jobs.map((job) => () => turnsOf(job).leave(job))]);
    }
  }
  // The jobs of a transfer join both queues at one moment, so two transfers never wait for each other.
  for (const job of jobs) {
    job.start = () => void (waiting.delete(job) && !waiting.size && runTask(run()));
    // A tree that is gone may never answer its earlier edits, so the other tree does not wait for its turn.
    job.onGone = () => {
      if (jobs.length === 1 || !waiting.has(job)) return;
      job.missedTurn = true;
      turnsOf(job).leave(job);
      job.start?.();
    };
    turnsOf(job).join(job, patch);
  }
  for (const job of jobs) turnsOf(job).advance();
  for (const job of jobs) if (!job.store.mounted) job.onGone?.();
  return done;
}

/** Was a skipped edit about the nodes of an earlier one, as when Delete is pressed twice? */
function repeats({ skipped }: Entry, { record, otherHalf }: Entry, keyField: string): boolean {
  if (!skipped || !record || otherHalf) return false;
  const keys = new Set(keysOf(record.change, keyField).map(String));
  return keysOf(skipped, keyField).some((key) => keys.has(String(key)));
}

function* edit(job: Job, changeOf: () => Task<Change<Node>> | Change<Node>): Task<boolean> {
  try {
    const change = changeOf();
    const approval = yield* approve(job, 'type' in change ? change : yield* change);
    // Data that stays empty has no place for the edit, which is saved all the same.
    if (approval && !(yield* job.store.part(Refetch).waitFor(approval.asked))) return true;
    if (approval) yield* applyTakingBack(job, approval, job.way && job.entry?.record);
    else if (job.entry && job.way) job.store.part(History).drop(job.entry);
    else if (job.entry) job.entry.skipped = job.change;
    return !!approval;
  } catch (reason) {
    refuseJob(job, reason);
    return false;
  }
}

/**
 * The one path of every edit: `beforeChange`, apply, `onTreeDataChange`. Edits go through one at a time, in order,
 * and each is fitted to the data as it is before it is asked about and again before it is applied.
 */
export class EditQueue {
  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
  }

  /** Resolves to whether the change was applied. With no async `beforeChange`, it is by the time this returns. */
  submit(change: Change<Node>, { patch, prepare, afterKey, ...options }: SubmitOptions = {}): Promise<boolean> {
    const { store } = this;
    if (!canEdit(store)) return Promise.resolve(false);
    const job = { ...options, store, change, entry: {}, afterKey: afterKey ?? keyInFront(store.state.index, change) };
    return inTurn([job], () => edit(job, () => prepare?.(job.change) ?? job.change), patch);
  }

  /** An undo or a redo is bound to its edit now. If that edit is refused, it does nothing. */
  undoOrRedo(way: Way): Promise<boolean> {
    const { store } = this;
    const history = store.part(History);
    const entry = history.next(way, store.part(Turns).jobs);
    if (!canEdit(store) || !entry) return Promise.resolve(false);
    const job: Job = { store, entry, way };
    const otherHalf: Job | undefined = entry.otherHalf && { ...entry.otherHalf, way };
    return inTurn(otherHalf ? [job, otherHalf] : [job], function* () {
      const earlier = entry.skipped && history.next(way);
      if (earlier && repeats(entry, earlier, store.state.index.fields.key)) job.entry = earlier;
      const record = job.entry && history.has(way, job.entry) && job.entry.record;
      if (!record) return false;
      if (!otherHalf) {
        job.onRemoteChange = watchFields(job, record.change) ?? watchPushedDelete(job, record.change, record);
        return yield* edit(job, () => record.change);
      }
      return yield* deletedKeys(record.change).length
        ? runTransfer(job, otherHalf, store)
        : runTransfer(otherHalf, job, store);
    });
  }

  canUndoOrRedo(way: Way): boolean {
    return !!this.store.part(History).next(way, this.store.part(Turns).jobs);
  }
}
