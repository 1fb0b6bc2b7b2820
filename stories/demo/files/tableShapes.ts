// Guesses how the rows of a table say where they belong.
import { type Cells, isNumeric, linkByValues, parentByName, sampleOf } from './columns';
import { branches, guessSeparator, share, splitPath } from './separators';
import type { Guess, Links } from './types';

const PATH_NAME = /path|code|wbs|hierarchy|breadcrumb|outline|naics|nace|\bsic\b/i;
const LEVEL_NAME = /^(level|lvl|lv|l|tier|ebene|niveau|nivel|category|cat)[\s_-]*\d+$/i;
const DEPTH_NAME = /^(outline |bom )?(level|lvl|depth|indent|ebene|stufe|niveau|nivel)$/i;
const REMARK_NAME = /descr|note|comment|remark|owner|manager|status|code|id$/i;
const NO_PATH = /^\d{1,4}[./-]\d\d?[./-]\d{4}\b|^\d{4}[./-]\d\d?[./-]\d\d?\b|@|^https?:/;

/** The longest shorter code that this one starts with. */
export function shorterCode(code: string, codes: ReadonlySet<string>): string | undefined {
  for (let end = Math.min(code.length - 1, 40); end > 0; end--)
    if (codes.has(code.slice(0, end))) return code.slice(0, end);
  return undefined;
}

/** What parts the names in a column, if it holds paths. `''` is for codes that start with their parent's. */
export function separatorIn(cells: Cells, column: string): string | undefined {
  const values = sampleOf(cells, column).filter(Boolean);
  if (values.length < 2 || share(values, (value) => NO_PATH.test(value)) > 0.5) return undefined;
  const all = new Set(values);
  const isNamed = PATH_NAME.test(column);
  const listsParents = (sign: string): boolean =>
    share(values, (value) => value.includes(sign) && all.has(splitPath(value, sign).slice(0, -1).join(sign))) >= 0.4;
  const separator = guessSeparator(values);
  if (separator && !/[,;]/.test(separator) && branches(values, separator)) {
    const areAmounts = values.every(isNumeric);
    const areWords = /[.:]/.test(separator) && share(values, (value) => value.includes(' ')) > 0.5;
    if (areAmounts ? isNamed || (all.size === values.length && listsParents('.')) : isNamed || !areWords)
      return separator;
  }
  if (listsParents('-')) return '-';
  // Among 1, 2, 3 and so on, 12 starts with 1 by chance.
  const counts = share(values, (value) => /^[1-9]/.test(value) && all.has(String(Number(value) + 1))) > 0.9;
  const areCodes = all.size === values.length && values.every((value) => /^[A-Z\d.]+$/.test(value)) && !counts;
  return areCodes &&
    (isNamed || column === cells.columns[0]) &&
    share(values, (value) => shorterCode(value, all)) >= 0.5
    ? ''
    : undefined;
}

/** The columns of words from the left, for as long as each splits the rows further. */
export function guessLevels(cells: Cells): string[] {
  const numbered = cells.columns.filter((column) => LEVEL_NAME.test(column));
  if (numbered.length > 1) return numbered;
  const levels: string[] = [];
  let paths: string[] = [];
  let groups = 0;
  for (const column of cells.columns.slice(0, 60)) {
    const values = sampleOf(cells, column);
    const filled = values.filter(Boolean);
    if (share(filled, (value) => /\p{L}/u.test(value) && !NO_PATH.test(value)) < 0.5) continue;
    const longer = values.map((value, row) => `${paths[row] ?? ''}\0${value}`);
    const count = new Set(longer).size;
    // Before the levels may stand an id, and among them a second name for the same group.
    if (
      levels.length
        ? count === groups && groups < values.length && filled.length === values.length
        : count === values.length
    )
      continue;
    // Once the rows are told apart, only a column of distinct names is one more level.
    const hasNames = new Set(filled).size === filled.length && !REMARK_NAME.test(column);
    if (groups === values.length && filled.length === values.length && !hasNames) break;
    levels.push(column);
    [paths, groups] = [longer, count];
    if (groups === values.length && /^(full |employee )?name$/i.test(column)) break;
  }
  return levels;
}

export const depthByName = (cells: Cells): string | undefined =>
  cells.columns.find((column) => {
    const values = DEPTH_NAME.test(column) ? sampleOf(cells, column) : [];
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

export function guessLinks(cells: Cells, corrections: Partial<Guess>): Links {
  if (corrections.links) return corrections.links;
  if (corrections.levels) return 'levels';
  if (corrections.path) return 'path';
  if (corrections.parent || parentByName(cells.columns)) return 'parent';
  if (cells.columns.filter((column) => LEVEL_NAME.test(column)).length > 1) return 'levels';
  const link = linkByValues(cells);
  // Counts and depths can be found among the ids by chance.
  if (link && !DEPTH_NAME.test(link[1]) && separatorIn(cells, link[0]) === undefined) return 'parent';
  if (guessPathColumn(cells)) return 'path';
  if (depthByName(cells) ?? indentedColumn(cells)) return 'depth';
  return !link && guessLevels(cells).length > 1 ? 'levels' : 'parent';
}
