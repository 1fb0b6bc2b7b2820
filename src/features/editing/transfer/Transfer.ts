import type { Snapshot } from '../../../core/state/Snapshot';
import { stepsOf } from '../../../data/steps';
import { quote, TreeError, unknownKey } from '../../../data/TreeError';
import type { Change, Key } from '../../../data/types';
import { difference } from '../../../model/changes/difference';
import { asOneChange } from '../../../model/changes/invert';
import { deletedKeys, insertedKeys, keysOf } from '../../../model/changes/keysOf';
import { type Plan, planChange } from '../../../model/changes/plan';
import { assignedKeys, withKeys } from '../../../model/changes/renameKeys';
import { withoutKeys } from '../../../model/changes/withoutKeys';
import { subtreeOf } from '../../../model/index/subtrees';
import { type Node, NONE } from '../../../model/index/TreeIndex';
import { loaderOf } from '../../loading/loading';
import { History } from '../history/History';
import { recordPushedDelete } from '../history/recordEdit';
import { Answers } from '../queue/Answers';
import { applyApproved } from '../queue/applyApproved';
import { type Approval, approve, checkUndoOrRedo, dropImpossible } from '../queue/approve';
import { baseFor, baseOfChange } from '../queue/baseFor';
import { Refetch } from '../queue/Refetch';
import type { Task } from '../queue/task';
import { type Job, Turns } from '../queue/Turns';
import { askToPutBack, followPutBack, type PutBack, withPartialFolder } from '../server/putBack';
import { reloadOldPlaces } from '../server/reloadLevels';
import { firstUnloaded, loadWhole } from '../server/unloaded';
import { ArrivedNodes } from './ArrivedNodes';
import { LeavingNodes } from './LeavingNodes';
import { changedMeanwhile, checkQueue, mayBeUnloaded, refuseLateDelete, tellOfUnsure } from './meanwhile';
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
  /** What the source has lost while the rest went back to it: the target's keys, and the nodes as they last were. */
  staying: { readonly keys: Key[]; readonly nodes: Node[] } | undefined;
  /** The target has gone on with other edits, since the source was removed before it answered. */
  targetWentOn = false;
  readonly arrived: ArrivedNodes;
  /** The job whose tree is being waited for. */
  private asked: Job | undefined;
  /** The source's nodes as the target has got them. */
  private sent: Node[] = [];
  /** The target's keys by the source's, at least where they differ. An undo or a redo has none if it cannot pair the nodes. */
  private renamed: Map<string, Key> | undefined;
  /** These two are set by `load`. */
  private leaving!: LeavingNodes;
  private sourceAtStart!: Snapshot;
  /** The source has other nodes too, so the move alone cannot empty it. */
  private leavesSome = false;

  constructor(
    private readonly sourceJob: Job,
    private readonly targetJob: Job,
  ) {
    this.arrived = new ArrivedNodes(targetJob, () => this.waitFor(targetJob));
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
    const [approval, given] = yield* this.arrived.take(change);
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

  /** The leaving nodes with all that is known of them. */
  private latest(): Node[] {
    return this.leaving.latest(this.sourceJob.planned?.followed);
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
    const { sourceJob, arrived, leaving } = this;
    const { keys } = leaving;
    const { fields } = sourceJob.store.state.index;
    for (let round = 0; ; round++) {
      yield* this.targetJob.store.part(Answers).letIn();
      if (mayLoad) yield* loadWhole(sourceJob.store, keys);
      const [away] = leaving.movedAway();
      if (away !== undefined) throw changedMeanwhile(away);
      const now = this.latest();
      // A leaving node that went into another, and has come out again, has lost its place in the target.
      const sentIds = new Set(this.sent.map((node) => String(node[fields.key])));
      const placeless = now.find((node) => !sentIds.has(String(node[fields.key])));
      if (placeless) throw changedMeanwhile(placeless[fields.key] as Key);
      const index = baseFor(sourceJob.store.state, keys);
      // While one of the leaving nodes is out of sight, a moved node may be that one, or lie in it.
      const moved = leaving.latest().length === keys.length ? sourceJob.movedKeys : undefined;
      const isElsewhere = (key: Key): boolean =>
        index.find(key) !== NONE || leaving.wasDeleted(key) || !!moved?.has(String(key));
      const isChangedInTarget = (key: Key, field: string): boolean =>
        arrived.isChanged(this.renamed?.get(String(key)) ?? key, field);
      const steps = difference(this.sent, now, fields, 'transfer', isElsewhere, isChangedInTarget);
      const unloaded = evenInPart ? undefined : firstUnloaded(sourceJob.store, keys);
      if (!steps.length && unloaded === undefined) return;
      if (unloaded !== undefined || !this.renamed || round === MAX_ROUNDS)
        throw changedMeanwhile(unloaded ?? keysOf(steps[0], fields.key)[0]);
      const change = withKeys(asOneChange(steps, 'transfer'), this.renamed);
      for (const pair of yield* arrived.follow(change)) this.renamed.set(...pair);
      this.sent = now;
    }
  }

  /** The source keeps nodes whose deletion its server has accepted, so the server is given them again. */
  private *putBack({ asked }: Approval): Task {
    const { leaving } = this;
    const { store } = this.sourceJob;
    // The delete has found nothing to take.
    if (leaving.movedAway().length === leaving.keys.length) return;
    const field = asked.before.fields.key;
    const latest = this.latest();
    const now = new Map(latest.map((node) => [String(node[field]), node]));
    this.keepsTarget = true;
    // The source has followed its server's delete of these already, so they would be in neither tree.
    const gone = leaving.gone();
    this.hasLeft = gone.length === leaving.keys.length;
    if (this.hasLeft) return void (this.stranded = latest);
    const index = baseOfChange(store.state, asked.change);
    // A next sibling may have moved since, so the places are found again if all of the nodes are still there.
    const inverse = leaving.areInPlace(index)
      ? planChange(index, withoutKeys(asked.change, gone, field), {}).inverse
      : withoutKeys(asked.inverse, gone, field);
    const change = withNewerNodes(inverse, now, field);
    this.waitFor(this.sourceJob);
    let putBack: PutBack | undefined;
    try {
      putBack = yield* askToPutBack(store, change);
    } finally {
      this.keepsTarget = !putBack;
      if (putBack) followPutBack(store, asked, putBack);
      else this.strand(asked);
    }
    if (!putBack || !gone.length) return;
    const { renamed } = this;
    // Without the pairs of keys, the target cannot tell which of its nodes to keep.
    if (!renamed) return void (this.keepsTarget = true);
    this.staying = {
      keys: gone.map((key) => renamed.get(String(key)) ?? key),
      nodes: gone.map((key) => now.get(String(key))).filter((node) => node !== undefined),
    };
  }

  /** The source's server has not taken the nodes back, so its delete stands. */
  private strand(asked: Plan): void {
    const { store } = this.sourceJob;
    this.stranded = this.latest();
    // The delete's echo may have come while the server was asked.
    this.hasLeft = this.leaving.gone().length === this.leaving.keys.length;
    if (!store.mounted || store.state.data.owner !== 'server') return;
    // No earlier edit of the user's may keep the nodes in their levels.
    loaderOf(store)?.noteEdit(stepsOf(asked.change), true);
    reloadOldPlaces(store, asked);
  }
}
