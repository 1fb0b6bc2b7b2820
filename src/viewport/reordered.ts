import type { RowList } from '../model/rows/RowList';

/** Judges by some rows of `before`, given in order, whether the rows were sorted anew. One moved block is no new order. */
export function isReordered(before: RowList, after: RowList, indexes: readonly number[]): boolean {
  const places = indexes.map((index) => after.indexOfSame(before, index)).filter((index) => index >= 0);
  return places.filter((index, n) => index < places[n - 1]).length > 1;
}

/** A row, both ends, and rows between at doubling distances, so that a level of any size around the row is sampled. */
export function sampleAround({ count }: RowList, index: number): number[] {
  const sample = [index];
  for (let step = 1; step < 2 * count; step *= 2) {
    if (sample[0] > 0) sample.unshift(Math.max(0, index - step));
    if (sample.at(-1)! < count - 1) sample.push(Math.min(count - 1, index + step));
  }
  return sample;
}
