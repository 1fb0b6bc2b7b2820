import type { Snapshot } from '../../../core/state/Snapshot';
import { sameValue } from '../../../data/sameValue';
import { stepsOf } from '../../../data/steps';
import { quote, TreeError, unknownKey } from '../../../data/TreeError';
import type { Change, Key } from '../../../data/types';
import { difference } from '../../../model/changes/difference';
import { asOneChange } from '../../../model/changes/invert';
import { deletedKeys, insertedKeys, keysOf } from '../../../model/changes/keysOf';
import { type Plan, planChange } from '../../../model/changes/plan';
import { assignedKeys, withKeys } from '../../../model/changes/renameKeys';
import { subtreeOf } from '../../../model/index/subtrees';
import { type Node, NONE } from '../../../model/index/TreeIndex';
import { loaderOf } from '../../loading/loading';
import { History } from '../history/History';
import { conflictOf, rekeyed, withOwnChange } from '../history/undoRecord';
import { applyApproved, followWithoutPlan, recordPushedDelete, reloadOldPlaces } from '../queue/applyApproved';
import { applyTakingBack, watchPushedDelete } from '../queue/applyTakingBack';
import { type Approval, approve, checkUndoOrRedo, dropImpossible } from '../queue/approve';
import { baseFor, baseOfChange } from '../queue/baseFor';
import { Refetch } from '../queue/Refetch';
import type { Task } from '../queue/task';
import { type Job, Turns } from '../queue/Turns';
import { askToPutBack, followPutBack, type PutBack, reloadLevelsOf, withPartialFolder } from '../server/putBack';
import { firstUnloaded, loadWhole } from '../server/unloaded';
import { LeavingNodes } from './LeavingNodes';
import { changedMeanwhile, checkQueue, refuseLateDelete, tellOfUnsure } from './meanwhile';
import { pairedKeys } from './pairedKeys';

/** The source's nodes may change this many times while the target catches up with them. */
const MAX_ROUNDS = 10;

const insertOf = (nodes: Node[]): Change<Node> => ({
  type: 'insert',
  cause: 'edit',
  nodes,
  parentKey: null,
  index: 0,
  beforeKey: null,
});

/** A change whose inserts have the versions of their nodes that `newer` has, by key. */
function withNewerNodes(change: Change<Node>, newer: ReadonlyMap<string, Node>, keyField: string): Change<Node> {
  const steps = stepsOf(change).map((step) =>
    step.type === 'insert'
      ? { ...step, nodes: step.nodes.map((node) => newer.get(String(node[keyField])) ?? node) }
      : step,
  );
  return asOneChange(steps, change.cause);
}

/** Can a node that the job names, and that its tree lacks, still be on that tree's server? */
const mayBeUnloaded = ({ store, namesDeleted }: Job): boolean => store.state.data.owner === 'server' && !namesDeleted;

/** Gives the target's insert for the source's nodes as they are when the turn has come. */
export type InsertFor = (nodes: Node[], last: Change<Node>) => Change<Node>;

/** The steps of one move between trees. */
export class Transfer {
  /** The source's server has let go of the nodes for good, so they must not be taken out of the target. */
  keepsTarget = false;
  /** With `keepsTarget`, the nodes as the source last had them. The target may lack some of their changes. */
  stranded: Node[] | undefined;
  /** With `keepsTarget`, the source's server has pushed the delete. */
  hasLeft = false;
  /** The target has gone on with other edits, since the source was removed before it answered. */
  targetWentOn = false;
  /** The keys of nodes that the target's server has stored in a folder that the target no longer has loaded. */
  unshown: Key[] | undefined;
  /** The job whose tree is being waited for. */
  private asked: Job | undefined;
  /** The source's nodes as the target has got them. */
  private sent: Node[] = [];
  /** The target's keys by the source's, where they differ. An undo or a redo has none if it cannot pair the nodes. */
  private renamed: Map<string, Key> | undefined;
  /** These two are set by `load`. */
  private leaving!: LeavingNodes;
  private sourceAtStart!: Snapshot;
  /** The source has other nodes too, so the move alone cannot empty it. */
  private leavesSome = false;
  /** The target just after it last got something from the source. */
  private targetOnArrival: Snapshot | undefined;

  constructor(
    private readonly sourceJob: Job,
    private readonly targetJob: Job,
  ) {
    sourceJob.movedKeys = new Set();
    sourceJob.onGone = targetJob.onGone = () => this.waitFor(this.asked);
  }

