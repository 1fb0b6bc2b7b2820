import type { Snapshot } from '../core/state/Snapshot';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import type { TreeHandle } from '../engine/useEngine';
import { watchEscape } from './keyboard';

/** Ends an Escape that the list uses before a dialog around the tree can hear it. */
export function useEscape({ store, api }: TreeHandle, { props, cut, notice }: Snapshot): void {
  const hasUse = !!(props.editable || props.draggable || props.keymap || cut.size || notice);
  useLayoutEffect(() => (hasUse ? watchEscape(store, api) : undefined), [store, api, hasUse]);
}
