import { Chunk } from '../../core/chunks/Chunk';
import { importAgain } from '../../core/chunks/importAgain';

export const editingChunk = new Chunk(
  'editing',
  importAgain(() => import('./commands/editing'), 'editing'),
);
