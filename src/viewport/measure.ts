import type { RowPlace } from '../model/rows/RowList';
import { sizeOf } from './geometry';
import { type RowLayout, type RowSize, sameSize } from './RowLayout';
import { px, styleOf } from './scrollPort';

/** From computed styles, which are exact to a fraction of a pixel and ignore transforms, as rectangles do not. */
function outerHeight(element: Element): number {
  const style = styleOf(element);
  const parts = [style.height, style.marginTop, style.marginBottom];
  if (style.boxSizing !== 'border-box') {
    parts.push(style.paddingTop, style.paddingBottom, style.borderTopWidth, style.borderBottomWidth);
  }
  return style.display === 'none' ? 0 : parts.reduce((sum, part) => sum + px(part), 0);
}

/**
 * The sizes of the rows in `inner` and of the sticky copies, or null if `layout` has them right.
 * Nothing is written between the reads, so they share one layout.
 */
export function measureRows(
  layout: RowLayout,
  inner: HTMLElement,
  places: readonly RowPlace[],
  overlay: HTMLElement | null,
  sticky: readonly RowPlace[],
): RowSize[] | null {
  const byId = new Map([...inner.children].map((row) => [row.getAttribute('data-row'), row as HTMLElement]));
  const rows = places.map((place) => byId.get(place.id));
  if (!rows.length || !rows.every((row) => !!row)) return null;
  const style = styleOf(inner);
  const gap = px(style.rowGap);
  const sized = ({ id, index }: RowPlace, row: Element): RowSize => ({ id, index, size: outerHeight(row) + gap });

  const start = places[0].index;
  const origin = layout.offsetOf(start);
  const firstTop = rows[0].offsetTop;
  const inPlace =
    Math.abs(px(style.height) + gap - (layout.offsetOf(start + rows.length) - origin)) < 0.1 &&
    rows.every((row, n) => Math.abs(row.offsetTop - firstTop - (layout.offsetOf(start + n) - origin)) <= 1);
  const sizes = inPlace ? [] : places.map((place, n) => sized(place, rows[n]));
  sticky.forEach((place, n) => {
    const copy = overlay?.children[n]?.firstElementChild;
    if (copy && place.index < start) sizes.push(sized(place, copy));
  });
  return sizes.some((row) => !sameSize(row.size, sizeOf(layout, row.index))) ? sizes : null;
}

interface MeasureContext {
  /** How many rows are in the flow. */
  mounted: number;
  /** Nothing has been measured before. */
  first: boolean;
  /** The rows or the box changed, not just the offset. */
  reshaped: boolean;
  itemHeight: number | undefined;
}

/**
 * The usual row height from now on. Rows that all have one height set it, and so need no corrections.
 * It never changes during scrolling, as the scrollbar would jump.
 */
export function usualAmong(sizes: readonly RowSize[], layout: RowLayout, context: MeasureContext): number {
  const { mounted, first, reshaped, itemHeight } = context;
  const sorted = sizes.map((row) => row.size).sort((a, b) => a - b);
  const even = sameSize(sorted[0], sorted[sorted.length - 1]) && sizes.length >= mounted;
  const adopt = even ? first || (reshaped && !layout.exceptions.length) : first && !itemHeight;
  return (adopt && sorted[sorted.length >> 1]) || layout.usual;
}
