// The entry of the extras' chunk: react-dnd, touch, keys, edge scrolling and the preview.
import { flushSync } from 'react-dom';
import { appliesEdits } from '../../../core/state/props';
import type { Store } from '../../../core/Store';
import { listen } from '../../../dom/listen';
import { DragKeys } from '../DragKeys';
import type { DraggedNodes, Payload, ExternalItem } from '../session/draggedNodes';
import { DragSession, type RowDragEvent } from '../session/DragSession';
import { ownsDragAt, rootOf } from '../session/pointing';
import { standIn } from '../session/standIn';
import { DragLayer, type LayerHandle, type TreeItem } from './DragLayer';
import { edgeScroller } from './edgeScroll';
import { offerToHost, releaseHost } from './hostDnd';
import { KeyboardDrag } from './KeyboardDrag';
import { endDrag, sharedManager } from './manager';
import { movePreview, showPreview } from './Preview';
import { isByTouch, watchTouches } from './touch';

const trees = new Map<Store, LayerHandle>();

/** Loading this chunk renders nothing, so a tree may not have its layer yet when a drag begins. */
function mountLayers(): void {
  const waiting = [...trees].filter(([, handle]) => !handle.takesItem);
  if (waiting.length) flushSync(() => waiting.forEach(([store]) => store.afterCommit(() => {})));
}

function setPicture(handle: LayerHandle, dragged: DraggedNodes, row: HTMLElement, event: RowDragEvent): void {
  const { props } = dragged.source;
  const { dataTransfer, clientX, clientY } = event;
  const byTouch = isByTouch(event.nativeEvent);
  if (!byTouch && !dataTransfer?.setDragImage) return;
  if (byTouch || props.dragPreviewRender || appliesEdits(props)) flushSync(() => handle.setPreview?.(dragged));
  const element = handle.preview.current;
  if (!element) {
    const { left, top } = row.getBoundingClientRect();
    return dataTransfer.setDragImage(row, clientX - left, clientY - top);
  }
  showPreview(element);
  movePreview(element, clientX, clientY);
  if (byTouch) return;
  // The browser takes its own picture of the element once this event is over.
  dataTransfer.setDragImage(element, 0, 0);
  setTimeout(() => handle.setPreview?.(undefined));
}

/** Gives a tree everything beyond a mouse drag among its own rows. Returns the function that takes it away. */
export function attach(store: Store): (() => void) | undefined {
  const root = rootOf(store);
  if (!root) return undefined;
  const session = store.part(DragSession);
  const edges = edgeScroller(store);
  const handle: LayerHandle = { preview: { current: null }, onRender: edges.wake };
  const keyboard = new KeyboardDrag(store);
  let external: ExternalItem | undefined;
  let endInHost: (() => void) | undefined;

  function incoming(event: RowDragEvent): Payload | undefined {
    const item = sharedManager().getMonitor().getItem() as TreeItem | null;
    if (handle.takesItem?.()) return item?.source.part(DragSession).dragged;
    const { onExternalDrop, acceptDrop } = store.props;
    // Fields and drop zones inside a row keep what is dropped on them. Other trees' nodes must be asked for.
    if (!onExternalDrop || event.isDefaultPrevented() || !ownsDragAt(store, event.target) || (item && !acceptDrop))
      return undefined;
    const types = Array.from(event.dataTransfer?.types ?? []);
    return (external = String(external?.types) === String(types) ? external : { types });
  }

  session.extras = {
    get layer() {
      return <DragLayer store={store} handle={handle} />;
    },
    incoming,
    hover: edges.hover,
    start(dragged, row, event) {
      // The backend leaves a meaningless entry there, and makes the whole tree the picture.
      if (event.dataTransfer?.getData?.('application/json') === String({}))
        event.dataTransfer.clearData?.('application/json');
      setPicture(handle, dragged, row, event);
      endInHost = offerToHost(dragged, event);
    },
    dropped: () => releaseHost(root.ownerDocument),
    end() {
      keyboard.forget();
      handle.setPreview?.(undefined);
      endInHost = void endInHost?.();
      const item = sharedManager().getMonitor().getItem() as TreeItem | null;
      if (item?.source === store) endDrag(sharedManager());
      for (const other of trees.keys()) other.part(DragSession).leave();
    },
  };
  store.part(DragKeys).handler = keyboard;
  trees.set(store, handle);
  const stops = [
    watchTouches(store, root, handle),
    listen(root, 'dragstart', (event) => {
      // A drag whose end was never heard must be over before the backend begins the next.
      if (!event.defaultPrevented) session.end(standIn('dragend', root, event));
      mountLayers();
    }),
    listen(root, 'focusout pointerdown', () => keyboard.abandon()),
  ];
  return () => {
    stops.forEach((stop) => stop());
    trees.delete(store);
    session.extras = store.part(DragKeys).handler = undefined;
  };
}
