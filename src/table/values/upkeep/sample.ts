import { sameValue } from '../../../data/sameValue';
import type { TreeIndex } from '../../../model/index/TreeIndex';
import type { Column } from '../../columns/Column';
import { isEmpty } from '../kinds';
import { formatOf, ownValue } from '../Reader';

const SAMPLE_SIZE = 64;
/** With at most this many nodes, the sample is all of them. */
const FEW = 1000;
/** Steps of this share of a range spread evenly over it, and fall in with no pattern in the data. */
const GOLDEN_RATIO = 0.618034;

/** Do two functions give the same for these arguments? An old one may throw on data that it never knew. */
export function agree<Args extends unknown[]>(
  a: (...args: Args) => unknown,
  b: (...args: Args) => unknown,
  ...args: Args
): boolean {
  try {
    const [first, second] = [a(...args), b(...args)];
    return first === second || sameValue(first, second);
  } catch {
    return false;
  }
}

function sampleOf(index: TreeIndex, shown: Iterable<number>): number[] {
  const { length } = index.table.keys;
  const spread = Array.from({ length: length > FEW ? SAMPLE_SIZE : length }, (_, i) =>
    length > FEW ? Math.floor(((i * GOLDEN_RATIO) % 1) * length) : i,
  );
  return [...new Set([...shown, ...spread])].filter((slot) => index.has(slot));
}

/** Do a column's new functions give the old results on a sample? `shown` are the slots that were rendered last. */
export function agreeOnSample(old: Column, column: Column, index: TreeIndex, shown: Iterable<number>): boolean {
  const { value, compare, total } = column;
  const slots = sampleOf(index, shown);
  if (value !== old.value && !slots.every((slot) => agree(old.value!, value!, index.node(slot)))) return false;
  const format = formatOf(column);
  if (compare === old.compare && total === old.total && format === formatOf(old)) return true;
  const cells = slots
    .map((slot) => ({ slot, own: ownValue(column, index.node(slot)) }))
    .filter(({ own }) => !isEmpty(own));
  return cells.every(({ slot, own }, i) => {
    const other = cells[(i + 1) % cells.length].own;
    const parent = index.nodes.get(index.parent(slot)) ?? null;
    return (
      (!format || agree(old.format!, format, own, index.node(slot))) &&
      (!compare || agree(old.compare!, compare, own, other)) &&
      (typeof total !== 'function' || agree(old.total as typeof total, total, [own, other], parent))
    );
  });
}
