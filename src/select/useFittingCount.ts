import { useState } from 'react';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import { isLaidOut } from '../viewport/scrollPort';

/** The width that is kept free for typing. */
const INPUT_WIDTH = 32;

/** How many tags fit beside their counter. `line` holds the input, then the tags, and then the counter. */
function countThatFits(line: HTMLElement, total: number): number {
  const widths = Array.from(line.children, (child) => (child as HTMLElement).offsetWidth).slice(1);
  const gap = parseFloat(line.ownerDocument.defaultView!.getComputedStyle(line).columnGap) || 0;
  const counter = (widths.pop() ?? 0) + gap;
  let free = line.clientWidth - INPUT_WIDTH;
  const tooWide = widths.findIndex((width, i) => (free -= width + gap) < (i === total - 1 ? 0 : counter));
  // One tag always shows, cut short if it must be.
  return tooWide < 0 ? widths.length : Math.max(1, tooWide);
}

/**
 * How many of `total` tags fit on a line. It is `undefined` for one render, never painted, which must show all the
 * candidates and a counter. That happens again when `content` or the line's width changes.
 */
export function useFittingCount(line: HTMLElement | null, total: number, content: string): number | undefined {
  const [fit, setFit] = useState<{ content: string; count: number }>();
  const count = fit?.content === content ? fit.count : undefined;

  useLayoutEffect(() => {
    if (!line || count !== undefined) return;
    setFit({ content, count: isLaidOut(line) ? countThatFits(line, total) : Infinity });
  }, [line, count, content, total]);

  useLayoutEffect(() => {
    const Observer = line?.ownerDocument.defaultView?.ResizeObserver;
    if (!line || !Observer) return undefined;
    // The first call comes at once, and so does one when a hidden select is shown.
    const observer = new Observer(() => setFit(undefined));
    observer.observe(line);
    return () => observer.disconnect();
  }, [line]);

  return count;
}
