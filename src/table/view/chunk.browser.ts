import { Chunk } from '../../core/chunks/Chunk';
import { importAgain } from '../../core/chunks/importAgain';

export const columnToolsChunk = new Chunk(
  'changing columns',
  importAgain(() => import('./tools/columnTools'), 'columnTools'),
);
