import { type CSSProperties, type ReactElement, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { appliesEdits } from '../../../core/state/props';
import { textOf } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { showInTopLayer } from '../../../dom/topLayer';
import type { DraggedNodes } from './draggedNodes';
import { type RowDragEvent, touchDragEvents } from './scriptedEvents';

/** Layout that must hold under any stylesheet. It also undoes the browser's styles for a popover. */
const FLOATING: CSSProperties = {
  position: 'fixed',
  inset: '0 auto auto 0',
  margin: 0,
  padding: 8,
  border: 0,
  overflow: 'visible',
  background: 'none',
  color: 'inherit',
  pointerEvents: 'none',
};

/** Shows and places the picture under the pointer. */
export class PreviewControl {
  readonly element: { current: HTMLDivElement | null } = { current: null };
  /** Renders the picture of some nodes, or none. `Preview` sets this when it mounts. */
  render: ((dragged?: DraggedNodes) => void) | undefined;

  start(dragged: DraggedNodes, row: HTMLElement, { dataTransfer, clientX, clientY, nativeEvent }: RowDragEvent): void {
    const { props } = dragged.source;
    const byTouch = touchDragEvents.has(nativeEvent);
    if (!byTouch && !dataTransfer?.setDragImage) return;
    if (byTouch || props.dragPreviewRender || appliesEdits(props)) flushSync(() => this.render?.(dragged));
    const element = this.element.current;
    if (!element) {
      const { left, top } = row.getBoundingClientRect();
      return dataTransfer.setDragImage(row, clientX - left, clientY - top);
    }
    showInTopLayer(element);
    this.moveTo(clientX, clientY);
    if (byTouch) return;
    // The browser takes its own picture of the element once this event is over.
    dataTransfer.setDragImage(element, 0, 0);
    setTimeout(() => this.render?.());
  }

  /** Puts the picture's top left corner at a point in the window. */
  moveTo(x: number, y: number): void {
    const element = this.element.current;
    if (!element) return;
    const zoom = element.currentCSSZoom || 1;
    // WebKit takes a blank picture of an element that is placed by a transform.
    element.style.left = `${x / zoom}px`;
    element.style.top = `${y / zoom}px`;
  }
}

export function Preview({ store }: { store: Store }): ReactElement | null {
  const control = store.part(PreviewControl);
  const [dragged, setDragged] = useState<DraggedNodes>();
  useEffect(() => void (store.part(PreviewControl).render = setDragged), [store]);
  if (!dragged) return null;
  const { props, index } = store.state;
  const name = `${props.prefixCls}-drag-preview`;
  const { length } = dragged.nodes;
  return (
    <div ref={control.element} style={FLOATING} aria-hidden>
      {props.dragPreviewRender ? (
        props.dragPreviewRender([...dragged.nodes])
      ) : (
        <div className={name}>
          <span className={`${name}-title`}>{textOf(props, index, dragged.data)}</span>
          {length > 1 && <span className={`${name}-count`}>{length}</span>}
        </div>
      )}
    </div>
  );
}
