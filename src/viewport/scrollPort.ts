import { clamp } from './geometry';
import type { ViewportProps } from './types';

/** The window through which a list is seen. Lengths are layout pixels, which a CSS transform does not change. */
export interface ScrollPort {
  scroller: Element;
  /** How far the list's top is above the port's. Negative if the list starts further down. */
  position: number;
  height: number;
  /** The `top` that makes a sticky element rest at the port's edge. */
  stickyTop: number;
  /** The same for `bottom`. */
  stickyBottom: number;
}

/** The height of the page's view where nothing is laid out. */
export const ASSUMED_PAGE_HEIGHT = 800;

/** `null`, `NaN` and `Infinity` all mean no limit, and so does 0, as in rc-tree. */
export const usableHeight = (height: ViewportProps['height']): ViewportProps['height'] =>
  typeof height === 'string' || (height! > 0 && height! < Infinity) ? height : undefined;

/** Does a list with this `height` have a scrollbar of its own? */
export const scrollsItself = (height: ViewportProps['height']): boolean => (height ?? 'page') !== 'page';

export const px = (length: string): number => parseFloat(length) || 0;
export const windowOf = (element: Element): Window & typeof globalThis => element.ownerDocument.defaultView ?? window;
export const styleOf = (element: Element): CSSStyleDeclaration => windowOf(element).getComputedStyle(element);

/** False under `display: none`, and where nothing is laid out, as in jsdom. */
export const isLaidOut = (element: Element): boolean => element.getClientRects().length > 0;

export const prefersReducedMotion = (element: Element): boolean =>
  !!windowOf(element).matchMedia?.('(prefers-reduced-motion: reduce)').matches;

/** Client pixels per layout pixel. `offsetHeight` is rounded, so a difference under one pixel is no transform. */
export function scaleOf(element: HTMLElement): number {
  const { height } = element.getBoundingClientRect();
  return Math.abs(height - element.offsetHeight) <= 1 ? 1 : height / element.offsetHeight || 1;
}

const parentOf = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;

/** The nearest ancestor that really scrolls up and down, if it is not the page. */
function scrollerAround(element: Element): HTMLElement | undefined {
  const { body, documentElement } = element.ownerDocument;
  for (let at = parentOf(element); at && at !== documentElement; at = parentOf(at)) {
    // The body's overflow belongs to the page, unless the root element has its own.
    if (at === body && styleOf(documentElement).overflowY === 'visible') break;
    if (/auto|scroll/.test(styleOf(at).overflowY) && at.scrollHeight > at.clientHeight + 1) return at as HTMLElement;
  }
  return undefined;
}

/** Safari reports offsets past both ends while it bounces. `scrollHeight` is rounded, so one pixel more is allowed. */
function scrollTopOf({ scrollTop, scrollHeight, clientHeight }: Element): number {
  const last = scrollHeight - clientHeight;
  return Math.max(0, scrollHeight && scrollTop > last + 1 ? last : scrollTop);
}

const ownPortOf = (holder: HTMLElement): ScrollPort => ({
  scroller: holder,
  position: scrollTopOf(holder),
  height: holder.clientHeight,
  stickyTop: 0,
  stickyBottom: 0,
});

/** The port of the ancestor or the page that scrolls a list, less its `scroll-padding`. */
export function outerPortOf(holder: HTMLElement): ScrollPort {
  // A hidden list is nowhere on the page, and must not move it.
  if (!isLaidOut(holder)) return ownPortOf(holder);
  const { scrollingElement, documentElement } = holder.ownerDocument;
  const box = scrollerAround(holder);
  const scroller = box ?? scrollingElement ?? documentElement;
  const style = styleOf(box ?? documentElement);
  const [above, below] = [px(style.scrollPaddingTop), px(style.scrollPaddingBottom)];
  const distance = (box?.getBoundingClientRect().top ?? 0) - holder.getBoundingClientRect().top;
  return {
    scroller,
    position: (box ? distance / scaleOf(box) + box.clientTop : distance) + above,
    height: scroller.clientHeight - above - below,
    stickyTop: above - (box ? px(style.paddingTop) : 0),
    stickyBottom: below - (box ? px(style.paddingBottom) : 0),
  };
}

