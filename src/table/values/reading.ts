// Reads the numbers and days that a user types.
import { fold } from '../../model/fold';
import { dayOf, timeOf } from './kinds';
import { DAY_FORMAT, type Notation, numberParts } from './Notation';

const DIRECTION_MARKS = /[\u061c\u200e\u200f]/g;
/** A year of two digits is at most this many years ahead. */
const YEARS_AHEAD = 20;

const digitsOf = (locale: Notation['locale']): string[] =>
  [...new Intl.NumberFormat(locale, { useGrouping: false }).format(9876543210)].reverse();

/** With ASCII digits, signs and spaces. Input methods give wide ones, and some scripts have their own. */
const simplify = (text: string, locale: Notation['locale']): string =>
  text
    .normalize('NFKC')
    .replace(DIRECTION_MARKS, '')
    .replace(/\u2212/g, '-')
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/(?!\d)\p{Nd}/gu, (digit) => String(digitsOf(locale).indexOf(digit)).replace('-1', '?'))
    .trim();

/** `NaN` if the text is no number, or might mean another one than it seems to. */
export function readNumber({ locale, decimal }: Notation, text: string): number {
  const point = decimal();
  const separator = numberParts(locale, 'group', 'latn')[0].normalize('NFKC');
  // In India, all groups but the last have two digits.
  const groupLength = numberParts(locale, 'integer', 'latn')[1].length;
  const marked = simplify(text, locale).replace(/[^\de+-]/gi, (sign) => {
    if (sign === point || sign === '\u066b') return '.';
    return sign === separator || /[ '’\u066c]/.test(sign) ? '_' : '?';
  });
  // A separator counts only where it belongs, so "1.5" is not 15 in German.
  const grouped = `[1-9]\\d{0,2}(_\\d{${groupLength},3})*_\\d{3}`;
  if (!new RegExp(`^[-+]?(${grouped}|\\d*)(\\.\\d*)?(e[-+]?\\d+)?$`, 'i').test(marked)) return NaN;
  const plain = marked.replaceAll('_', '');
  const number = plain ? Number(plain) : NaN;
  const losesDigits = /^[-+]?\d{16}/.test(plain) && !Number.isSafeInteger(number);
  return Number.isFinite(number) && !losesDigits ? number + 0 : NaN;
}

/** The month, from 1, whose name in a date is this word; 0 if there is none. */
function monthNamed(word: string, locale: Notation['locale']): number {
  for (const month of ['long', 'short'] as const) {
    const format = new Intl.DateTimeFormat(locale, { ...DAY_FORMAT, month });
    for (let number = 1; number <= 12; number++) {
      const name = format.formatToParts(new Date(2000, number - 1)).find(({ type }) => type === 'month')?.value;
      if (fold(name ?? '').replaceAll('.', '') === fold(word)) return number;
    }
  }
  return 0;
}

/** The day as `YYYY-MM-DD`, if there is such a day. */
export function readDay({ locale }: Notation, given: string): string | undefined {
  const text = simplify(given, locale);
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const named =
    numbers.length === 2 &&
    text
      .match(/[\p{L}\p{M}]+/gu)
      ?.map((word) => monthNamed(word, locale))
      .find(Boolean);
  if (!named && (numbers.length !== 3 || /^-|:|[a-z]{2}/i.test(text))) return undefined;
  const own = new Intl.DateTimeFormat(locale, DAY_FORMAT)
    .formatToParts()
    .flatMap(({ type }) => (/^(year|month|day)$/.test(type) ? type : []));
  const order = (numbers[0].length === 4 ? ['year', 'month', 'day'] : own).filter((type) => !named || type !== 'month');
  const part = (type: string): string => numbers[order.indexOf(type)] ?? String(named);
  const last = new Date().getFullYear() + YEARS_AHEAD;
  const year = part('year').length === 2 ? last - ((last - Number(part('year'))) % 100) : part('year');
  const day = `${year}-${part('month').padStart(2, '0')}-${part('day').padStart(2, '0')}`;
  return dayOf(timeOf(day)) === day ? day : undefined;
}
