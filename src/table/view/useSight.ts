import { type RefObject, useRef } from 'react';
import { flushSync } from 'react-dom';
import { useLayoutEffect } from '../../dom/useLayoutEffect';
import { styleOf, watchPort } from '../../viewport/scrollPort';
import { watchSize } from '../../viewport/watchSize';
import type { Layout, Span } from '../columns/layout';
import { isCramped, portAround } from './sideways';

/** Up to this many columns are all rendered. */
const FEW_COLUMNS = 16;
/** Pixels rendered beyond each edge. Other columns are rendered once less than a quarter of that is left. */
const OVERSCAN = 200;

/** What the table's width on screen decides. */
export interface Sight {
  /** The stretch to render, if the table has many columns. */
  readonly span: Span;
  /** There is no room to pin columns. */
  readonly cramped: boolean;
}

/** For the server's markup, and wherever nothing is laid out. */
export const FIRST_SIGHT: Sight = { span: [0, 1600], cramped: false };

export const hasManyColumns = ({ placed }: Layout): boolean => placed.length > FEW_COLUMNS;

/** The same sight while it covers what can be seen, and not far more. */
function nextSight(last: Sight, layout: Layout, seen: Span): Sight {
  const cramped = layout.pinned.start + layout.pinned.end > 0 && isCramped(layout, seen);
  const margins = [seen[0] - last.span[0], last.span[1] - seen[1]];
  const fits = !hasManyColumns(layout) || margins.every((margin) => margin >= OVERSCAN / 4 && margin <= 2 * OVERSCAN);
  if (fits && cramped === last.cramped) return last;
  return { span: fits ? last.span : [seen[0] - OVERSCAN, seen[1] + OVERSCAN], cramped };
}

function watch(holder: HTMLElement, scrolling: boolean, look: RefObject<(() => void) | undefined>): () => void {
  const moved = (): void => {
    sizes.note();
    look.current?.();
  };
  const sizes = watchSize([holder], moved);
  const own = !!holder.style.overflow;
  const stop = scrolling || !own ? watchPort(holder, own, moved) : undefined;
  return () => {
    sizes.stop();
    stop?.();
  };
}

/** Keeps `sight` up to date. The header calls it, since it mounts anew whenever the element that scrolls does. */
export function useSight(
  anchor: RefObject<HTMLElement | null>,
  layout: Layout,
  sight: Sight,
  setSight: (sight: Sight) => void,
  shape: string,
): void {
  const many = hasManyColumns(layout);
  const wanted = many || sight.cramped || layout.pinned.start + layout.pinned.end > 0;
  const look = useRef<() => void>(undefined);
  const read = (): Sight => {
    const header = anchor.current;
    const port = header && portAround(header, styleOf(header).direction === 'rtl');
    return port ? nextSight(sight, layout, port.span) : sight;
  };
  useLayoutEffect(() => {
    look.current = () => {
      const next = read();
      // Rendering before the paint leaves no column blank.
      if (next !== sight) flushSync(() => setSight(next));
    };
  });
  useLayoutEffect(() => {
    if (wanted) setSight(read());
    // eslint-disable-next-line react-hooks/exhaustive-deps -- reading forces a layout, so only what moves columns counts
  }, [wanted, layout.width, layout.pinned.start, layout.pinned.end, shape]);
  useLayoutEffect(
    () => (wanted ? watch(anchor.current?.parentElement as HTMLElement, many, look) : undefined),
    [anchor, wanted, many, shape],
  );
}
