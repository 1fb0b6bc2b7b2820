import { useEffect } from 'react';
import { useChunk } from '../../core/chunks/useChunk';
import type { FeatureView } from '../../core/FeatureView';
import type { Props } from '../../core/state/props';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { dragChunk } from './chunk';

/** Can something from outside the tree be dropped on it? */
const takesDrops = (props: Props): boolean => !!(props.onExternalDrop || props.dragGroup);

export const hasDragging = (props: Props): boolean => !!props.draggable || takesDrops(props);

/** What dragging adds to the markup, where it is on. */
export function useDrag(store: Store, state: Snapshot): FeatureView {
  const { props, rows } = state;
  const dragging = useChunk(store, dragChunk, hasDragging(props));
  useEffect(() => dragging?.attach(store), [dragging, store]);
  const view = dragging?.view(store, state);
  // An empty tree needs room to drop on, in a server's markup too.
  const room = { 'data-drop': takesDrops(props) && !rows.count ? 'empty' : undefined };
  return { ...view, rootProps: { ...room, ...view?.rootProps } };
}
