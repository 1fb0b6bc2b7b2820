export const DAY_FORMAT = { year: 'numeric', month: '2-digit', day: '2-digit', calendar: 'gregory' } as const;

/** Makes a value when it is first asked for, since `Intl` objects are slow to make and few tables need them all. */
function once<V>(make: () => V): () => V {
  let value: V;
  return () => (value ??= make());
}

/** How a locale orders text, and writes numbers and days. */
export interface Notation {
  readonly locale: string | undefined;
  compareText(a: string, b: string): number;
  /** Every digit, with no grouping. */
  writeNumber(number: number): string;
  writeDay(time: number): string;
  decimal(): string;
}

/** The parts of one type in a large number with a fraction. */
export const numberParts = (locale: string | undefined, type: string, numberingSystem?: string): string[] =>
  new Intl.NumberFormat(locale, { numberingSystem } as Intl.NumberFormatOptions)
    .formatToParts(12345678.5)
    .flatMap((part) => (part.type === type ? part.value : []));

/** Throws a `RangeError` for a malformed locale. */
export function notationOf(locale: string | undefined): Notation {
  if (locale !== undefined) Intl.getCanonicalLocales(locale);
  const collate = once(() => new Intl.Collator(locale, { numeric: true }).compare);
  const days = once(() => new Intl.DateTimeFormat(locale, { ...DAY_FORMAT, numberingSystem: 'latn' }));
  const decimal = once(() => numberParts(locale, 'decimal', 'latn')[0]);
  return {
    locale,
    compareText: (a, b) => collate()(a, b),
    writeNumber: (number) => (Number.isInteger(number) ? String(number) : String(number).replace('.', decimal())),
    writeDay: (time) => days().format(time),
    decimal,
  };
}
