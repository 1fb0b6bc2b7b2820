import type { Key } from '../data/types';
import { nodeRowId } from '../model/rowIds';
import { NONE, ROOT } from '../model/TreeIndex';
import { awaitsFirstPage, eventNode, pageOf } from '../state/queries';
import type { Keys, RevealOptions } from '../types';
import { focusList, setCursor } from './cursor';
import { DataLoads } from './DataLoads';
import { openAncestors } from './expansion';
import { Loader } from './Loader';
import { Scroller } from './Scroller';
import { select } from './selection';
import type { Store } from './Store';

/** Finds a node, loading the levels on its path, and shows it. A newer call cancels the one before. */
export class Reveal {
  private readonly store: Store;
  private call = 0;

  constructor(store: Store) {
    this.store = store;
  }

  async reveal(keyOrPath: Keys, { select: selects, focus, maxPages = 100 }: RevealOptions = {}): Promise<boolean> {
    const { store } = this;
    const call = ++this.call;
    const path: readonly Key[] = Array.isArray(keyOrPath) ? keyOrPath : [keyOrPath];
    const find = (key: Key | undefined): number => (key === undefined ? NONE : store.state.index.find(key));
    const key = path.at(-1);

    for (let level = 0; level < path.length && find(key) === NONE; level++) {
      for (let pages = 0; find(path[level]) === NONE; pages++) {
        const parent = level ? find(path[level - 1]) : ROOT;
        const loading = pages < maxPages && parent !== NONE && this.load(parent, pages);
        if (!loading) return false;
        await loading;
        if (call !== this.call || !store.mounted) return false;
      }
    }
    if (key === undefined) return false;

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
  private load(parent: number, pagesSoFar: number): Promise<unknown> | undefined {
    const { store } = this;
    const { state } = store;
    const rendered = (): Promise<void> =>
      new Promise((resolve) => (store.mounted ? store.afterCommit(resolve) : resolve()));
    if (state.props.loadChildren) {
      const page = pageOf(state, parent);
      const more = page?.failed ? !pagesSoFar : awaitsFirstPage(state, parent) || page?.status === 'more';
      return more ? store.part(Loader).next(parent) : undefined;
    }
    if (pagesSoFar) return undefined;
    // The node may be in data that the app has set in this same handler, or is about to load.
    const loading = parent === ROOT ? undefined : store.part(DataLoads).load(eventNode(state, parent), false);
    return loading ? loading.then(rendered) : rendered();
  }
}
