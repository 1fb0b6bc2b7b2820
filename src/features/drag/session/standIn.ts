import type { RowDragEvent } from './DragSession';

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
