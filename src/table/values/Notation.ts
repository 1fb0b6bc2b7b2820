import { fold } from '../../model/fold';
import { dayOf, timeOf } from './kinds';

const DAY_FORMAT = { year: 'numeric', month: '2-digit', day: '2-digit', calendar: 'gregory' } as const;
const DIRECTION_MARKS = /[\u061c\u200e\u200f]/g;
/** A year of two digits is at most this many years ahead. */
const YEARS_AHEAD = 20;

/** Makes a value when it is first asked for, since `Intl` objects are slow to make and few tables need them all. */
function once<V>(make: () => V): () => V {
  let value: V;
  return () => (value ??= make());
}

/** How a locale orders text, and writes numbers and days. */
export interface Notation {
  compareText(a: string, b: string): number;
  /** Every digit, with no grouping. */
  writeNumber(number: number): string;
  /** `NaN` if the text is no number, or might mean another one than it seems to. */
  readNumber(text: string): number;
  writeDay(time: number): string;
  /** The day as `YYYY-MM-DD`, if there is such a day. */
  readDay(text: string): string | undefined;
  decimal(): string;
}

/** Throws a `RangeError` for a malformed locale. */
export function notationOf(locale: string | undefined): Notation {
  if (locale !== undefined) Intl.getCanonicalLocales(locale);
  const collate = once(() => new Intl.Collator(locale, { numeric: true }).compare);
  const days = once(() => new Intl.DateTimeFormat(locale, { ...DAY_FORMAT, numberingSystem: 'latn' }));
  const symbols = once(() => {
    const symbol = (type: string, numberingSystem?: string): string[] =>
      new Intl.NumberFormat(locale, { numberingSystem } as Intl.NumberFormatOptions)
        .formatToParts(12345678.5)
        .flatMap((part) => (part.type === type ? part.value : []));
    return {
      point: symbol('decimal', 'latn')[0],
      separator: symbol('group', 'latn')[0].normalize('NFKC'),
      // In India, all groups but the last have two digits.
      groupLength: symbol('integer')[1].length,
      digits: [...new Intl.NumberFormat(locale, { useGrouping: false }).format(9876543210)].reverse(),
    };
  });

  /** With ASCII digits, signs and spaces. Input methods give wide ones, and some scripts have their own. */
  const simplify = (text: string): string =>
    text
      .normalize('NFKC')
      .replace(DIRECTION_MARKS, '')
      .replace(/\u2212/g, '-')
      .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
      .replace(/(?!\d)\p{Nd}/gu, (digit) => String(symbols().digits.indexOf(digit)).replace('-1', '?'))
      .trim();

  function readNumber(text: string): number {
    const { point, separator, groupLength } = symbols();
    const marked = simplify(text).replace(/[^\de+-]/gi, (sign) => {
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
  function monthNamed(word: string): number {
    for (const month of ['long', 'short'] as const) {
      const format = new Intl.DateTimeFormat(locale, { ...DAY_FORMAT, month });
      for (let number = 1; number <= 12; number++) {
        const name = format.formatToParts(new Date(2000, number - 1)).find(({ type }) => type === 'month')?.value;
        if (fold(name ?? '').replaceAll('.', '') === fold(word)) return number;
      }
    }
    return 0;
  }

  function readDay(given: string): string | undefined {
    const text = simplify(given);
    const numbers: string[] = text.match(/\d+/g) ?? [];
    const named =
      numbers.length === 2 &&
      text
        .match(/[\p{L}\p{M}]+/gu)
        ?.map(monthNamed)
        .find(Boolean);
    if (!named && (numbers.length !== 3 || /^-|:|[a-z]{2}/i.test(text))) return undefined;
    const own = days()
      .formatToParts()
      .flatMap(({ type }) => (/^(year|month|day)$/.test(type) ? type : []));
    const order = (numbers[0].length === 4 ? ['year', 'month', 'day'] : own).filter(
      (type) => !named || type !== 'month',
    );
    const part = (type: string): string => numbers[order.indexOf(type)] ?? String(named);
    const last = new Date().getFullYear() + YEARS_AHEAD;
    const year = part('year').length === 2 ? last - ((last - Number(part('year'))) % 100) : part('year');
    const day = `${year}-${part('month').padStart(2, '0')}-${part('day').padStart(2, '0')}`;
    return dayOf(timeOf(day)) === day ? day : undefined;
  }

  return {
    compareText: (a, b) => collate()(a, b),
    writeNumber: (number) => (Number.isInteger(number) ? String(number) : String(number).replace('.', symbols().point)),
    readNumber,
    writeDay: (time) => days().format(time),
    readDay,
    decimal: () => symbols().point,
  };
}
