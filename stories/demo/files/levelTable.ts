// Tables with one level in each column, and tables with a column of depths.
import { walk } from 'react-espalier/data';
import { chosenColumn, guessTitle } from './columns';
import { nestPaths } from './nestPaths';
import { nestByRank } from './ranks';
import type { SavedRow, Table, TableReading } from './table';
import { depthByName, guessLevels } from './tableShapes';
import { FileError, type FileNode, type Findings, type Guess } from './types';

/** Empty cells before a row's first name repeat the row above, as merged cells do. */
export function readLevels(table: Table, corrections: Partial<Guess>, findings: Findings): TableReading {
  const chosen = corrections.levels?.map((column) => chosenColumn(column, table.columns)!);
  const levels = (findings.guess.levels = chosen ?? guessLevels(table));
  if (!levels.length) throw new FileError('No column looks like a level. Choose the levels.');
  const cellsOf = (row: number): string[] => levels.map((column) => table.cell(row, column).trim());
  const blanks: number[] = [];
  let above: string[] = [];
  const paths = Array.from({ length: table.count }, (_, row) => {
    const cells = cellsOf(row);
    const first = (blanks[row] = cells.findIndex(Boolean));
    if (first < 0) throw new FileError(`There is no name in ${table.where(row)}, under ${levels.join(', ')}.`);
    above = cells.map((cell, i) => (i < first ? (above[i] ?? '') : cell));
    return above.filter(Boolean);
  });
  const leavesBlanks = blanks.some(Boolean);
  if (leavesBlanks) findings.notes.push('An empty cell at the start of a row is read as the one above it.');
  const { nodes, entriesOf } = nestPaths(paths, findings);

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
  return { nodes, rowsOf, used: levels, titleColumn: levels.join(' / '), nameRule: () => undefined };
}

/** Each row is under the nearest one above it with a smaller depth, as in a bill of materials. */
export function readDepths(table: Table, corrections: Partial<Guess>, findings: Findings): TableReading {
  const column = (findings.guess.path = chosenColumn(corrections.path, table.columns) ?? depthByName(table));
  if (!column) throw new FileError('No column looks like a depth. Choose one.');
  const title = (findings.guess.title = guessTitle(table, corrections, column));
  if (!title) throw new FileError('No column looks like the title. Choose one.');
  const depths = Array.from({ length: table.count }, (_, row) => {
    const depth = table.cell(row, column);
    if (!/^\d+$/.test(depth)) throw new FileError(`The "${column}" of ${table.where(row)} is no whole number.`);
    return Number(depth);
  });
  const flat = depths.map((_, source) => ({ key: String(source), title: table.cell(source, title), source }));
  const [nodes] = nestByRank(flat, depths);
  const top = depths.reduce((least, depth) => Math.min(least, depth), depths[0] ?? 1);

  function rowsOf(edited: readonly FileNode[]): SavedRow[] {
    const rows: SavedRow[] = [];
    walk(edited, (node, { depth }) => {
      const cells = new Map<string, string>();
      if (depths[node.source!] !== top + depth - 1) cells.set(column!, String(top + depth - 1));
      if (flat[node.source!]?.title !== node.title) cells.set(title!, node.title);
      rows.push({ node, source: node.source, cells });
    });
    return rows;
  }
  return { nodes, rowsOf, used: [column, title], titleColumn: title };
}
