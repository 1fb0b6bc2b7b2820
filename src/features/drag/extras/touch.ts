// A long press, then a move, plays the events of a mouse drag. So every drop zone on the page takes it.
import type { Store } from '../../../core/Store';
import { listen } from '../../../dom/listen';
import { closeMenu } from '../../menu/closeMenu';
import { DragSession } from '../session/DragSession';
import { type Point, sourceRowAt } from '../session/pointing';
import type { LayerHandle } from './DragLayer';
import { movePreview } from './Preview';

const LONG_PRESS = 350;
/** A finger that strays this far before then is swiping. */
const SLOP = 10;
/** Pixels between the finger and the preview above it. */
const CLEARANCE = 56;

const played = new WeakSet<Event>();

export const isByTouch = (event: Event): boolean => played.has(event);

/** One that a script makes ignores its effects, so they are plain fields here. */
export function newDataTransfer(): DataTransfer | undefined {
  if (typeof DataTransfer === 'undefined') return undefined;
  return Object.defineProperties(new DataTransfer(), {
    dropEffect: { value: 'none', writable: true },
    effectAllowed: { value: 'all', writable: true },
    setDragImage: { value: () => {} },
  });
}

function elementAt(source: Element, { clientX, clientY }: Point): Element | null {
  let found = source.ownerDocument.elementFromPoint(clientX, clientY);
  for (let inner; (inner = found?.shadowRoot?.elementFromPoint(clientX, clientY)) && inner !== found;) found = inner;
  return found;
}

/** Follows one finger from its press on a row. Returns the function that gives it up. */
function follow(store: Store, row: HTMLElement, pressed: Element, start: Touch, handle: LayerHandle): () => void {
  const dataTransfer = newDataTransfer();
  let point: Point = start;
  let held = false;
  let dragging = false;
  let over: Element | null = null;

  /** Says whether the event was cancelled. */
  function play(target: Element, type: string, relatedTarget: Element | null = null): boolean {
    const { clientX, clientY } = point;
    const init = { bubbles: true, cancelable: true, composed: true, clientX, clientY, relatedTarget };
    const event = Object.assign(new MouseEvent(type, init), { dataTransfer });
    if (dataTransfer && type !== 'dragend') dataTransfer.dropEffect = 'move';
    played.add(event);
    return !target.dispatchEvent(event);
  }

  /** Says whether the element under the finger would take a drop. */
  function hover(): boolean {
    const left = over;
    over = elementAt(row, point);
    if (over && over !== left) play(over, 'dragenter', left);
    if (left && over !== left) play(left, 'dragleave', over);
    return !!over && play(over, 'dragover') && dataTransfer?.dropEffect !== 'none';
  }

  function finish(drops = false): void {
    clearTimeout(timer);
    stops.forEach((stop) => stop());
    row.removeAttribute('data-held');
    if (!dragging) return;
    dragging = false;
    const takes = drops && hover();
    if (over) play(over, takes ? 'drop' : 'dragleave');
    if (dataTransfer && !takes) dataTransfer.dropEffect = 'none';
    play(pressed, 'dragend');
  }

  function onMove(event: TouchEvent): void {
    const [touch] = event.touches;
    const strayed = Math.hypot(touch.clientX - start.clientX, touch.clientY - start.clientY) > SLOP;
    if (event.touches.length > 1 || (strayed && !held)) return finish();
    if (!held) return;
    if (event.cancelable) event.preventDefault();
    // A press that stays in place is left for the context menu.
    if (!dragging) {
      if (!strayed) return;
      closeMenu(store);
      row.removeAttribute('data-held');
      dragging = !play(pressed, 'dragstart');
    }
    if (!dragging || !store.part(DragSession).dragged) return finish();
    point = touch;
    if (handle.preview.current) movePreview(handle.preview.current, touch.clientX, touch.clientY - CLEARANCE);
    hover();
  }

  const timer = setTimeout(() => {
    held = true;
    row.setAttribute('data-held', '');
  }, LONG_PRESS);
  // Touch events go to the element that was pressed, even once it has left the page.
  const stops = [
    listen(pressed, 'touchmove', onMove),
    listen(pressed, 'touchend touchcancel', (event) => {
      if (dragging && event.cancelable) event.preventDefault();
      finish(event.type === 'touchend');
    }),
    // Some systems start a drag or a menu of their own on a long press. Whichever comes first goes on.
    listen(row.ownerDocument, 'dragstart contextmenu', (event) => {
      if (played.has(event)) return;
      if (dragging) {
        event.preventDefault();
        event.stopPropagation();
      } else if (event.type === 'dragstart') finish();
    }),
  ];
  return finish;
}

export function watchTouches(store: Store, root: HTMLElement, handle: LayerHandle): () => void {
  let giveUp: (() => void) | undefined;
  const onStart = ({ target, touches }: TouchEvent): void => {
    giveUp?.();
    const row = touches.length === 1 && target && sourceRowAt(store, target);
    giveUp = row ? follow(store, row, target as Element, touches[0], handle) : undefined;
  };
  root.addEventListener('touchstart', onStart, { passive: true });
  // Safari lets a move be cancelled only if such a listener was there before the touch began.
  const stop = listen(root, 'touchmove', () => {});
  return () => {
    root.removeEventListener('touchstart', onStart);
    stop();
    giveUp?.();
  };
}
