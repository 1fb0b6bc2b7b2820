// Servers and test runners have the code at once. The browser build puts chunk.browser.ts here.
import { Chunk } from '../../core/chunks/Chunk';
import { menu } from './popup/menu';

export const menuChunk = new Chunk('the context menu', undefined, menu);
