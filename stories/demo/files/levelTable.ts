// Tables with one level in each column.
import { chosenColumn, type Table } from './columns';
import { guessLevels } from './levelColumns';
import { nestPaths } from './nestPaths';
import type { SavedRow, TableReading } from './table';
import { FileError, type FileNode, type Findings, type Guess } from './types';

const HEADER_WORD = /level|categor|group|name|type|class|region|country|department|\d$/i;

/** Empty cells before a row's first name repeat the row above, as merged cells do. */
export function readLevels(table: Table, corrections: Partial<Guess>, findings: Findings): TableReading {
  const chosen = corrections.levels?.map((column) => chosenColumn(column, table.columns)!);
  const levels = (findings.guess.levels = chosen ?? guessLevels(table));
  if (!levels.length) throw new FileError('No column looks like a level. Choose the levels.');
  const { headerRow } = findings.guess;
  if (headerRow && corrections.headerRow === undefined && !levels.some((column) => HEADER_WORD.test(column)))
    findings.notes.push(`"${levels.join(', ')}" is taken as the header. If it is data, set the header row to 0.`);
  const places = levels.map((column) => table.columns.indexOf(column));
  if (!chosen && places.some((place, i) => place < places[i - 1]))
    findings.notes.push(
      'The columns with the fewest different names are taken as the upper levels. Check their order.',
    );
  const cellsOf = (row: number): string[] => levels.map((column) => table.cell(row, column).trim());
  const blanks: number[] = [];
  let above: string[] = [];
  const paths = Array.from({ length: table.count }, (_, row) => {
    const cells = cellsOf(row);
    const first = (blanks[row] = cells.findIndex(Boolean));
    if (first < 0) return [];
    above = cells.map((cell, i) => (i < first ? (above[i] ?? '') : cell));
    return above.filter(Boolean);
  });
  const leavesBlanks = blanks.some((count) => count > 0);
  if (leavesBlanks) findings.notes.push('An empty cell at the start of a row is read as the one above it.');
  const { nodes, entriesOf, nameless } = nestPaths(paths, findings);

  function rowsOf(edited: readonly FileNode[], notes: string[]): SavedRow[] {
    return entriesOf(edited, notes).map(({ node, names, record, same }, i, entries) => {
      if (names.length > levels.length) throw new FileError(`"${node.title}" is deeper than the file has levels.`);
      const cells = new Map<string, string>();
      const previous = entries[i - 1]?.names ?? [];
      const most = Math.min(blanks[record!] ?? (leavesBlanks ? Infinity : 0), names.length - 1);
      let blank = 0;
      while (blank < most && previous[blank] === names[blank]) blank++;
      if (!same || blank !== blanks[record!]) {
        const old = record === undefined ? [] : cellsOf(record);
        levels.forEach((column, level) => {
          const name = level < blank ? '' : (names[level] ?? '');
          if (name !== (old[level] ?? '')) cells.set(column, name);
        });
      }
      return { node, source: record, cells };
    });
  }
  return { nodes, rowsOf, aside: nameless, used: levels, titleColumn: levels.join(' / '), nameRule: () => undefined };
}
