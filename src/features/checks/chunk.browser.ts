import { Chunk } from '../../core/chunks/Chunk';
import { importAgain } from '../../core/chunks/importAgain';

export const checksChunk = new Chunk(
  'checks in a lazy tree',
  importAgain(() => import('./unloaded/UnloadedChecks'), 'UnloadedChecks'),
);

export const pickerChunk = new Chunk(
  'maxChecked and isDisabled',
  importAgain(() => import('./picker/Picker'), 'Picker'),
);
