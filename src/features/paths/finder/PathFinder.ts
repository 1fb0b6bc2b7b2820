import { editedIndex } from '../../../core/state/data';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import type { Fields } from '../../../data/fields';
import type { Step } from '../../../data/steps';
import { quote, TreeError } from '../../../data/TreeError';
import type { Key } from '../../../data/types';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { walk } from '../../../model/index/walk';
import { NO_PATHS } from '../state';
import { marksFromPaths } from './marksFromPaths';
import { type Call, PathCalls } from './PathCalls';
import { type Edit, indexOfPaths, type PathNode, Places } from './Places';
import type { Answer } from './readAnswer';

/** How many paths one `reveal` follows, if each turns out to be out of date. */
const MAX_PATHS_TRIED = 3;

/** The checked and selected keys that are not loaded. A draft has a row, but is not on the server. */
function chosenAndMissing({ props, index, data, checks, selected }: Snapshot): Key[] {
  if (props.loading) return [];
  const loaded = editedIndex(data);
  return [checks.value.list, selected.value.list]
    .flatMap(({ slots }) => Array.from(data.results ? slots : slots.filter((slot) => !index.has(slot))))
    .map((slot) => index.key(slot))
    .filter((key) => loaded.find(key) === NONE);
}

const isSame = (a: PathNode, b: PathNode): boolean =>
  a.node === b.node && a.parent?.id === b.parent?.id && a.standing === b.standing;

const sameSet = (a: ReadonlySet<string>, b: ReadonlySet<string>): boolean =>
  a.size === b.size && [...a].every((id) => b.has(id));

/** Asks `loadPaths` where the keys lie that the tree needs but has not loaded, and keeps `state.paths` up to date. */
export class PathFinder {
  private readonly store: Store;
  private readonly calls: PathCalls;
  private places = new Places();
  private readonly unknown = new Set<string>();
  private readonly failed = new Set<string>();
  /** Keys to ask for again. Their old paths count until the answer. */
  private readonly outdated = new Set<string>();
  /** The keys that `reveal` is looking for, each with the function that wakes it. */
  private readonly revealing = new Set<{ key: Key; wake?: () => void }>();
  private traced = new Map<string, PathNode>();
  /** What the last `sync` has read. */
  private inputs: unknown[] = [];
  private fields: Fields | undefined;
  private isServerSearch = false;
  private failedLevels = 0;

  constructor(store: Store) {
    this.store = store;
    this.calls = new PathCalls(store, {
      beforeCall: this.syncIfChanged,
      onAnswer: (call, answer) => this.accept(call, answer),
    });
    // A popup that opens is the user's way to try again.
    store.viewListeners.add(() => {
      if (!this.failed.size) return;
      this.failed.clear();
      this.sync();
    });
  }

  /** Gives the effect's cleanup, which is the only call once `loadPaths` is removed. */
  afterRender(): () => void {
    this.syncIfChanged();
    return this.syncIfChanged;
  }

  /** Asks for every path again. */
  reload(): void {
    this.calls.abortAll();
    this.unknown.clear();
    this.failed.clear();
    for (const id of this.traced.keys()) this.outdated.add(id);
    this.sync();
  }

  /** Call it once the steps have entered the data. `before` has the loaded nodes as they were. */
  noteEdit(steps: readonly Step<Node>[], before: TreeIndex): void {
    const deleted = steps.flatMap((step) => (step.type === 'delete' ? step.keys.map(String) : []));
    for (const slot of deleted.map((id) => before.find(id)))
      if (slot !== NONE) walk(before, slot, (each) => void deleted.push(String(before.key(each))));
    const edit = { steps, deleted };
    this.calls.noteEdit(edit);
    this.follow(edit);
    this.sync();
  }

  /** Gives `load` the path of a key, and the new one if the levels that it loads show that the key has moved. */
  async loadWayTo(key: Key, call: AbortController, load: (path: Key[]) => Promise<void>): Promise<void> {
    const { store, revealing } = this;
    const { signal } = call;
    const id = String(key);
    const waiter: { key: Key; wake?: () => void } = { key };
    // The app may have set a term in this same handler. Any later one is a new search of the user's.
    let term = store.state.search?.term;
    store.afterCommit(() => (term = store.state.search?.term));
    signal.addEventListener('abort', () => waiter.wake?.());
    revealing.add(waiter);
    this.unknown.delete(id);
    this.failed.delete(id);
    try {
      for (let tries = 0, last: Key[] = []; tries < MAX_PATHS_TRIED; tries++) {
        this.sync();
        while (this.calls.has(id) && !signal.aborted) await new Promise<void>((resolve) => (waiter.wake = resolve));
        const { search } = store.state;
        if (search && search.term !== term) call.abort();
        const path = this.pathOf(key);
        const isNew = path.length !== last.length || path.some((each, level) => each !== last[level]);
        if (signal.aborted || !isNew || store.state.index.find(key) !== NONE) return;
        await load((last = path));
      }
    } finally {
      revealing.delete(waiter);
      this.sync();
    }
  }

