import { flushSync } from 'react-dom';
import { rootOf } from '../../../core/elements';
import type { Store } from '../../../core/Store';
import { listen, stopAll } from '../../../dom/listen';
import { gesturesChunk } from '../gestures/chunk';
import { DragSession } from './DragSession';
import { type EarlyDrag, forgetEarlyDrag, recordEarlyDrag } from './earlyDrag';
import { edgeScroller } from './edgeScroll';
import { GroupLink } from './GroupLink';
import { trees } from './outside';
import { PreviewControl } from './Preview';
import { reactDndChunk } from './reactDndChunk';
import { scriptedDragEvent } from './scriptedEvents';

/** Renders the trees that have a `dragGroup` but have not rendered since react-dnd came, which connects them. */
function connectGroups(): void {
  const waiting = [...trees].filter((store) => store.props.dragGroup && !store.part(GroupLink).member);
  if (reactDndChunk.code && waiting.length) flushSync(() => waiting.forEach((store) => store.afterCommit(() => {})));
}

/** Lets a finger and the keys drag, and fetches their code at their first use. Returns the function that stops it. */
function attachGestures(store: Store, root: HTMLElement): () => void {
  if (gesturesChunk.code) return gesturesChunk.code.attach(store, root, {});
  const early: EarlyDrag = {};
  let stopWaiting: (() => void) | undefined;
  let detach = recordEarlyDrag(store, root, early, fetchCode);
  function fetchCode(): void {
    stopWaiting ??= gesturesChunk.whenHere(
      store,
      (code) => {
        detach();
        detach = code.attach(store, root, early);
      },
      () => {
        // The next use fetches it again, even a key that the app passes to the ref.
        stopWaiting = void stopWaiting?.();
        forgetEarlyDrag(early);
      },
    );
  }
  // On a phone or a tablet the first drag is by a finger, and a slow network could take longer than that drag does.
  if (root.ownerDocument.defaultView?.matchMedia?.('(pointer: coarse)').matches) fetchCode();
  return () => {
    stopWaiting?.();
    detach();
  };
}

/** Gives a mounted tree touch, keys, edge scrolling and the preview. Returns the function that takes them away. */
export function attach(store: Store): (() => void) | undefined {
  const root = rootOf(store);
  if (!root) return undefined;
  const session = store.part(DragSession);
  const preview = store.part(PreviewControl);
  const edges = edgeScroller(store);
  let endInHost: (() => void) | undefined;

  session.observer = {
    started(dragged, row, event) {
      // react-dnd's backend has put a meaningless entry into the data.
      if (event.dataTransfer?.getData?.('application/json') === String({}))
        event.dataTransfer.clearData?.('application/json');
      preview.start(dragged, row, event);
      endInHost = reactDndChunk.code?.offerToHost(dragged, event);
    },
    hovered: edges.hover,
    rendered: edges.wake,
    ended() {
      preview.render?.();
      endInHost = void endInHost?.();
      store.part(GroupLink).member?.endDrag();
      for (const other of trees) other.part(DragSession).leave();
    },
  };
  trees.add(store);

  return stopAll(
    () => session.cancel(),
    attachGestures(store, root),
    listen(root, 'dragstart', (event) => {
      // A drag whose `dragend` never came must be over before react-dnd's backend begins the next.
      if (!event.defaultPrevented) session.end(scriptedDragEvent('dragend', root, event));
      connectGroups();
    }),
    () => {
      trees.delete(store);
      session.observer = undefined;
    },
  );
}
