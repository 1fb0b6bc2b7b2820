/**
 * Makes `sizer` as wide as the widest row seen, so that backgrounds span the scrolled width, and the sideways
 * position holds when that row leaves. Rows that wrap or end in an ellipsis never overflow, and are left alone.
 * `afresh` forgets the earlier rows, unless the user has scrolled sideways.
 */
export function widen(holder: HTMLElement, sizer: HTMLElement, afresh: boolean): void {
  const { style } = sizer;
  if (afresh && style.minWidth && !holder.scrollLeft) style.minWidth = '';
  const width = sizer.scrollWidth;
  if (width <= sizer.clientWidth + 1) return;
  const before = style.minWidth;
  style.minWidth = `${width}px`;
  // Something that hangs over the end of a row overflows at any width, so widening for it would never end.
  if (sizer.scrollWidth > width + 1) style.minWidth = before;
}
