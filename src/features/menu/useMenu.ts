import type { MouseEvent } from 'react';
import { useChunk } from '../../core/chunks/useChunk';
import { idOfRow, nameOrRowAt } from '../../core/elements';
import { eventOwner } from '../../core/eventOwner';
import type { FeatureView } from '../../core/FeatureView';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { NONE, ROOT } from '../../model/index/TreeIndex';
import { slotOfRow } from '../../model/rows/rowIds';
import { samePlace } from '../../model/rows/samePlace';
import { menuChunk } from './chunk';

/**
 * Opens the menu of a node, or with `ROOT` that of the background, unless the cursor or the focus has moved by the time
 * that its code has come.
 */
export function requestMenu(store: Store, slot: number, point?: { x: number; y: number }): boolean {
  const { props, index, cursor, focused } = store.state;
  const isBackground = slot === ROOT;
  if (!(isBackground ? props.backgroundMenu : props.contextMenu) || props.disabled || slot === NONE) return false;
  void menuChunk.use(store, (code) => {
    const now = store.state;
    if (now.cursor === cursor && now.focused === focused)
      code.openMenu(store, isBackground ? ROOT : samePlace(index, slot, now.index), point);
  });
  return true;
}

/** A right click that comes before the menu's code opens the menu once that is here. */
function openMenuLate(store: Store, event: MouseEvent): void {
  const id = idOfRow(nameOrRowAt(store, event.target));
  const slot = id ? slotOfRow(store.state.index, id) : ROOT;
  const point = { x: event.clientX, y: event.clientY };
  if (eventOwner(store, event.target, 'menu') === 'tree' && requestMenu(store, slot, point)) event.preventDefault();
}

/** What the context menu adds to the markup, where it is on. */
export function useMenu(store: Store, state: Snapshot): FeatureView {
  const code = useChunk(store, menuChunk, !!(state.props.contextMenu || state.props.backgroundMenu || state.menu));
  return code?.view(store, state) ?? { onContextMenu: (event) => openMenuLate(store, event) };
}
