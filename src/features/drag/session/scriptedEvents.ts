// Drag events that the tree makes itself, for a finger, for keys, and where the browser sends none.
import type { DragEvent as ReactDragEvent } from 'react';

export type RowDragEvent = ReactDragEvent<HTMLDivElement>;

/** The drag events that were dispatched for a finger. */
export const touchDragEvents = new WeakSet<Event>();

/** A `DataTransfer` that a script makes ignores what is set as its effects, so here they are plain fields. */
export function newDataTransfer(): DataTransfer | undefined {
  if (typeof DataTransfer === 'undefined') return undefined;
  return Object.defineProperties(new DataTransfer(), {
    dropEffect: { value: 'none', writable: true },
    effectAllowed: { value: 'all', writable: true },
    setDragImage: { value: () => {} },
  });
}

/** What a callback gets as `event` when React has no drag event to give. */
export function scriptedDragEvent(
  type: string,
  target: Element,
  cause?: Event,
  dataTransfer?: DataTransfer,
): RowDragEvent {
  const event = {
    type,
    target,
    currentTarget: target,
    nativeEvent: cause ?? new Event(type),
    dataTransfer: dataTransfer ?? (cause as DragEvent | undefined)?.dataTransfer,
    defaultPrevented: false,
    preventDefault: (): void => void (event.defaultPrevented = true),
    isDefaultPrevented: (): boolean => event.defaultPrevented,
    stopPropagation(): void {},
    persist(): void {},
  };
  return event as unknown as RowDragEvent;
}
