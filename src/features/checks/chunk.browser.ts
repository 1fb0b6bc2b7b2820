import { Chunk } from '../../core/chunks/Chunk';
import { importAgain } from '../../core/chunks/importAgain';

export const checksChunk = new Chunk(
  'checks in a lazy tree',
  importAgain(() => import('./unloaded/UnloadedChecks'), 'UnloadedChecks'),
);
