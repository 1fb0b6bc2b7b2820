import type { Column } from '../columns/Column';
import { kindOf, numberOf, plainText, sizeOf } from '../values/kinds';
import type { Notation } from '../values/Notation';

/** The digits of a sum that are free of binary rounding errors. */
const SURE_DIGITS = 14;

/** The total of some leaves, in a form that further leaves and totals can be added to. */
export class Subtotal {
  /** The sum, the least or greatest value, or what the column's function gave. */
  value: unknown = undefined;
  /** How many leaves have counted. */
  count = 0;
  /** What rounding has taken from the sum. Without it, a hundred times 0.1 would make 9.99999999999998. */
  lost = 0;
  /** The sum without signs, which bounds its rounding error. */
  magnitude = 0;
  /** How many levels are missing from it. */
  gaps = 0;
  /** It is a server's average. Nobody knows how many leaves that stands for, so it is a gap in its parent's. */
  unweighted = false;
  /** If the value is the server's, the total of what is loaded. */
  loadedPart: Subtotal | undefined = undefined;
}

/** Adds a value that stands for `count` leaves. */
export type Add = (into: Subtotal, value: unknown, count: number) => void;

const addNumber: Add = (into, value, count) => {
  const number = numberOf(value);
  if (number !== number) return;
  const old = (into.value as number | undefined) ?? 0;
  const sum = old + number;
  into.value = sum;
  into.lost += Math.abs(old) < Math.abs(number) ? number - sum + old : old - sum + number;
  into.magnitude += Math.abs(number);
  into.count += count;
};

/** How a column adds up values that are not empty. A value of the wrong type is left out. */
export function adderOf(column: Column, { compareText }: Notation): Add {
  const { total, compare } = column;
  if (typeof total === 'function') return (into, value) => void ((into.value ??= []) as unknown[]).push(value);
  if (total === 'count') return (into, _value, count) => void (into.count += count);
  if (total !== 'min' && total !== 'max') return addNumber;
  const sign = total === 'min' ? -1 : 1;
  const kind = kindOf(column) ?? 'number';
  const beats = (value: unknown, best: unknown): boolean => {
    if (compare) return sign * compare(value, best) > 0;
    const [size, bestSize] = [sizeOf(value, kind), sizeOf(best, kind)];
    // Among numbers or dates, text such as "n/a" is neither the least nor the greatest.
    if (size === size || bestSize === bestSize) return bestSize !== bestSize || sign * (size - bestSize) > 0;
    return sign * compareText(plainText(value), plainText(best)) > 0;
  };
  return (into, value) => {
    if (into.value === undefined || beats(value, into.value)) into.value = value;
  };
}

/** The value that a parent shows. */
export function resultOf({ total }: Column, { value, count, magnitude, lost }: Subtotal): unknown {
  if (total === 'count') return count;
  if (value === undefined || (total !== 'sum' && total !== 'average')) return value;
  let sum = (value as number) + (Number.isFinite(lost) ? lost : 0);
  const decimals = SURE_DIGITS - Math.floor(Math.log10(magnitude));
  // 0.1 and 0.2 make 0.3. A very large sum keeps its cents.
  if (!Number.isInteger(sum) && decimals > 1 && decimals <= 100) sum = Number(sum.toFixed(decimals)) + 0;
  return total === 'sum' ? sum : sum / count;
}
