// Servers and test runners have the code at once. The browser build puts chunk.browser.ts here.
import { Chunk } from '../../core/chunks/Chunk';
import { columnTools } from './tools/columnTools';

export const columnToolsChunk = new Chunk('changing columns and copying rows', undefined, columnTools);
