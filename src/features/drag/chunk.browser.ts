import { Chunk } from '../../core/chunks/Chunk';
import { importAgain } from '../../core/chunks/importAgain';

export const dragChunk = new Chunk(
  'dragging',
  importAgain(() => import('./session/dragging'), 'dragging'),
);
