import { useLayoutEffect } from '../compat/useLayoutEffect';
import { watchEscape } from '../controller/keyboard';
import type { Snapshot } from '../state/Snapshot';
import type { TreeHandle } from './useStore';

/** Ends an Escape that the list uses before a dialog around the tree can hear it. */
export function useEscape({ store, api }: TreeHandle, { props, cut, notice }: Snapshot): void {
  const hasUse = !!(props.editable || props.draggable || props.keymap || cut.size || notice);
  useLayoutEffect(() => (hasUse ? watchEscape(store, api) : undefined), [store, api, hasUse]);
}
