import type { Key } from '../data/types';
import { nodeRowId } from '../model/rowIds';
import { NONE, ROOT } from '../model/TreeIndex';
import { eventNode, filterOf, pageOf } from '../state/queries';
import type { Keys, RevealOptions } from '../types';
import { focusList, setCursor } from './cursor';
import { DataLoads } from './DataLoads';
import { openAncestors } from './expansion';
import { loaderOf, withFeature } from './features';
import { Scroller } from './Scroller';
import { select } from './selection';
import type { Store } from './Store';

/** Finds a node, loading the levels on its path, and shows it. A newer call cancels the one before. */
export class Reveal {
  private readonly store: Store;
  private call: AbortController | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  dispose(): void {
    this.call?.abort();
  }

  async reveal(keyOrPath: Keys, { select: selects, focus, maxPages = 100 }: RevealOptions = {}): Promise<boolean> {
    const { store } = this;
    this.dispose();
    const { signal } = (this.call = new AbortController());
    const cancelled = new Promise((resolve) => signal.addEventListener('abort', resolve));
    const path: readonly Key[] = Array.isArray(keyOrPath) ? keyOrPath : [keyOrPath];
    const find = (key: Key): number => store.state.index.find(key);
    const key = path.at(-1);
    if (key === undefined) return false;

    // The app may have ended a server search in this same handler.
    if (store.state.data.results) await new Promise<void>((resolve) => store.afterCommit(resolve));
    if (store.props.loadChildren && !loaderOf(store)) await withFeature(store, 'loading', () => {});
    if (signal.aborted) return false;
    const term = store.state.data.results?.term;

    for (let level = 0; level < path.length && find(key) === NONE; level++) {
      for (let tries = 0; find(path[level]) === NONE; tries++) {
        const parent = level ? find(path[level - 1]) : ROOT;
        const loading = tries < maxPages && parent !== NONE && this.load(parent, tries, signal);
        if (!loading) return false;
        await Promise.race([loading, cancelled]);
        // Another server term shows other nodes.
        if (signal.aborted || store.state.data.results?.term !== term) return false;
      }
    }

    const { search, index } = store.state;
    if (search && filterOf(store.state)?.keeps(index, find(key)) === false)
      store.update({ search: { ...search, spared: [...search.spared, key] } });
    openAncestors(store, find(key));
    if (selects) select(store, store.slotsOf(key), true);
    if (focus) {
      setCursor(store, nodeRowId(key), 'keyboard');
      focusList(store);
    }
    store.part(Scroller).scrollTo({ id: nodeRowId(key) });
    return true;
  }

  /** Loads more of a level, if there can be more. A failed level gets one new try. */
  private load(parent: number, tries: number, signal: AbortSignal): Promise<unknown> | undefined {
    const { store } = this;
    const { state } = store;
    const rendered = (): Promise<void> =>
      new Promise((resolve) => (store.mounted ? store.afterCommit(resolve) : resolve()));
    if (state.props.loadChildren) {
      if (tries && pageOf(state, parent)?.failed) return undefined;
      return loaderOf(store)?.next(parent, signal);
    }
    if (tries) return undefined;
    // The node may be in data that the app has set in this same handler, or is about to load.
    const loading = parent === ROOT ? undefined : store.part(DataLoads).load(eventNode(state, parent), false);
    return loading ? loading.then(rendered) : rendered();
  }
}
