import { moveCursor } from '../../../core/cursor';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { untilUserActs } from '../../../core/untilUserActs';
import type { Change, Key } from '../../../data/types';
import { keysOf } from '../../../model/changes/keysOf';
import type { Plan } from '../../../model/changes/plan';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { nodeRowId } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import type { Entry, Way } from '../history/History';
import type { Pending } from '../state';
import { isNaming } from '../titles/isNaming';

export interface RefusalContext {
  readonly afterKey?: Key | null;
  /** The node that had the cursor while the rows still showed the edit. */
  readonly activeKey?: Key | null;
}

export interface JobOptions {
  /** The rows show the edit while it waits, with or without `optimistic`. */
  readonly shown?: boolean;
  /** The edit's nodes are scrolled into view once the rows show them. */
  reveal?: boolean;
  /** Called once the rows show the edit, if the user has not moved on since it was asked for. */
  onShown?: () => void;
  /** The nodes that the edit inserts lack children that the server will give them. */
  partial?: boolean;
  /** Called if the edit is refused. `change` has the server's keys so far. `true` says that the message is shown. */
  onRefused?: (message: string | undefined, change: Change<Node>, context?: RefusalContext) => boolean;
}

/** What a change does to one version of the data. */
export interface Planned {
  readonly asked: Plan;
  /** The snapshot that `asked` was made for. */
  readonly state: Snapshot;
  /** The folders that the change deletes without having all of their children. */
  readonly partial: readonly Key[];
  /** The data that `asked` was made for, with what the server has since done to the deleted nodes. */
  readonly followed?: TreeIndex;
  /** The plans from before the latest changes to the edit's nodes, newest first. Any of those changes may be its echo. */
  readonly earlier?: readonly Planned[];
}

/** One tree's part of an edit, from when it is asked for until it has ended. */
export interface Job extends Pending, JobOptions {
  readonly store: Store;
  /** The latest change by which the target of a transfer follows its source, or gives the nodes back. */
  repair?: Job;
  change?: Change<Node>;
  /** The history's entry that the job makes, undoes or redoes. The repair of a failed transfer has none. */
  entry?: Entry;
  readonly way?: Way;
  afterKey?: Key | null;
  /** Once `beforeChange` is asked: the change's plan for the newest data that did not have it yet. */
  planned?: Planned;
  /** The last snapshot without the edit, if the rows show the edit while it waits. */
  seen?: Snapshot;
  /**
   * Set if the edit will take the cursor or the view to its nodes, which it does not once the user has moved on. `home` is
   * where the cursor was, if it has gone to them before the edit is applied.
   */
  follows?: { cursor: RowId | null; home?: RowId | null; readonly wait: AbortController };
  /** The keys in the change that the server has since deleted, if any. Those nodes are gone, and not merely unloaded. */
  namesDeleted?: ReadonlySet<string>;
  /** The keys that the server has since moved, perhaps into a folder that is not loaded. Only a transfer has them noted. */
  movedKeys?: Set<string>;
  /** The keys that the server has moved or deleted while the job was first in the queue. */
  displaced?: Set<string>;
  /** The nodes that someone had added to those which the job deletes, when the server pushed that delete. */
  newerDeleted?: readonly Node[];
  /** The nodes whose fields an undo or a redo sets, as they were before each change that the server has pushed since. */
  replaced?: Set<Node>;
  /** Called when the job's turn has come. */
  start?: () => void;
  /** Called before a change from the server enters the data, with the index after it. */
  onRemoteChange?: (change: Change<Node>, after: TreeIndex) => void;
  /** Called if the tree is removed before the job has ended. */
  onGone?: () => void;
  /** The tree was removed before the job's turn came. */
  missedTurn?: boolean;
}

/** Will the job still take the cursor along? `cursor` is where that is. */
export const isWatched = ({ follows }: Job, cursor: RowId | null): boolean =>
  follows?.cursor === cursor && !follows.wait.signal.aborted;

/** Gives a tree's jobs their turns, one at a time and in order. Those that are not applied yet are `state.pending`. */
export class Turns {
  /** What went wrong once an edit was applied, such as an exception from the app. It is reported when the job has ended. */
  readonly faults: { reason: unknown; key: Key }[] = [];
  private readonly store: Store;
  private current: Job | undefined;
  private advancing = false;

  constructor(store: Store) {
    this.store = store;
  }

  get jobs(): readonly Job[] {
    return this.store.state.pending as readonly Job[];
  }

  /** The jobs, and the one that has the turn even if its change is applied already. */
  get unfinished(): Job[] {
    return [...new Set([...(this.current ? [this.current] : []), ...this.jobs])];
  }

  /** Puts a job at the end. It starts no sooner than the next `advance`. */
  join(job: Job, patch?: Partial<Snapshot>): void {
    const { store } = this;
    if (store.props.optimistic && job.change) job.seen = store.state;
    store.update({ ...patch, pending: [...this.jobs, job], notice: undefined });
    if (job.way || job.reveal) job.follows = { cursor: store.state.cursor, wait: untilUserActs(store) };
    this.followEarly(job);
  }

  /** Gives a job another change, which the rows then show as pending. */
  revise(job: Job, change: Change<Node>): void {
    const { store } = this;
    if (store.props.optimistic) job.seen ??= store.state;
    const follows = isWatched(job, store.state.cursor);
    job.change = change;
    store.update({ pending: [...this.jobs] });
    if (follows) this.followEarly(job);
  }

  /** Takes the cursor to pasted or dropped nodes that show before they are saved, since the next key is meant for them. */
  private followEarly({ change, follows, reveal, seen, onShown }: Job): void {
    const { store } = this;
    const { state } = store;
    if (!seen || !reveal || !follows || change?.type !== 'insert' || isNaming(state)) return;
    const [key] = keysOf(change, state.index.fields.key);
    const row = nodeRowId(key);
    // A key that the tree had before names another row.
    if (seen.index.find(key) !== NONE || state.rows.indexOfId(row) < 0) return;
    follows.home ??= state.cursor;
    moveCursor(store, row);
    follows.cursor = store.state.cursor;
    onShown?.();
  }

  /** Takes a refused job out of the rows, and the cursor back from its nodes. */
  withdraw(job: Job): void {
    const { store } = this;
    const home = isWatched(job, store.state.cursor) && job.follows?.home;
    store.update(this.without(job));
    if (home && store.state.rows.indexOfId(home) >= 0) moveCursor(store, home);
  }

  /** The patch that ends a job's time as a pending edit. It keeps its turn until it leaves. */
  without(job: Job): Pick<Snapshot, 'pending'> {
    return { pending: this.jobs.filter((each) => each !== job) };
  }

  leave(job: Job): void {
    job.follows?.wait.abort();
    if (this.jobs.includes(job)) this.store.update(this.without(job));
    if (this.current === job) this.current = undefined;
    this.advance();
  }

  dispose(): void {
    for (const job of this.unfinished) job.onGone?.();
  }

  advance(): void {
    if (this.advancing) return;
    this.advancing = true;
    try {
      while (!this.current && this.jobs.length) (this.current = this.jobs[0]).start?.();
    } finally {
      this.advancing = false;
      // An exception from one of the app's callbacks, such as `onError`, stays the app's and holds up no edit.
      if (!this.current && this.jobs.length) this.advance();
    }
  }
}
