const SLICE_MS = 12;

/**
 * Calls `step` until it says that the work is done, and lets the page handle input in between. It begins after `delay`
 * milliseconds. Returns the function that stops it.
 */
export function inSlices(step: () => boolean, delay = 0): () => void {
  let timer = setTimeout(function work() {
    const end = performance.now() + SLICE_MS;
    while (performance.now() < end) if (step()) return;
    timer = setTimeout(work);
  }, delay);
  return () => clearTimeout(timer);
}
