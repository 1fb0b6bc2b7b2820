// Every feature at once, for servers and test runners, where a call should never have to wait for a chunk.
// The `browser` field in package.json puts features.browser.ts in its place.
import type { Features } from '../controller/features';
import { dragging } from '../dnd';
import { editing } from '../editing';
import { Loader } from '../loading/Loader';

export const FEATURES: Features = {
  editing: { current: editing },
  loading: { current: Loader },
  dragging: { current: dragging },
};
