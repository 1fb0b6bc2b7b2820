import { useChunk } from '../../core/chunks/useChunk';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { useLayoutEffect } from '../../dom/useLayoutEffect';
import { loadingChunk } from '../loading/chunk';
import { check, hasUnloaded } from './checking';
import { checksChunk } from './chunk';

/** In a lazy tree, unchecks the nodes that arrive under a folder that the user has unchecked. */
export function useChecks(store: Store, { props, index, checks }: Snapshot): void {
  const code = useChunk(store, checksChunk, !!props.checkable && hasUnloaded(props, checks.value));
  // The review may have folders to load, which it can do only once the loading code is here.
  const canLoad = !!loadingChunk.code;
  useLayoutEffect(() => {
    if (code) check(store, store.part(code).review(), false);
  }, [store, code, index, checks.value, canLoad]);
}
