import { type MouseEvent, useEffect } from 'react';
import { giveMenu } from '../controller/editCommands';
import { eventOwner, rowAt } from '../controller/eventOwner';
import type { FeatureView } from '../controller/features';
import type { Store } from '../controller/Store';
import { slotOfRow } from '../model/rowIds';
import { appliesEdits } from '../state/props';
import type { Snapshot } from '../state/Snapshot';
import { useFeature } from './useFeature';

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
