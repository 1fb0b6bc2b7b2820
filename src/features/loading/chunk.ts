// Servers and test runners have the code at once. The browser build puts chunk.browser.ts here.
import { Chunk } from '../../core/chunks/Chunk';
import { loadingCode } from './loader/loadingCode';

export const loadingChunk = new Chunk('loading', undefined, loadingCode);
