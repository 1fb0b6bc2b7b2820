// The browser's drag events, handled once on the tree's root.
import type { DOMAttributes, MouseEvent } from 'react';
import { setCursor } from '../../../core/cursor';
import { idOfRow, nameOrRowAt, rootOf, rowAt } from '../../../core/elements';
import { eventOwner, panelAt } from '../../../core/eventOwner';
import { appliesEdits } from '../../../core/state/props';
import { eventNode } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { isApple } from '../../../dom/isApple';
import { listen, stopAll } from '../../../dom/listen';
import { NONE } from '../../../model/index/TreeIndex';
import { slotOfRow } from '../../../model/rows/rowIds';
import { editingChunk } from '../../editing/chunk';
import { isDraggable } from '../isDraggable';
import { DragSession } from './DragSession';
import { HostLink } from './HostLink';
import { endDragInPageBackend, incomingPayload } from './outside';
import { ownsDragAt, sourceRowAt } from './pointing';
import { type RowDragEvent, scriptedDragEvent } from './scriptedEvents';

/** The key for a copy is Option on Apple's systems, and Ctrl elsewhere. WebKitGTK shows it only in `effectAllowed`. */
const asksForCopy = (event: RowDragEvent): boolean =>
  event.dataTransfer?.effectAllowed === 'copy' || !!(isApple() ? event.altKey : event.ctrlKey);

/**
 * Makes a row not draggable during a press on a field or a panel in it. Under a draggable ancestor, Firefox places no
 * caret in a field, and every browser drags the row by the text of a dialog inside it.
 */
function suspendRowDragging(store: Store, { target }: MouseEvent): void {
  const row = rowAt(store, target);
  if (!row?.draggable || ownsDragAt(store, target)) return;
  row.draggable = false;
  const stop = listen(row.ownerDocument, 'mouseup dragend', () => {
    row.draggable = true;
    stop();
  });
}

