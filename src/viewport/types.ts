import type { AriaRole, CSSProperties, HTMLAttributes, ReactElement, ReactNode, Ref } from 'react';
import type { RowId, RowList, RowPlace } from '../model/rows/RowList';

export interface RowOptions {
  /** Puts a pinned row out of sight. The object keeps its identity between renders. */
  style?: CSSProperties;
  /** A second, decorative copy of a row: it has no DOM id, is hidden from screen readers, and has `data-copy`. */
  copy?: boolean;
}

/** Gives one element, keyed by `place.id`, whose root has `data-row={place.id}`. */
export type RenderRow = (place: RowPlace, options?: RowOptions) => ReactElement;

type MotionPhase = 'appear' | 'enter' | 'leave';

/**
 * rc-motion's settings. Opening runs the `appear` phase and closing the `leave` phase, as in rc-tree.
 * The handlers are declared as methods so that rc-motion's narrower event types fit.
 */
export interface TreeMotion {
  /** The stem of the class names, or each class name by phase and step. */
  motionName?: string | Partial<Record<MotionPhase | `${MotionPhase}Active`, string>>;
  /** Ignored, as in rc-tree: opening always animates. */
  motionAppear?: boolean;
  motionEnter?: boolean;
  /** `false` closes at once. Default: `true`. */
  motionLeave?: boolean;
  /** Milliseconds after which the motion ends, whatever the styles do. */
  motionDeadline?: number;
  onAppearStart?(element: HTMLElement, event?: unknown): CSSProperties | void;
  onAppearActive?(element: HTMLElement, event?: unknown): CSSProperties | void;
  onAppearEnd?(element: HTMLElement, event: unknown): boolean | void;
  onEnterStart?(element: HTMLElement, event?: unknown): CSSProperties | void;
  onEnterActive?(element: HTMLElement, event?: unknown): CSSProperties | void;
  onEnterEnd?(element: HTMLElement, event: unknown): boolean | void;
  onLeaveStart?(element: HTMLElement, event?: unknown): CSSProperties | void;
  onLeaveActive?(element: HTMLElement, event?: unknown): CSSProperties | void;
  onLeaveEnd?(element: HTMLElement, event: unknown): boolean | void;
}

/** The row at the top of the view, and how many of its pixels are scrolled out. */
export interface TopRow {
  id: RowId;
  offset: number;
}

export interface RowTarget {
  index: number;
  align?: 'top' | 'bottom' | 'auto';
  /** A gap between the row and that edge. */
  offset?: number;
  behavior?: ScrollBehavior;
}

export type ScrollTarget = { top?: number; left?: number; behavior?: ScrollBehavior } | RowTarget;

export interface ViewportHandle {
  /** Call it from a layout effect, after the commit that shows the row. It then lands before the paint. */
  scrollTo(target: ScrollTarget): void;
  scrollBy(pixels: number): void;
  /** The part of the rows that can be seen, in client coordinates. */
  visibleBox(): { top: number; bottom: number };
  /** Null without rows, and while a list that scrolls with the page has not reached the page's top edge. */
  getTop(): TopRow | null;
  /** Has something else scrolled the list since it last looked? Only a virtual list with its own scrollbar can tell. */
  wasScrolled?(): boolean;
  /** Rows per screen. */
  pageSize(): number;
}

export interface ViewportProps {
  rows: RowList;
  prefixCls: string;
  /** A new function whenever the rows must be looked at again. */
  renderRow: RenderRow;
  height?: number | 'fill' | 'page';
  itemHeight?: number;
  virtual: boolean;
  scrollWidth?: number;
  stickyParents?: boolean | number;
  animate?: boolean;
  motion?: TreeMotion;
  direction?: 'ltr' | 'rtl';
  /** Rows that keep their DOM element while scrolled away. */
  pinned: readonly RowId[];
  /** Read at mount. If the row is not there yet, the view goes to it when it appears, unless the user acts first. */
  restoreTop?: TopRow;
  /** An `Inset` above the rows. Scrolling to a row, paging, sticky parents and `visibleBox` keep clear of it. */
  header?: ReactNode;
  /** An `Inset` below the rows. */
  footer?: ReactNode;
  /** The role of the elements around the parent of the rows, other than the holder. */
  wrapperRole: AriaRole;
  holderProps?: HTMLAttributes<HTMLDivElement>;
  /** Leave it out when nobody listens: a list that renders every row then watches nothing. */
  onTopChange?(): void;
  /** The rows on or near the screen, reported from an effect. Leave it out when nobody listens. */
  onRangeChange?(start: number, end: number): void;
  handle: Ref<ViewportHandle>;
}

/** The props of a list, once `'fill'` has been measured. */
export interface ListProps extends ViewportProps {
  height?: number | 'page';
  /** The height is exact, not a maximum. */
  fill?: boolean;
}

/** Where rows lie, in pixels from the top of the first. */
export interface Geometry {
  readonly rows: RowList;
  /** `rows.count` gives the total height. */
  offsetOf(index: number): number;
}

/** A block of rows that is growing or shrinking beneath the row at `index`. */
export interface Motion {
  index: number;
  /** The index of the first row below the block. */
  after: number;
  render(renderRow: RenderRow): ReactElement;
  /** Is one of these rows itself in the block, and not just as a copy? */
  holdsAny(ids: readonly RowId[]): boolean;
  /** Call it once the block is on the page. Returns the function that abandons the animation. */
  start(): (() => void) | void;
  finish(): void;
}

/** The list in which rows are animated. */
export interface MotionHost {
  holder: HTMLElement | null;
  /** How many rows can be seen beneath the row at `index` of `rows`. 0 means that its toggle must not animate. */
  roomBelow(rows: RowList, index: number): number;
}
