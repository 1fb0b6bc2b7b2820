// What a column's filter means.
import { quote } from '../../data/TreeError';
import { fold, matcherOf } from '../../model/fold';
import type { Node } from '../../model/index/TreeIndex';
import type { Column } from '../columns/Column';
import type { ColumnFilter, FilterRange, TableFilters } from '../types';
import { isEmpty, ISO_DAY, kindOf, numberOf, plainText, timeOf } from '../values/kinds';

/** The filter of a column. A column may be called "constructor". */
export const filterAt = (filters: TableFilters, key: string): ColumnFilter | undefined =>
  (Object.hasOwn(filters, key) && filters[key]) || undefined;

/** What tells a value in a set filter from the others. It is the same after a round trip through JSON. */
export const idOfValue = (value: unknown): string =>
  value instanceof Date ? (value.toJSON() ?? '') : isEmpty(value) ? '' : plainText(value);

/** A range as two numbers, and how a value becomes one. A day that ends a range counts whole. */
function boundsOf(column: Column, { min, max }: FilterRange): [number, number, (value: unknown) => number] {
  const isDate = (end: unknown): boolean => typeof end !== 'number' && !Number.isNaN(timeOf(end));
  const read = kindOf(column) === 'date' || isDate(min) || isDate(max) ? timeOf : numberOf;
  const last = typeof max === 'string' && ISO_DAY.test(max) ? `${max}T23:59:59.999` : max;
  return [isEmpty(min) ? -Infinity : read(min), isEmpty(max) ? Infinity : read(last), read];
}

export function hidesNothing(filter: ColumnFilter | null | undefined): boolean {
  if (typeof filter === 'string') return !fold(filter).trim();
  if (Array.isArray(filter)) return !filter.length;
  const { min, max } = (filter ?? {}) as FilterRange;
  return isEmpty(min) && isEmpty(max);
}

const isRange = (filter: unknown): boolean =>
  typeof filter === 'object' && Object.keys(filter as object).every((name) => name === 'min' || name === 'max');

/** The filters that name a column and may hide something. One that cannot be read adds to `faults`. */
export function checkFilters(given: TableFilters, columns: readonly Column[], faults: string[]): TableFilters {
  const isObject = typeof given === 'object' && !Array.isArray(given);
  if (!isObject) faults.push('The filters are ignored, as they are not an object.');
  const usable = Object.entries(isObject ? given : {}).filter(([key, filter]) => {
    const column = columns.find((each) => each.key === key);
    const refuse = (why: string): boolean => !faults.push(`The filter on ${quote(key)} is ignored, as ${why}.`);
    if (filter != null && typeof filter !== 'string' && !Array.isArray(filter) && !isRange(filter))
      return refuse('it is not text, { min, max } or a list');
    if (hidesNothing(filter)) return false;
    if (!column) return refuse('no column has that key');
    if (typeof filter === 'string' || Array.isArray(filter)) return true;
    return !boundsOf(column, filter as FilterRange).includes(NaN) || refuse('an end is not a number or a date');
  });
  return Object.fromEntries(usable);
}

/** Gives the test of whether a value passes a filter. `textOf` gives the text that its cell shows. */
export function testOf(
  column: Column,
  filter: ColumnFilter,
  textOf: (value: unknown, node: Node) => string,
): (value: unknown, node: Node) => boolean {
  if (typeof filter === 'string') {
    const matches = matcherOf(filter);
    return (value, node) => matches(textOf(value, node));
  }
  if (Array.isArray(filter)) {
    const ids = new Set(filter.map(idOfValue));
    const has = (value: unknown): boolean => ids.has(idOfValue(value));
    return (value) => (Array.isArray(value) && value.length ? value.some(has) : has(value));
  }
  const [least, most, read] = boundsOf(column, filter as FilterRange);
  return (value) => {
    const size = read(value);
    return size >= least && size <= most;
  };
}
