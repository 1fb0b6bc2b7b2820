// Servers and test runners have the code at once. The browser build puts chunk.browser.ts here.
import { Chunk } from '../../../core/chunks/Chunk';
import { gestures } from './gestures';

export const gesturesChunk = new Chunk('dragging by touch and by keyboard', undefined, gestures);