/** The heights of a list's header and footer, and 0 for one that it lacks. */
export const insetsOf = ({ firstElementChild, lastElementChild }: HTMLElement): number[] =>
  [firstElementChild, lastElementChild].map((child) =>
    child?.hasAttribute('data-inset') ? px(styleOf(child).height) : 0,
  );

/**
 * The port through which the rows are seen. `own` says that the holder scrolls, and not an ancestor.
 * A header moves the first row and the port's edge down alike, so it leaves `position` as it is.
 */
export function portOf(holder: HTMLElement, own: boolean): ScrollPort {
  const port = own ? ownPortOf(holder) : outerPortOf(holder);
  const [header, footer] = insetsOf(holder);
  port.height = Math.max(0, port.height - header - footer);
  port.stickyTop += header;
  port.stickyBottom += footer;
  return port;
}

/** Sets either offset of a scroller. By default at once, whatever its `scroll-behavior`. */
function scrollElement(scroller: Element, { top, left, behavior }: ScrollToOptions): void {
  const smooth = behavior === 'smooth' && !prefersReducedMotion(scroller);
  if (isLaidOut(scroller)) return scroller.scrollTo({ top, left, behavior: smooth ? 'smooth' : 'instant' });
  if (top !== undefined) scroller.scrollTop = Math.max(0, top);
  if (left !== undefined) scroller.scrollLeft = left;
}

export function movePort({ scroller, position }: ScrollPort, to: number, behavior?: ScrollBehavior): void {
  scrollElement(scroller, { top: scrollTopOf(scroller) + to - position, behavior });
}

/** `left` counts from the start of the line, in either direction of writing. */
export function scrollSideways(scroller: Element, left: number, behavior?: ScrollBehavior): void {
  scrollElement(scroller, { left: styleOf(scroller).direction === 'rtl' ? -Math.abs(left) : left, behavior });
}

/** The part of the rows that no edge, header or footer hides, in client coordinates. */
export function visibleBox(holder: HTMLElement | null, own: boolean): { top: number; bottom: number } {
  if (!holder) return { top: 0, bottom: 0 };
  let { top, bottom } = holder.getBoundingClientRect();
  if (!isLaidOut(holder)) return { top, bottom };
  const [header, footer] = insetsOf(holder).map((height) => height * scaleOf(holder));
  bottom -= (holder.offsetHeight - holder.clientHeight) * scaleOf(holder) + footer;
  const { position, height, scroller } = outerPortOf(holder);
  const scale = scroller === holder.ownerDocument.scrollingElement ? 1 : scaleOf(scroller as HTMLElement);
  const portTop = top + position * scale;
  const portBottom = portTop + height * scale;
  // In a list that scrolls with an ancestor, the header and the footer stick to that ancestor's edges.
  top = Math.max(top + header, own ? portTop : portTop + header, 0);
  const lowest = Math.min(own ? portBottom : portBottom - footer, windowOf(holder).innerHeight);
  return { top, bottom: clamp(bottom, top, lowest) };
}

/** Calls back when the list may have moved in its port. Returns the function that stops it. */
export function watchPort(holder: HTMLElement, own: boolean, onMove: () => void): () => void {
  const targets = new Set<EventTarget>([holder]);
  // Scroll events do not leave a shadow root, so each root on the way up is listened to.
  if (!own) for (let at: Element | undefined = holder; at; at = parentOf(at)) targets.add(at.getRootNode());
  const view = windowOf(holder);
  const onScroll = (event: Event): void => {
    if (!own || event.target === holder) onMove();
  };
  for (const target of targets) target.addEventListener('scroll', onScroll, !own);
  // An `Inset` sends this event to the holder when its height changes.
  const resized = own ? [holder] : [holder, view];
  for (const target of resized) target.addEventListener('resize', onMove);
  return () => {
    for (const target of targets) target.removeEventListener('scroll', onScroll, !own);
    for (const target of resized) target.removeEventListener('resize', onMove);
  };
}
