// Columns may be written inline, so a new function says nothing about its results. What was worked out from a column
// is kept for as long as its functions give the same results: on a sample at once, and on all nodes once renders pause.
import { literalText } from '../../compat/title';
import { sameValue } from '../../data/sameValue';
import type { Node, TreeIndex } from '../../model/index/TreeIndex';
import { type Column, valueOf } from '../columns/Column';
import { isEmpty, kindOf } from './kinds';

const SAMPLE_SIZE = 64;
/** Steps of this share of a range spread evenly over it, and fall in with no pattern in the data. */
const GOLDEN_RATIO = 0.618034;

/** Stands for a column's results. What is worked out from them is kept under this object. */
export interface Version {
  /** The last `value` that is known to give these results for all nodes. */
  checked: Column['value'];
  /** A later `value` has given another result. */
  outdated?: boolean;
}

export interface Reader {
  readonly column: Column;
  readonly version: Version;
}

/** A node's own value. A title that is an element counts as its text. */
export function ownValue(column: Column, node: Node): unknown {
  const value: unknown = valueOf(column, node);
  return column.id || typeof value !== 'object' || value instanceof Date ? value : literalText(value);
}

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
  const spread = Array.from({ length: Math.min(length, SAMPLE_SIZE) }, (_, i) =>
    length > SAMPLE_SIZE ? Math.floor(((i * GOLDEN_RATIO) % 1) * length) : i,
  );
  return [...new Set([...shown, ...spread])].filter((slot) => index.has(slot));
}

function sameResults(old: Column, column: Column, index: TreeIndex, shown: Iterable<number>): boolean {
  // Only a text filter reads `format`.
  const formatOf = ({ filter, format }: Column): Column['format'] => (filter === 'text' ? format : undefined);
  const parts = (each: Column): unknown[] => [each.field, each.value, each.compare, each.total, formatOf(each)];
  const [before, now] = [parts(old), parts(column)];
  if (kindOf(old) !== kindOf(column)) return false;
  if (now.every((part, i) => part === before[i])) return true;
  if (now.some((part, i) => String(part) !== String(before[i]))) return false;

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

/** `shown` are the slots of the rows that were rendered last. */
export function readerOf(column: Column, last: Reader | undefined, index: TreeIndex, shown: Iterable<number>): Reader {
  const holds = last && !last.version.outdated && sameResults(last.column, column, index, shown);
  return { column, version: holds ? last.version : { checked: column.value } };
}
