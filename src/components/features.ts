// Every feature at once, for servers and test runners, where a call should never have to wait for a chunk.
// The `browser` field in package.json puts features.browser.ts in its place.
import { lazyFeature } from '../core/chunks/Chunk';
import type { Features } from '../core/chunks/withChunk';
import { dragging } from '../features/drag/session/dragging';
import { editing } from '../features/editing/commands/editing';
import { Loader } from '../features/loading/loader/Loader';

export const FEATURES: Features = {
  editing: { current: editing },
  loading: { current: Loader },
  dragging: { current: dragging },
  // Only a mounted tree that drags needs react-dnd, so it is a chunk under both lists.
  dragExtras: /* @__PURE__ */ lazyFeature(async () => (await import('../features/drag/extras/attach')).attach),
};
