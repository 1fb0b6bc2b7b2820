import { useEffect } from 'react';
import { useChunk } from '../../core/chunks/useChunk';
import { sourceOf, withSource } from '../../core/state/data';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { loadingChunk } from './chunk';
import type { Loader } from './loader/Loader';

/** Without the loading code the top level never comes, so its row offers to try again. */
function failTopLevel(store: Store): void {
  const { data } = store.state;
  const pages = new Map([...sourceOf(data).pages].map(([id, page]) => [id, { ...page, failed: true }]));
  store.setData(withSource(data, { pages }));
}

/** Keeps `loadChildren`'s requests in step with the rows. Gives the listener for the rows on screen. */
export function useLoader(store: Store, state: Snapshot): Loader['onRangeChange'] | undefined {
  const { props, rows, data } = state;
  const code = useChunk(store, loadingChunk, !!props.loadChildren, failTopLevel);
  const loader = code && store.part(code.Loader);
  useEffect(() => {
    loader?.recheckLevels();
    loader?.sync();
  }, [loader, rows, data]);
  // When `loadChildren` is removed, this last `sync` aborts the requests.
  useEffect(() => loader?.sync.bind(loader), [loader]);
  return loader?.onRangeChange;
}
