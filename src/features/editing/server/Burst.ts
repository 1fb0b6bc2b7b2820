import { type Data, editedIndex, type Reported } from '../../../core/state/data';
import { appliesEdits } from '../../../core/state/props';
import { filterOf } from '../../../core/state/queries';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { checkChange } from '../../../data/checkChange';
import { type Step, stepsOf } from '../../../data/steps';
import { TreeError } from '../../../data/TreeError';
import type { Change, Key, RemoteChange } from '../../../data/types';
import { reindex } from '../../../model/index/reindex';
import type { Node, TreeIndex } from '../../../model/index/TreeIndex';
import { ownerOf } from '../../../model/rows/rowIds';
import { loadingChunk } from '../../loading/chunk';
import { History } from '../history/History';
import { tellApp } from '../queue/commitChange';
import { echoTest } from '../queue/planAgain';
import { lazyVersion, withReported } from '../queue/reported';
import { Turns } from '../queue/Turns';
import { Chosen } from './Chosen';
import { completed, Follower } from './Follower';
import { NewFolders } from './NewFolders';

/** A tree that does not render, such as a hidden one, takes in what it has gathered after this many steps. */
const MAX_STEPS = 2000;
/** Each edit starts an unfinished index anew, so after this many the index is finished first. */
const MAX_RESTARTS = 2;
/**
 * In a large tree a render costs much the same for one change as for hundreds, so one for each message of a feed would
 * leave the page no rest. A feed's changes wait this long for their render.
 */
const PACE_MS = 50;
/** A tree is large from this many nodes on. */
const PACED_NODES = 10_000;
/** Changes are a feed once this many runs have each begun within `FEED_GAP_MS` of the end of the last. */
const FEED_RUNS = 20;
const FEED_GAP_MS = 200;

/** The changes since the snapshot was last read. */
interface Run {
  readonly seen: Snapshot;
  readonly base: TreeIndex;
  readonly follower: Follower;
  readonly chosen: Chosen;
  readonly mayBeEcho: (step: Step<Node>) => boolean;
  readonly steps: Step<Node>[];
  reported: readonly Reported[];
}

/**
 * Takes the server's changes for as long as nothing reads the snapshot, and indexes them together when something does.
 * So a feed costs one derivation for each render, and not for each change. No one can tell: a change that would do more
 * than change the data is declined, and goes the common way.
 */
export class Burst {
  private readonly store: Store;
  private run: Run | undefined;
  private restarts = 0;
  /** Set while changes wait for their render. */
  private timer: ReturnType<typeof setTimeout> | undefined;
  private lastEnd = -Infinity;
  /** How many runs in a row have closely followed another. */
  private streak = 0;

  constructor(store: Store) {
    this.store = store;
  }

  /** Says whether the change was taken. */
  take(given: RemoteChange<Node>): boolean {
    const { store } = this;
    if (this.run && this.run.steps.length >= MAX_STEPS) store.update({});
    const run = this.run ?? this.begin();
    const outcome = run && follow(run, given as Change<Node>);
    if (!outcome) return false;
    const { change, changes } = outcome;
    const { props, data } = run.seen;
    // A loader must hear of every change, since an answer that is under way may bring the node.
    if (!changes && data.owner !== 'server') return true;
    if (!this.run) this.pace(run);
    this.run = run;
    for (const step of stepsOf(change)) run.steps.push(step);
    const roots = changes && props.onTreeDataChange && run.follower.planner.roots;
    if (roots && data.owner === 'app') run.reported = withReported(run.reported, lazyVersion(run.base, roots, change));
    store.updateOnRead(() => this.end(run), this.timer !== undefined && mayWait(run.seen, change));
    if (roots) tellApp(store, props, roots, change, true);
    return true;
  }

  dispose(): void {
    clearTimeout(this.timer);
  }

