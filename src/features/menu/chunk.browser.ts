import { Chunk } from '../../core/chunks/Chunk';
import { importAgain } from '../../core/chunks/importAgain';

export const menuChunk = new Chunk(
  'the context menu',
  importAgain(() => import('./popup/menu'), 'menu'),
);
