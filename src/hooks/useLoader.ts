import { useEffect } from 'react';
import { Loader } from '../controller/Loader';
import type { Store } from '../controller/Store';
import type { Snapshot } from '../state/Snapshot';

/** Keeps `loadChildren`'s requests in step with the rows. Gives the listener for the rows on screen. */
export function useLoader(store: Store, { props, rows, data }: Snapshot): Loader['onRangeChange'] | undefined {
  const on = !!props.loadChildren;
  useEffect(() => {
    if (on) store.part(Loader).sync();
  }, [store, on, rows, data]);
  return on ? store.part(Loader).onRangeChange : undefined;
}
