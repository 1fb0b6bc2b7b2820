import { flushSync } from 'react-dom';
import type { RowList, RowPlace } from '../model/rows/RowList';
import { carryTop } from './carryTop';
import { clamp, indexAt, offsetOfTopRow, rowsPerScreen, topRowAt, usualHeight } from './geometry';
import { scrollSmoothly, type Goal, rowGoal } from './goals';
import { measureRows, usualAmong } from './measure';
import { RestTimer } from './RestTimer';
import { offscreenRowAround } from './rowElements';
import { RowLayout } from './RowLayout';
import {
  ASSUMED_PAGE_HEIGHT,
  isLaidOut,
  portOf,
  prefersReducedMotion,
  scrollSideways,
  visibleBox,
  watchPort,
} from './scrollPort';
import { stickyHeightOver, sameStack, stickyLimit, stickyStack, type StickyRow } from './stickyStack';
import { Track } from './Track';
import type { ListProps, Motion, MotionHost, ScrollTarget, TopRow, ViewportHandle } from './types';
import { watchSize } from './watchSize';
import { widen } from './widen';

/** What to render. */
export interface Frame {
  first: number;
  visible: number;
  top: number;
  stack: StickyRow[];
}

/** What was rendered. */
interface Drawn {
  props: ListProps;
  frame: Frame;
  places: readonly RowPlace[];
  motion: Motion | null;
}

/** Rows whose size depends on where they are might never settle, and React allows 50 nested updates. */
const MAX_PASSES = 16;

/**
 * Owns the scroll offset and the row sizes of a virtual list. A render only reads it, through `frameFor`.
 * Every change ends in `settle`, which measures, positions, and asks for another render if other rows are needed.
 */
export class VirtualScroll implements ViewportHandle, MotionHost {
  readonly track: Track;
  layout: RowLayout;
  /** Pixels of rows above the view. Negative while the list starts further down the page. */
  private top = 0;
  private drawn: Drawn;
  /** Caches the layout of rows that are rendered but not yet committed. */
  private upcoming?: { from: RowLayout; layout: RowLayout };
  private goal?: Goal;
  /** The saved top row, until the view has reached it. */
  restore?: TopRow;
  /** The first of the rows that were measured last. */
  private measuredFrom?: number;
  /** The lesser of the total heights before and after the last change of rows. */
  private minHeight = 0;
  /** Whether the list is laid out. It is undefined until that has been so once. */
  private shown?: boolean;
  private passes = 0;
  private reported?: TopRow | null;
  private readonly rest = new RestTimer(
    () => this.track.held,
    () => this.settle(),
  );
  private stopSmoothScroll?: () => void;
  private sizes?: ReturnType<typeof watchSize>;

  constructor(
    props: ListProps,
    private readonly redraw: () => void,
  ) {
    const { height, itemHeight, rows, restoreTop } = props;
    this.track = new Track(height !== 'page', typeof height === 'number' ? height : ASSUMED_PAGE_HEIGHT);
    this.layout = new RowLayout(rows, usualHeight(itemHeight));
    this.restore = restoreTop;
    this.drawn = { props, frame: { first: 0, visible: 0, top: 0, stack: [] }, places: [], motion: null };
  }

  get holder(): HTMLElement | null {
    return this.track.holder.current;
  }

  private stickyHeightOver(layout: RowLayout, index: number): number {
    return stickyHeightOver(layout, index, this.track.view, stickyLimit(this.drawn.props.stickyParents));
  }

  /** The layout and the offset that these rows would have. */
  private preview(rows: RowList): [RowLayout, number] {
    let { layout, top } = this;
    if (rows !== layout.rows) {
      const { upcoming } = this;
      const next = upcoming?.from === layout && upcoming.layout.rows === rows ? upcoming.layout : layout.withRows(rows);
      this.upcoming = { from: layout, layout: next };
      const carried = carryTop(layout, next, top, (index) => this.stickyHeightOver(next, index));
      top = carried ?? clamp(top, 0, next.total - this.track.view);
      layout = next;
    }
    return [layout, top];
  }

  frameFor({ rows, height, stickyParents }: ListProps): Frame {
    const [layout, carried] = this.preview(rows);
    const { own } = this.track;
    const view = typeof height === 'number' ? height : this.track.view;
    // The view goes to a saved row in the first render that has it, so that the server's markup shows it too.
    const arriving = this.restore && (rows !== this.layout.rows || !this.drawn.places.length);
    const top = (arriving ? offsetOfTopRow(layout, this.restore!) : undefined) ?? carried;
    const from = clamp(top, 0, layout.total - view);
    const first = indexAt(layout, from);
    return {
      top: from,
      first,
      visible: indexAt(layout, from + view) + 1 - first,
      stack: stickyStack(
        layout,
        own ? clamp(top, 0, layout.total - this.track.view) : top,
        this.track.view,
        stickyLimit(stickyParents),
      ),
    };
  }

