/**
 * Listens to the event types in a list that is separated by spaces, by default in the capture phase.
 * Returns the function that stops it.
 */
export function listen<E extends Event>(
  target: EventTarget,
  types: string,
  listener: (event: E) => void,
  options: AddEventListenerOptions = { capture: true, passive: false },
): () => void {
  const each = (method: 'addEventListener' | 'removeEventListener'): void =>
    types.split(' ').forEach((type) => target[method](type, listener as EventListener, options));
  each('addEventListener');
  return () => each('removeEventListener');
}

/** Joins functions that each stop something into one. */
export const stopAll =
  (...stops: (() => void)[]) =>
  (): void =>
    stops.forEach((stop) => stop());
