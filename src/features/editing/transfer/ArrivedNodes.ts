import type { Snapshot } from '../../../core/state/Snapshot';
import { sameValue } from '../../../data/sameValue';
import { stepsOf } from '../../../data/steps';
import type { Change, Key } from '../../../data/types';
import { deletedKeys, insertedKeys } from '../../../model/changes/keysOf';
import { nodeIn } from '../../../model/changes/place';
import { assignedKeys } from '../../../model/changes/renameKeys';
import { withoutKeys } from '../../../model/changes/withoutKeys';
import { type Node, NONE } from '../../../model/index/TreeIndex';
import { loaderOf } from '../../loading/loading';
import { conflictOf, rekeyed, withOwnChange } from '../history/undoRecord';
import { Answers } from '../queue/Answers';
import { applyApproved, followWithoutPlan } from '../queue/applyApproved';
import { applyTakingBack, watchPushedDelete } from '../queue/applyTakingBack';
import { type Approval, approve } from '../queue/approve';
import { baseFor, baseOfChange, namedKeys } from '../queue/baseFor';
import { Refetch } from '../queue/Refetch';
import type { Task } from '../queue/task';
import type { Job } from '../queue/Turns';
import { reloadLevelsOf } from '../server/reloadLevels';
import { loadWhole } from '../server/unloaded';
import { changedMeanwhile, mayBeUnloaded } from './meanwhile';
import { withDescendants, withFreeKeys } from './newKeys';

/** The target's side of a move between trees: it takes the nodes, follows their changes, and may have to give them back. */
export class ArrivedNodes {
  /** The keys of nodes that the target's server has stored in a folder that the target no longer has loaded. */
  unshown: Key[] | undefined;
  /** The target just after it last got something from the source. */
  private onArrival: Snapshot | undefined;

  /** `onAsk` is called whenever the target's `beforeChange` is about to be waited for. */
  constructor(
    private readonly job: Job,
    private readonly onAsk: () => void,
  ) {}

  /** Inserts the nodes. Gives what `beforeChange` accepted, and the keys that the server assigned. */
  *take(insert: Change<Node>): Task<[Approval, Map<string, Key>]> {
    const { job } = this;
    this.onAsk();
    const approval = (yield* approve(job, insert)) as Approval;
    yield* job.store.part(Refetch).waitFor(approval.asked);
    try {
      const keys = applyApproved(job, approval);
      this.onArrival = job.store.state;
      return [approval, keys];
    } catch (reason) {
      if (!mayBeUnloaded(job)) throw reason;
      this.unshown = insertedKeys(approval.change, approval.asked.after.fields.key);
      // They may stay on the server, so no earlier edit of the user's may keep them out of its answers.
      loaderOf(job.store)?.noteEdit(stepsOf(approval.change), true);
      throw reason;
    }
  }

  /** Makes a change that the source's nodes have had since. Gives the target's key for each node that it inserts. */
  *follow(change: Change<Node>): Task<Map<string, Key>> {
    const { store, entry } = this.job;
    // A load may have shown the nodes without their children before they were accepted.
    if (entry?.record && !this.fitsResults(change)) yield* loadWhole(store, deletedKeys(entry.record.change));
    this.checkDeletes(change);
    const { state } = store;
    const { fields } = state.index;
    const fitted = withFreeKeys(state, change);
    const copied = assignedKeys(change, fitted, fields);
    const given = yield* this.repair(fitted);
    this.onArrival = store.state;
    const inserted = stepsOf(change).flatMap((step) => (step.type === 'insert' ? step.nodes : []));
    return new Map(
      withDescendants(state, inserted).map((node) => {
        const id = String(node[fields.key]);
        const key = copied.get(id) ?? (node[fields.key] as Key);
        return [id, given.get(String(key)) ?? key];
      }),
    );
  }