  roomBelow(rows: RowList, index: number): number {
    const [layout, top] = this.preview(rows);
    const { first, visible } = this.drawn.frame;
    const { height } = this.drawn.props;
    const view = typeof height === 'number' ? height : this.track.view;
    const still = top === this.top && (top <= 0 || top <= layout.total - this.track.view);
    if (!this.shown || !still || index < first || index >= first + visible) return 0;
    return Math.ceil((Math.max(0, top) + view - layout.offsetOf(index + 1)) / layout.usual);
  }

  commit(drawn: Drawn): void {
    const before = this.drawn;
    this.drawn = drawn;
    const { props, frame, places, motion } = drawn;
    const reshaped = props.height !== before.props.height || props.scrollWidth !== before.props.scrollWidth;
    const same = places === before.places && motion === before.motion && sameStack(frame.stack, before.frame.stack);
    // A click that leaves the rows in place reads no layout. If it resizes a row, the size observer reports that.
    if (!same || reshaped || this.passes) this.settle(reshaped || props.rows !== before.props.rows);
  }

  connect(): () => void {
    const holder = this.holder!;
    const inner = this.track.inner.current!;
    const stopScroll = watchPort(holder, this.track.own, () => this.onScroll());
    const sizes = (this.sizes = watchSize([holder, inner], () => flushSync(() => this.settle(true))));
    // The caret of a row that is being edited is not somewhere that the browser can scroll to.
    const onInput = ({ target }: Event): void => {
      const id = inner.contains(target as Node) && offscreenRowAround(inner, target as Node);
      const index = id ? this.layout.rows.indexOfId(id) : -1;
      if (index >= 0) this.scrollTo({ index });
    };
    // On the root, this runs after React's listener. A render before the field's `onChange` would put its old text back.
    const root = inner.getRootNode();
    root.addEventListener('input', onInput);
    return () => {
      stopScroll();
      sizes.stop();
      root.removeEventListener('input', onInput);
      this.rest.stop();
      this.stopSmoothScroll?.();
    };
  }

  /** Reads any scrolling by the user or the browser, which cancels the list's own goal. Says whether there was any. */
  private readScroll(): boolean {
    const top = this.track.read(this.layout, this.top);
    if (top === undefined) return false;
    const { own, view } = this.track;
    // On a page, the list also moves when something above it loads.
    if (own || top > 0) this.restore = undefined;
    this.stopSmoothScroll?.();
    if (this.shown) this.rest.start();
    // A list that is scrolled to its end stays there, whatever the last rows turn out to measure.
    const toEnd = own && top > this.top && top >= this.layout.total - view;
    this.goal = toEnd ? () => this.layout.total : undefined;
    this.top = top;
    return true;
  }

  private onScroll(): void {
    if (this.shown !== undefined && !(this.shown && isLaidOut(this.holder!))) return;
    const moved = this.readScroll();
    flushSync(() => {
      if (moved) this.drawn.motion?.finish();
      // Render first where other rows are needed, so that a step costs one layout.
      if (!this.requestRows()) this.settle();
    });
  }

  private requestRows(): boolean {
    const { props, frame } = this.drawn;
    const { first, visible, stack } = this.frameFor(props);
    const stale = first !== frame.first || visible !== frame.visible || !sameStack(stack, frame.stack);
    this.passes = stale && this.passes < MAX_PASSES ? this.passes + 1 : 0;
    if (this.passes) this.redraw();
    return this.passes > 0;
  }

  /** Measures the mounted rows, and corrects the offset so that rows which were already in view do not move. */
  private measure(reshaped: boolean): boolean {
    const { layout, top, track, measuredFrom } = this;
    const { places, frame, props } = this.drawn;
    const sticky = frame.stack.map((row) => row.place);
    const sizes = measureRows(layout, track.inner.current!, places, track.overlay.current, sticky);
    if (places.length) this.measuredFrom = places[0].index;
    if (!sizes) return false;
    const first = measuredFrom === undefined;
    const usual = usualAmong(sizes, layout, { mounted: places.length, first, reshaped, itemHeight: props.itemHeight });
    this.layout = layout.withSizes(sizes, usual);

    if (top > 0) {
      let anchor = indexAt(layout, top);
      if (!first && measuredFrom > anchor && measuredFrom < places[0].index + places.length) anchor = measuredFrom;
      this.top += this.layout.offsetOf(anchor) - layout.offsetOf(anchor);
    }
    return true;
  }

