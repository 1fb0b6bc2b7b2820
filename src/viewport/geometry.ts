import type { Geometry, RowTarget, TopRow } from './types';

/** Assumed until a row has been measured. */
const USUAL_ROW_HEIGHT = 24;

export const usualHeight = (itemHeight = 0): number =>
  itemHeight > 0 && itemHeight < Infinity ? itemHeight : USUAL_ROW_HEIGHT;

/** If the bounds cross, the lower one wins. */
export const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/** How many of `0 .. count - 1` pass a test that holds for a prefix of them. */
export function countWhile(count: number, test: (index: number) => boolean): number {
  let low = 0;
  while (low < count) {
    const middle = (low + count) >>> 1;
    if (test(middle)) low = middle + 1;
    else count = middle;
  }
  return low;
}

/** The row at an offset, or the nearest one. The slack absorbs rounding in sums of fractional heights. */
export const indexAt = (geometry: Geometry, offset: number): number =>
  countWhile(geometry.rows.count - 1, (index) => geometry.offsetOf(index + 1) <= offset + 0.01);

export const sizeOf = (geometry: Geometry, index: number): number =>
  geometry.offsetOf(index + 1) - geometry.offsetOf(index);

export function topRowAt(geometry: Geometry, top: number): TopRow | null {
  if (!geometry.rows.count || top < 0) return null;
  const index = indexAt(geometry, top);
  return { id: geometry.rows.at(index).id, offset: Math.max(0, top - geometry.offsetOf(index)) };
}

/** The scroll offset that brings a saved top row back, if that row is shown. */
export function offsetOfTopRow(geometry: Geometry, { id, offset }: TopRow): number | undefined {
  const index = geometry.rows.indexOfId(id);
  return index < 0 ? undefined : geometry.offsetOf(index) + offset;
}

/** The scroll offset that shows a row, clear of the `covered` pixels under sticky rows. */
export function alignedTop(geometry: Geometry, target: RowTarget, top: number, view: number, covered: number): number {
  const { index, align, offset = 0 } = target;
  const atTop = geometry.offsetOf(index) - covered - offset;
  const atBottom = geometry.offsetOf(index + 1) - view + offset;
  if (align === 'top') return atTop;
  if (align === 'bottom') return atBottom;
  // A row taller than the view shows its start.
  return Math.min(atTop, Math.max(atBottom, top));
}

/** Whole rows that fit below the `covered` pixels. */
export function rowsPerScreen(geometry: Geometry, top: number, view: number, covered: number): number {
  const from = Math.max(0, top) + covered;
  const first = indexAt(geometry, from);
  const last = indexAt(geometry, from + view - covered);
  const usual = (geometry.offsetOf(last + 1) - geometry.offsetOf(first)) / (last + 1 - first);
  return Math.max(1, Math.floor((view - covered) / (usual || USUAL_ROW_HEIGHT) + 0.01));
}
