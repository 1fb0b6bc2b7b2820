import { Chunk } from '../../../core/chunks/Chunk';
import { importAgain } from '../../../core/chunks/importAgain';
import type { Props } from '../../../core/state/props';

/** Can a drag go between this tree and another, or to the app's own react-dnd? */
export const needsReactDnd = (props: Props): boolean => !!(props.dragGroup || props.dndManager);

/** Few trees need react-dnd, so it is fetched on demand in test runners too. */
export const reactDndChunk = new Chunk(
  'dragging between trees',
  importAgain(() => import('../linked/reactDnd'), 'reactDnd'),
);
