import { Chunk } from '../../core/chunks/Chunk';
import { importAgain } from '../../core/chunks/importAgain';

export const columnToolsChunk = new Chunk(
  'changing columns and copying rows',
  importAgain(() => import('./tools/columnTools'), 'columnTools'),
);
