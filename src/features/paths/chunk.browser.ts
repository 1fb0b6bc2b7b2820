import { Chunk } from '../../core/chunks/Chunk';
import { importAgain } from '../../core/chunks/importAgain';

export const pathsChunk = new Chunk(
  'loadPaths',
  importAgain(() => import('./finder/PathFinder'), 'PathFinder'),
);
