import { useEffect } from 'react';
import { useFeature } from '../../core/chunks/useChunk';
import { sourceOf, withSource } from '../../core/state/deriveData';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { useLayoutEffect } from '../../dom/useLayoutEffect';
import { reviewChecks } from '../checks/checking';
import type { LevelLoader } from './LevelLoader';

/** Without the loading code the top level never comes, so its row offers to try again. */
function failTop(store: Store): void {
  const { data } = store.state;
  const pages = new Map([...sourceOf(data).pages].map(([id, page]) => [id, { ...page, failed: true }]));
  store.update({ data: withSource(data, { pages }) });
}

/** Keeps `loadChildren`'s requests in step with the rows. Gives the listener for the rows on screen. */
export function useLoader(store: Store, state: Snapshot): LevelLoader['onRangeChange'] | undefined {
  const { props, rows, data, index, checks } = state;
  const Loader = useFeature(store, 'loading', !!props.loadChildren, failTop);
  const loader = Loader && store.part(Loader);
  const lazyChecks = !!(props.checkable && (props.loadChildren || props.loadData));
  useLayoutEffect(() => {
    if (lazyChecks) reviewChecks(store);
  }, [store, lazyChecks, index, checks.value, loader]);
  useEffect(() => {
    loader?.wake();
    loader?.sync();
  }, [loader, rows, data]);
  // With the prop gone, this ends the requests.
  useEffect(() => loader?.sync.bind(loader), [loader]);
  return loader?.onRangeChange;
}
