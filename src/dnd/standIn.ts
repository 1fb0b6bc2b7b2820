// Events that the browser does not send.
import type { RowDragEvent } from './DragSession';

/** Listens in the capture phase to the types in a list. Returns the function that stops it. */
export function listen<E extends Event>(target: EventTarget, types: string, hear: (event: E) => void): () => void {
  const each = (method: 'addEventListener' | 'removeEventListener'): void =>
    types.split(' ').forEach((type) => target[method](type, hear as EventListener, { capture: true, passive: false }));
  each('addEventListener');
  return () => each('removeEventListener');
}

/** What a callback gets as `event` when React has no drag event to give. */
export function standIn(type: string, target: Element, cause?: Event, dataTransfer?: DataTransfer): RowDragEvent {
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
