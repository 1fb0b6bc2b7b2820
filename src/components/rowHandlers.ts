import type { DOMAttributes, MouseEvent } from 'react';
import { isPart } from '../core/elements';
import { isWithoutPointer, onRow } from '../input/pointer';
import type { RowProps } from './describeRow';

type Handlers = DOMAttributes<HTMLElement>;
type Test = (event: MouseEvent<HTMLElement>) => boolean;

function clickHandlers({ tree: { store }, snapshot: { props }, facts: { id } }: RowProps, counts?: Test): Handlers {
  const on =
    (action: Parameters<typeof onRow>[2]) =>
    (event: MouseEvent<HTMLElement>): void => {
      if (!counts || counts(event)) onRow(store, id, action)(event);
    };
  return {
    onClick: on('click'),
    onDoubleClick: on('doubleClick'),
    onContextMenu: props.onRightClick && on('rightClick'),
  };
}

const hoverHandlers = ({ tree: { store }, snapshot: { props }, facts: { id } }: RowProps): Handlers => ({
  onMouseEnter: props.onMouseEnter && onRow(store, id, 'enter'),
  onMouseLeave: props.onMouseLeave && onRow(store, id, 'leave'),
});

/** Did an event come from one of these parts of the row? */
function isOnPart({ tree: { store } }: RowProps, event: MouseEvent<HTMLElement>, parts: string[]): boolean {
  const path = event.nativeEvent.composedPath() as Element[];
  return path
    .slice(0, Math.max(0, path.indexOf(event.currentTarget)))
    .some((element) => parts.some((part) => isPart(store, element, part)));
}

/** The handlers of the row's own element. */
export function rowHandlers(row: RowProps): Handlers {
  // In a custom layout the whole row is the content, but for the switcher and the checkbox.
  if (row.snapshot.props.rowRender) {
    const isOnContent: Test = (event) =>
      event.type === 'contextmenu' || !isOnPart(row, event, ['switcher_open', 'switcher_close', 'checkbox']);
    return { ...clickHandlers(row, isOnContent), ...hoverHandlers(row) };
  }
  // A screen reader clicks the row itself. A pointer beside the title counts only where the whole row looks like one.
  return clickHandlers(row, (event) => {
    const { store } = row.tree;
    if (event.target === event.currentTarget) return store.props.blockNode || isWithoutPointer(store, event);
    return !!store.props.blockNode && isOnPart(row, event, ['indent', 'switcher-noop']);
  });
}

/** The handlers of the element around the icon and the title. */
export const contentHandlers = (row: RowProps): Handlers | undefined =>
  row.snapshot.props.rowRender ? undefined : { ...clickHandlers(row), ...hoverHandlers(row) };
