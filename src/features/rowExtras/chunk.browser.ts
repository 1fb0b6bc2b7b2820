import { Chunk } from '../../core/chunks/Chunk';
import { importAgain } from '../../core/chunks/importAgain';

export const rowExtrasChunk = new Chunk(
  'the rows',
  importAgain(() => import('./effects/rowExtras'), 'rowExtras'),
);
