// What a language's file builds its sentences with. `Intl` is not called until a message is needed.
import type { TreeErrorCode } from '../data/TreeError';

/** A text for each plural category that the language has. `#` stands for the number. */
type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** Gives a function that writes a number as the language does. */
export function numbersIn(language: string): (value: number) => string {
  let format: Intl.NumberFormat | undefined;
  return (value) => (format ??= new Intl.NumberFormat(language)).format(value);
}

/** Gives a function that picks the form for a count. Keep the user's text out of the forms, since it may hold a `#`. */
export function pluralsIn(language: string): (count: number, forms: PluralForms) => string {
  const write = numbersIn(language);
  let rules: Intl.PluralRules | undefined;
  return (count, forms) =>
    (forms[(rules ??= new Intl.PluralRules(language)).select(count)] ?? forms.other).replace('#', write(count));
}

/** Gives the message `errorDetail`. It says the kind of fault, since the error's own text is English. */
export const byErrorCode =
  (texts: Partial<Record<TreeErrorCode, string>> & { other: string }) =>
  (code: TreeErrorCode): string =>
    texts[code] ?? texts.other;
