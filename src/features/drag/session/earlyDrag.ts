import { cursorSlot } from '../../../core/cursor';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { listen, stopAll } from '../../../dom/listen';
import { DragKeys } from '../DragKeys';
import { canDrag } from './draggedNodes';
import { hasMoved, LONG_PRESS } from './longPress';
import { sourceRowAt } from './pointing';

/** A finger that is still down. `move` is its last move since the press became a long one. */
export interface EarlyTouch {
  readonly target: Element;
  readonly start: TouchEvent;
  move?: TouchEvent;
}

/** The keys that followed the one which picks a row up, and the snapshot at that first key. */
export interface EarlyKeys {
  readonly state: Snapshot;
  readonly names: string[];
}

export const endsDrag = (names: string[]): boolean => names.some((name) => /^(Enter|Space|Escape)$/.test(name));

/** A drag by touch or by keys that began before the code for it had come. */
export interface EarlyDrag {
  touch?: EarlyTouch;
  keys?: EarlyKeys;
}

export function forgetEarlyDrag(early: EarlyDrag): void {
  early.touch = early.keys = undefined;
}

/** Records into `early`, and calls `onUse` at each key and each touch on a row. Returns the function that stops it. */
export function recordEarlyDrag(store: Store, root: HTMLElement, early: EarlyDrag, onUse: () => void): () => void {
  const dragKeys = store.part(DragKeys);
  dragKeys.handler = {
    pickUp() {
      const { state } = store;
      if (!canDrag(state, cursorSlot(state))) return false;
      early.keys = { state, names: [] };
      return true;
    },
    onKey(name) {
      // A key after the last one of the drag is meant for the rows as they are shown, so the drag is given up.
      if (name === 'Tab' || endsDrag(early.keys?.names ?? [])) forgetEarlyDrag(early);
      const { keys } = early;
      keys?.names.push(name);
      onUse();
      return !!keys;
    },
  };

  function onMove(event: TouchEvent): void {
    const { touch } = early;
    if (!touch) return;
    if (event.timeStamp - touch.start.timeStamp >= LONG_PRESS) {
      touch.move = event;
      // Once the browser has begun to scroll, the finger can no longer drag.
      if (event.cancelable) event.preventDefault();
    } else if (hasMoved(touch.start.touches[0], event.touches[0])) forgetEarlyDrag(early);
  }

  function onStart(start: TouchEvent): void {
    const target = start.target as Element;
    if (start.touches.length > 1 || !sourceRowAt(store, target)) return;
    early.touch = { target, start };
    onUse();
  }

  return stopAll(
    listen(root, 'focusout pointerdown touchend touchcancel dragstart', () => forgetEarlyDrag(early)),
    listen(root, 'touchstart', onStart, { passive: true }),
    listen(root, 'touchmove', onMove),
    () => (dragKeys.handler = undefined),
  );
}
