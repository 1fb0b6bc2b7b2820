import type { RowId, RowList } from '../model/rows/RowList';
import { countWhile } from './geometry';
import type { Geometry } from './types';

export interface RowSize {
  id: RowId;
  /** -1 while the row is not shown. */
  index: number;
  size: number;
}

/** Bounds the cost of a scroll step and of new rows. A forgotten row is measured again when it comes back. */
const MAX_REMEMBERED = 1000;

export const sameSize = (a: number, b: number): boolean => Math.abs(a - b) < 0.01;

/** Row offsets, as one usual height plus sparse corrections kept by id. Immutable. */
export class RowLayout implements Geometry {
  readonly total: number;
  private readonly shown: RowSize[];
  /** `sums[n]` is what the first `n` of `shown` add to the usual height. */
  private readonly sums = [0];

  /** `exceptions` holds the rows that differ from `usual`, in the order in which they were measured. */
  constructor(
    readonly rows: RowList,
    readonly usual: number,
    readonly exceptions: readonly RowSize[] = [],
  ) {
    this.shown = exceptions.filter((row) => row.index >= 0).sort((a, b) => a.index - b.index);
    this.shown.forEach((row, n) => this.sums.push(this.sums[n] + row.size - usual));
    this.total = this.offsetOf(rows.count);
  }

  offsetOf(index: number): number {
    return index * this.usual + this.sums[countWhile(this.shown.length, (n) => this.shown[n].index < index)];
  }

  withRows(rows: RowList): RowLayout {
    // Rows that have joined are found by each of their ids, and must count once.
    const taken = new Set<number>();
    const exceptions = this.exceptions
      .map((row) => ({ ...row, index: rows.indexOfId(row.id) }))
      .filter(({ index }) => index < 0 || (!taken.has(index) && taken.add(index)));
    return new RowLayout(rows, this.usual, exceptions);
  }

  withSizes(measured: RowSize[], usual: number): RowLayout {
    const ids = new Set(measured.map((row) => row.id));
    const indexes = new Set(measured.map((row) => row.index));
    const exceptions = this.exceptions.filter((row) => !ids.has(row.id) && !indexes.has(row.index)).concat(measured);
    const kept = exceptions.filter((row) => !sameSize(row.size, usual)).slice(-MAX_REMEMBERED - measured.length);
    return new RowLayout(this.rows, usual, kept);
  }
}
