// Writes cells so that a spreadsheet reads each as what it is.
import { dayOf, type Kind, numberOf, plainText, timeOf } from '../values/kinds';

/** A spreadsheet may run text that begins so, also behind spaces or in wide letters. */
const FORMULA = /^(\s*[-+=@－＋＝＠]|[\t\r])/;
const NEGATIVE = /^-\d+([.,]\d+)?$/;
/** A number with a sign, as a column's `format` may write it. Nothing in it can be called. */
const SIGNED_AMOUNT = /^[-+][\d\s.,'’%\p{Sc}]+$/u;

/** An apostrophe in front makes a spreadsheet take a formula for text. */
export const asText = (text: string, ofNumber = false): string =>
  FORMULA.test(text) && !(ofNumber ? SIGNED_AMOUNT : NEGATIVE).test(text) ? `'${text}` : text;

/** A value in a form that spreadsheets read: a number with all its digits, or a date in ISO order and local time. */
export function rawText(value: unknown, kind: Kind, decimal: string): string {
  const time = value instanceof Date || (kind === 'date' && typeof value === 'number') ? timeOf(value) : NaN;
  if (time === time) return `${dayOf(time)} ${new Date(time).toTimeString().slice(0, 8)}`.replace(' 00:00:00', '');
  const isNumber = (typeof value !== 'string' || kind === 'number') && Number.isFinite(numberOf(value));
  return isNumber ? String(value).replace('.', decimal) : asText(plainText(value));
}

/** One line. Commas and semicolons are quoted in any file, since a spreadsheet may split at either. */
export function lineOf(fields: readonly string[], delimiter: string): string {
  const special = delimiter === '\t' ? /["\r\n]/ : /["\r\n\t,;]/;
  return fields
    .map((field) => (special.test(field) || field.includes(delimiter) ? `"${field.replaceAll('"', '""')}"` : field))
    .join(delimiter);
}
