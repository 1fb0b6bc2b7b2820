import type { Snapshot } from '../core/state/Snapshot';
import type { Store } from '../core/Store';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import type { Node } from '../model/index/TreeIndex';
import type { TreeRef } from '../types/ref';
import { watchEscape } from './keyboard';

/** Ends an Escape that the list uses before a dialog around the tree can hear it. */
export function useEscape(store: Store, api: TreeRef<Node>, { props, cut, notice }: Snapshot): void {
  const hasUse = !!(props.editable || props.draggable || props.keymap || cut.size || notice);
  useLayoutEffect(() => (hasUse ? watchEscape(store, api) : undefined), [store, api, hasUse]);
}
