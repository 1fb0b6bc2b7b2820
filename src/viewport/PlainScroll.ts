import { createRef } from 'react';
import type { RowList } from '../model/rows/RowList';
import { alignedTop, clamp, indexAt, offsetOfTopRow, rowsPerScreen, topRowAt, usualHeight } from './geometry';
import { isReordered } from './reordered';
import {
  ASSUMED_PAGE_HEIGHT,
  insetsOf,
  isLaidOut,
  movePort,
  portOf,
  prefersReducedMotion,
  scaleOf,
  type ScrollPort,
  scrollSideways,
  scrollsItself,
  visibleBox,
  windowOf,
} from './scrollPort';
import { stickyHeightOver, stickyLimit, stickyStack, type StickyRow } from './stickyStack';
import type { Geometry, ListProps, Motion, MotionHost, RowTarget, ScrollTarget, TopRow, ViewportHandle } from './types';

/** Rows beyond the view that count as near it. */
const NEAR = 5;

/** Scrolling for a list that renders every row. It keeps no sizes, and reads the DOM only when it is called. */
export class PlainScroll implements ViewportHandle, MotionHost {
  readonly holderRef = createRef<HTMLDivElement>();
  readonly innerRef = createRef<HTMLDivElement>();
  readonly overlayRef = createRef<HTMLDivElement>();
  private motion: Motion | null = null;
  /** A target that waits for the moving rows to come to rest. */
  private waiting?: ScrollTarget;
  /** The saved top row, until the view has reached it. */
  restore?: TopRow;
  /** The scroller's offset after the last attempt to restore. Any other means that the user has scrolled. */
  private restoredAt?: number;

  constructor(private props: ListProps) {
    this.restore = props.restoreTop;
  }

  get holder(): HTMLElement | null {
    return this.holderRef.current;
  }

  private get own(): boolean {
    return scrollsItself(this.props.height);
  }

  private port(): ScrollPort {
    const port = portOf(this.holder!, this.own);
    const { height } = this.props;
    return isLaidOut(this.holder!)
      ? port
      : { ...port, height: typeof height === 'number' ? height : ASSUMED_PAGE_HEIGHT };
  }

  /** The element of a row. For a row inside the animated block, it is that block. */
  private elementAt(index: number): HTMLElement | undefined {
    const { motion } = this;
    const position = motion && index > motion.index ? motion.index + 1 + Math.max(0, index + 1 - motion.after) : index;
    return this.innerRef.current!.children[position] as HTMLElement | undefined;
  }

  private geometry(): Geometry {
    const { rows, itemHeight } = this.props;
    const inner = this.innerRef.current!;
    if (!isLaidOut(inner)) return { rows, offsetOf: (index) => index * usualHeight(itemHeight) };
    const { top, bottom } = inner.getBoundingClientRect();
    const scale = scaleOf(inner);
    return {
      rows,
      offsetOf: (index) => ((this.elementAt(index)?.getBoundingClientRect().top ?? bottom) - top) / scale,
    };
  }

  commit(props: ListProps, motion: Motion | null): void {
    this.keepOffset(this.props.rows, props.rows);
    this.props = props;
    this.motion = motion;
    const { waiting } = this;
    this.waiting = undefined;
    if (waiting) this.scrollTo(waiting);
    this.tryRestore();
  }

  /** The browser's scroll anchoring would follow a row to its place in a new order. */
  private keepOffset(before: RowList, rows: RowList): void {
    const inner = this.innerRef.current;
    if (!inner || rows === before || rows.count !== before.count) return;
    if (!isReordered(before, rows, [...Array(rows.count).keys()])) return;
    inner.style.overflowAnchor = 'none';
    // Reading a box lays the rows out while anchoring is off.
    inner.getBoundingClientRect();
    inner.style.overflowAnchor = '';
  }

  tryRestore(): void {
    if (!this.restore || !this.holder) return;
    const port = this.port();
    const saved = offsetOfTopRow(this.geometry(), this.restore);
    const scrolled = this.restoredAt !== undefined && this.restoredAt !== port.scroller.scrollTop;
    if (!scrolled && saved !== undefined) movePort(port, saved);
    this.restoredAt = port.scroller.scrollTop;
    const arrived = saved !== undefined && isLaidOut(this.holder) && Math.abs(this.port().position - saved) < 1;
    if (scrolled || arrived) this.restore = undefined;
  }

  roomBelow(_rows: RowList, index: number): number {
    if (!isLaidOut(this.holder!)) return 0;
    const { top, bottom } = this.visibleBox();
    const row = this.elementAt(index)?.getBoundingClientRect();
    if (!row?.height || row.bottom <= top || row.top >= bottom) return 0;
    return Math.ceil((windowOf(this.holder!).innerHeight - row.bottom) / row.height);
  }

  stack(): StickyRow[] {
    const limit = stickyLimit(this.props.stickyParents);
    if (!limit) return [];
    const { position, height, stickyTop } = this.port();
    if (this.overlayRef.current) this.overlayRef.current.style.top = `${stickyTop}px`;
    return stickyStack(this.geometry(), position, height, limit);
  }

  range(): [start: number, end: number] {
    const { position, height } = this.port();
    const geometry = this.geometry();
    const end = indexAt(geometry, position + height) + 1 + NEAR;
    return [Math.max(0, indexAt(geometry, position) - NEAR), Math.min(geometry.rows.count, end)];
  }

  private scrollToRow(target: RowTarget): void {
    const { rows, stickyParents } = this.props;
    const index = clamp(target.index, 0, rows.count - 1);
    if (this.motion && index > this.motion.index) {
      this.waiting = target;
      return this.motion.finish();
    }
    const row = this.elementAt(index);
    if (!row) return;
    const port = this.port();
    const geometry = this.geometry();
    const covered = stickyHeightOver(geometry, index, port.height, stickyLimit(stickyParents));
    const { align, offset = 0, behavior } = target;
    if (this.own)
      return movePort(port, alignedTop(geometry, { ...target, index }, port.position, port.height, covered), behavior);

    // Any number of ancestors may have to scroll, so the browser does it.
    const { scrollMargin } = row.style;
    const [header, footer] = insetsOf(this.holder!);
    row.style.scrollMargin = `${header + covered + offset}px 0 ${footer + offset}px`;
    row.scrollIntoView?.({
      block: align === 'top' ? 'start' : align === 'bottom' ? 'end' : 'nearest',
      behavior: behavior === 'smooth' && !prefersReducedMotion(row) ? 'smooth' : 'instant',
    });
    row.style.scrollMargin = scrollMargin;
  }

  scrollTo(target: ScrollTarget): void {
    if (!this.holder) return;
    this.restore = undefined;
    if ('index' in target) return this.scrollToRow(target);
    const { top, left, behavior } = target;
    if (left !== undefined) scrollSideways(this.port().scroller, left, top === undefined ? behavior : 'instant');
    if (top !== undefined)
      movePort(this.port(), Math.min(top, this.geometry().offsetOf(this.props.rows.count)), behavior);
  }

  scrollBy(pixels: number): void {
    if (this.holder) this.scrollTo({ top: this.port().position + pixels });
  }

  visibleBox(): { top: number; bottom: number } {
    return visibleBox(this.holder, this.own);
  }

  getTop(): TopRow | null {
    return this.restore ?? (this.holder && topRowAt(this.geometry(), this.port().position));
  }

  pageSize(): number {
    if (!this.holder) return 1;
    const { position, height } = this.port();
    return rowsPerScreen(this.geometry(), position, height, this.stack().at(-1)?.bottom ?? 0);
  }
}
