import { clamp } from './geometry';

/**
 * The tallest that the scrolled element gets. Browsers stop at 11 to 33 million pixels, by device scale, and
 * place boxes inexactly past 2^24 device pixels.
 */
export const MAX_HEIGHT = 5_000_000;

/** This many pixels at each end are not scaled, so that the list and its scrollbar reach the end together. */
const END_ZONE = 20_000;

/** Maps an offset in a range of length `from` to the same place in a range of length `to`. */
export function rescale(offset: number, from: number, to: number): number {
  if (from === to) return offset;
  const zone = Math.min(END_ZONE, from / 4, to / 4);
  return offset + (to - from) * clamp((offset - zone) / (from - 2 * zone || 1), 0, 1);
}
