/** Listens in the capture phase to the types in a list. Returns the function that stops it. */
export function listen<E extends Event>(target: EventTarget, types: string, hear: (event: E) => void): () => void {
  const each = (method: 'addEventListener' | 'removeEventListener'): void =>
    types.split(' ').forEach((type) => target[method](type, hear as EventListener, { capture: true, passive: false }));
  each('addEventListener');
  return () => each('removeEventListener');
}
