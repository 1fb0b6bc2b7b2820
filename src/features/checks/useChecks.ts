import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { useLayoutEffect } from '../../dom/useLayoutEffect';
import { loadingChunk } from '../loading/chunk';
import { reviewChecks } from './checking';

/** In a lazy tree, follows up the uncheck of a folder as its nodes arrive. */
export function useChecks(store: Store, { props, index, checks }: Snapshot): void {
  const isLazy = !!(props.checkable && (props.loadChildren || props.loadData));
  const { code } = loadingChunk;
  useLayoutEffect(() => {
    if (isLazy) reviewChecks(store);
  }, [store, isLazy, index, checks.value, code]);
}
