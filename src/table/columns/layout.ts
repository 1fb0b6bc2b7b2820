import type { CSSProperties } from 'react';
import { clamp } from '../../viewport/geometry';
import type { ColumnPin, ColumnState } from '../types';
import type { Column } from './Column';
import { entryOf, orderOf } from './columnState';

const TREE_WIDTH = 240;
/** The tree's column gives way down to this, if it takes the spare width. */
const LEAST_TREE_WIDTH = 160;
const USUAL_WIDTH = 120;
const MIN_WIDTH = 48;
const MAX_WIDTH = 10_000;

/** A column that is not hidden, in its place. Lengths are pixels, counted in the direction of writing. */
export interface PlacedColumn {
  readonly column: Column;
  /** Its place among the columns that are not hidden, from 0. */
  readonly position: number;
  readonly pin: ColumnPin | undefined;
  /** It is the pinned column that the others scroll under. */
  readonly isEdge: boolean;
  readonly start: number;
  /** A column with `flex` is wider than this only while all columns fit, and so nothing scrolls. */
  readonly width: number;
  readonly flex: number;
  /** Every cell of the column has it, in the header and the footer too. That alone keeps them in line. */
  readonly style: CSSProperties;
}

export interface Layout {
  /** All columns in the user's order, hidden ones too. */
  readonly ordered: readonly Column[];
  readonly placed: readonly PlacedColumn[];
  readonly width: number;
  /** The width of the columns that are pinned at each edge. */
  readonly pinned: Readonly<Record<ColumnPin, number>>;
}

const positive = (value: unknown): number | undefined =>
  Number.isFinite(value) && (value as number) > 0 ? (value as number) : undefined;

export const allowedWidth = ({ minWidth, width }: Column, wanted: number): number =>
  Math.round(clamp(wanted, positive(minWidth) ?? Math.min(MIN_WIDTH, positive(width) ?? MIN_WIDTH), MAX_WIDTH));

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

const GROUPS = ['start', undefined, 'end'] as const;

/** Places the columns. The tree's is first, never hidden, and pinned whenever another is pinned to the start. */
export function layOut(columns: readonly Column[], state: ColumnState, leastWidth = 0): Layout {
  const byKey = new Map(columns.map((column) => [column.key, column]));
  const ordered = orderOf(state, columns).flatMap((key) => byKey.get(key) ?? []);
  const [hidden, shown] = [new Set(state.hidden), new Set(state.shown)];
  const visible = ordered.filter(({ id, key, hidden: own }) => !id || !(hidden.has(key) || (own && !shown.has(key))));
  const hasFlex = visible.some(({ flex }) => flex !== undefined);

  const sized = visible.map((column) => {
    const { id, width, minWidth, resizable } = column;
    const chosenPin = entryOf(state.pins, column);
    const chosenWidth = resizable === false ? undefined : entryOf(state.widths, column);
    const flex = chosenWidth ? 0 : (positive(column.flex) ?? Number(!id && !hasFlex && !positive(width)));
    const usual = (flex && positive(minWidth)) || (id ? USUAL_WIDTH : flex ? LEAST_TREE_WIDTH : TREE_WIDTH);
    const pin = GROUPS.find((group) => group === (chosenPin === undefined ? column.pin : chosenPin));
    return { column, pin, flex, width: allowedWidth(column, chosenWidth ?? positive(width) ?? usual) };
  });
  sized[0].pin = sized.some(({ pin }) => pin === 'start') ? 'start' : undefined;

  const spare = leastWidth - sum(sized.map(({ width }) => width));
  const shares = sum(sized.map(({ flex }) => flex));
  if (spare > 0 && shares) for (const each of sized) each.width += Math.floor((spare * each.flex) / shares);

  const groups = GROUPS.map((group) => sized.filter(({ pin }) => pin === group));
  const [pinnedStart, free, pinnedEnd] = groups.map((group) => sum(group.map(({ width }) => width)));
  const total = pinnedStart + free + pinnedEnd;
  let next = 0;
  const placed = groups.flat().map((each, position): PlacedColumn => {
    const { pin, width, flex } = each;
    const start = next;
    next += width;
    const style: CSSProperties = { width };
    // Shares that add up to less than 1 would leave part of the width unused.
    if (flex) style.flexGrow = flex / Math.min(1, shares);
    if (pin === 'start') style.insetInlineStart = start;
    if (pin === 'end') style.insetInlineEnd = total - next;
    const isEdge = pin === 'start' ? each === groups[0].at(-1) : each === groups[2][0];
    return { ...each, position, isEdge, start, style };
  });
  return { ordered, placed, width: total, pinned: { start: pinnedStart, end: pinnedEnd } };
}

export const isResizable = ({ column }: PlacedColumn): boolean => column.resizable !== false;

export const placeOf = ({ placed }: Layout, id: number | undefined): PlacedColumn | undefined =>
  placed.find(({ column }) => column.id === id);

/** A stretch of the table's width. */
export type Span = readonly [from: number, to: number];

/** What a row renders: columns, and between them the widths of those that are left out. */
export type Stretch = PlacedColumn | number;

/** The columns in a span, the pinned ones, the tree's, and the one with the id `kept`. With no span, all. */
export function stretchesOf({ placed }: Layout, span: Span | undefined, kept?: number): readonly Stretch[] {
  if (!span) return placed;
  const stretches: Stretch[] = [];
  let gap = 0;
  for (const each of placed) {
    const { column, pin, start, width } = each;
    if (pin || !column.id || column.id === kept || (start < span[1] && start + width > span[0])) {
      if (gap) stretches.push(gap);
      stretches.push(each);
      gap = 0;
    } else gap += width;
  }
  return gap ? [...stretches, gap] : stretches;
}
