import { useChunk } from '../../core/chunks/useChunk';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { useLayoutEffect } from '../../dom/useLayoutEffect';
import { loadingChunk } from '../loading/chunk';
import { check, hasUnloaded, needsPicker } from './checking';
import { checksChunk, pickerChunk } from './chunk';

/**
 * Keeps up with `maxChecked` and `isDisabled`. In a lazy tree, unchecks the nodes that arrive under a folder that the
 * user has unchecked.
 */
export function useChecks(store: Store, { props, index, checks }: Snapshot): void {
  const Picker = useChunk(store, pickerChunk, needsPicker(props));
  useLayoutEffect(() => Picker && store.part(Picker).review());
  const code = useChunk(store, checksChunk, !!props.checkable && hasUnloaded(props, checks.value));
  // The review may have folders to load, which it can do only once the loading code is here.
  const canLoad = !!loadingChunk.code;
  useLayoutEffect(() => {
    const arrived = code && store.part(code).review();
    if (arrived?.length) check(store, arrived, false);
  }, [store, code, index, checks.value, canLoad, props.disabled]);
}
