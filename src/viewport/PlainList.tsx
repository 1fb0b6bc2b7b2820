import { type ReactElement, type RefObject, useEffect, useImperativeHandle, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import { PlainScroll } from './PlainScroll';
import { roleAround } from './roles';
import { COLUMN, holderStyle, rowElements, sizerWidth } from './rowElements';
import { scrollsItself, watchPort } from './scrollPort';
import { StickyRows } from './StickyRows';
import { sameStack, type StickyRow } from './stickyStack';
import type { ListProps } from './types';
import { useMotion } from './useMotion';
import { useRestore } from './useRestore';
import { watchSize } from './watchSize';
import { widen } from './widen';

/** The sticky rows, and the rows that they were measured among. */
interface StickyState {
  rows?: ListProps['rows'];
  stack: StickyRow[];
}

/** Calls `onMove` when the list scrolls, and with `sized` when it is resized. Returns the function that stops it. */
function watchMoves(
  { holder, innerRef }: PlainScroll,
  own: boolean,
  sized: boolean,
  onMove: RefObject<(() => void) | undefined>,
): (() => void) | undefined {
  if (!holder) return undefined;
  const sizer = innerRef.current?.parentElement as HTMLElement;
  const moved = (): void => {
    sizes?.note();
    // Only a list that is scrolled sideways shows whether backgrounds span its width.
    if (own) {
      if (holder.scrollLeft) widen(holder, sizer, false);
      else sizer.style.minWidth = '';
    }
    onMove.current?.();
  };
  const sizes = sized ? watchSize([holder], moved) : undefined;
  const stop = watchPort(holder, own, moved);
  return () => {
    stop();
    sizes?.stop();
  };
}

/** Renders every row. The browser's own scroll anchoring holds the view still. */
export function PlainList(props: ListProps): ReactElement {
  const { rows, prefixCls, renderRow, height, stickyParents, onRangeChange, onTopChange } = props;
  const [scroll] = useState(() => new PlainScroll(props));
  const [sticky, setSticky] = useState<StickyState>({ stack: [] });
  const motion = useMotion(props, scroll);
  const places = useMemo(() => rows.slice(0, rows.count), [rows]);
  const elements = useMemo(
    () => rowElements({ rows, renderRow, pinned: [] }, places, motion),
    [rows, renderRow, places, motion],
  );
  useImperativeHandle(props.handle, () => scroll, [scroll]);
  useRestore(scroll, height);

  const restack = (): void => {
    const stack = scroll.stack();
    setSticky((now) => (now.rows === rows && sameStack(now.stack, stack) ? now : { rows, stack }));
  };
  const onMove = useRef<() => void>(undefined);
  useLayoutEffect(() => {
    scroll.commit(props, motion);
    onMove.current = () => {
      scroll.tryRestore();
      if (stickyParents) flushSync(restack);
      onRangeChange?.(...scroll.range());
      onTopChange?.();
    };
  });
  useLayoutEffect(() => {
    if (!stickyParents) return;
    // When a sticky parent is closed, its own row scrolls to where its copy was.
    const closed =
      sticky.rows !== rows && stackAmong(sticky, rows).find(({ place }) => rows.endOf(place.index) === place.index + 1);
    if (closed) scroll.scrollTo({ index: closed.place.index, align: 'top' });
    restack();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- it sets `sticky`, which must not run it again
  }, [stickyParents, rows, motion, height]);
  useEffect(() => {
    onRangeChange?.(...scroll.range());
  }, [scroll, onRangeChange, rows, height]);

  const own = scrollsItself(height);
  const sized = !!(stickyParents || onRangeChange || scroll.restore);
  const watched = own || sized || !!onTopChange;
  useEffect(() => (watched ? watchMoves(scroll, own, sized, onMove) : undefined), [scroll, own, sized, watched]);

  return (
    <div
      {...props.holderProps}
      ref={scroll.holderRef}
      className={`${prefixCls}-list-holder`}
      style={holderStyle(props)}
    >
      {props.header}
      <div role={props.wrapperRole} style={{ width: sizerWidth(props) }}>
        {stickyParents ? (
          <StickyRows
            prefixCls={prefixCls}
            stack={stackAmong(sticky, rows)}
            renderRow={renderRow}
            overlayRef={scroll.overlayRef}
          />
        ) : null}
        <div
          ref={scroll.innerRef}
          role={roleAround(places.length, props.wrapperRole)}
          className={`${prefixCls}-list-holder-inner`}
          style={COLUMN}
        >
          {elements}
        </div>
      </div>
      {props.footer}
    </div>
  );
}

/** The sticky rows at their places among new rows, for the one render before it is measured again. */
function stackAmong(sticky: StickyState, rows: ListProps['rows']): StickyRow[] {
  if (sticky.rows === rows) return sticky.stack;
  return sticky.stack.flatMap((row) => {
    const index = rows.indexOfId(row.place.id);
    return index < 0 ? [] : { ...row, place: rows.at(index) };
  });
}
