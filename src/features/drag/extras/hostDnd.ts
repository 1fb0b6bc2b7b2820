// The page's own react-dnd.
import type { DragDropManager } from 'dnd-core';
import type { DraggedNodes } from '../session/draggedNodes';
import type { Point } from '../session/pointing';
import { endDrag } from './manager';
import { newDataTransfer } from './touch';

/** The item type of a tree without a `dragGroup`. */
const DEFAULT_TYPE = 'tree-node';

/** Begins the same drag in the app's manager, whose backend then serves its targets. Returns the function that ends it. */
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

/**
 * A backend on the window takes text or files that pass by for a drag of its own, and would wait for ever for the
 * drop that a tree kept to itself. It lets go when it sees the drag enter and leave. No public API
 * says whether there is one, so the two events are always sent, where only the document and the window hear them.
 */
export function releaseHost(page: Document): void {
  for (const type of ['dragenter', 'dragleave'])
    page.dispatchEvent(Object.assign(new Event(type), { dataTransfer: newDataTransfer() }));
}
