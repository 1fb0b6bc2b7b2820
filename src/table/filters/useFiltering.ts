import { useEffect, useRef } from 'react';
import { Scroller } from '../../core/Scroller';
import { messageOf } from '../../core/state/messages';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { useLayoutEffect } from '../../dom/useLayoutEffect';
import { valuesOf } from '../values/deriveValues';
import { inSlices } from '../values/inSlices';
import type { FilterScan } from './FilterScan';

const NODES_PER_STEP = 2000;

function runScan(store: Store, scan: FilterScan): () => void {
  return inSlices(() => {
    const isDone = scan.advance(NODES_PER_STEP);
    if (isDone) store.update({});
    return isDone;
  });
}

/** Runs a scan that is too large for one render. A new result, or a server's new order, is shown from its top. */
export function useFiltering(store: Store, state: Snapshot): void {
  const { filtering, query } = valuesOf(state);
  const scan = filtering?.running?.scan;
  useEffect(() => scan && runScan(store, scan), [store, scan]);

  const told = useRef(query);
  useLayoutEffect(() => {
    const last = told.current;
    if (scan || last === query) return;
    told.current = query;
    const { props } = store.state;
    const done = valuesOf(store.state).filtering?.done?.scan;
    const isFiltered = done && last.filters !== query.filters;
    // A table scrolls only its own list, and never the page around it.
    const scrolls = props.height && props.height !== 'page';
    if (scrolls && (isFiltered || props.loadChildren)) store.part(Scroller).scrollTo({ top: 0 });
    if (isFiltered && !props.loadChildren) store.announce(messageOf(props, 'matches')(done.matchCount));
  }, [store, scan, query]);
}
