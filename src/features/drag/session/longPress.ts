/** Milliseconds for which a finger must rest on a row before it can drag it. */
export const LONG_PRESS = 350;

/** A resting finger may move this many pixels. */
const TOLERANCE = 10;

export const hasMoved = (from: Touch, to: Touch): boolean =>
  Math.hypot(to.clientX - from.clientX, to.clientY - from.clientY) > TOLERANCE;
