// The entry of the chunk for dragging by touch and by keyboard.
import type { Store } from '../../../core/Store';
import { listen, stopAll } from '../../../dom/listen';
import { DragKeys } from '../DragKeys';
import type { EarlyDrag } from '../session/earlyDrag';
import { KeyboardDrag } from './KeyboardDrag';
import { TouchDrag } from './TouchDrag';

/** Lets a finger and the keys drag, and continues a drag that has begun. Returns the function that stops it. */
function attach(store: Store, root: HTMLElement, { touch, keys }: EarlyDrag): () => void {
  const keyboard = new KeyboardDrag(store);
  const finger = new TouchDrag(store);
  store.part(DragKeys).handler = keyboard;
  const stop = stopAll(
    finger.watch(root),
    listen(root, 'focusout pointerdown', () => keyboard.cancel()),
    () => (store.part(DragKeys).handler = undefined),
  );
  if (touch) finger.resume(touch);
  if (keys) keyboard.resume(keys);
  return stop;
}

export const gestures = { attach };