  dispose(): void {
    this.calls.abortAll();
    this.places = new Places();
    for (const each of [this.unknown, this.failed, this.outdated, this.traced]) each.clear();
    this.inputs = [];
    for (const { wake } of this.revealing) wake?.();
  }

  private readonly syncIfChanged = (): void => {
    const { props, index, data, checks, selected } = this.store.state;
    const inputs = [!props.loadPaths, props.loading, index, data, checks.value.list, selected.value];
    if (inputs.every((input, i) => input === this.inputs[i])) return;
    this.inputs = inputs;
    this.sync();
  };

  private sync(): void {
    const { store, calls, unknown, failed, outdated } = this;
    const { state } = store;
    const { fields } = state.index;
    if (fields !== (this.fields ?? fields)) this.dispose();
    this.fields = fields;
    if (!store.mounted || !state.props.loadPaths) {
      this.dispose();
      if (store.mounted && state.paths !== NO_PATHS) store.update({ paths: NO_PATHS });
      return;
    }
    // When a level that has failed is tried again, so are the paths.
    const failedLevels = [...state.data.main.pages.values()].filter((page) => page.failed).length;
    if (failedLevels < this.failedLevels) failed.clear();
    this.failedLevels = failedLevels;

    const loaded = editedIndex(state.data);
    const revealed = Array.from(this.revealing, ({ key }) => key).filter((key) => loaded.find(key) === NONE);
    const wanted = new Map([...revealed, ...chosenAndMissing(state)].map((key) => [String(key), key]));
    const traced = this.places.trace(state, wanted.keys());
    for (const id of unknown) if (!wanted.has(id) || traced.has(id)) unknown.delete(id);
    for (const id of failed) if (!wanted.has(id)) failed.delete(id);
    calls.keepFor(wanted);
    for (const [id, key] of wanted) {
      const lacksPath = outdated.has(id) || (traced.get(id)?.standing ?? 'lost') === 'lost';
      if (lacksPath && !unknown.has(id) && !failed.has(id) && !calls.has(id)) calls.ask(id, key);
    }
    outdated.clear();
    this.publish(traced);
    for (const { wake } of this.revealing) wake?.();
  }

  /** New marks fill the checks again, so the state changes only if something differs. */
  private publish(traced: Map<string, PathNode>): void {
    const { store, unknown, failed } = this;
    const { paths, data, index } = store.state;
    const [before, now] = [this.traced, traced].map((each) => [...each.values()]);
    const isServerSearch = !!data.results;
    const same =
      now.length === before.length &&
      !!now.length === !!paths.index &&
      (!now.length || isServerSearch === this.isServerSearch) &&
      now.every((each, i) => isSame(each, before[i]));
    this.traced = traced;
    this.isServerSearch = isServerSearch;
    if (same && sameSet(unknown, paths.unknown) && sameSet(failed, paths.failed)) return;
    const found = same
      ? paths
      : {
          index: now.length ? indexOfPaths(now, index.fields) : undefined,
          marksFor: now.length ? marksFromPaths(now, isServerSearch) : undefined,
          placed: new Set(now.filter(({ standing }) => standing === 'placed').map(({ id }) => id)),
        };
    store.update({ paths: { ...found, unknown: new Set(unknown), failed: new Set(failed) } });
  }

  private accept({ keys, edits }: Call, { paths, fault }: Answer): void {
    const { store, places } = this;
    const missing = [...keys].filter(([id]) => !paths.has(id));
    for (const [id] of missing) {
      (fault ? this.failed : this.unknown).add(id);
      if (!fault) places.forget(id);
    }
    for (const path of paths.values()) places.add(path, store.state.index.fields);
    for (const edit of edits) this.follow(edit);
    this.sync();
    if (!fault || !missing.length || !store.mounted) return;
    const [[, key]] = missing;
    const what = missing.length > 1 ? `paths of ${quote(key)} and ${missing.length - 1} more` : `path of ${quote(key)}`;
    const why = fault.cause instanceof Error ? `: ${fault.cause.message}` : '.';
    store.report(new TreeError('load-failed', `The ${what} could not be loaded${why}`, key, fault.cause));
  }

  private follow(edit: Edit): void {
    const loaded = editedIndex(this.store.state.data);
    this.places.follow(edit, loaded);
    // A key that the server did not know may be among those that it has now put somewhere.
    for (const step of this.unknown.size ? edit.steps : []) {
      if (step.type === 'move') for (const key of step.keys) this.unknown.delete(String(key));
      const nodes = new Set(step.type === 'insert' ? step.nodes : []);
      for (const node of nodes) {
        this.unknown.delete(String(node?.[loaded.fields.key]));
        const children = node?.[loaded.fields.children];
        if (Array.isArray(children)) for (const child of children) nodes.add(child);
      }
    }
  }

  /** The keys from the top level down to this one. There are none if its place is not known. */
  private pathOf(key: Key): Key[] {
    const loaded = editedIndex(this.store.state.data);
    if (loaded.find(key) !== NONE) return loaded.path(loaded.find(key)).map((slot) => String(loaded.key(slot)));
    const path: Key[] = [];
    for (let at = this.traced.get(String(key)); at && at.standing !== 'lost'; at = at.parent) path.push(at.id);
    return path.reverse();
  }
}
