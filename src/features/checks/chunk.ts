// Servers and test runners have the code at once. The browser build puts chunk.browser.ts here.
import { Chunk } from '../../core/chunks/Chunk';
import { Picker } from './picker/Picker';
import { UnloadedChecks } from './unloaded/UnloadedChecks';

export const checksChunk = new Chunk('checks in a lazy tree', undefined, UnloadedChecks);

export const pickerChunk = new Chunk('maxChecked and isDisabled', undefined, Picker);
