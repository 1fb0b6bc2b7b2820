import { focusList, setCursor } from '../../core/cursor';
import { openAncestors, setOpen } from '../../core/expansion';
import { Scroller } from '../../core/Scroller';
import { select } from '../../core/selection';
import { nearestPlace } from '../../core/state/places';
import { eventNode, filterOf, pageOf } from '../../core/state/queries';
import type { Store } from '../../core/Store';
import { untilUserActs } from '../../core/untilUserActs';
import type { Key } from '../../data/types';
import { NONE, ROOT } from '../../model/index/TreeIndex';
import { rowIdOf, statusSlot } from '../../model/rows/rowIds';
import type { Keys, RevealOptions } from '../../types';
import { pathsChunk } from '../paths/chunk';
import { keepingVisible } from '../search/changeSearch';
import { DataLoads } from './DataLoads';
import { loaderOf, withLoader } from './loading';

/** Finds a node, opening and loading the levels on its path, and shows it. The user's input or a newer call cancels that. */
export class Reveal {
  /** False for a call that loads the way to `currentKey`. */
  scrolls = true;
  /** The latest call. It is aborted when it ends, in whatever way. */
  call: AbortController | undefined;

  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
  }

  get pending(): boolean {
    return this.call?.signal.aborted === false;
  }

  dispose(): void {
    this.call?.abort();
  }

  async reveal(
    keyOrPath: Keys,
    { select: selects, focus, maxPages = 100 }: RevealOptions = {},
    scrolls = true,
  ): Promise<boolean> {
    const { store } = this;
    this.scrolls = scrolls;
    this.dispose();
    const call = (this.call = untilUserActs(store, { anywhere: focus }));
    const path: readonly Key[] = Array.isArray(keyOrPath) ? keyOrPath : [keyOrPath];
    const key = path.at(-1);
    try {
      if (key === undefined) return false;
      // The app may have ended a server search in this same handler.
      if (store.state.data.results) await new Promise<void>((resolve) => store.afterCommit(resolve));
      if (store.props.loadChildren && !loaderOf(store)) await withLoader(store, () => {});
      const load = (keys: readonly Key[]): Promise<void> => this.loadPath(keys, maxPages, call);
      if (!call.signal.aborted && this.find(path) === NONE)
        await (path.length === 1 && store.props.loadPaths
          ? pathsChunk.use(store, (code) => store.part(code).loadWayTo(key, call, load))
          : load(path));
      if (call.signal.aborted || store.state.index.find(key) === NONE) return false;
    } finally {
      call.abort();
    }

    const { search, index } = store.state;
    const slot =
      path.length > 1 && this.find(path) !== NONE ? this.find(path) : nearestPlace(store.state, index.find(key));
    const id = rowIdOf(index, slot);
    if (search && filterOf(store.state)?.keeps(index, slot) === false) store.update(keepingVisible(store.state, [key]));
    openAncestors(store, slot);
    if (selects) select(store, store.slotsOf(key), true);
    if (focus) {
      setCursor(store, id, 'keyboard');
      focusList(store);
    }
    if (scrolls) store.part(Scroller).scrollTo({ id });
    return true;
  }

  /** The slot at a level of a path, or `NONE`. Where keys may repeat, only the place on that path counts. */
  private find(path: readonly Key[], level = path.length - 1): number {
    const { index } = this.store.state;
    if (level >= 0 && !index.repeats && !index.fields.sharedKeys) return index.find(path[level]);
    return path.slice(0, level + 1).reduce<number>((parent, key, i) => {
      const item = index.find(key);
      // A path need not begin at the top level.
      return index.places(item).find((place) => index.parent(place) === parent) ?? (i ? NONE : item);
    }, ROOT);
  }

  /** Loads level after level, until the last key is there or cannot come. */
  private async loadPath(path: readonly Key[], maxPages: number, call: AbortController): Promise<void> {
    const { store } = this;
    const { signal } = call;
    const cancelled = new Promise((resolve) => signal.addEventListener('abort', resolve));
    const find = (level: number): number => this.find(path, level);
    // The app may have set a term in this same handler. Any later one is a new search of the user's.
    let term = store.state.search?.term;
    store.afterCommit(() => (term = store.state.search?.term));
    const serverTerm = store.state.data.results?.term;

    for (let level = 0; level < path.length && find(path.length - 1) === NONE; level++) {
      for (let tries = 0; find(level) === NONE; tries++) {
        const parent = find(level - 1);
        if (parent === NONE) return;
        // A failed level gets one new try.
        if (tries && pageOf(store.state, parent)?.failed) return this.showLevel(parent);
        const loading = tries < maxPages && this.load(parent, tries, signal);
        if (!loading) return;
        if (loading !== true) {
          if (!tries) setOpen(store, store.state.index.path(parent), true);
          // A key with no path may be anywhere, so the view does not follow the pages that are tried for it.
          if (path.length > 1) this.showLevel(parent);
          await Promise.race([loading, cancelled]);
        }
        // The node may be in data that the app has set in this same handler, or as its `loadData` ended.
        if (!store.props.loadChildren && store.mounted)
          await Promise.race([new Promise<void>((resolve) => store.afterCommit(resolve)), cancelled]);
        const { search, data } = store.state;
        if (data.results?.term !== serverTerm || (search && search.term !== term)) call.abort();
        if (signal.aborted) return;
      }
    }
  }

  /** Scrolls to the row that shows how a level's request is going: its loading or error row, or else its parent. */
  private showLevel(parent: number): void {
    const { index, rows } = this.store.state;
    const slot = rows.unfinished.has(parent) ? statusSlot(parent) : parent;
    if (slot !== ROOT && this.scrolls) this.store.part(Scroller).scrollTo({ id: rowIdOf(index, slot) });
  }

  /** Loads more of a level, if there can be more. `true` says that only the app's next render can bring more nodes. */
  private load(parent: number, tries: number, signal: AbortSignal): Promise<unknown> | boolean | undefined {
    const { store } = this;
    if (store.props.loadChildren) return loaderOf(store)?.next(parent, signal);
    if (tries) return false;
    return parent === ROOT || (store.part(DataLoads).load(eventNode(store.state, parent), true) ?? true);
  }
}
