import { createRef } from 'react';
import type { RowPlace } from '../model/rows/RowList';
import { clamp } from './geometry';
import { MAX_HEIGHT, rescale } from './heightLimit';
import type { RowLayout } from './RowLayout';
import { isLaidOut, movePort, portOf, type ScrollPort } from './scrollPort';

/** A step longer than this comes from the scrollbar, not from a wheel or a finger. */
const LONGEST_STEP = 4000;
/** Within this of an end, the two offsets must agree, or one would run out before the other. */
const END_MARGIN = 1200;

/**
 * The elements of a virtual list and the browser's scroll position in them.
 *
 * That position may differ from the list's own offset, `top`: past the height limit, and after rows above the view
 * were measured. Short steps move both alike and the rows are drawn at the difference, so wheel and touch stay
 * native. The position and the height are corrected at rest: writing the position stops a fling, and changing the
 * height makes Chromium drop moves of the scrollbar's thumb.
 */
export class Track {
  readonly holder = createRef<HTMLDivElement>();
  readonly sizer = createRef<HTMLDivElement>();
  readonly overlay = createRef<HTMLDivElement>();
  readonly spacer = createRef<HTMLDivElement>();
  readonly inner = createRef<HTMLDivElement>();
  /** The position as last read or written. */
  position = 0;
  private height = 0;
  /** The port as last read. */
  private lastPort?: ScrollPort;

  /** `own` says that the holder scrolls, not the page. `view` is the height of the port, a guess until laid out. */
  constructor(
    readonly own: boolean,
    public view: number,
  ) {}

  private port(): ScrollPort {
    const port = (this.lastPort = portOf(this.holder.current!, this.own));
    if (isLaidOut(this.holder.current!)) this.view = port.height;
    if (this.overlay.current) this.overlay.current.style.top = `${port.stickyTop}px`;
    return port;
  }

  /** The greatest offset and the greatest position. */
  private ends({ total }: RowLayout): [number, number] {
    return [Math.max(0, total - this.view), Math.max(0, this.height - this.view)];
  }

  /** Is the scrollbar held? The pointer is then down on the holder, but on nothing inside it. */
  get held(): boolean {
    const holder = this.holder.current!;
    return holder.matches(':active') && ![...holder.children].some((child) => child.matches(':active'));
  }

  nearEnd(layout: RowLayout, top: number): boolean {
    const [lastTop, lastPosition] = this.ends(layout);
    return Math.min(top, lastTop - top, this.position, lastPosition - this.position) <= END_MARGIN;
  }

  /** The offset after whatever scrolling happened since the last look, or undefined if none did. */
  read(layout: RowLayout, top: number): number | undefined {
    const { position } = this.port();
    const step = position - this.position;
    if (!step) return undefined;
    this.position = position;
    const [lastTop, lastPosition] = this.ends(layout);
    const atEnd = position > 0 && position > lastPosition - 1;
    if (atEnd && this.own) return lastTop;
    if (position > 0 && this.height < MAX_HEIGHT && this.held) {
      // The step is scaled by the distance that is left, so the thumb and the rows reach the end together.
      return top + step * (step > 0 ? (lastTop - top) / (lastPosition - position + step) : top / (position - step));
    }
    const jumped = atEnd || position <= 0 || Math.abs(step) > LONGEST_STEP;
    return jumped ? rescale(position, lastPosition, lastTop) : top + step;
  }

  /** Brings the position in line with `top`. Returns the offset that could be reached. */
  align(layout: RowLayout, top: number): number {
    const port = this.port();
    const [lastTop, lastPosition] = this.ends(layout);
    if (this.own) top = clamp(top, 0, lastTop);
    const wanted = rescale(top, lastTop, lastPosition);
    const laidOut = isLaidOut(this.holder.current!);
    if (Math.abs(wanted - port.position) >= (wanted ? 1 : 0.01)) {
      movePort(port, wanted);
      this.position = laidOut ? this.port().position : wanted;
    } else this.position = port.position;
    // The page may end before the row reaches the edge.
    return this.own || !laidOut || Math.abs(wanted - this.position) < 1
      ? top
      : rescale(this.position, lastPosition, lastTop);
  }

  /** Sizes the scrolled area. While rows animate it follows them, but is at least `minHeight`. */
  resize({ total }: RowLayout, minHeight?: number): void {
    const { style } = this.sizer.current!;
    this.height = Math.min(total, MAX_HEIGHT);
    style.height = minHeight === undefined ? `${this.height}px` : '';
    style.minHeight = minHeight === undefined ? '' : `${Math.min(minHeight, MAX_HEIGHT)}px`;
  }

  /** Puts the mounted rows where `top` shows them. */
  place(layout: RowLayout, top: number, places: readonly RowPlace[], moving: boolean): void {
    const start = places[0]?.index ?? 0;
    const offset = layout.offsetOf(start);
    const height = layout.offsetOf(start + places.length) - offset;
    const lowest = this.height - height;
    this.spacer.current!.style.marginTop = '';
    this.spacer.current!.style.height = `${clamp(offset - top + this.position, 0, lowest)}px`;
    // The browser scrolls on another thread and can outrun rendering. These offsets make the mounted rows stick
    // just as they would leave the view, so that it shows rows that are a frame old and never a blank.
    const { style } = this.inner.current!;
    const limit = (inset = 0): string => (this.own && !moving ? `${Math.min(0, this.view - height) + inset}px` : '');
    style.top = limit(this.lastPort?.stickyTop);
    style.bottom = limit(this.lastPort?.stickyBottom);
  }
}
