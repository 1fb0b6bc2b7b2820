/** Names a row for as long as its key lives, across new data. Safe as a React key and in an attribute. */
export type RowId = string;

/** One visible position. */
export interface RowPlace {
  readonly id: RowId;
  /** The node's slot, or the `statusSlot` of the row that ends a level which is still loading. */
  readonly slot: number;
  readonly index: number;
  /** 0 at the top level. */
  readonly depth: number;
  /** Its position among the siblings that are shown, from 0. */
  readonly rank: number;
  /** How many siblings are shown, itself included. */
  readonly siblings: number;
}

/** The visible rows, as an immutable view. No method costs more than a few paths from the top. */
export interface RowList {
  readonly count: number;
  at(index: number): RowPlace;
  /** The rows from `start` up to, but not including, `end`. */
  slice(start: number, end: number): RowPlace[];
  /** -1 if the row is not shown. */
  indexOfId(id: RowId): number;
  /**
   * `indexOfId`, or with `orAncestor` `nearestIndexOfId`, for a row of other rows. New data may give a place of a
   * repeated key another id.
   */
  indexOfSame(other: RowList, index: number, orAncestor?: boolean): number;
  /** The row itself, or else its closest ancestor that is shown, or else -1. */
  nearestIndexOfId(id: RowId): number;
  /** The topmost `limit` ancestors of a row, from the top down. */
  ancestors(index: number, limit: number): RowPlace[];
  /** The index that follows a row's last visible descendant. */
  endOf(index: number): number;
  /** The one row that opened or closed, if nothing else differs from `previous`. */
  toggledSince(previous: RowList): { id: RowId; open: boolean } | null;
}
