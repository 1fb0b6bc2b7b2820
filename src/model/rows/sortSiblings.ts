import { Ints } from '../index/Column';
import type { Node, TreeIndex } from '../index/TreeIndex';

type SortBy = (a: Node, b: Node) => number;

/** A level in the order of the data, and in that of `sortBy`. */
export interface SortedLevel {
  readonly sortBy: SortBy;
  readonly epoch: object;
  readonly slots: readonly number[];
  readonly nodes: readonly Node[];
  readonly order: readonly number[];
}

const SAME = -1;
const CHANGED = -2;

/** Sorts siblings; those that tie keep their order. Given an earlier result, it compares only what has changed since. */
export function sortSiblings(
  index: TreeIndex,
  slots: readonly number[],
  sortBy: SortBy,
  last?: SortedLevel,
): SortedLevel {
  const { epoch, positions } = index;
  const compare = (a: number, b: number): number =>
    sortBy(index.node(a), index.node(b)) || positions.get(a) - positions.get(b);
  const nodes = slots.map((slot) => index.node(slot));
  if (!last) return { sortBy, epoch, slots, nodes, order: slots.slice().sort(compare) };

  // For each slot, first its earlier rank plus one, and then whether it has changed.
  const marks = new Ints();
  last.slots.forEach((slot, i) => marks.set(slot, i + 1));
  const isTrusted = last.sortBy === sortBy && last.epoch === epoch;
  let previous = 0;
  const added = slots.filter((slot, i) => {
    const rank = marks.get(slot);
    const isSame = isTrusted && rank > previous && last.nodes[rank - 1] === nodes[i];
    if (isSame) previous = rank;
    if (rank) marks.set(slot, isSame ? SAME : CHANGED);
    return !rank;
  });
  const kept = last.order.filter((slot) => marks.get(slot) === SAME);
  // In their earlier order, since sorting what is nearly sorted is linear.
  const loose = last.order.filter((slot) => marks.get(slot) === CHANGED).concat(added);
  const order: number[] = [];
  let next = 0;
  for (const slot of loose.sort(compare)) {
    let low = next;
    for (let high = kept.length; low < high;) {
      const middle = (low + high) >> 1;
      if (compare(kept[middle], slot) < 0) low = middle + 1;
      else high = middle;
    }
    while (next < low) order.push(kept[next++]);
    order.push(slot);
  }
  return { sortBy, epoch, slots, nodes, order: order.concat(kept.slice(next)) };
}
