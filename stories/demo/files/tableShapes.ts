// Guesses how the rows of a table say where they belong.
import { arePrefixCodes, filledWidth, growAfterDot } from './codes';
import { type Cells, isDateOrAddress, isNumeric, linkByValues, parentByName, sampleOf } from './columns';
import { guessLevels, isLevelName } from './levelColumns';
import { branches, guessSeparator, share, splitPath } from './separators';
import type { Guess, Links } from './types';

const PATH_NAME = /path|code|wbs|hierarchy|breadcrumb|outline|naics|nace|\bsic\b/i;
const CODE_NAME = /code|account|konto|compte|number|^n[or]\.?$/i;
const DEPTH_NAME = /^(outline |bom )?(level|lvl|depth|indent|ebene|stufe|niveau|nivel)$/i;

/** What parts the names in a column, if it holds paths. `''` is for codes that start with their parent's. */
export function separatorIn(cells: Cells, column: string): string | undefined {
  const values = sampleOf(cells, column).filter(Boolean);
  if (values.length < 2 || share(values, isDateOrAddress) > 0.5) return undefined;
  const all = new Set(values);
  const isNamed = PATH_NAME.test(column);
  const listsParents = (sign: string): boolean =>
    share(values, (value) => value.includes(sign) && all.has(splitPath(value, sign).slice(0, -1).join(sign))) >= 0.4;
  if (growAfterDot(values)) return '';
  const separator = guessSeparator(values);
  if (separator && !/[,;]/.test(separator) && branches(values, separator)) {
    const areAmounts = values.every(isNumeric);
    // `Assets:Petty cash` is a path, and `Note: petty cash` is not.
    const prose = separator === ':' ? /: |\d:\d\d/ : / /;
    const areWords = /^[.:]$/.test(separator) && share(values, (value) => prose.test(value)) > 0.5;
    if (areAmounts ? isNamed || (all.size === values.length && listsParents('.')) : isNamed || !areWords)
      return separator;
  }
  if (listsParents('-')) return '-';
  return (isNamed || column === cells.columns[0]) && arePrefixCodes(values) ? '' : undefined;
}

export const depthByName = (cells: Cells): string | undefined =>
  cells.columns.find((column) => {
    const values = DEPTH_NAME.test(column) ? sampleOf(cells, column).filter(Boolean) : [];
    const stepsDown = (value: string, row: number): boolean => !row || Number(value) <= Number(values[row - 1]) + 1;
    return new Set(values).size > 1 && values.every((value, row) => /^\d+$/.test(value) && stepsDown(value, row));
  });

/** A column in which the titles are indented, as in a balance sheet. Numbers are indented only to line them up. */
export const indentedColumn = (cells: Cells): string | undefined =>
  cells.columns.find((column) => {
    const values = sampleOf(cells, column);
    const [top, ...indents] = values.map((_, row) => cells.indent?.(row, column).length ?? 0);
    return share(indents, (indent) => indent > top) >= 0.3 && share(values, (value) => /\p{L}/u.test(value)) > 0.9;
  });

export function guessPathColumn(cells: Cells): string | undefined {
  const columns = cells.columns.slice(0, 60);
  return columns
    .filter((column) => PATH_NAME.test(column))
    .concat(columns)
    .find((column) => separatorIn(cells, column) !== undefined);
}

/** Any round numbers look like such codes, so this is the last guess. */
export const filledColumn = (cells: Cells): string | undefined =>
  cells.columns.find((column) => CODE_NAME.test(column) && filledWidth(sampleOf(cells, column).filter(Boolean)));

/** Does a column of this name say where its row is? */
export const tellsPlace = (column: string): boolean =>
  isLevelName(column) || DEPTH_NAME.test(column) || /path|breadcrumb|^(lft|rgt)$/i.test(column);

export function guessLinks(cells: Cells, corrections: Partial<Guess>): Links {
  if (corrections.links) return corrections.links;
  if (corrections.levels) return 'levels';
  if (corrections.path) return 'path';
  if (corrections.parent || parentByName(cells.columns)) return 'parent';
  if (cells.columns.filter(isLevelName).length > 1) return 'levels';
  const link = linkByValues(cells);
  // Counts and depths can be found among the ids by chance.
  if (link && !DEPTH_NAME.test(link[1]) && separatorIn(cells, link[0]) === undefined) return 'parent';
  if (guessPathColumn(cells)) return 'path';
  if (depthByName(cells) ?? indentedColumn(cells)) return 'depth';
  if (link) return 'parent';
  return guessLevels(cells).length > 1 ? 'levels' : filledColumn(cells) ? 'path' : 'parent';
}
