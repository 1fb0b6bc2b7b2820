// Servers and test runners have the code at once. The browser build puts chunk.browser.ts here.
import { Chunk } from '../../core/chunks/Chunk';
import { editing } from './commands/editing';

export const editingChunk = new Chunk('editing', undefined, editing);
