import { scrollsItself, windowOf } from './scrollPort';
import type { ViewportProps } from './types';

const INPUTS = ['pointerdown', 'click', 'keydown', 'wheel'];
const MODIFIER = /^(Shift|Control|Alt|Meta)$/;

/**
 * Calls back on each press, key or turn of the wheel that concerns the view of a tree: those in the tree and, if it
 * scrolls with the page, all others but typing. With `anywhere`, every press and key counts. `signal` stops it.
 */
export function watchUser(
  tree: Element,
  height: ViewportProps['height'],
  signal: AbortSignal,
  onInput: (event: Event, inTree: boolean) => void,
  anywhere?: boolean,
): void {
  const listener = (event: Event): void => {
    const { type, key = '', detail } = event as KeyboardEvent;
    const path = event.composedPath();
    const inTree = path.includes(tree);
    // A pointer's click only ends a press. One that comes alone is a screen reader's.
    if (MODIFIER.test(key) || (type === 'click' && (detail || !inTree))) return;
    const typing = type === 'keydown' && (path[0] as Element).matches?.(':read-write');
    if (inTree || (anywhere && type !== 'wheel') || !(scrollsItself(height) || typing)) onInput(event, inTree);
  };
  const page = windowOf(tree);
  for (const type of INPUTS) page.addEventListener(type, listener, { capture: true, passive: true });
  // In jsdom, a listener's own `signal` option refuses the signals of Node.
  signal.addEventListener('abort', () => INPUTS.forEach((type) => page.removeEventListener(type, listener, true)));
}
