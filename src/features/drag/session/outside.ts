// Drags that come from outside a tree: from another tree, from the page or from the system.
import type { Store } from '../../../core/Store';
import type { ExternalItem, Payload } from './draggedNodes';
import { DragSession } from './DragSession';
import { GroupLink } from './GroupLink';
import { ownsDragAt } from './pointing';
import { newDataTransfer, type RowDragEvent } from './scriptedEvents';

/** The mounted trees that have dragging on. */
export const trees = new Set<Store>();

/** The same object for as long as the types stay the same, so that a target is not checked again at each move. */
let external: ExternalItem | undefined;

/** Is a tree's drag under way that this tree may not take from outside its group? That needs `acceptDrop`. */
export const refusesOtherTree = (store: Store): boolean =>
  !store.props.acceptDrop && [...trees].some((tree) => tree.part(DragSession).dragged);

/** What an event brings from outside, if the tree takes it. */
export function incomingPayload(store: Store, event: RowDragEvent): Payload | undefined {
  const source = store.part(GroupLink).member?.incomingSource();
  if (source) return source.part(DragSession).dragged;
  // Fields and drop zones inside a row keep what is dropped on them.
  if (!store.props.onExternalDrop || event.isDefaultPrevented() || !ownsDragAt(store, event.target)) return undefined;
  if (refusesOtherTree(store)) return undefined;
  const types = Array.from(event.dataTransfer?.types ?? []);
  return (external = String(external?.types) === String(types) && external ? external : { types });
}

/**
 * A react-dnd backend on the window begins a drag of its own for any text or file, and never ends it if a tree keeps
 * the drop to itself. It does end it on a `dragenter` and a `dragleave`. No public API says whether the page has such
 * a backend, so the two events are always sent, to the document, where no element gets them.
 */
export function endDragInPageBackend(page: Document): void {
  for (const type of ['dragenter', 'dragleave'])
    page.dispatchEvent(Object.assign(new Event(type), { dataTransfer: newDataTransfer() }));
}
