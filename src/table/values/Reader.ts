// Columns may be written inline, so a new function says nothing about its results. What was worked out from a column
// is kept for as long as its functions give the same results: on a sample at once, and on all nodes soon after.
import { literalText } from '../../compat/title';
import type { Node } from '../../model/index/TreeIndex';
import { type Column, valueOf } from '../columns/Column';
import { kindOf } from './kinds';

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

/** Only a text filter reads `format`. */
export const formatOf = ({ filter, format }: Column): Column['format'] => (filter === 'text' ? format : undefined);

type TryOut = (old: Column, column: Column) => boolean;

function sameResults(old: Column, column: Column, tryOut: TryOut): boolean {
  const parts = (each: Column): unknown[] => [each.field, each.value, each.compare, each.total, formatOf(each)];
  const [before, now] = [parts(old), parts(column)];
  if (kindOf(old) !== kindOf(column)) return false;
  if (now.every((part, i) => part === before[i])) return true;
  return now.every((part, i) => String(part) === String(before[i])) && tryOut(old, column);
}

/** `tryOut` says whether functions with the same source text give the same results. */
export function readerOf(column: Column, last: Reader | undefined, tryOut: TryOut): Reader {
  const holds = last && !last.version.outdated && sameResults(last.column, column, tryOut);
  return { column, version: holds ? last.version : { checked: column.value } };
}