  /** Measures and positions the rows. `reshaped` says that the rows or the box changed, and not just the offset. */
  private settle(reshaped = false): void {
    const { holder, track } = this;
    if (!holder) return;
    const { props, places, motion } = this.drawn;
    // Written before anything is read, so that a plain scroll step is laid out once.
    if (props.rows === this.layout.rows) track.place(this.layout, this.top, places, !!motion);
    const shown = isLaidOut(holder);
    if (shown && this.shown) this.readScroll();
    else {
      this.rest.stop();
      // A list that appears on a page takes the page's position.
      if (shown && !track.own) {
        track.resize(this.layout);
        this.top = track.read(this.layout, this.top) ?? this.top;
      }
    }
    if (!shown && typeof props.height === 'number') track.view = props.height;
    if (shown || this.shown) this.shown = shown;

    if (props.rows !== this.layout.rows) {
      const [layout, top] = this.preview(props.rows);
      this.minHeight = Math.min(layout.total, this.layout.total);
      [this.layout, this.top] = [layout, top];
      this.measuredFrom &&= 0;
      this.goal = this.upcoming = undefined;
    }

    let saved: number | undefined;
    // Sizes can bring a scrollbar, which can wrap the rows anew.
    for (let round = 0; round < 4; round++) {
      saved = this.restore && offsetOfTopRow(this.layout, this.restore);
      this.top = this.goal?.(this.layout, this.top, track.view) ?? saved ?? this.top;
      if (this.rest.running && !reshaped && (track.held || !track.nearEnd(this.layout, this.top))) {
        if (track.own) this.top = clamp(this.top, 0, this.layout.total - track.view);
      } else {
        track.resize(this.layout, motion ? this.minHeight : undefined);
        this.top = track.align(this.layout, this.top);
      }
      track.place(this.layout, this.top, places, !!motion);
      if (!shown || motion || round === 3) break;
      const { view } = track;
      if (track.own) widen(holder, track.sizer.current!, reshaped && !round);
      if (!this.measure(reshaped) && (!track.own || portOf(holder, true).height === view)) break;
    }
    this.sizes?.note();

    if (this.requestRows()) return;
    if (!motion && (shown || this.shown === undefined)) this.goal = undefined;
    // A saved row that is still too near the end to reach the top waits for the rows below it.
    if (shown && saved !== undefined && Math.abs(saved - this.top) < 1) this.restore = undefined;
    const top = this.getTop();
    const changed =
      this.reported !== undefined && (top?.id !== this.reported?.id || top?.offset !== this.reported?.offset);
    this.reported = top;
    if (changed) props.onTopChange?.();
  }

  private go(goal: Goal): void {
    this.goal = goal;
    this.rest.stop();
    if (Math.abs(goal(this.layout, this.top, this.track.view) - this.top) >= 1) this.drawn.motion?.finish();
    this.settle();
  }

  scrollTo(target: ScrollTarget): void {
    const { holder, track } = this;
    if (!holder) return;
    if (this.shown && isLaidOut(holder)) this.readScroll();
    this.stopSmoothScroll?.();
    const from = this.top;
    let goal: Goal;
    if ('index' in target) {
      if (!this.layout.rows.count) return;
      goal = rowGoal(this.layout, target, (index) => this.stickyHeightOver(this.layout, index));
    } else {
      const { top, left, behavior } = target;
      if (left !== undefined)
        scrollSideways(portOf(holder, track.own).scroller, left, top === undefined ? behavior : 'instant');
      if (top === undefined || Number.isNaN(top)) return;
      goal = () => Math.min(top, this.layout.total);
    }
    this.restore = undefined;
    if (target.behavior !== 'smooth' || !this.shown || prefersReducedMotion(holder)) return this.go(goal);
    this.stopSmoothScroll = scrollSmoothly((left) => {
      const partWay: Goal = (layout, top, view) => {
        const end = track.own ? clamp(goal(layout, top, view), 0, this.layout.total - view) : goal(layout, top, view);
        return end + (from - end) * left;
      };
      flushSync(() => this.go(partWay));
    });
  }

  scrollBy(pixels: number): void {
    if (this.shown && this.holder) this.readScroll();
    this.scrollTo({ top: this.top + pixels });
  }

  visibleBox(): { top: number; bottom: number } {
    return visibleBox(this.holder, this.track.own);
  }

  getTop(): TopRow | null {
    return this.restore ?? topRowAt(this.layout, this.top);
  }

  wasScrolled(): boolean {
    const { holder, track } = this;
    return track.own && !!holder && Math.abs(portOf(holder, true).position - track.position) >= 1;
  }

  pageSize(): number {
    return rowsPerScreen(this.layout, this.top, this.track.view, this.drawn.frame.stack.at(-1)?.bottom ?? 0);
  }
}
