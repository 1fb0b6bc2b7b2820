// After a long press, a finger's moves are dispatched as the events of a mouse drag, so any drop zone takes them.
import type { Store } from '../../../core/Store';
import { listen, stopAll } from '../../../dom/listen';
import { closeMenu } from '../../menu/closeMenu';
import type { EarlyTouch } from '../session/earlyDrag';
import { hasMoved, LONG_PRESS } from '../session/longPress';
import { DragSession } from '../session/DragSession';
import { type Point, sourceRowAt } from '../session/pointing';
import { PreviewControl } from '../session/Preview';
import { newDataTransfer, touchDragEvents } from '../session/scriptedEvents';

/** Pixels between the finger and the preview above it. */
const CLEARANCE = 56;

function elementAt(source: Element, { clientX, clientY }: Point): Element | null {
  let found = source.ownerDocument.elementFromPoint(clientX, clientY);
  for (let inner; (inner = found?.shadowRoot?.elementFromPoint(clientX, clientY)) && inner !== found;) found = inner;
  return found;
}

/** Follows one finger, whose press becomes a long one in `wait` milliseconds. Returns the function that stops it. */
function follow(store: Store, row: HTMLElement, press: EarlyTouch, wait: number): () => void {
  const pressed = press.target;
  const [start] = press.start.touches;
  const dataTransfer = newDataTransfer();
  let point: Point = start;
  let held = false;
  let dragging = false;
  let over: Element | null = null;

  /** Says whether the event was cancelled. */
  function dispatch(target: Element, type: string, relatedTarget: Element | null = null): boolean {
    const { clientX, clientY } = point;
    const init = { bubbles: true, cancelable: true, composed: true, clientX, clientY, relatedTarget };
    const event = Object.assign(new MouseEvent(type, init), { dataTransfer });
    if (dataTransfer && type !== 'dragend') dataTransfer.dropEffect = 'move';
    touchDragEvents.add(event);
    return !target.dispatchEvent(event);
  }

  /** Says whether the element under the finger would take a drop. */
  function hover(): boolean {
    const left = over;
    over = elementAt(row, point);
    if (over && over !== left) dispatch(over, 'dragenter', left);
    if (left && over !== left) dispatch(left, 'dragleave', over);
    return !!over && dispatch(over, 'dragover') && dataTransfer?.dropEffect !== 'none';
  }

  function finish(drops = false): void {
    clearTimeout(timer);
    stopListening();
    row.removeAttribute('data-held');
    if (!dragging) return;
    dragging = false;
    const takes = drops && hover();
    if (over) dispatch(over, takes ? 'drop' : 'dragleave');
    if (dataTransfer && !takes) dataTransfer.dropEffect = 'none';
    dispatch(pressed, 'dragend');
  }

  function onMove(event: TouchEvent): void {
    const [touch] = event.touches;
    const moved = hasMoved(start, touch);
    if (event.touches.length > 1 || (moved && !held)) return finish();
    if (!held) return;
    if (event.cancelable) event.preventDefault();
    // A press that stays in place is left for the context menu.
    if (!dragging) {
      if (!moved) return;
      closeMenu(store);
      row.removeAttribute('data-held');
      dragging = !dispatch(pressed, 'dragstart');
    }
    if (!dragging || !store.part(DragSession).dragged) return finish();
    point = touch;
    store.part(PreviewControl).moveTo(touch.clientX, touch.clientY - CLEARANCE);
    hover();
  }

  function hold(): void {
    held = true;
    row.setAttribute('data-held', '');
  }

  const timer = wait > 0 ? setTimeout(hold, wait) : void hold();
  // Touch events go to the element that was pressed, even once it has left the page.
  const stopListening = stopAll(
    listen(pressed, 'touchmove', onMove),
    listen(pressed, 'touchend touchcancel', (event) => {
      if (dragging && event.cancelable) event.preventDefault();
      finish(event.type === 'touchend');
    }),
    // Some systems start a drag or a menu of their own on a long press. Whichever comes first goes on.
    listen(row.ownerDocument, 'dragstart contextmenu', (event) => {
      if (touchDragEvents.has(event)) return;
      if (dragging) {
        event.preventDefault();
        event.stopPropagation();
      } else if (event.type === 'dragstart') finish();
    }),
  );
  if (press.move) onMove(press.move);
  return finish;
}

/** Drags by a finger. */
export class TouchDrag {
  private stopFollowing: (() => void) | undefined;

  constructor(private readonly store: Store) {}

  /** Returns the function that stops it. */
  watch(root: HTMLElement): () => void {
    const onStart = (start: TouchEvent): void => this.press({ target: start.target as Element, start }, LONG_PRESS);
    return stopAll(
      listen(root, 'touchstart', onStart, { passive: true }),
      // Safari lets a move be cancelled only if such a listener was there before the touch began.
      listen(root, 'touchmove', () => {}),
      () => this.stopFollowing?.(),
    );
  }

  /** Continues with a finger that came down before this code had come. */
  resume(touch: EarlyTouch): void {
    this.press(touch, touch.move ? 0 : LONG_PRESS - (performance.now() - touch.start.timeStamp));
  }

  private press(touch: EarlyTouch, wait: number): void {
    this.stopFollowing?.();
    const row = touch.start.touches.length === 1 && sourceRowAt(this.store, touch.target);
    this.stopFollowing = row ? follow(this.store, row, touch, wait) : undefined;
  }
}
