// Brings the order of a wide level up to date, without sorting it afresh.
import { Ints } from '../../../model/index/Column';
import type { Compare, Earlier, SortedLevel } from '../../sorting/SortedLevel';

/** Puts the positions `moved` where they now belong in an order that is otherwise right. */
export function placeAgain(old: readonly number[], moved: readonly number[], compare: Compare): number[] {
  const order = old.filter((position) => !moved.includes(position));
  for (const position of moved) {
    let [low, high] = [0, order.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compare(order[middle], position) < 0) low = middle + 1;
      else high = middle;
    }
    order.splice(low, 0, position);
  }
  return order;
}

/**
 * A level's earlier keys and order for the rows that it has now. Those that are new, or have changed places with their
 * siblings, are added to `changed`, have no node, and come last.
 */
export function carriedOver(last: SortedLevel, slots: readonly number[], changed: Set<number>): Earlier {
  const ranks = new Ints();
  last.slots.forEach((slot, i) => ranks.set(slot, i + 1));
  const now = new Int32Array(last.slots.length).fill(-1);
  let previous = 0;
  const was = slots.map((slot, i) => {
    const rank = ranks.get(slot);
    if (rank <= previous) return void changed.add(i);
    previous = rank;
    now[rank - 1] = i;
    return rank - 1;
  });
  const carry = <V>(values: readonly V[]): (V | undefined)[] => was.map((i) => (i === undefined ? i : values[i]));
  const kept = last.order.map((i) => now[i]).filter((i) => i >= 0);
  return { nodes: carry(last.nodes), keys: last.keys.map(carry), order: kept.concat([...changed]) };
}
