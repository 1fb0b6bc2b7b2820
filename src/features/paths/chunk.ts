// Servers and test runners have the code at once. The browser build puts chunk.browser.ts here.
import { Chunk } from '../../core/chunks/Chunk';
import { PathFinder } from './finder/PathFinder';

export const pathsChunk = new Chunk('loadPaths', undefined, PathFinder);
