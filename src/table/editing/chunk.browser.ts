import { Chunk } from '../../core/chunks/Chunk';
import { importAgain } from '../../core/chunks/importAgain';

export const cellsChunk = new Chunk(
  'editing cells',
  importAgain(() => import('./fields/cells'), 'cells'),
);
