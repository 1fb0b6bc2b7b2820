import { Chunk } from '../../core/chunks/Chunk';
import { importAgain } from '../../core/chunks/importAgain';

export const upkeepChunk = new Chunk(
  'updating totals and orders',
  importAgain(() => import('./upkeep/upkeep'), 'upkeep'),
);
