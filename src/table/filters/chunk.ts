// Servers and test runners have the code at once. The browser build puts chunk.browser.ts here.
import { Chunk } from '../../core/chunks/Chunk';
import { FilterControl } from './controls/FilterControl';

export const filtersChunk = new Chunk('the filters', undefined, FilterControl);
