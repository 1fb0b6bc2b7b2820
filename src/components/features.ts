// Every feature at once, for servers and test runners, where a call should never have to wait for a chunk.
// The `browser` field in package.json puts features.browser.ts in its place.
import type { Features } from '../controller/features';
import { dragging } from '../dnd';
import { editing } from '../editing';
import { Loader } from '../loading/Loader';
import { lazyFeature } from './lazyFeature';

export const FEATURES: Features = {
  editing: { current: editing },
  loading: { current: Loader },
  dragging: { current: dragging },
  // Only a mounted tree that drags needs react-dnd, so it is a chunk under both lists.
  dragExtras: /* @__PURE__ */ lazyFeature(async () => (await import('../dnd/extras/attach')).attach),
};
