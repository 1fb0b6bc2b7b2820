import { type ReactElement, useEffect, useImperativeHandle, useMemo, useReducer, useState } from 'react';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import { MAX_HEIGHT } from './heightLimit';
import { roleAround, HIDDEN_WRAPPER } from './roles';
import { COLUMN, holderStyle, rowElements, sizerWidth } from './rowElements';
import { StickyRows } from './StickyRows';
import type { ListProps, Motion } from './types';
import { useMotion } from './useMotion';
import { useRestore } from './useRestore';
import { type Frame, VirtualScroll } from './VirtualScroll';
import { WindowedList } from './WindowedList';

/** Renders the rows in and near the view. Scrolling renders from here down, and only when those rows change. */
export function VirtualList(props: ListProps): ReactElement {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  const [scroll] = useState(() => new VirtualScroll(props, redraw));
  const motion = useMotion(props, scroll);
  const frame = scroll.frameFor(props);
  useImperativeHandle(props.handle, () => scroll, [scroll]);
  useLayoutEffect(() => scroll.connect(), [scroll]);
  useRestore(scroll, props.height);

  return (
    <WindowedList count={props.rows.count} first={frame.first} visible={frame.visible}>
      {(start, end) => <Rows list={props} scroll={scroll} frame={frame} motion={motion} start={start} end={end} />}
    </WindowedList>
  );
}

interface RowsProps {
  list: ListProps;
  scroll: VirtualScroll;
  frame: Frame;
  motion: Motion | null;
  start: number;
  end: number;
}

function Rows({ list, scroll, frame, motion, start, end }: RowsProps): ReactElement {
  const { rows, prefixCls, renderRow, holderProps, onRangeChange } = list;
  const places = useMemo(() => rows.slice(start, end), [rows, start, end]);
  // For the server's markup. From the first commit on, `scroll` writes these itself.
  const [height] = useState(Math.min(MAX_HEIGHT, scroll.layout.total));
  const [marginTop] = useState(list.height === 'page' ? 0 : scroll.layout.offsetOf(start) - frame.top);
  useLayoutEffect(() => scroll.commit({ props: list, frame, places, motion }));
  useEffect(() => {
    onRangeChange?.(start, end);
  }, [onRangeChange, rows, start, end]);

  return (
    <div
      {...holderProps}
      ref={scroll.track.holder}
      className={`${prefixCls}-list-holder`}
      style={{ ...holderStyle(list), overflowAnchor: 'none' }}
    >
      {list.header}
      <div role={list.wrapperRole} ref={scroll.track.sizer} style={{ height, width: sizerWidth(list) }}>
        {list.stickyParents ? (
          <StickyRows
            prefixCls={prefixCls}
            stack={frame.stack}
            renderRow={renderRow}
            overlayRef={scroll.track.overlay}
          />
        ) : null}
        <div {...HIDDEN_WRAPPER} ref={scroll.track.spacer} style={{ marginTop }} />
        <div
          ref={scroll.track.inner}
          role={roleAround(places.length, list.wrapperRole)}
          className={`${prefixCls}-list-holder-inner`}
          style={{ ...COLUMN, position: list.height === 'page' ? 'relative' : 'sticky' }}
        >
          {rowElements(list, places, motion)}
        </div>
      </div>
      {list.footer}
    </div>
  );
}
