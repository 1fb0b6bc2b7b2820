import { useLayoutEffect } from '../compat/useLayoutEffect';
import { watchEscape } from '../controller/keyboard';
import type { TreeHandle } from './useStore';

/** Ends an Escape that the list uses before a dialog around the tree can hear it. */
export function useEscape({ store, api }: TreeHandle): void {
  useLayoutEffect(() => watchEscape(store, api), [store, api]);
}
