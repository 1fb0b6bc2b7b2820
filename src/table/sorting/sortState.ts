import { quote } from '../../data/TreeError';
import type { Column } from '../columns/Column';
import type { ColumnSort } from '../types';

/** The entries that name a column, each column once. Any other adds to `faults`. */
export function checkSort(given: unknown, columns: readonly Column[], faults: string[]): ColumnSort[] {
  const sort: ColumnSort[] = [];
  if (given != null && !Array.isArray(given)) faults.push('The sort is ignored, as it is not an array.');
  for (const entry of Array.isArray(given) ? (given as (ColumnSort | undefined)[]) : []) {
    const { key, direction } = entry ?? {};
    const ignored = `The sort by ${quote(key)} is ignored, as`;
    if (!columns.some((column) => column.key === key)) faults.push(`${ignored} no column has that key.`);
    else if (direction !== 'asc' && direction !== 'desc')
      faults.push(`${ignored} its direction is not "asc" or "desc".`);
    else if (!sort.some((earlier) => earlier.key === key)) sort.push({ key: key as string, direction });
  }
  return sort;
}

/** The sort after a press on a heading: up, then down, then not. With `adds`, the other columns keep their place. */
export function nextSort(sort: readonly ColumnSort[], key: string, adds: boolean): ColumnSort[] {
  const old = sort.find((entry) => entry.key === key);
  const own: ColumnSort[] = old?.direction === 'desc' ? [] : [{ key, direction: old ? 'desc' : 'asc' }];
  if (!adds) return own;
  return old ? sort.flatMap((entry) => (entry === old ? own : entry)) : [...sort, ...own];
}
