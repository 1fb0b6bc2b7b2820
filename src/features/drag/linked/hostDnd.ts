// Offers a tree's drag to the app's own react-dnd.
import type { DragDropManager } from 'dnd-core';
import type { DraggedNodes } from '../session/draggedNodes';
import type { Point } from '../session/pointing';
import { endDrag } from './manager';

/** The item type of a tree without a `dragGroup`. */
const DEFAULT_TYPE = 'tree-node';

/** Begins the same drag in the app's manager, so that its targets take it. Returns the function that ends it. */
export function offerToHost(
  { source, keys, nodes }: DraggedNodes,
  { clientX, clientY }: Point,
): (() => void) | undefined {
  const manager = source.props.dndManager as DragDropManager | undefined;
  if (!manager) return undefined;
  const id = manager.getRegistry().addSource(source.props.dragGroup ?? DEFAULT_TYPE, {
    canDrag: () => true,
    isDragging: () => true,
    beginDrag: () => ({ keys, nodes }),
    endDrag() {},
  });
  const clientOffset = { x: clientX, y: clientY };
  endDrag(manager);
  manager.getActions().beginDrag([id], { clientOffset, getSourceClientOffset: () => clientOffset });
  return () => {
    if (manager.getMonitor().getSourceId() === id) endDrag(manager);
    manager.getRegistry().removeSource(id);
  };
}
