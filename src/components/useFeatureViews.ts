import { type MouseEvent, useEffect } from 'react';
import { useFeature } from '../core/chunks/useChunk';
import type { FeatureView } from '../core/chunks/withChunk';
import { eventOwner, rowAt } from '../core/eventOwner';
import { appliesEdits } from '../core/state/props';
import type { Snapshot } from '../core/state/Snapshot';
import type { Store } from '../core/Store';
import { giveMenu } from '../features/editing/editCommands';
import { slotOfRow } from '../model/rows/rowIds';

/** A right click that comes before the editing code opens the menu once that is here. */
function openMenuLate(store: Store, event: MouseEvent): void {
  const slot = slotOfRow(store.state.index, rowAt(store, event.target)?.dataset.row);
  const point = { x: event.clientX, y: event.clientY };
  if (eventOwner(store, event.target, 'menu') === 'tree' && giveMenu(store, slot, point)) event.preventDefault();
}

/** What editing and dragging add to the markup, where they are on. */
export function useFeatureViews(store: Store, state: Snapshot): Record<'editing' | 'dragging', FeatureView> {
  const { props, rows } = state;
  const takesVisitors = !!(props.onExternalDrop || props.dragGroup);
  const drags = !!props.draggable || takesVisitors;
  const editing = useFeature(store, 'editing', drags || appliesEdits(props) || !!(props.editable || props.contextMenu));
  const dragging = useFeature(store, 'dragging', drags);
  useEffect(() => dragging?.attach(store), [dragging, store]);

  const dragView = dragging?.view(store, state);
  // An empty tree needs room to drop on, in a server's markup too.
  const room = { 'data-drop': takesVisitors && !rows.count ? 'empty' : undefined };
  return {
    editing: editing?.view(store, state) ?? { onContextMenu: (event) => openMenuLate(store, event) },
    dragging: { ...dragView, rootProps: { ...room, ...dragView?.rootProps } },
  };
}
