// The browser's drag events, heard once on the tree's root.
import type { DOMAttributes, MouseEvent } from 'react';
import { withLazyFields } from '../../../compat/lazyFields';
import { setCursor } from '../../../core/cursor';
import { rowAt } from '../../../core/elements';
import { eventOwner, panelAt } from '../../../core/eventOwner';
import { appliesEdits } from '../../../core/state/props';
import { eventNode } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { listen } from '../../../dom/listen';
import { NONE } from '../../../model/index/TreeIndex';
import { slotOfRow } from '../../../model/rows/rowIds';
import { staysBehind } from '../../editing/transfer/deliver';
import { isDraggable } from '../isDraggable';
import { DragSession, type RowDragEvent } from './DragSession';
import { ownsDragAt, rootOf, sourceRowAt } from './pointing';
import { standIn } from './standIn';

/** Option on Apple's systems, and Ctrl elsewhere. WebKitGTK tells of that key only by allowing nothing but a copy. */
const asksForCopy = (event: RowDragEvent): boolean =>
  event.dataTransfer?.effectAllowed === 'copy' || !!(/Mac|iP/.test(navigator.platform) ? event.altKey : event.ctrlKey);

/**
 * The row stands down for a press that is not the tree's. Under a draggable ancestor, Firefox places no caret in a
 * field, and every browser drags the row by the text of a dialog inside it.
 */
function spareContent(store: Store, { target }: MouseEvent): void {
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
  /** A drag has begun here, and its `dragend` has not come. */
  let begun = false;

  /** Keeps an event from the page, and shows it to the app as rc-tree does: from the row. */
  function claim(event: RowDragEvent, row: HTMLElement | undefined): void {
    event.stopPropagation();
    if (row) event.currentTarget = row as HTMLDivElement;
  }

  /** Nodes can be dropped on a field in a row, as on the rest of it, but not on a panel or in a disabled fieldset. */
  const isApart = ({ target }: RowDragEvent): boolean =>
    eventOwner(store, target, 'drag') === 'page' || !!panelAt(store, target);

  /** The row of an event and its slot; nothing if the event is not this tree's to handle. */
  function locate(event: RowDragEvent, byZones: boolean): [HTMLElement | undefined, number] | undefined {
    const { index, props } = store.state;
    const row = rowAt(store, event.target);
    const slot = slotOfRow(index, row?.dataset.row);
    const handled = byZones
      ? rootOf(store)?.contains(event.target as Element)
      : slot !== NONE && isDraggable(props, index.node(slot));
    return handled && !isApart(event) ? [row, slot] : undefined;
  }

  const usesZones = (): boolean => appliesEdits(store.props) || (!session.dragged && !!session.target);

  function onMove(event: RowDragEvent): void {
    const payload = session.dragged ?? session.extras?.incoming(event);
    const byZones = appliesEdits(store.props) || payload?.source !== store;
    const found = payload && locate(event, byZones);
    if (!found) return session.dragged && !isApart(event) ? undefined : session.leave();
    const [row, slot] = found;
    const { dataTransfer, clientX, clientY } = event;
    const mayCopy = dataTransfer?.effectAllowed !== 'move';
    const copy = byZones && !!payload.source && mayCopy && asksForCopy(event);
    session.entered = event.target;
    session.point(payload, row, event, copy, event.nativeEvent);
    session.extras?.hover({ clientX, clientY, payload, copy });

    const verdict = session.target?.verdict;
    event.preventDefault();
    if (byZones && dataTransfer) {
      if (verdict !== 'allowed') dataTransfer.dropEffect = 'none';
      else if (payload.source)
        dataTransfer.dropEffect = mayCopy && staysBehind({ ...payload, copy }, store) ? 'copy' : 'move';
    }
    // What the tree turns down may still be meant for a drop zone around it.
    if (payload.source || verdict === 'allowed') claim(event, row);
    if (!payload.source || slot === NONE || !verdict || verdict === 'refused') return;
    const { state, props } = store;
    if (event.type === 'dragover') props.onDragOver?.({ event, node: eventNode(state, slot) });
    else if (verdict === 'allowed')
      props.onDragEnter?.(
        withLazyFields(
          { event, node: eventNode(state, slot) },
          { expandedKeys: () => state.expanded.value.list.keys() },
        ),
      );
  }

  return {
    onMouseDownCapture: (event) => spareContent(store, event),
    onDragStart(event) {
      begun = true;
      const row = sourceRowAt(store, event.target);
      if (!row) return;
      claim(event, row);
      session.begin(slotOfRow(store.state.index, row.dataset.row), event, row);
      if (!session.dragged) return;
      // A drag ends in no click, and the next key must not edit the row that was clicked before it.
      if (store.props.editable) setCursor(store, row.dataset.row ?? null, 'pointer');
      // An element that has left the page sends its `dragend` to no ancestor, and in some browsers gets none at all.
      const source = event.target as Element;
      const rescue = (late: Event): void => {
        if (!source.isConnected && !(late as PointerEvent).buttons) session.end(standIn('dragend', row, late));
      };
      const stops = [listen(source, 'dragend', rescue), listen(row.ownerDocument, 'dragend pointermove', rescue)];
      session.unwatch = () => stops.forEach((stop) => stop());
    },
    onDragEnter: onMove,
    onDragOver: onMove,
    onDragLeave(event) {
      const byZones = usesZones();
      const found = store.props.draggable || session.target ? locate(event, byZones) : undefined;
      if (!found) return;
      const [row, slot] = found;
      const { entered } = session;
      const scope = (byZones ? rootOf(store) : row) as Element;
      const to = event.relatedTarget as Element | null;
      if (session.dragged) claim(event, row);
      // Safari names no `relatedTarget`, but the next element has been entered by now.
      if (to ? scope.contains((entered as Element) ?? null) && !scope.contains(to) : entered === event.target)
        session.leave();
      if (slot !== NONE) store.props.onDragLeave?.({ event, node: eventNode(store.state, slot) });
    },
    onDrop(event) {
      const found = (session.dragged || session.target?.verdict === 'allowed') && locate(event, usesZones());
      if (!found) return session.leave();
      event.preventDefault();
      claim(event, found[0]);
      session.drop(event);
      session.extras?.dropped();
    },
    onDragEnd(event) {
      // Tests that were written for rc-tree fire this event with no drag before it.
      const alone = !begun && sourceRowAt(store, event.target);
      begun = false;
      if (!session.dragged && !alone) return;
      claim(event, rowAt(store, event.target));
      if (session.dragged || !alone) return session.end(event);
      const { state, props } = store;
      props.onDragEnd?.({ event, node: eventNode(state, slotOfRow(state.index, alone.dataset.row)) });
    },
  };
}
