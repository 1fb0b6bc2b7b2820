// Each feature as a chunk of its own, fetched when a tree first turns it on.
import { lazyFeature } from '../core/chunks/Chunk';
import { importAgain } from '../core/chunks/importAgain';
import type { Features } from '../core/chunks/withChunk';

const editing = /* @__PURE__ */ lazyFeature(
  /* @__PURE__ */ importAgain(() => import('../features/editing/commands/editing'), 'editing'),
);
const importDragging = /* @__PURE__ */ importAgain(() => import('../features/drag/session/dragging'), 'dragging');

export const FEATURES: Features = {
  editing,
  loading: /* @__PURE__ */ lazyFeature(
    /* @__PURE__ */ importAgain(() => import('../features/loading/loader/Loader'), 'Loader'),
  ),
  // A drop is an edit.
  dragging: /* @__PURE__ */ lazyFeature(async () => (await Promise.all([importDragging(), editing.load?.()]))[0]),
  dragExtras: /* @__PURE__ */ lazyFeature(
    /* @__PURE__ */ importAgain(() => import('../features/drag/extras/attach'), 'attach'),
  ),
};
