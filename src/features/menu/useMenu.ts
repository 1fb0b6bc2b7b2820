import type { MouseEvent } from 'react';
import { useChunk } from '../../core/chunks/useChunk';
import { idOfRow, rowAt } from '../../core/elements';
import { eventOwner } from '../../core/eventOwner';
import type { FeatureView } from '../../core/FeatureView';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { NONE } from '../../model/index/TreeIndex';
import { slotOfRow } from '../../model/rows/rowIds';
import { menuChunk } from './chunk';

/** Opens the context menu for a node, unless the cursor or the focus has moved by the time that its code has come. */
export function requestMenu(store: Store, slot: number, point?: { x: number; y: number }): boolean {
  const { props, index, cursor, focused } = store.state;
  if (!props.contextMenu || props.disabled || slot === NONE) return false;
  const key = index.key(slot);
  void menuChunk.use(store, (code) => {
    const now = store.state;
    if (now.cursor === cursor && now.focused === focused) code.openMenu(store, now.index.find(key), point);
  });
  return true;
}

/** A right click that comes before the menu's code opens the menu once that is here. */
function openMenuLate(store: Store, event: MouseEvent): void {
  const slot = slotOfRow(store.state.index, idOfRow(rowAt(store, event.target)));
  const point = { x: event.clientX, y: event.clientY };
  if (eventOwner(store, event.target, 'menu') === 'tree' && requestMenu(store, slot, point)) event.preventDefault();
}

/** What the context menu adds to the markup, where it is on. */
export function useMenu(store: Store, state: Snapshot): FeatureView {
  const code = useChunk(store, menuChunk, !!state.props.contextMenu || !!state.menu);
  return code?.view(store, state) ?? { onContextMenu: (event) => openMenuLate(store, event) };
}
