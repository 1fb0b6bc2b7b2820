import type { DOMAttributes, MouseEvent } from 'react';
import { onRow } from '../controller/pointer';
import type { RowProps } from './describeRow';

function mouseHandlers({ tree: { store }, snapshot: { props }, facts: { id } }: RowProps): DOMAttributes<HTMLElement> {
  return {
    onClick: onRow(store, id, 'click'),
    onDoubleClick: onRow(store, id, 'doubleClick'),
    onContextMenu: props.onRightClick && onRow(store, id, 'rightClick'),
    onMouseEnter: props.onMouseEnter && onRow(store, id, 'enter'),
    onMouseLeave: props.onMouseLeave && onRow(store, id, 'leave'),
  };
}

/** In a custom layout the whole row is the content, but for the switcher and the checkbox. */
function wholeRowHandlers(row: RowProps): DOMAttributes<HTMLElement> {
  const handlers = mouseHandlers(row);
  const unlessOnPart =
    (handler: DOMAttributes<HTMLElement>['onClick']) =>
    (event: MouseEvent<HTMLElement>): void => {
      const parts = ['switcher_open', 'switcher_close', 'checkbox'].map(
        (name) => `${row.snapshot.props.prefixCls}-${name}`,
      );
      const isPart = (target: EventTarget): boolean =>
        parts.some((name) => (target as Element).classList?.contains(name));
      if (!event.nativeEvent.composedPath().some(isPart)) handler?.(event);
    };
  return { ...handlers, onClick: unlessOnPart(handlers.onClick), onDoubleClick: unlessOnPart(handlers.onDoubleClick) };
}

/** The handlers of the row's own element. */
export const rowHandlers = (row: RowProps): DOMAttributes<HTMLElement> | undefined =>
  row.snapshot.props.rowRender && wholeRowHandlers(row);

/** The handlers of the element around the icon and the title. */
export const contentHandlers = (row: RowProps): DOMAttributes<HTMLElement> | undefined =>
  row.snapshot.props.rowRender ? undefined : mouseHandlers(row);
