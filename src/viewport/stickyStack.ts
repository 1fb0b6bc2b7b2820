import type { RowPlace } from '../model/rows/RowList';
import { indexAt, sizeOf } from './geometry';
import type { Geometry } from './types';

export interface StickyRow {
  place: RowPlace;
  /** Pixels from the top of the view. A row that is sliding out lies partly beneath the sticky rows above it. */
  top: number;
  bottom: number;
}

const DEFAULT_LIMIT = 7;
/** The stack takes at most this share of the view. */
const MAX_SHARE = 0.5;

export const stickyLimit = (setting: boolean | number | undefined): number =>
  setting === true ? DEFAULT_LIMIT : Math.floor(setting || 0);

/** The open parents that stick at scroll offset `top`, outermost first. */
export function stickyStack(geometry: Geometry, top: number, view: number, limit: number): StickyRow[] {
  const { rows } = geometry;
  const stack: StickyRow[] = [];
  for (let depth = 0, y = 0; depth < limit && top > 0 && rows.count; depth++) {
    const index = indexAt(geometry, top + y);
    const path = [...rows.ancestors(index, depth + 1), rows.at(index)];
    const place = path[depth];
    if (!place || path[depth - 1]?.id !== stack[depth - 1]?.place.id) break;
    const end = rows.endOf(place.index);
    const size = sizeOf(geometry, place.index);
    if (end === place.index + 1 || geometry.offsetOf(place.index) > top + y - 0.5 || y + size > view * MAX_SHARE) break;
    y += size;
    const bottom = Math.min(y, geometry.offsetOf(end) - top);
    stack.push({ place, top: bottom - size, bottom });
    if (bottom < y) break;
  }
  return stack;
}

/** The height of the stack when a row is right beneath it. */
export function stickyHeightOver(geometry: Geometry, index: number, view: number, limit: number): number {
  let covered = 0;
  for (const place of limit > 0 ? geometry.rows.ancestors(index, limit) : []) {
    const size = sizeOf(geometry, place.index);
    if (covered + size > view * MAX_SHARE) break;
    covered += size;
  }
  return covered;
}

export const sameStack = (a: readonly StickyRow[], b: readonly StickyRow[]): boolean =>
  a.length === b.length && a.every((row, n) => row.place.id === b[n].place.id && row.top === b[n].top);
