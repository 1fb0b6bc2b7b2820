import { useEffect, useInsertionEffect, useRef } from 'react';
import { Scroller } from '../../core/Scroller';
import { messageOf } from '../../core/state/messages';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { useLayoutEffect } from '../../dom/useLayoutEffect';
import type { KeySet } from '../../model/index/KeyList';
import type { TreeIndex } from '../../model/index/TreeIndex';
import type { Key } from '../../types';
import type { TreeRef } from '../../types/ref';
import type { TopRow } from '../../viewport/types';
import { isSearching } from './deriveSearch';
import { takeEarlyStep, searchResultOf, searchStatusOf } from './matches';

const SLICE_MS = 16;
const NODES_PER_STEP = 1000;
/** A result with more matches than this is slow to show, so it is shown in a task of its own. */
const MANY_MATCHES = 20_000;
/** Flat results give no path to the selected row, so no more than this many pages are loaded to find it. */
const MAX_PAGES_TO_SELECTED = 20;

/** Shows a node, loading its ancestors if it must. */
interface Revealer extends Pick<TreeRef, 'reveal'> {
  readonly pending: boolean;
}

/** Runs a search that is too large for one render, in slices between which the page handles input. */
function useScan(store: Store, { search }: Snapshot): void {
  const scan = search?.running?.scan;
  useLayoutEffect(() => {
    if (!scan) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const work = (): void => {
      const start = performance.now();
      const shows = !!scan.result;
      let goesOn = false;
      // A browser delays a timer in a chain by 4 ms. Set now, that delay passes during the work.
      timer = setTimeout(() => goesOn && work());
      while (!scan.result && performance.now() - start < SLICE_MS) scan.advance(NODES_PER_STEP);
      goesOn = !scan.result || (!shows && scan.result.matches.length >= MANY_MATCHES);
      if (!goesOn || (!scan.result && isSearching(store.state.search) && scan.takeFirst())) store.update({});
    };
    // A new function or new data for the same term must not hold up the app's render, which may also have been indexing.
    if (isSearching(store.state.search) && scan.index.complete) work();
    else timer = setTimeout(work);
    return () => clearTimeout(timer);
  }, [store, scan]);
}

/** The path to the last row that was selected since `before`. */
function pathSelectedSince(before: KeySet, selected: KeySet, index: TreeIndex): Key[] {
  const old = before.in(index);
  const slot = selected.in(index).list.slots.findLast((each) => !old.has(each) && index.has(each));
  return index.path(slot ?? 0).map((each) => index.key(each));
}

/** Starts each result at its top, and goes back when the search ends: to a row selected meanwhile, or to where it was. */
function useSearchScroll(store: Store, state: Snapshot, revealer: Revealer): void {
  const last = useRef(state);
  const start = useRef<{ selected: KeySet; top?: TopRow | null }>({ selected: state.selected.value });
  const searching = !!state.search;

  // This runs before the viewport has seen the new rows.
  useInsertionEffect(() => {
    if (searching) start.current = { selected: last.current.selected.value, top: store.viewport.current?.getTop() };
  }, [store, searching]);

  useLayoutEffect(() => {
    const before = last.current;
    const { search } = (last.current = state);
    const scroller = store.part(Scroller);
    // A tree scrolls only its own list, and never the page around it.
    const scrolls =
      !!state.props.height && state.props.height !== 'page' && (search ?? before.search)?.mode !== 'highlight';
    if (search && scrolls && search.found?.query.term !== before.search?.found?.query.term)
      scroller.scrollTo({ top: 0 });
    // The app may have asked for a row as it ended the search.
    if (search || !before.search || revealer.pending) return;
    const { selected, top } = start.current;
    const path = pathSelectedSince(selected, state.selected.value, before.index);
    if (path.length) void revealer.reveal(path, { maxPages: MAX_PAGES_TO_SELECTED });
    else if (top && scrolls) scroller.scrollTo({ id: top.id, align: 'top', offset: -top.offset });
  }, [store, state, revealer]);
}

/** Tells the app when a search begins to wait for its result, gets it or fails. */
function useSearchStatus(state: Snapshot): void {
  const told = useRef('done');
  useEffect(() => {
    const { onSearchStatus } = state.props;
    const status = onSearchStatus && searchStatusOf(state);
    if (!status || status === told.current) return;
    told.current = status;
    onSearchStatus(status);
  }, [state]);
}

/** Tells the app and screen readers of each new result. */
function useSearchResult(store: Store, state: Snapshot): void {
  const told = useRef({ term: '', count: 0, index: -1, key: null as Key | null });
  useEffect(() => {
    const result = searchResultOf(state);
    const last = told.current;
    const term = state.search?.term ?? '';
    const counted = result && (term !== last.term || result.count !== last.count);
    if (!result || (!counted && result.index === last.index && result.key === last.key)) return;
    told.current = { ...result, term };
    if (counted && term) store.announce(messageOf(state.props, 'matches')(result.count));
    state.props.onSearchResult?.(result);
    takeEarlyStep(store);
  }, [store, state]);
}

export function useSearch(store: Store, state: Snapshot, revealer: Revealer): void {
  useScan(store, state);
  useSearchScroll(store, state, revealer);
  useSearchStatus(state);
  useSearchResult(store, state);
}
