import { childWithKey, slotOfParent } from '../commands/place';
import { keysOf, type Plan, planChange } from '../commands/plan';
import { assignedKeys, withKeys } from '../commands/renameKeys';
import type { Store } from '../controller/Store';
import { checkChange } from '../data/checkChange';
import { TreeError } from '../data/TreeError';
import type { Change, Key } from '../data/types';
import { type Node, NONE, type TreeIndex } from '../model/TreeIndex';
import { workingIndex } from '../state/deriveData';
import { isDataControlled, messageOf } from '../state/props';
import type { Pending, Snapshot } from '../state/Snapshot';
import type { Verdict } from '../types';
import { commitChange } from './commitChange';
import { followKeys, showEdit, showNotice } from './editFeedback';
import { History, type Way } from './History';
import { KeptChecks } from './KeptChecks';
import { canEdit } from './prepare';

export interface SubmitOptions {
  /** The rows show it while it waits, with or without `optimistic`. */
  shown?: boolean;
  /** Goes into the same update that makes it pending. */
  patch?: Partial<Snapshot>;
  /** It was not applied. `change` has the server's keys so far. Returns `true` if it shows the message itself. */
  onRefused?: (message: string | undefined, change: Change<Node>) => boolean;
}

interface Job extends SubmitOptions {
  /** An undo or a redo learns its change when its turn comes. */
  change?: Change<Node>;
  way?: Way;
  afterKey?: Key | null;
  /** The last snapshot without it, if the rows show it while it waits. */
  seen?: Snapshot;
  resolve(applied: boolean): void;
}

/** The key of the sibling in front of a place that does not itself move; `null` if there is none. */
function keyInFront(index: TreeIndex, change: Change<Node>): Key | null | undefined {
  if (!('parentKey' in change) || (change.parentKey !== null && index.find(change.parentKey) === NONE))
    return undefined;
  const parent = slotOfParent(index, change.parentKey);
  const kids = index.kids(parent);
  const own = new Set(keysOf(change, index.fields.key).map(String));
  let rank = kids.indexOf(childWithKey(index, parent, change.beforeKey));
  if (rank < 0) return undefined;
  while (--rank >= 0) if (!own.has(String(index.key(kids[rank])))) return index.key(kids[rank]);
  return null;
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown>)?.then === 'function';

/**
 * The one path of every edit: `beforeChange`, apply, `onTreeDataChange`. Edits go through one at a time, in order,
 * and each is fitted to the data as it is before it is asked about and again before it is applied.
 */
export class EditQueue {
  private readonly store: Store;
  private readonly history = new History();
  private readonly jobs: Job[] = [];
  private busy = false;

  constructor(store: Store) {
    this.store = store;
  }

  /** Resolves to whether the change was applied. With no async `beforeChange`, it is by the time this returns. */
  submit(change: Change<Node>, options?: SubmitOptions): Promise<boolean> {
    const { state } = this.store;
    const seen = state.props.optimistic ? state : undefined;
    return this.add({ ...options, change, seen, afterKey: keyInFront(state.index, change) });
  }

  travel(way: Way): Promise<boolean> {
    return this.add({ way });
  }

  canTravel(way: Way): boolean {
    return !!this.history.peek(way);
  }

  /** Reports an edit that could not even be asked for. */
  refuse(error: TreeError): void {
    showNotice(this.store, messageOf(this.store.props, 'failed')(error.message));
    this.store.report(error);
  }

  private add(job: Omit<Job, 'resolve'>): Promise<boolean> {
    if (!canEdit(this.store)) return Promise.resolve(false);
    const done = new Promise<boolean>((resolve) => this.jobs.push({ ...job, resolve }));
    this.store.update({ ...job.patch, pending: this.pending(), notice: undefined });
    this.run();
    return done;
  }

  private pending(): Pending[] {
    const { optimistic } = this.store.props;
    return this.jobs.flatMap(({ change, shown }) => (change ? [{ change, shown: !!(shown || optimistic) }] : []));
  }

  private run(): void {
    while (!this.busy && this.jobs.length) {
      const [job] = this.jobs;
      // An exception from one of the app's other callbacks, such as `onError`, stays the app's and holds up no edit.
      const next = (): void => {
        if (this.jobs[0] === job) this.store.update(this.end(job));
        job.resolve(false);
        this.busy = false;
        this.run();
      };
      let waiting: PromiseLike<unknown> | void;
      this.busy = true;
      try {
        waiting = this.ask(job);
      } catch (error) {
        next();
        throw error;
      }
      if (waiting) void Promise.resolve(waiting).finally(next);
      else this.busy = false;
    }
  }

