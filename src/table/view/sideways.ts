// A table with a height scrolls sideways by itself. Any other moves with the ancestor or the page that scrolls it.
import { holderOf, isRtl, partOf } from '../../core/elements';
import type { Store } from '../../core/Store';
import { isLaidOut, styleOf } from '../../viewport/scrollPort';
import { type Layout, placeOf, type Span } from '../columns/layout';
import { ShownColumns } from '../columns/ShownColumns';

/** Pinned columns must leave this many pixels to the others, or else they scroll too. */
const LEAST_FREE_WIDTH = 80;

export interface SidewaysPort {
  /** The stretch of the table that is in sight. It starts below 0 where the table starts further in. */
  span: Span;
  /** How far from the table's start a point of the screen is. */
  offsetOf(clientX: number): number;
  /** Scrolls towards the table's end. */
  scrollBy(pixels: number): void;
}

function scrollerOf(holder: HTMLElement): HTMLElement | undefined {
  if (holder.style.overflow) return holder;
  const { body } = holder.ownerDocument;
  let at: Element | undefined = holder;
  while (at && at !== body) {
    if (/auto|scroll|hidden/.test(styleOf(at).overflowX) && at.scrollWidth > at.clientWidth + 1)
      return at as HTMLElement;
    at = at.assignedSlot ?? at.parentElement ?? (at.parentNode as ShadowRoot | null)?.host;
  }
  return undefined;
}

/** The port of the table whose header this is, if it is laid out. */
export function portAround(header: HTMLElement, rtl: boolean): SidewaysPort | undefined {
  if (!isLaidOut(header)) return undefined;
  const { documentElement, scrollingElement } = header.ownerDocument;
  const box = scrollerOf(header.parentElement as HTMLElement);
  const { left, right, width } = header.getBoundingClientRect();
  const scale = width / header.offsetWidth || 1;
  const offsetOf = (clientX: number): number => (rtl ? right - clientX : clientX - left) / scale;
  const portLeft = box ? box.getBoundingClientRect().left + box.clientLeft * scale : 0;
  const portRight = portLeft + (box ? box.clientWidth * scale : documentElement.clientWidth);
  return {
    span: [offsetOf(rtl ? portRight : portLeft), offsetOf(rtl ? portLeft : portRight)],
    offsetOf,
    scrollBy: (pixels) => (box ?? scrollingElement)?.scrollBy({ left: rtl ? -pixels : pixels, behavior: 'instant' }),
  };
}

export function sidewaysPortOf(store: Store): SidewaysPort | undefined {
  const header = partOf(store, holderOf(store), 'table-header');
  return header && portAround(header, isRtl(store));
}

/** Would the pinned columns leave too little of this span to the others? */
export const isCramped = ({ pinned }: Layout, [from, to]: Span): boolean =>
  pinned.start + pinned.end > to - from - LEAST_FREE_WIDTH;

/** The part of a span that no pinned column covers. */
export const uncovered = (layout: Layout, span: Span): Span =>
  isCramped(layout, span) ? span : [span[0] + layout.pinned.start, span[1] - layout.pinned.end];

/** Scrolls sideways as little as shows a column. Of one that is too wide, it shows the start. */
export function revealColumn(store: Store, id: number | undefined): void {
  const { layout } = store.part(ShownColumns);
  const placed = placeOf(layout, id);
  const port = placed && sidewaysPortOf(store);
  if (!port || (placed.pin && !isCramped(layout, port.span))) return;
  const [from, to] = uncovered(layout, port.span);
  const distance = Math.min(placed.start - from, Math.max(0, placed.start + placed.width - to));
  if (distance) port.scrollBy(distance);
}