  /** Throws if one of the trees is gone, or if an undo or a redo would take back someone else's edit. */
  check(): void {
    const { sourceJob, targetJob } = this;
    const { entry, way, store } = sourceJob;
    if (!targetJob.store.mounted || sourceJob.missedTurn || (way && !store.mounted)) {
      if (entry) store.part(History).drop(entry);
      throw new TreeError('invalid-change', `To ${way ?? 'move'} this needs the other tree, which is gone.`);
    }
    try {
      checkUndoOrRedo(sourceJob);
    } catch (error) {
      dropImpossible(sourceJob);
      throw error;
    }
  }

  *load(): Task {
    const { sourceJob } = this;
    const change = (sourceJob.way ? sourceJob.entry?.record?.change : sourceJob.change) as Change<Node>;
    const keys = deletedKeys(change);
    yield* loadWhole(sourceJob.store, keys);
    const leaving = (this.leaving = new LeavingNodes(sourceJob.store, change));
    sourceJob.onRemoteChange = (...pushed) => leaving.noteRemote(...pushed);
    this.sourceAtStart = sourceJob.store.state;
    this.sent = leaving.latest();
    const index = baseFor(sourceJob.store.state, keys);
    const sent = new Set(this.sent);
    this.leavesSome = index.roots.some((node) => !sent.has(node));
    if (leaving.keys.length && (!sourceJob.way || leaving.keys.length === keys.length)) return;
    dropImpossible(sourceJob);
    const missing = keys.find((key) => !leaving.keys.includes(key)) as Key;
    if (index.find(missing) === NONE) throw unknownKey(missing);
    throw new TreeError('invalid-change', `${quote(missing)} is no longer where it was.`, missing);
  }

  *insert(insertFor?: InsertFor): Task {
    const { targetJob, sent } = this;
    const { keys } = this.leaving;
    const { fields } = targetJob.store.state.index;
    let change = insertFor
      ? insertFor(sent, targetJob.change as Change<Node>)
      : (targetJob.entry?.record?.change as Change<Node>);
    const current = new Map(keys.map((key, i) => [String(key), sent[i]]));
    const hasSameKeys = insertedKeys(change, fields.key).every((key) => current.has(String(key)));
    if (!insertFor && hasSameKeys) change = withNewerNodes(change, current, fields.key);
    const ids = insertFor || hasSameKeys ? undefined : this.checkComplete();
    if (insertFor && change !== targetJob.change) targetJob.store.part(Turns).revise(targetJob, change);
    this.waitFor(targetJob);
    const approval = (yield* approve(targetJob, change)) as Approval;
    yield* targetJob.store.part(Refetch).waitFor(approval.asked);
    let given: Map<string, Key>;
    try {
      given = applyApproved(targetJob, approval);
    } catch (reason) {
      if (mayBeUnloaded(targetJob)) this.unshown = insertedKeys(approval.change, fields.key);
      throw reason;
    }
    this.targetOnArrival = targetJob.store.state;
    const [asked, answered] = [approval.asked.change, approval.change].map((each) => insertedKeys(each, fields.key));
    const isShort = answered.length < asked.length;
    if (insertFor) this.renamed = assignedKeys(insertOf(sent), isShort ? change : approval.change, fields);
    else this.renamed = ids ? pairedKeys(ids, this.sourceJob, targetJob, given) : given;
    if (!isShort) return;
    // The source keeps what the answer has left out. An undo or a redo is whole, or is not made.
    const hasArrived = asked.map((key) => !!insertFor && baseFor(targetJob.store.state, [key]).find(key) !== NONE);
    this.sent = sent.filter((_, i) => hasArrived[i]);
    if (this.sent.length) this.leaving.keys = keys.filter((_, i) => hasArrived[i]);
  }