  private plan(job: Job, change: Change<Node>, answered: boolean): Plan {
    const { data, props } = this.store.state;
    return planChange(workingIndex(data), change, {
      limits: job.way ? undefined : props,
      afterKey: job.afterKey,
      // A second Delete before the first one shows is no error.
      mayBeShown: answered || (!job.way && change.type === 'delete'),
      lazy: !!props.loadChildren,
    });
  }

  private ask(job: Job): PromiseLike<unknown> | void {
    const { store } = this;
    const { beforeChange, loadChildren } = store.props;
    let plan: Plan | undefined;
    let verdict: unknown;
    try {
      const change = job.way ? this.history.peek(job.way) : job.change;
      if (job.way && !loadChildren) this.history.guard(job.way, workingIndex(store.state.data));
      plan = change && this.plan(job, change, false);
      if (plan && plan.after !== plan.before) verdict = beforeChange?.(plan.change);
    } catch (error) {
      // An undo that newer data has made impossible would block all those before it. A server's search
      // results only hide nodes for a while.
      if (job.way && !plan && !store.state.data.results) this.history.drop(job.way);
      return this.fail(job, error);
    }
    if (!plan || plan.after === plan.before) {
      if (job.way) this.history.drop(job.way);
      job.resolve(false);
      return store.update(this.end(job));
    }
    const asked = plan;
    if (!isThenable(verdict)) return this.answer(job, asked, verdict as Verdict<Node>);
    if (job.way) {
      job.change = asked.change;
      if (store.props.optimistic) job.seen = store.state;
      store.update({ pending: this.pending() });
    }
    return verdict.then(
      (answer) => this.answer(job, asked, answer as Verdict<Node>),
      (error: unknown) => this.fail(job, error),
    );
  }

  private answer(job: Job, asked: Plan, verdict: Verdict<Node>): void {
    const { store } = this;
    if (verdict === false) return this.fail(job, verdict);
    const replaced = !!verdict && typeof verdict === 'object' && 'type' in verdict && verdict !== asked.change;
    const change = replaced ? { ...verdict, cause: verdict.cause ?? asked.change.cause } : asked.change;
    const before = store.state;
    let plan = asked;
    try {
      if (replaced) checkChange(verdict);
      if (replaced || workingIndex(before.data) !== asked.before) plan = this.plan(job, change, true);
    } catch (error) {
      return this.fail(job, error);
    }
    const changes = plan.after !== plan.before;
    const keys = assignedKeys(asked.change, change, plan.after.fields);
    for (const old of keys.keys()) if (plan.after.find(old) !== NONE) keys.delete(old);
    // Recorded first, so that `onTreeDataChange` can ask what there is to undo.
    const restore = this.history.save();
    if (keys.size) this.rekey(keys);
    if (changes) this.history.record(plan, job.way);
    // If the data shows it already it can still be undone, but not if the answer made nothing of it.
    else if (plan.before !== asked.before || job.way)
      this.history.record({ after: plan.after, inverse: withKeys(asked.inverse, keys) }, job.way);

    if (changes && before.props.checkable) store.part(KeptChecks).note(plan, job.seen ?? before);

    let thrown: [unknown] | undefined;
    try {
      if (changes) commitChange(store, plan, this.end(job));
      else store.update(this.end(job));
    } catch (error) {
      thrown = [error];
      if (isDataControlled(store.props)) {
        restore();
        return this.fail(job, error);
      }
    }
    job.resolve(true);
    const cursor = keys.size ? followKeys(store, keys, before) : before.cursor;
    if (changes) showEdit(store, plan, cursor);
    // The tree's own data has the edit, whatever became of the app's copy.
    if (thrown) this.fail({ ...job, onRefused: undefined }, thrown[0]);
  }

  private rekey(keys: ReadonlyMap<string, Key>): void {
    for (const job of this.jobs) {
      job.change &&= withKeys(job.change, keys);
      job.afterKey = keys.get(String(job.afterKey)) ?? job.afterKey;
    }
    this.history.rekey(keys);
  }

  /** `reason` is `false` for a plain refusal. */
  private fail(job: Job, reason: unknown): void {
    const { store } = this;
    const { props, index } = store.state;
    const { change } = job;
    const key = change && keysOf(change, index.fields.key)[0];
    const text =
      (reason as Error | undefined)?.message || (typeof reason === 'string' && reason) || messageOf(props, 'refused');
    const own = reason instanceof TreeError;
    const message = reason === false ? undefined : own ? messageOf(props, 'failed')(text) : text;
    job.resolve(false);
    store.update(this.end(job));
    if (!(change && job.onRefused?.(message, change)) && message) showNotice(store, message);
    if (message) store.report(own ? reason : new TreeError('change-failed', text, key, reason));
    else store.announce(text);
  }

  private end(job: Job): Partial<Snapshot> {
    if (this.jobs[0] === job) this.jobs.shift();
    return { pending: this.pending() };
  }
}