  /** Takes the nodes out of the target again, except for those with the keys `staying`. */
  *takeBack(staying: readonly Key[] = []): Task {
    const { store, entry } = this.job;
    yield* store.part(Answers).letIn();
    if (this.unshown) {
      try {
        const change = yield* this.askToDelete(this.unshown);
        // An answer that is under way may still have them.
        return loaderOf(store)?.noteEdit(stepsOf(change), true);
      } finally {
        // A page may have shown some of them.
        reloadLevelsOf(store, this.unshown);
      }
    }
    const record = entry?.record;
    if (!record) return;
    const change = withoutKeys(record.change, staying, store.state.index.fields.key);
    const index = baseOfChange(store.state, change);
    const keys = deletedKeys(change);
    if (mayBeUnloaded(this.job) && keys.every((key) => index.find(key) === NONE)) {
      const { serial } = store.state;
      return followWithoutPlan({ store }, yield* this.askToDelete(keys), serial);
    }
    const conflict = conflictOf(index, { ...record, change }, 'undo');
    if (conflict) throw conflict;
    yield* this.repair({ ...change, cause: 'undo' });
  }

  /** Nothing can be loaded whole during a server's search. A change that only adds to known nodes does not need that. */
  private fitsResults(change: Change<Node>): boolean {
    const { state } = this.job.store;
    const index = baseOfChange(state, change);
    const namesKnown = namedKeys(change, index.fields.key).every((key) => index.find(key) !== NONE);
    return !!state.data.results && namesKnown && !stepsOf(change).some((step) => 'keys' in step);
  }

  /** Puts the delete of nodes that are not loaded to the target's `beforeChange`. Throws if it is refused. */
  private *askToDelete(keys: Key[]): Task<Change<Node>> {
    const change: Change<Node> = { type: 'delete', cause: 'undo', keys };
    this.onAsk();
    if ((yield* this.job.store.part(Answers).ask(change)) === false) throw false;
    return change;
  }

  /** Throws if a change would delete something that someone has added or changed in the target. */
  private checkDeletes(change: Change<Node>): void {
    const { store, entry } = this.job;
    const [key] = deletedKeys(change);
    if (key === undefined || !entry?.record) return;
    if (conflictOf(baseOfChange(store.state, change), { ...entry.record, change }, 'move')) throw changedMeanwhile(key);
  }

  /** Has someone changed this field in the target since the node arrived there? That change is the newer one. */
  isChanged(key: Key, field: string): boolean {
    const [then, now] = [this.onArrival as Snapshot, this.job.store.state].map((state) =>
      nodeIn(baseFor(state, [key]), key),
    );
    return !!then && !!now && !sameValue(then[field], now[field]);
  }

  /** Makes a change in the target that is no step of its history. Gives the keys that its server assigned. */
  private *repair(change: Change<Node>): Task<Map<string, Key>> {
    const { store, entry } = this.job;
    const job: Job = { store, change };
    this.job.repair = job;
    this.job.onRemoteChange = watchPushedDelete(job, change, entry?.record);
    this.onAsk();
    const approval = yield* approve(job, change);
    if (!approval) return new Map();
    const { asked } = approval;
    yield* store.part(Refetch).waitFor(asked);
    const { state } = store;
    const keys = yield* applyTakingBack(job, approval, entry?.record);
    if (change.cause === 'transfer' && entry?.record) {
      // A load may have shown the change before it was applied, and the server may have answered with another.
      const asAsked = rekeyed(withOwnChange(entry.record, asked.before, asked.after), keys);
      const [before, after] = [state, store.state].map((each) => baseOfChange(each, asAsked.change));
      entry.record = withOwnChange(asAsked, before, after);
    }
    const [wanted, answered] = [asked.change, approval.change].map((each) =>
      insertedKeys(each, asked.after.fields.key),
    );
    const isMissing = (key: Key): boolean => baseFor(store.state, [key]).find(key) === NONE;
    const leftOut = answered.length < wanted.length ? wanted.find(isMissing) : undefined;
    if (leftOut !== undefined) throw changedMeanwhile(leftOut);
    return keys;
  }
}
