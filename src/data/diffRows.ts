import type { Loose } from './nodes';
import { idColumnOf, indexRows, type RowOptions } from './rows';

export interface RowDiff<Before, After = Before> {
  /** In the order of `after`: parents first, if that came from `toRows`. */
  added: After[];
  /** The rows as they are now. */
  changed: After[];
  /** In the order of `before`. */
  removed: Before[];
}

const sameValue = (a: unknown, b: unknown): boolean =>
  a === b || Object.is(a, b) || (a instanceof Date && b instanceof Date && Object.is(+a, +b));

function sameRow(a: Loose, b: Loose): boolean {
  if (a === b) return true;
  for (const column in a) if (!sameValue(a[column], b[column])) return false;
  for (const column in b) if (a[column] === undefined && b[column] !== undefined) return false;
  return true;
}

/** What to save to get from `before` to `after`. Dates compare by time, and other objects by identity. */
export function diffRows<Before extends object, After extends object = Before>(
  before: readonly Before[],
  after: readonly After[],
  options: RowOptions = {},
): RowDiff<Before, After> {
  const column = idColumnOf(options);
  const index = indexRows(before, column);
  indexRows(after, column);
  const kept = new Uint8Array(before.length);
  const added: After[] = [];
  const changed: After[] = [];
  for (const row of after) {
    const i = index.get((row as Loose)[column]);
    if (i < 0) {
      added.push(row);
      continue;
    }
    kept[i] = 1;
    if (!sameRow(before[i] as Loose, row as Loose)) changed.push(row);
  }
  return { added, changed, removed: before.filter((_, i) => !kept[i]) };
}
