// The entry of the animation's chunk.
import { createRef } from 'react';
import type { RowList } from '../model/rows/RowList';
import { COLUMN, COPY } from './rowElements';
import { runMotion } from './runMotion';
import { prefersReducedMotion } from './scrollPort';
import type { ListProps, Motion, MotionHost } from './types';

let blocks = 0;

/** The motion from `before` to a list's rows, if just one row has opened or closed and that can be seen. */
export function motionBetween(
  before: RowList,
  { rows, prefixCls, motion: settings }: ListProps,
  host: MotionHost,
  onFinish: (motion: Motion) => void,
): Motion | null {
  const toggled = host.holder && !prefersReducedMotion(host.holder) && rows.toggledSince(before);
  const index = toggled ? rows.indexOfId(toggled.id) : -1;
  if (!toggled || index < 0) return null;
  const { open } = toggled;
  const source = open ? rows : before;
  const places = source.slice(index + 1, Math.min(source.endOf(index), index + 1 + host.roomBelow(rows, index)));
  if (!places.length) return null;

  const key = `\0${blocks++}`;
  const block = createRef<HTMLDivElement>();
  const motion: Motion = {
    index,
    after: rows.endOf(index),
    holdsAny: (ids) => open && places.some((place) => ids.includes(place.id)),
    start: () => (block.current ? runMotion(block.current, open, settings, motion.finish) : motion.finish()),
    finish: () => onFinish(motion),
    render: (renderRow) => (
      <div
        key={key}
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
  return motion;
}
