import { indexAt } from './geometry';
import { isReordered, sampleAround } from './reordered';
import type { Geometry } from './types';

/** How many rows on each side of a removed top row are tried in its place. */
const NEIGHBOURS = 64;

/**
 * The scroll offset in `after` that shows what `top` showed in `before`, or undefined if the rows have a new order or
 * nothing near it is left. `stickyHeightOver` gives the height of the sticky rows over a row of `after`.
 */
export function carryTop(
  before: Geometry,
  after: Geometry,
  top: number,
  stickyHeightOver: (index: number) => number,
): number | undefined {
  const { rows } = before;
  if (top <= 0 || !rows.count) return top;
  // The page has scrolled past the whole list.
  const past = top - before.offsetOf(rows.count);
  if (past >= 0) return after.offsetOf(after.rows.count) + past;
  const find = (index: number): number => (index >= 0 && index < rows.count ? after.rows.indexOfSame(rows, index) : -1);
  const first = indexAt(before, top);
  if (isReordered(rows, after.rows, sampleAround(rows, first))) return undefined;
  const now = find(first);
  const candidates = [first];

  if (now < 0) {
    const ancestor = after.rows.indexOfSame(rows, first, true);
    // A closed ancestor takes the place of its rows. An open one has lost only some, so a neighbour is closer.
    if (ancestor >= 0 && after.rows.endOf(ancestor) === ancestor + 1) {
      return after.offsetOf(ancestor) - stickyHeightOver(ancestor);
    }
    for (let step = 1; step <= NEIGHBOURS; step++) candidates.push(first + step);
    for (let step = 1; step <= NEIGHBOURS; step++) candidates.push(first - step);
    for (const { index } of rows.ancestors(first, NEIGHBOURS).reverse()) candidates.push(rows.endOf(index));
  } else {
    // If a later row now follows the unchanged rows above, the top row was moved, and the view does not go with it.
    const place = find(first - 1) + 1;
    const undisturbed = first === 0 || (place > 0 && find(first - 2) === place - 2);
    if (undisturbed && place < after.rows.count && rows.indexOfSame(after.rows, place) > first) {
      return after.offsetOf(place) + top - before.offsetOf(first);
    }
  }

  for (const index of candidates) {
    const found = find(index);
    if (found < 0) continue;
    const distance = before.offsetOf(index) - top;
    // A distant row goes to the top of the view, since its old distance would leave it out of sight.
    return after.offsetOf(found) - (Math.abs(index - first) > NEIGHBOURS ? 0 : distance);
  }
  return undefined;
}
