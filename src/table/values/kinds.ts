// What a cell's value stands for, whichever type the app has given it.
import { isValidElement } from 'react';
import { literalText } from '../../compat/title';
import type { Column } from '../columns/Column';

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
export const ISO_DAY = /^\d{4}-\d\d-\d\d$/;
const ISO_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/;

export const isEmpty = (value: unknown): boolean =>
  value == null || value === '' || value !== value || (value instanceof Date && Number.isNaN(+value));

/** A number, also one that is held as text, as a CSV file or a database driver gives it. `NaN` for anything else. */
export function numberOf(value: unknown): number {
  if (typeof value === 'number') return value;
  return typeof value === 'bigint' || (typeof value === 'string' && DECIMAL.test(value)) ? Number(value) : NaN;
}

/** The time of a `Date`, a timestamp or ISO text. A day begins at local midnight. `NaN` for anything else. */
export function timeOf(value: unknown): number {
  if (typeof value !== 'string') return value instanceof Date || typeof value === 'number' ? +new Date(value) : NaN;
  return ISO_DAY.test(value) ? Date.parse(`${value}T00:00`) : ISO_TIME.test(value) ? Date.parse(value) : NaN;
}

const padded = (number: number, length = 2): string => String(number).padStart(length, '0');

/** The local day of a time, as `YYYY-MM-DD`. */
export function dayOf(time: number): string {
  const date = new Date(time);
  return `${padded(date.getFullYear(), 4)}-${padded(date.getMonth() + 1)}-${padded(date.getDate())}`;
}

export function plainText(value: unknown): string {
  if (isEmpty(value)) return '';
  return isValidElement(value) ? literalText(value) : Array.isArray(value) ? value.join(', ') : String(value);
}

export type Kind = 'number' | 'date' | undefined;

/** What a column says that its values are. */
export function kindOf({ editor, filter, total }: Column): Kind {
  if (editor === 'date' || filter === 'date') return 'date';
  return editor === 'number' || filter === 'number' || total === 'sum' || total === 'average' ? 'number' : undefined;
}

/** A value as a size by which it is ordered; `NaN` if it has none. Text has one only in a column of its kind. */
export function sizeOf(value: unknown, kind: Kind): number {
  if (typeof value !== 'string') return typeof value === 'object' && !(value instanceof Date) ? NaN : Number(value);
  return kind === 'date' ? timeOf(value) : kind ? numberOf(value) : NaN;
}
