import type { Node } from '../../model/index/TreeIndex';

/** A wide level, with what it was sorted by. */
export interface SortedLevel {
  readonly epoch: object;
  readonly slots: readonly number[];
  readonly nodes: readonly Node[];
  /** For each sorted column, the key of each slot. In a column with `compare`, that is its value. */
  readonly keys: readonly (readonly unknown[])[];
  /** Positions in `slots`. */
  readonly order: readonly number[];
  readonly result: readonly number[];
}

export type Earlier = Pick<SortedLevel, 'keys' | 'order'> & { readonly nodes: readonly (Node | undefined)[] };

export type Compare = (a: number, b: number) => number;
