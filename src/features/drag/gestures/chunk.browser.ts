import { Chunk } from '../../../core/chunks/Chunk';
import { importAgain } from '../../../core/chunks/importAgain';

export const gesturesChunk = new Chunk(
  'dragging by touch and by keyboard',
  importAgain(() => import('./gestures'), 'gestures'),
);
