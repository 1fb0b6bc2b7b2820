// Servers and test runners have the code at once. The browser build puts chunk.browser.ts here.
import { Chunk } from '../../core/chunks/Chunk';
import { cells } from './fields/cells';

export const cellsChunk = new Chunk('editing cells', undefined, cells);
