import { useEffect } from 'react';
import { reviewChecks } from '../controller/checking';
import { Loader } from '../controller/Loader';
import type { Store } from '../controller/Store';
import type { Snapshot } from '../state/Snapshot';
import { useLayoutEffect } from './useLayoutEffect';

/** Keeps `loadChildren`'s requests in step with the rows. Gives the listener for the rows on screen. */
export function useLoader(store: Store, state: Snapshot): Loader['onRangeChange'] | undefined {
  const { props, rows, data, index, checks } = state;
  const on = !!props.loadChildren;
  const lazyChecks = !!(props.checkable && (on || props.loadData));
  useLayoutEffect(() => {
    if (lazyChecks) reviewChecks(store);
  }, [store, lazyChecks, index, checks.value]);
  useEffect(() => {
    if (!on) return;
    store.part(Loader).wake();
    store.part(Loader).sync();
  }, [store, on, rows, data]);
  // With the prop gone, this ends the requests.
  useEffect(() => (on ? () => store.part(Loader).sync() : undefined), [store, on]);
  return on ? store.part(Loader).onRangeChange : undefined;
}
