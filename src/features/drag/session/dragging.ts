// The entry of the dragging chunk.
import type { FeatureView } from '../../../core/FeatureView';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { dragHandlers } from './dragHandlers';
import { DragSession } from './DragSession';
import type { TreeDragView } from './dragView';
import { extrasChunk } from './extrasChunk';

/** react-dnd, and all else that a mouse does not need inside one tree, comes in a chunk of its own everywhere. */
function attach(store: Store): () => void {
  let detach: (() => void) | undefined;
  const stopWaiting = extrasChunk.whenHere(store, (attachExtras) => (detach = attachExtras(store)));
  return () => {
    stopWaiting();
    store.part(DragSession).cancel();
    detach?.();
  };
}

/** A tree's handlers, made once. */
class Handlers {
  readonly root: ReturnType<typeof dragHandlers>;

  constructor(store: Store) {
    this.root = dragHandlers(store);
  }
}

function view(store: Store, { drag }: Snapshot): FeatureView {
  const whole = (drag as TreeDragView | undefined)?.whole;
  return {
    rootProps: { ...store.part(Handlers).root, ...(whole && { 'data-drop': whole }) },
    layer: store.part(DragSession).extras?.layer,
  };
}

export const dragging = { attach, view };
