// Servers and test runners have the code at once. The browser build puts chunk.browser.ts here.
import { Chunk } from '../../core/chunks/Chunk';
import { upkeep } from './upkeep/upkeep';

export const upkeepChunk = new Chunk('updating totals and orders', undefined, upkeep);
