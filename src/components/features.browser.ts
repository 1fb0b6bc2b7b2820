// Each feature as a chunk of its own, fetched when a tree first turns it on.
import type { Features } from '../controller/features';
import { importAgain } from './importAgain';
import { lazyFeature } from './lazyFeature';

const editing = /* @__PURE__ */ lazyFeature(/* @__PURE__ */ importAgain(() => import('../editing'), 'editing'));
const importDragging = /* @__PURE__ */ importAgain(() => import('../dnd'), 'dragging');

export const FEATURES: Features = {
  editing,
  loading: /* @__PURE__ */ lazyFeature(/* @__PURE__ */ importAgain(() => import('../loading/Loader'), 'Loader')),
  // A drop is an edit.
  dragging: /* @__PURE__ */ lazyFeature(async () => (await Promise.all([importDragging(), editing.load?.()]))[0]),
  dragExtras: /* @__PURE__ */ lazyFeature(/* @__PURE__ */ importAgain(() => import('../dnd/extras/attach'), 'attach')),
};
