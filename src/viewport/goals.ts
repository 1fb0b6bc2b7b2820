import { alignedTop, clamp } from './geometry';
import type { Geometry, RowTarget } from './types';

/** A scroll offset to go to. It is asked again after each measurement, until the rows there are mounted and it holds. */
export type Goal = (geometry: Geometry, top: number, view: number) => number;

const SMOOTH_SCROLL_MS = 300;

/** Follows the target's row by id. `stickyHeightOver` gives the height of the sticky rows over a row. */
export function rowGoal({ rows }: Geometry, target: RowTarget, stickyHeightOver: (index: number) => number): Goal {
  const { id } = rows.at(clamp(target.index, 0, rows.count - 1));
  let edge: 'top' | 'bottom' | undefined;
  return (geometry, top, view) => {
    const index = geometry.rows.indexOfId(id);
    if (index < 0) return top;
    // Once a row has had to move to an edge, it belongs at that edge, whatever it then measures.
    const from = edge ? (edge === 'top' ? Infinity : -Infinity) : top;
    const aligned = alignedTop(geometry, { ...target, index }, from, view, stickyHeightOver(index));
    if (aligned !== top) edge ??= aligned < top ? 'top' : 'bottom';
    return aligned;
  };
}

/**
 * Calls `onFrame` with the share of the way that is left, down to 0. Returns the function that stops it.
 * The browser's own smooth scrolling would aim at an estimate, and stop at the first correction.
 */
export function scrollSmoothly(onFrame: (left: number) => void): () => void {
  let start: number | undefined;
  let frame = requestAnimationFrame(function step(time) {
    const left = (1 - Math.min(1, (time - (start ??= time - 16)) / SMOOTH_SCROLL_MS)) ** 3;
    if (left) frame = requestAnimationFrame(step);
    onFrame(left);
  });
  return () => cancelAnimationFrame(frame);
}
