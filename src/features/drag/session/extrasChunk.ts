import { Chunk } from '../../../core/chunks/Chunk';
import { importAgain } from '../../../core/chunks/importAgain';

/** Only a mounted tree that drags needs react-dnd, so this is fetched on demand in test runners too. */
export const extrasChunk = new Chunk(
  'dragging by touch, by keyboard and between trees',
  importAgain(() => import('../extras/attach'), 'attach'),
);
