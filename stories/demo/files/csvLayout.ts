// Finds the delimiter and the header of a CSV file.
import Papa from 'papaparse';
import { idByName, isNumeric, parentByName, titleByName } from './columns';
import type { Guess } from './types';

/** The delimiters that are tried. */
const DELIMITERS = [',', ';', '\t', '|'];

export interface Layout {
  delimiter: string;
  headerRow: number;
  /** The header has names that are typical of a tree. */
  named: boolean;
  /** Nearly all rows have the same number of cells, and more than one. */
  regular: boolean;
}

export const isBlank = (cells: readonly string[]): boolean => cells.every((cell) => !cell.trim());

const PATH = /\w[./]\w| > /;
const isYear = (cell = ''): boolean => /^(19|20)\d\d$/.test(cell);

function layoutWith(sample: string, delimiter: string): Layout & { score: number } {
  const rows = Papa.parse<string[]>(sample, { delimiter, newline: '\n', preview: 200 }).data;
  const filled = rows.filter((cells) => !isBlank(cells));
  const widths = new Map<number, number>();
  for (const { length } of filled) if (length > 1) widths.set(length, (widths.get(length) ?? 0) + 1);
  const [width, count] = [...widths].sort((a, b) => b[1] - a[1])[0] ?? [1, 0];
  const regular = count > 1 && count >= filled.length * 0.9;

  const header = rows.findIndex((cells) => {
    const parent = parentByName(cells);
    const others = cells.filter((cell) => cell !== parent && !cell.includes('/'));
    return (
      parent &&
      !parent.includes('/') &&
      !cells.some((cell) => isNumeric(cell.trim())) &&
      (idByName(others) ?? titleByName(others))
    );
  });
  const used = (cells: string[]): number => cells.filter((cell) => cell.trim()).length;
  // A title above the header fills one cell, even where a spreadsheet pads it with delimiters.
  const first = Math.max(
    0,
    rows.findIndex((cells) => cells.length >= width && used(cells) > 1),
  );
  const top = rows[first] ?? [];
  const isData =
    // Years may name columns.
    top.some((cell, i) => isNumeric(cell.trim()) && !(i && isYear(cell) && !isYear(rows[first + 1]?.[i]))) ||
    // Levels start with the same name again, or with a step, and no column is named like a path.
    (width > 1 && used(top) === 1) ||
    filled.some((cells) => top[0] && cells[0] === top[0] && String(cells) !== String(top)) ||
    top.some((cell, i) => PATH.test(cell) && PATH.test(rows[first + 1]?.[i] ?? '')) ||
    (!!top[0] &&
      /^[./>]/.test(rows[first + 1]?.[0].startsWith(top[0]) ? rows[first + 1][0].slice(top[0].length).trim() : '')) ||
    filled.some((cells) => cells !== top && top[0] && cells.slice(1).includes(top[0]) && cells[0] !== top[0]);
  const named = header >= 0 && (header <= first || isData || used(rows[header]) >= used(top));
  const headerRow = named ? header + 1 : isData ? 0 : first + 1;
  return { delimiter, headerRow, named, regular, score: (named ? 1e6 : 0) + count + width / 1000 };
}

export function guessLayout(text: string, { delimiter, headerRow }: Partial<Guess>): Layout {
  const sample = text.slice(0, 200_000).replace(/\r\n?/g, '\n');
  const stated = delimiter ?? /^"?sep=(.)"?\n/i.exec(sample)?.[1];
  const [best] = (stated ? [stated] : DELIMITERS)
    .map((each) => layoutWith(sample, each))
    .sort((a, b) => b.score - a.score);
  return { ...best, headerRow: headerRow ?? best.headerRow };
}