  *remove(): Task {
    const { sourceJob, targetJob } = this;
    const { keys } = this.leaving;
    const stays = (why: string): TreeError =>
      new TreeError('invalid-change', `${quote(keys[0])} stays where it was, as the other tree ${why}.`, keys[0]);
    yield* sourceJob.store.part(Refetch).waitForData(this.leavesSome);
    if (!targetJob.store.mounted) throw stays('is gone');
    if (!this.sent.length) throw stays('did not take all of it');
    checkQueue(sourceJob, keys);
    yield* this.catchUp(true);
    // A node that is no longer loaded, as after a server search, is still on the server, perhaps with newer changes.
    const unloaded = keys.find((key) => baseFor(sourceJob.store.state, [key]).find(key) === NONE);
    if (unloaded !== undefined && mayBeUnloaded(sourceJob)) throw changedMeanwhile(unloaded);
    const change = sourceJob.way
      ? (sourceJob.entry?.record?.change as Change<Node>)
      : { ...(sourceJob.change as Change<Node>), keys };
    this.waitFor(sourceJob);
    const approval = yield* approve(sourceJob, change);
    if (!approval) return recordPushedDelete(sourceJob, change, this.sourceAtStart);
    yield* sourceJob.store.part(Refetch).waitFor(approval.asked);
    try {
      yield* this.catchUp(false);
      tellOfUnsure(sourceJob, approval.asked);
      applyApproved(sourceJob, approval);
      refuseLateDelete(sourceJob, approval.asked);
    } catch (reason) {
      try {
        yield* this.putBack(approval);
      } finally {
        // The source's server has let go of the nodes, so the target gets all that is known of them, even if not whole.
        if (this.keepsTarget && firstUnloaded(sourceJob.store, keys) !== undefined) yield* this.catchUp(false, true);
      }
      throw this.keepsTarget ? reason : withPartialFolder(sourceJob.store, keys, reason);
    }
  }

  /** Lets the undo or the redo of the finished move find each node's twin. */
  noteKeys(): void {
    const { entry } = this.targetJob;
    if (entry) entry.formerKeys = new Map(Array.from(this.renamed ?? [], ([id, key]) => [String(key), id]));
  }

  /** Takes the nodes out of the target again. */
  *takeBack(): Task {
    const { store, entry } = this.targetJob;
    if (this.unshown) {
      try {
        return void (yield* this.askToDelete(this.unshown));
      } finally {
        // A page may have shown some of them.
        reloadLevelsOf(store, this.unshown);
      }
    }
    const record = entry?.record;
    if (!record) return;
    const index = baseOfChange(store.state, record.change);
    const keys = deletedKeys(record.change);
    if (mayBeUnloaded(this.targetJob) && keys.every((key) => index.find(key) === NONE)) {
      const { serial } = store.state;
      return followWithoutPlan({ store }, yield* this.askToDelete(keys), serial);
    }
    const conflict = conflictOf(index, record, 'undo');
    if (conflict) throw conflict;
    yield* this.repair({ ...record.change, cause: 'undo' });
  }

  /** Puts the delete of nodes that are not loaded to the target's `beforeChange`. Throws if it is refused. */
  private *askToDelete(keys: Key[]): Task<Change<Node>> {
    const change: Change<Node> = { type: 'delete', cause: 'undo', keys };
    this.waitFor(this.targetJob);
    if ((yield this.targetJob.store.props.beforeChange?.(change)) === false) throw false;
    return change;
  }

  /** Nodes that have other keys in the source go back as they were recorded, so the source must still have all of them. Gives its keys for them. */
  private checkComplete(): Set<string> {
    const { sourceJob } = this;
    const { keys } = this.leaving;
    const index = baseFor(sourceJob.store.state, keys);
    const present = new Set(
      keys.flatMap((key) => subtreeOf(index, index.find(key))).map((slot) => String(index.key(slot))),
    );
    const missing = [...(sourceJob.entry?.record?.deleted.keys() ?? [])].find((id) => !present.has(id));
    if (missing === undefined) return present;
    dropImpossible(sourceJob);
    throw new TreeError(
      'invalid-change',
      `To ${sourceJob.way} this would bring back ${quote(missing)}, which has left since.`,
      missing,
    );
  }

  /** A tree that is gone may never answer, so the other one goes on with its edits meanwhile. */
  private waitFor(job: Job | undefined): void {
    this.asked = job;
    if (!job || job.store.mounted) return;
    const other = job === this.sourceJob ? this.targetJob : this.sourceJob;
    this.targetWentOn ||= other === this.targetJob;
    other.store.part(Turns).leave(other);
  }

