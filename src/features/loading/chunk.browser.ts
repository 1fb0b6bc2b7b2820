import { Chunk } from '../../core/chunks/Chunk';
import { importAgain } from '../../core/chunks/importAgain';

export const loadingChunk = new Chunk(
  'loading',
  importAgain(() => import('./loader/loadingCode'), 'loadingCode'),
);
