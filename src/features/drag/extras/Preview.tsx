import type { CSSProperties, ReactElement, Ref } from 'react';
import { textOf } from '../../../core/state/queries';
import type { DraggedNodes } from '../session/draggedNodes';

// As a popover it lies in the top layer, where no ancestor can clip it or, by a transform, displace it.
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

/** The picture under the pointer. */
export function Preview({
  dragged,
  elementRef,
}: {
  dragged: DraggedNodes;
  elementRef: Ref<HTMLDivElement>;
}): ReactElement {
  const { props, index } = dragged.source.state;
  const name = `${props.prefixCls}-drag-preview`;
  const { length } = dragged.nodes;
  return (
    <div ref={elementRef} style={FLOATING} aria-hidden>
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

export function showPreview(element: HTMLElement): void {
  if (!element.showPopover) return;
  element.popover = 'manual';
  element.showPopover();
}

/** Puts its top left corner at a point in the window. */
export function movePreview(element: HTMLElement, x: number, y: number): void {
  const zoom = element.currentCSSZoom || 1;
  // WebKit takes a blank picture of an element that is placed by a transform.
  element.style.left = `${x / zoom}px`;
  element.style.top = `${y / zoom}px`;
}