export function dragHandlers(store: Store): DOMAttributes<HTMLDivElement> {
  const session = store.part(DragSession);
  const host = store.part(HostLink);
  /** A drag has begun here, and its `dragend` has not come. */
  let begun = false;

  /** Stops an event from reaching the page, and makes the row its `currentTarget`, as it is in rc-tree. */
  function keepInTree(event: RowDragEvent, row: HTMLElement | undefined): void {
    event.stopPropagation();
    if (row) event.currentTarget = row as HTMLDivElement;
  }

  /** Nodes can be dropped on a field in a row, as on the rest of it, but not on a panel or in a disabled fieldset. */
  const takesNoDrop = ({ target }: RowDragEvent): boolean =>
    eventOwner(store, target, 'drag') === 'page' || !!panelAt(store, target);

  /** The row or name of an event, and its slot; nothing if the event is not this tree's to handle. */
  function locate(event: RowDragEvent, byZones: boolean): [HTMLElement | undefined, number] | undefined {
    const { index, props } = store.state;
    const row = nameOrRowAt(store, event.target);
    const slot = slotOfRow(index, idOfRow(row));
    const handled = byZones
      ? rootOf(store)?.contains(event.target as Element)
      : slot !== NONE && isDraggable(props, index.node(slot));
    return handled && !takesNoDrop(event) ? [row, slot] : undefined;
  }

  const usesZones = (): boolean => appliesEdits(store.props) || (!session.dragged && !!session.target);

  function onMove(event: RowDragEvent): void {
    if (host.isTarget) return;
    const payload = session.dragged ?? incomingPayload(store, event);
    const byZones = appliesEdits(store.props) || payload?.source !== store;
    const found = payload && locate(event, byZones);
    if (!found) return session.dragged && !takesNoDrop(event) ? undefined : session.leave();
    const [row, slot] = found;
    const { dataTransfer, clientX, clientY } = event;
    const mayCopy = dataTransfer?.effectAllowed !== 'move';
    const copy = byZones && !!payload.source && mayCopy && asksForCopy(event);
    session.entered = event.target;
    session.followPointer(payload, row, event, copy, event.nativeEvent);
    session.observer?.hovered({ clientX, clientY, payload, copy });

    const verdict = session.target?.verdict;
    event.preventDefault();
    if (byZones && dataTransfer) {
      if (verdict !== 'allowed') dataTransfer.dropEffect = 'none';
      else if (payload.source)
        dataTransfer.dropEffect =
          mayCopy && (copy || editingChunk.code?.staysBehind({ ...payload, copy }, store)) ? 'copy' : 'move';
    }
    // What the tree refuses may still be meant for a drop zone around it.
    if (payload.source || verdict === 'allowed') keepInTree(event, row);
    if (!payload.source || slot === NONE || !verdict || verdict === 'refused') return;
    const { state, props } = store;
    if (event.type === 'dragover') props.onDragOver?.({ event, node: eventNode(state, slot) });
    else if (verdict === 'allowed') session.reportEnter(event, slot);
  }

  return {
    onMouseDownCapture: (event) => suspendRowDragging(store, event),
    onDragStart(event) {
      begun = true;
      const row = sourceRowAt(store, event.target);
      if (!row) return;
      keepInTree(event, row);
      session.begin(slotOfRow(store.state.index, idOfRow(row)), event, row);
      if (!session.dragged) return;
      // A drag ends in no click, and the next key must not edit the row that was clicked before it.
      if (store.props.editable) setCursor(store, idOfRow(row) ?? null, 'pointer');
      // An element that has left the page sends its `dragend` to no ancestor, and in some browsers gets none at all.
      const source = event.target as Element;
      const endIfRemoved = (next: Event): void => {
        if (!source.isConnected && !(next as PointerEvent).buttons)
          session.end(scriptedDragEvent('dragend', row, next));
      };
      session.onEnd = stopAll(
        listen(source, 'dragend', endIfRemoved),
        listen(row.ownerDocument, 'dragend pointermove', endIfRemoved),
      );
    },
    onDragEnter: onMove,
    onDragOver: onMove,
    onDragLeave(event) {
      // react-dnd's backend does not tell when the pointer leaves the window.
      if (host.isTarget) return session.entered === event.target && !event.relatedTarget ? session.leave() : undefined;
      const byZones = usesZones();
      const found = store.props.draggable || session.target ? locate(event, byZones) : undefined;
      if (!found) return;
      const [row, slot] = found;
      const { entered } = session;
      const scope = (byZones ? rootOf(store) : row) as Element;
      const to = event.relatedTarget as Element | null;
      if (session.dragged) keepInTree(event, row);
      // Safari names no `relatedTarget`, but the next element has been entered by now.
      if (to ? scope.contains((entered as Element) ?? null) && !scope.contains(to) : entered === event.target)
        session.leave();
      if (slot !== NONE) store.props.onDragLeave?.({ event, node: eventNode(store.state, slot) });
    },
    onDrop(event) {
      if (host.isTarget) return;
      const found = (session.dragged || session.target?.verdict === 'allowed') && locate(event, usesZones());
      if (!found) return session.leave();
      event.preventDefault();
      keepInTree(event, found[0]);
      session.drop(event);
      endDragInPageBackend((event.target as Element).ownerDocument);
    },
    onDragEnd(event) {
      // Tests that were written for rc-tree fire this event with no drag before it.
      const rowWithoutDrag = !begun && sourceRowAt(store, event.target);
      begun = false;
      if (!session.dragged && !rowWithoutDrag) return;
      keepInTree(event, rowAt(store, event.target));
      if (session.dragged || !rowWithoutDrag) return session.end(event);
      const { state, props } = store;
      props.onDragEnd?.({ event, node: eventNode(state, slotOfRow(state.index, idOfRow(rowWithoutDrag))) });
    },
  };
}
