// Servers and test runners have the code at once. The browser build puts chunk.browser.ts here.
import { Chunk } from '../../core/chunks/Chunk';
import { rowExtras } from './effects/rowExtras';

export const rowExtrasChunk = new Chunk('the rows', undefined, rowExtras);
