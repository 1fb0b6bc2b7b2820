// Servers and test runners have the code at once. The browser build puts chunk.browser.ts here.
import { Chunk } from '../../core/chunks/Chunk';
import { dragging } from './session/dragging';

export const dragChunk = new Chunk('dragging', undefined, dragging);
