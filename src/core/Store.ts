import { isKey } from '../data/isKey';
import type { TreeError } from '../data/TreeError';
import type { Key } from '../data/types';
import type { KeyList, Slots } from '../model/index/KeyList';
import type { RowId } from '../model/rows/RowList';
import type { KeyInput, Keys } from '../types';
import type { TopRow, ViewportHandle } from '../viewport/types';
import type { Data } from './state/data';
import type { Props } from './state/props';
import type { Slice } from './state/Slice';
import type { Snapshot } from './state/Snapshot';

type SliceName = 'expanded' | 'selected' | 'loaded' | 'checks';
type ValueOf<Name extends SliceName> = Snapshot[Name]['value'];

/** What the features add to the store's work. The core knows them only through this. */
export interface StoreRules {
  derive(before: Snapshot, props: Props): Snapshot;
  /** Some nodes are about to open or close. `true` says that a feature has done it, so `expanded` stays as it is. */
  beforeToggle(store: Store, slots: Slots, open: boolean): boolean;
}

/**
 * One tree's current snapshot, and its ties to the page. Commands read `state` and call `update`, so two commands in
 * one handler build on each other. A render derives from `state` and writes nothing until it is committed.
 */
export class Store {
  /** The snapshot that the page shows. */
  shown!: Snapshot;
  /** Counts updates, so that a commit can tell that its render is out of date. */
  version = 0;
  /** Whether the engine is mounted. Its view may not be, and then `list` and `viewport` are empty. */
  mounted = false;
  /** Where a Shift range starts, and whether that row was left selected. */
  anchor: { id: RowId; selected: boolean } | undefined;
  readonly list: { current: HTMLDivElement | null } = { current: null };
  readonly announcer: { current: HTMLElement | null } = { current: null };
  readonly viewport: { current: ViewportHandle | null } = { current: null };
  /** Each is called whenever a view mounts. */
  readonly viewListeners = new Set<() => void>();
  /** The row that was at the top when the last view unmounted. */
  lastTop: TopRow | null | undefined;
  /** Offers a key to a view that has keys of its own, after the app's `keymap`. It says whether it used the key. */
  viewKeys?: (name: string, press: KeyInput, fromRef: boolean) => boolean;
  readonly rules: StoreRules;

  private readonly render: () => void;
  private current!: Snapshot;
  private due: (() => Partial<Snapshot>) | undefined;
  private committedVersion = 0;
  private readonly parts = new Map<unknown, unknown>();
  /** The controlled slices that have had an offer since the last commit. */
  private readonly unanswered = new Set<SliceName>();
  private tasks: (() => void)[] = [];

  constructor(render: () => void, rules: StoreRules) {
    this.rules = rules;
    this.render = render;
  }

  /** Set by the first commit, before any command can run. */
  get state(): Snapshot {
    const { due } = this;
    this.due = undefined;
    if (due) this.current = this.rules.derive((this.current = { ...this.current, ...due() }), this.current.props);
    return this.current;
  }

  get props(): Props {
    return this.state.props;
  }

  /** The row at the top of the view, or of the last view while there is none. */
  get top(): TopRow | null | undefined {
    return this.viewport.current ? this.viewport.current.getTop() : this.lastTop;
  }

  /** Does the page show `state`? */
  get settled(): boolean {
    return this.version === this.committedVersion;
  }

  /** This tree's one instance of a class, made on first use. */
  part<P>(Part: new (store: Store) => P): P {
    if (!this.parts.has(Part)) this.parts.set(Part, new Part(this));
    return this.parts.get(Part) as P;
  }

  /** Changes some fields, derives the rest at once, and asks for a render. */
  update(patch: Partial<Snapshot>): void {
    this.current = this.rules.derive({ ...this.state, ...patch }, this.props);
    this.updateOnRead();
  }

  /**
   * The next read of `state` first takes the patch that `due` gives. It asks for a render, which is such a read, unless
   * the caller will do so `later`.
   */
  updateOnRead(due?: () => Partial<Snapshot>, later?: boolean): void {
    this.due = due;
    this.version++;
    if (this.mounted && !later) this.render();
  }

  /** Sets the data. `patch` goes into the same update. */
  setData(data: Data, patch?: Partial<Snapshot>): void {
    this.update({ ...patch, data });
  }

  /** Takes the snapshot that React has committed. If a command ran during the render, its changes are kept. */
  commit(state: Snapshot, version: number): void {
    this.current = version === this.version ? state : this.rules.derive(this.state, state.props);
    this.shown = state;
    this.committedVersion = version;
    this.unanswered.clear();
  }

  /** Disposes of the parts, if the engine has unmounted. */
  release(): void {
    if (this.mounted) return;
    for (const part of this.parts.values()) (part as { dispose?(): void }).dispose?.();
    this.runTasks();
  }

  /** Runs a task once the page shows everything that has been set so far, the app's props included. */
  afterCommit(task: () => void): void {
    this.tasks.push(task);
    if (this.mounted) this.render();
  }

  runTasks(): void {
    const { tasks } = this;
    this.tasks = [];
    for (const task of tasks) task();
  }

  /** A slice's value, or the value that was offered to the app if it has not rendered since. */
  latest<Name extends SliceName>(name: Name): ValueOf<Name> {
    const { offer, value } = this.state[name];
    const { index } = this.state;
    const offered = this.unanswered.has(name) ? offer?.value : undefined;
    const fits = offered && ('shape' in offered ? offered.shape === index.shape : offered.list.table === index.table);
    return fits ? offered : value;
  }

  /** Sets a slice, or only offers the value if a prop controls it. */
  propose<Name extends SliceName>(name: Name, value: ValueOf<Name>, report: KeyList = value.list): void {
    const slice: Slice<unknown> = this.state[name];
    if (slice.prop) this.unanswered.add(name);
    this.update({
      [name]: slice.prop ? { ...slice, offer: { value, report } } : { ...slice, value, source: undefined },
    });
  }

  /** The slots of some keys. With `reserve`, keys that are not in the data count too. */
  slotsOf(keys: Keys, reserve = false): number[] {
    const { index } = this.state;
    const list: readonly Key[] = Array.isArray(keys) ? keys : [keys];
    return list
      .filter(isKey)
      .map((key) => (reserve ? index.reserve(key) : index.find(key)))
      .filter((slot) => slot > 0);
  }

  report(error: TreeError): void {
    if (this.props.onError) this.props.onError(error);
    // Log filters expect a string first. The console reads `%` in that string as a placeholder.
    else console.error(`react-espalier: ${error.message.replaceAll('%', '%%')}`, error);
  }

  /** Says something to screen readers. */
  announce(text: string): void {
    const region = this.announcer.current;
    // The same words again would be no change, and so silent.
    if (region) region.textContent = region.textContent === text ? `${text}\u00a0` : text;
  }
}
