import type { CSSProperties } from 'react';
import { showInTopLayer } from './topLayer';

const MARGIN = 4;

/** Layout that must hold under any stylesheet. */
export const FLOATING: CSSProperties = {
  position: 'fixed',
  inset: 'auto',
  zIndex: 1050,
  boxSizing: 'border-box',
  width: 'max-content',
  maxWidth: `calc(100% - ${2 * MARGIN}px)`,
  maxHeight: `calc(100% - ${2 * MARGIN}px)`,
  margin: 0,
  overflow: 'auto',
};

type Box = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>;

/** The first of the `starts` at which a length fits into the room, or else the nearest place where it does. */
function fitted(starts: number[], length: number, room: number): number {
  const clamp = (start: number): number => Math.max(MARGIN, Math.min(start, room - length - MARGIN));
  return starts.find((start) => clamp(start) === start) ?? clamp(starts[0]);
}

/** Puts a `FLOATING` element under a box, or above it, within the window. */
export function float(element: HTMLElement, { left, right, top, bottom }: Box, rtl: boolean): void {
  showInTopLayer(element);
  const moveTo = (x: number, y: number): DOMRect => {
    Object.assign(element.style, { left: `${x}px`, top: `${y}px` });
    return element.getBoundingClientRect();
  };
  // The scale is measured, since `zoom` on an ancestor scales `left` and `top`.
  const origin = moveTo(0, 0);
  const scale = (moveTo(100, 0).left - origin.left) / 100 || 1;
  const { width, height } = origin;
  const { documentElement, defaultView } = element.ownerDocument;
  const x = fitted(rtl ? [right - width, left] : [left, right - width], width, documentElement.clientWidth);
  // In quirks mode `clientHeight` is that of the whole page.
  const y = fitted([bottom, top - height], height, Math.min(documentElement.clientHeight, defaultView!.innerHeight));
  moveTo((x - origin.left) / scale, (y - origin.top) / scale);
}