  /** Sends the target what has changed in the source's nodes since it got them. */
  private *catchUp(mayLoad: boolean, evenInPart = false): Task {
    const { sourceJob, targetJob, leaving } = this;
    const { keys } = leaving;
    const { fields } = sourceJob.store.state.index;
    for (let round = 0; ; round++) {
      if (mayLoad) yield* loadWhole(sourceJob.store, keys);
      const [away] = leaving.movedAway();
      if (away !== undefined) throw changedMeanwhile(away);
      const now = leaving.latest();
      const index = baseFor(sourceJob.store.state, keys);
      // While one of the leaving nodes is out of sight, a moved node may be that one, or lie in it.
      const moved = now.length === keys.length ? sourceJob.movedKeys : undefined;
      const isElsewhere = (key: Key): boolean =>
        index.find(key) !== NONE || leaving.wasDeleted(key) || !!moved?.has(String(key));
      const steps = difference(this.sent, now, fields, 'transfer', isElsewhere, this.isChangedInTarget);
      const unloaded = evenInPart ? undefined : firstUnloaded(sourceJob.store, keys);
      if (!steps.length && unloaded === undefined) return;
      if (unloaded !== undefined || !this.renamed || round === MAX_ROUNDS)
        throw changedMeanwhile(unloaded ?? keysOf(steps[0], fields.key)[0]);
      const change = withKeys(asOneChange(steps, 'transfer'), this.renamed);
      this.checkDeletes(change);
      for (const pair of yield* this.repair(change)) this.renamed.set(...pair);
      this.sent = now;
      this.targetOnArrival = targetJob.store.state;
    }
  }

  /** Throws if a change would delete something that someone has added or changed in the target. */
  private checkDeletes(change: Change<Node>): void {
    const { store, entry } = this.targetJob;
    const [key] = deletedKeys(change);
    if (key === undefined || !entry?.record) return;
    if (conflictOf(baseOfChange(store.state, change), { ...entry.record, change }, 'move')) throw changedMeanwhile(key);
  }

  /** Has someone changed this field in the target since the node arrived there? That change is the newer one. */
  private readonly isChangedInTarget = (sourceKey: Key, field: string): boolean => {
    const key = this.renamed?.get(String(sourceKey)) ?? sourceKey;
    const [then, now] = [this.targetOnArrival as Snapshot, this.targetJob.store.state].map((state) => {
      const index = baseFor(state, [key]);
      return index.find(key) === NONE ? undefined : index.node(index.find(key));
    });
    return !!then && !!now && !sameValue(then[field], now[field]);
  };

  /** Makes a change in the target that is no step of its history. Gives the keys that its server assigned. */
  private *repair(change: Change<Node>): Task<Map<string, Key>> {
    const { store, entry } = this.targetJob;
    const job: Job = { store, change };
    this.targetJob.onRemoteChange = watchPushedDelete(job, change, entry?.record);
    this.waitFor(this.targetJob);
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

  /** The source keeps nodes whose deletion its server has accepted, so the server is given them again. */
  private *putBack({ asked }: Approval): Task {
    const { store } = this.sourceJob;
    // The delete has found nothing to take.
    if (this.leaving.movedAway().length === this.leaving.keys.length) return;
    const now = new Map(this.leaving.latest().map((node) => [String(node[asked.before.fields.key]), node]));
    const index = baseOfChange(store.state, asked.change);
    // A next sibling may have moved since, so the places are found again if all of the nodes are still there.
    const { inverse } = this.leaving.areInPlace(index) ? planChange(index, asked.change, {}) : asked;
    const change = withNewerNodes(inverse, now, asked.before.fields.key);
    this.keepsTarget = true;
    // The source has followed its server's delete already, so the nodes would be in neither tree.
    this.hasLeft = this.leaving.areDeleted();
    if (this.hasLeft) return void (this.stranded = this.leaving.latest());
    this.waitFor(this.sourceJob);
    let putBack: PutBack | undefined;
    try {
      putBack = yield* askToPutBack(store, change);
    } finally {
      this.keepsTarget = !putBack;
      if (putBack) followPutBack(store, asked, putBack);
      else this.strand(asked);
    }
  }

  /** The source's server has not taken the nodes back, so its delete stands. */
  private strand(asked: Plan): void {
    const { store } = this.sourceJob;
    this.stranded = this.leaving.latest();
    if (!store.mounted || store.state.data.owner !== 'server') return;
    // No earlier edit of the user's may keep the nodes in their levels.
    loaderOf(store)?.noteEdit(stepsOf(asked.change), true);
    reloadOldPlaces(store, asked);
  }
}
