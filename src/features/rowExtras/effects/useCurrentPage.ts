import { useRef } from 'react';
import { holderOf } from '../../../core/elements';
import { openAncestors } from '../../../core/expansion';
import { Scroller } from '../../../core/Scroller';
import { nearestPlace } from '../../../core/state/places';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { untilUserActs } from '../../../core/untilUserActs';
import type { Key } from '../../../data/types';
import { useLayoutEffect } from '../../../dom/useLayoutEffect';
import { sameKey } from '../../../model/index/KeyTable';
import { NONE } from '../../../model/index/TreeIndex';
import { rowIdOf } from '../../../model/rows/rowIds';
import { outerPortOf, scrollsItself, usableHeight } from '../../../viewport/scrollPort';
import { Reveal } from '../../loading/Reveal';

/** Is the tree scrolled by something other than the page? The page's position is the router's business. */
function scrollsApartFromPage(store: Store): boolean {
  const holder = holderOf(store);
  if (!holder) return false;
  const { scrollingElement, documentElement } = holder.ownerDocument;
  const page = scrollingElement ?? documentElement;
  return scrollsItself(usableHeight(store.props.height)) || outerPortOf(holder).scroller !== page;
}

interface Visit {
  key: Key | null | undefined;
  /** The way to the key has been opened, so the user may close it again. */
  opened?: boolean;
  /** The key's node was not there when it became current. */
  late?: boolean;
  /** The tree started on this key, at a saved position. */
  restored?: boolean;
  /** A `reveal` of the app's has come first, and the view stays with that. */
  yielded?: boolean;
}

/** Loads the way to the current page, after any `reveal` of the app's. Gives the function that stops the waiting. */
function loadWay(store: Store, key: Key, visit: Visit): () => void {
  const reveal = store.part(Reveal);
  const wait = untilUserActs(store);
  const load = async (): Promise<void> => {
    do {
      const { call } = reveal;
      visit.yielded ||= reveal.pending && reveal.scrolls;
      await (call && reveal.pending
        ? new Promise((resolve) => call.signal.addEventListener('abort', resolve))
        : reveal.reveal(key, {}, false));
      visit.yielded ||= reveal.scrolls;
      // An accordion would close what the app has revealed.
    } while (reveal.scrolls && !wait.signal.aborted && !store.props.accordion);
  };
  void load().finally(() => wait.abort());
  return () => wait.abort();
}

/**
 * Opens the way to `currentKey` and scrolls to it, once for each new key. It waits for a node that has yet to come, which
 * `loadPaths` can fetch, and for the end of a search, since what opens during one closes again.
 */
export function useCurrentPage(store: Store, { props, index, search, data, restored }: Snapshot): void {
  const { currentKey: key } = props;
  const last = useRef<Visit>(undefined);
  const isReady = key != null && !!restored && !search && !data.results;
  const isHere = isReady && index.find(key) !== NONE;

  useLayoutEffect(() => {
    const before = last.current;
    const visit = before && sameKey(before.key, key) ? before : (last.current = { key, restored: !before });
    const reveal = store.part(Reveal);
    // The way to a page that has been left must not open late, nor hold up the way to this one.
    if (visit !== before && !reveal.scrolls) reveal.dispose();
    if (!isReady || visit.opened) return undefined;
    const { state } = store;
    const slot = nearestPlace(state, state.index.find(key));
    if (slot === NONE) {
      visit.late = true;
      return state.props.loadPaths && loadWay(store, key, visit);
    }
    visit.opened = true;
    const id = rowIdOf(state.index, slot);
    openAncestors(store, slot);
    // A node that the user's own browsing has loaded must not take the view away.
    const staysPut = visit.yielded || (visit.late && state.focused) || (visit.restored && state.restored?.state?.top);
    if (staysPut) return undefined;
    // An outer scroller may only overflow once the way is open.
    store.afterCommit(() => {
      if (store.mounted && scrollsApartFromPage(store)) store.part(Scroller).scrollTo({ id });
    });
    return undefined;
  }, [store, key, isReady, isHere]);

  // A failure ends the loading of the way. It goes on when a failed level is tried again.
  const isAwaited = isReady && !isHere && !!props.loadPaths;
  const failures = isAwaited ? [...data.main.pages.values()].filter(({ failed }) => failed).length : 0;
  const lastFailures = useRef(0);
  useLayoutEffect(() => {
    const visit = last.current;
    const isRetry = failures < lastFailures.current;
    lastFailures.current = failures;
    return isRetry && isAwaited && visit && !visit.opened ? loadWay(store, key, visit) : undefined;
  }, [store, key, isAwaited, failures]);
}
