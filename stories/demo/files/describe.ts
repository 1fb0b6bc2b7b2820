import type { Format, Guess } from './types';

export const FORMAT_NAMES: Record<Format, string> = {
  'nested-json': 'nested JSON',
  'json-rows': 'JSON rows',
  csv: 'CSV',
  paths: 'a list of paths',
};

export const DELIMITER_NAMES: Record<string, string> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs', '|': 'bars' };

/** A guess in words. */
export function describe(guess: Guess): string {
  const { format, encoding, delimiter, headerRow } = guess;
  const how = [`Read as ${FORMAT_NAMES[format]} in ${encoding.toUpperCase()}`];
  if (delimiter) how.push(`separated by ${DELIMITER_NAMES[delimiter] ?? `"${delimiter}"`}`);
  if (headerRow !== undefined) how.push(headerRow ? `with the header in row ${headerRow}` : 'with no header');
  const roles = (['id', 'parent', 'title', 'order', 'children'] as const)
    .filter((role) => guess[role])
    .map((role) => `${role} "${guess[role]}"`);
  return `${how.join(', ')}.${roles.length ? ` Columns: ${roles.join(', ')}.` : ''}`;
}
