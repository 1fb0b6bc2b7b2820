import { nameOrRowAt, rootOf } from '../../../core/elements';
import { appliesEdits } from '../../../core/state/props';
import type { Store } from '../../../core/Store';
import { listen } from '../../../dom/listen';
import { isLaidOut } from '../../../viewport/scrollPort';
import { DragSession, type Hover } from './DragSession';

/** How far from an edge scrolling starts, in pixels. */
const REACH = 40;
/** Pixels per millisecond at the very edge. It grows to `MAX_BOOST` times that over as many seconds of holding. */
const TOP_SPEED = 0.9;
const MAX_BOOST = 4;
/** A longer frame counts as this many milliseconds, so that the list does not jump after the page has stalled. */
const LONGEST_FRAME = 100;

/** A text that changes whenever the list or the page around it has scrolled. */
const positionOf = (store: Store, root: HTMLElement): string =>
  JSON.stringify([store.viewport.current?.getTop(), root.getBoundingClientRect().top]);

interface EdgeScroller {
  hover(at?: Hover): void;
  /** Looks at the pointer again, as the rows may have changed. */
  wake(): void;
}

/**
 * Scrolls while the pointer is near an edge, and keeps the target under a pointer that the rows move past. Away from
 * the edges it asks for no frames.
 */
export function edgeScroller(store: Store): EdgeScroller {
  const session = store.part(DragSession);
  let pointer: Hover | undefined;
  let running: { wake(): void; stop(): void } | undefined;

  function run(root: HTMLElement, view: Window): typeof running {
    let last: number | undefined;
    let heldFor = 0;
    let pixelsDue = 0;
    let seen = store.state.rows;
    let targetedAt = positionOf(store, root);
    let frame: number | undefined;
    const wake = (): void => void (frame ??= view.requestAnimationFrame(step));

    function step(now: number): void {
      frame = undefined;
      const viewport = store.viewport.current;
      if (!pointer || !viewport) return;
      const { clientX, clientY, payload, copy } = pointer;
      const { top, bottom } = viewport.visibleBox();
      const reach = Math.min(REACH, (bottom - top) / 4);
      const nearness = (distance: number): number => Math.min(1, Math.max(0, 1 - distance / reach)) ** 2 || 0;
      const speed = nearness(bottom - clientY) - nearness(clientY - top);
      const elapsed = Math.min(now - (last ?? now), LONGEST_FRAME);
      last = speed ? now : undefined;
      if (speed) wake();

      // rc-tree keeps its target when a folder opens under the pointer.
      const shifted = seen !== store.state.rows && appliesEdits(store.props);
      const position = heldFor ? positionOf(store, root) : targetedAt;
      if ((position !== targetedAt || shifted) && store.settled) {
        seen = store.state.rows;
        targetedAt = position;
        const under = (root.getRootNode() as Document).elementFromPoint?.(clientX, clientY);
        if (under && root.contains(under)) session.followPointer(payload, nameOrRowAt(store, under), pointer, copy);
      }
      heldFor = speed ? heldFor + elapsed : 0;
      pixelsDue += speed * elapsed * TOP_SPEED * Math.min(MAX_BOOST, Math.max(1, heldFor / 1000));
      if (Math.abs(pixelsDue) >= 1) viewport.scrollBy(Math.trunc(pixelsDue));
      pixelsDue %= 1;
    }

    // The row that the pointer left may have been scrolled out of the page, and then sends no `dragleave`.
    const unlisten = listen(root.ownerDocument, 'dragenter dragover', (event) => {
      const { host } = root.getRootNode() as ShadowRoot;
      const path = event.composedPath();
      if (!path.includes(root) && path[0] !== host) session.leave();
    });
    return {
      wake,
      stop() {
        if (frame !== undefined) view.cancelAnimationFrame(frame);
        unlisten();
      },
    };
  }

  return {
    hover(at) {
      const root = rootOf(store);
      const view = root?.ownerDocument.defaultView;
      pointer = at;
      // Without layout, as in jsdom, there are no edges, and a list would scroll without end.
      if (at && root && view && isLaidOut(root)) (running ??= run(root, view))?.wake();
      else running = void running?.stop();
    },
    wake: () => running?.wake(),
  };
}
