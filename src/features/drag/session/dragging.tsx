// The entry of the dragging chunk.
import type { FeatureView } from '../../../core/FeatureView';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { attach } from './attach';
import { dragHandlers } from './dragHandlers';
import { DragLayer } from './DragLayer';
import type { TreeDragView } from './dragView';

/** A tree's handlers, made once. */
class Handlers {
  readonly root: ReturnType<typeof dragHandlers>;

  constructor(store: Store) {
    this.root = dragHandlers(store);
  }
}

function view(store: Store, { drag, props }: Snapshot): FeatureView {
  const whole = (drag as TreeDragView | undefined)?.whole;
  return {
    rootProps: { ...store.part(Handlers).root, ...(whole && { 'data-drop': whole }) },
    layer: <DragLayer store={store} props={props} />,
  };
}

export const dragging = { attach, view };
