import { useEffect, useMemo, useRef, useState } from 'react';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import type { RowList, RowPlace } from '../model/rows/RowList';
import { COLUMN, COPY } from './rowElements';
import type { runMotion } from './runMotion';
import { isLaidOut, prefersReducedMotion } from './scrollPort';
import type { ListProps, Motion } from './types';

/** A row that has just opened or closed, and the rows beneath it that are animated. */
interface Toggle {
  key: number;
  index: number;
  open: boolean;
  places: RowPlace[];
}

export interface MotionHost {
  holder: HTMLElement | null;
  /** How many rows can be seen beneath the row at `index` of `rows`. 0 means that its toggle must not animate. */
  roomBelow(rows: RowList, index: number): number;
}

let run: typeof runMotion | undefined;
let toggles = 0;

function toggleBetween(before: RowList, rows: RowList, host: MotionHost): Toggle | null {
  const { holder } = host;
  const toggled = run && holder && !prefersReducedMotion(holder) && rows.toggledSince(before);
  if (!toggled) return null;
  const index = rows.indexOfId(toggled.id);
  if (index < 0) return null;
  const source = toggled.open ? rows : before;
  const end = Math.min(source.endOf(index), index + 1 + host.roomBelow(rows, index));
  return end > index + 1 ? { key: toggles++, index, open: toggled.open, places: source.slice(index + 1, end) } : null;
}

/**
 * Animates the opening or closing of one row. The rows are final from the first frame; only a screenful of them is
 * drawn in a moving block, and any further change drops that block. So nothing ever waits for an animation.
 */
export function useMotion({ rows, animate, motion, pinned, prefixCls }: ListProps, host: MotionHost): Motion | null {
  const enabled = !!(animate || motion);
  const block = useRef<HTMLDivElement>(null);
  const [seen, setSeen] = useState<{ rows?: RowList; toggle?: Toggle | null }>({ rows: enabled ? rows : undefined });
  const followed = enabled ? rows : undefined;
  let { toggle } = seen;
  if (seen.rows !== followed) toggle = seen.rows && followed && toggleBetween(seen.rows, rows, host);
  // Rows mount anew when they leave the block, which a pinned row must not.
  if (toggle?.open && toggle.places.some((place) => pinned.includes(place.id))) toggle = null;
  if (seen.rows !== followed || seen.toggle !== toggle) setSeen({ rows: followed, toggle });

  useEffect(() => {
    if (!enabled || run || !host.holder || !isLaidOut(host.holder.ownerDocument.documentElement)) return;
    // If the code cannot be fetched, rows open and close at once.
    import('./runMotion').then((module) => (run = module.runMotion)).catch(() => {});
  }, [enabled, host]);

  const current = useMemo((): Motion | null => {
    if (!toggle) return null;
    const { key, index, open, places } = toggle;
    return {
      index,
      after: rows.endOf(index),
      finish: () => setSeen((now) => (now.toggle === toggle ? { rows: now.rows } : now)),
      render: (renderRow) => (
        <div
          key={`\0${key}`}
          ref={block}
          role="presentation"
          className={`${prefixCls}-treenode-motion`}
          style={{
            ...COLUMN,
            alignItems: 'inherit',
            alignSelf: 'stretch',
            overflowY: 'clip',
            pointerEvents: open ? undefined : 'none',
          }}
        >
          {places.map((place) => renderRow(place, open ? undefined : COPY))}
        </div>
      ),
    };
  }, [toggle, rows, prefixCls]);

  useLayoutEffect(() => {
    if (!current || !toggle) return undefined;
    if (!block.current) return current.finish();
    return run?.(block.current, toggle.open, motion, current.finish);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a new `motion` object must not restart the animation
  }, [current]);

  return current;
}