  private begin(): Run | undefined {
    const { store } = this;
    const seen = store.state;
    if (!seen || !appliesEdits(seen.props)) return undefined;
    const { props, data, serial } = seen;
    const base = editedIndex(data);
    this.restarts = base.complete ? 0 : this.restarts + 1;
    if (this.restarts > MAX_RESTARTS) base.advance(Infinity);
    const isLazy = data.owner === 'server';
    if (props.loadData || props.loadPaths || data.results || data.picked) return undefined;
    const jobs = store.part(Turns).unfinished;
    if (props.loadChildren && (!isLazy || !loadingChunk.code || jobs.length)) return undefined;
    if (jobs.some((job) => job.onRemoteChange)) return undefined;
    const origin = isLazy ? { remote: true, since: serial } : undefined;
    const follower = new Follower({ ...data.main, index: base }, 2, origin);
    return {
      seen,
      base,
      follower,
      chosen: new Chosen(seen),
      mayBeEcho: echoTest(store),
      steps: [],
      reported: data.reported,
    };
  }

  private pace(run: Run): void {
    this.streak = performance.now() - this.lastEnd < FEED_GAP_MS ? this.streak + 1 : 0;
    if (this.streak >= FEED_RUNS && run.base.size >= PACED_NODES) this.timer ??= setTimeout(() => this.show(), PACE_MS);
  }

  private show(): void {
    const { run, store } = this;
    this.timer = undefined;
    // Indexing here and deriving in the render makes two short tasks of one long one.
    if (run && run.seen.data.owner !== 'app') run.follower.planner.index.advance(Infinity);
    store.updateOnRead(run && (() => this.end(run)));
  }

  private end({ seen, base, follower, steps, reported }: Run): Partial<Snapshot> {
    const { store } = this;
    this.lastEnd = performance.now();
    this.run = undefined;
    const data: Data = seen.data.owner === 'app' ? { ...seen.data, reported } : { ...seen.data, main: follower.source };
    const change: Change<Node> = { type: 'batch', cause: 'edit', changes: steps };
    store.part(History).noteRemote(change, editedIndex(data));
    store.part(NewFolders).note(change, base, editedIndex(data));
    if (seen.props.loadChildren && loadingChunk.code) store.part(loadingChunk.code.Loader).noteEdit(steps, true);
    return { data, changeCount: (seen.changeCount ?? 0) + 1 };
  }
}

/**
 * May the page go on showing the rows as they were before a change? A key acts on the newest data, so a change that can
 * take the cursor off its row is shown at once. So is any during a drag, whose target follows only rows that are up to date.
 */
function mayWait(seen: Snapshot, change: Change<Node>): boolean {
  const { index, cursor, drag } = seen;
  if (drag || !cursor) return !drag;
  const path = new Set(index.path(ownerOf(index, cursor)).map((slot) => String(index.key(slot))));
  const keysAtRisk = (step: Step<Node>): readonly Key[] =>
    'keys' in step ? step.keys : 'key' in step && filterOf(seen) ? [step.key] : [];
  return !stepsOf(change).some((step) => keysAtRisk(step).some((key) => path.has(String(key))));
}

/** Takes all steps of a change, or none. `changes` says whether the data is other than before. */
function follow(
  { base, follower, chosen, mayBeEcho }: Run,
  given: Change<Node>,
): { change: Change<Node>; changes: boolean } | undefined {
  const { planner } = follower;
  const { copy } = planner;
  if (!copy) return undefined;
  const before = given?.type === 'batch' && planner.roots;
  let [declined, changes] = [false, false];
  let change = given;
  try {
    checkChange(given, true);
    change = completed(given, (step) => {
      const taken = declined || mayBeEcho(step) || !chosen.admit(copy, step) ? undefined : follower.takePlain(step);
      declined = !taken;
      changes ||= !!taken?.step;
      return taken?.step;
    });
  } catch (error) {
    if (!(error instanceof TreeError)) throw error;
    declined = true;
  }
  if (declined && changes && before) planner.index = reindex(base, before, true);
  return declined ? undefined : { change, changes };
}
