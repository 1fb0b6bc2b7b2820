import { SEPARATOR_NAMES } from './separators';
import type { Format, Guess, Links } from './types';

export const FORMAT_NAMES: Record<Format, string> = {
  'nested-json': 'nested JSON',
  'keyed-json': 'JSON keyed by name',
  'json-rows': 'JSON rows',
  'json-ids': "JSON with lists of children's ids",
  csv: 'CSV',
  paths: 'a list of paths',
  outline: 'an outline',
  listing: 'the output of ls -R',
  processes: 'the output of ps or pstree',
  markup: 'XML or bookmarks',
};

export const LINK_NAMES: Record<Links, string> = {
  parent: "An id and the parent's id",
  path: 'A column of paths or codes',
  levels: 'One level in each column',
  depth: 'Depths or indented titles',
};

export const DELIMITER_NAMES: Record<string, string> = { ',': 'commas', ';': 'semicolons', '\t': 'tabs', '|': 'bars' };

/** A guess in words. */
export function describe(guess: Guess): string {
  const { format, encoding, delimiter, headerRow, separator, links, path, levels } = guess;
  const how = [`Read as ${FORMAT_NAMES[format]} in ${encoding.toUpperCase()}`];
  if (delimiter) how.push(`separated by ${DELIMITER_NAMES[delimiter] ?? `"${delimiter}"`}`);
  if (headerRow !== undefined) how.push(headerRow ? `with the header in row ${headerRow}` : 'with no header');
  if (separator) how.push(`with names split at ${SEPARATOR_NAMES[separator]}`);
  const roles = (['id', 'parent', 'title', 'order', 'children'] as const)
    .filter((role) => guess[role])
    .map((role) => `${role} "${guess[role]}"`);
  if (path) roles.unshift(`${links === 'depth' ? 'depth' : 'path or code'} "${path}"`);
  if (levels) roles.unshift(`levels "${levels.join('" > "')}"`);
  return `${how.join(', ')}.${roles.length ? ` Columns: ${roles.join(', ')}.` : ''}`;
}

/** Why no node has children. */
export function whyFlat({ format, links, parent, path, separator, children }: Guess): string {
  if (links === 'parent') return `no "${parent}" is the id of another row`;
  if (links === 'levels') return 'no row has a name in more than one level';
  if (links) return `no "${path}" puts its row under another`;
  if (format === 'paths') return `no line is indented, or has ${SEPARATOR_NAMES[separator!]} between two names`;
  if (format === 'nested-json') return `no item has a list in "${children}", and no field names a parent or a path`;
  if (format === 'processes') return 'no process is under another. To print the parents, run ps -ef';
  if (format === 'outline') return 'no line is indented further than the one above it';
  return 'nothing in it holds anything else';
}
