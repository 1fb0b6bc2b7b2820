import { Chunk } from '../../core/chunks/Chunk';
import { importAgain } from '../../core/chunks/importAgain';

export const filtersChunk = new Chunk(
  'the filters',
  importAgain(() => import('./controls/FilterControl'), 'FilterControl'),
);
