import { useEffect, useState } from 'react';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import type { RowList } from '../model/rows/RowList';
import type { motionBetween } from './motionBetween';
import { isLaidOut } from './scrollPort';
import type { ListProps, Motion, MotionHost } from './types';

/** The code that animates. It is fetched when a list first has `animate` or `motion`. */
let findMotion: typeof motionBetween | undefined;

/**
 * Animates the opening or closing of one row. The rows are final from the first frame; only a screenful of them is
 * drawn in a moving block, and any further change drops that block. So nothing ever waits for an animation.
 */
export function useMotion(props: ListProps, host: MotionHost): Motion | null {
  const enabled = !!(props.animate || props.motion);
  const rows = enabled ? props.rows : undefined;
  const [last, setLast] = useState<{ rows?: RowList; motion: Motion | null }>({ rows, motion: null });
  const finish = (ended: Motion): void => setLast((now) => (now.motion === ended ? { ...now, motion: null } : now));
  let { motion } = last;
  if (last.rows !== rows) motion = (last.rows && rows && findMotion?.(last.rows, props, host, finish)) || null;
  // Rows mount anew when they leave the block, which a pinned row must not.
  if (motion?.holdsAny(props.pinned)) motion = null;
  if (last.rows !== rows || last.motion !== motion) setLast({ rows, motion });

  useEffect(() => {
    if (!enabled || findMotion || !host.holder || !isLaidOut(host.holder.ownerDocument.documentElement)) return;
    // If the code cannot be fetched, rows open and close at once.
    import('./motionBetween').then((module) => (findMotion = module.motionBetween)).catch(() => {});
  }, [enabled, host]);

  useLayoutEffect(() => motion?.start(), [motion]);
  return motion;
}
