// Tables in which a number or the indent of a title gives each row's depth, as in a bill of materials.
import { walk } from 'react-espalier/data';
import { chosenColumn, guessTitle, type Table } from './columns';
import { nestByRank } from './ranks';
import type { SavedRow, TableReading } from './table';
import { depthByName, indentedColumn } from './tableShapes';
import { FileError, type FileNode, type Findings, type Guess } from './types';

export function readDepths(table: Table, corrections: Partial<Guess>, findings: Findings): TableReading {
  const indented = indentedColumn(table);
  const column = (findings.guess.path =
    chosenColumn(corrections.path, table.columns) ?? depthByName(table) ?? indented);
  if (!column) throw new FileError('No column looks like a depth. Choose one.');
  const title = (findings.guess.title = column === indented ? column : guessTitle(table, corrections, column));
  if (!title) throw new FileError('No column looks like the title. Choose one.');
  const depths = Array.from({ length: table.count }, (_, row) => {
    if (column === indented) return table.indent!(row, column).length;
    const depth = table.cell(row, column);
    if (!depth) return -1;
    if (!/^\d+$/.test(depth)) throw new FileError(`The "${column}" of ${table.where(row)} is no whole number.`);
    return Number(depth);
  });
  const flat = depths.map((_, source) => ({ key: String(source), title: table.cell(source, title), source }));
  const given = depths.filter((depth) => depth >= 0);
  const [nodes] = nestByRank(
    flat.filter(({ source }) => depths[source] >= 0),
    given,
  );
  const top = given.reduce((least, depth) => Math.min(least, depth), given[0] ?? 1);
  const step = column === indented ? depths.find((depth) => depth > top)! - top : 1;

  function rowsOf(edited: readonly FileNode[]): SavedRow[] {
    const rows: SavedRow[] = [];
    walk(edited, (node, position) => {
      const cells = new Map<string, string>();
      const depth = top + (position.depth - 1) * step;
      if (flat[node.source!]?.title !== node.title) cells.set(title!, node.title);
      if (column === indented) {
        if (cells.size || depths[node.source!] !== depth) cells.set(title!, ' '.repeat(depth) + node.title);
      } else if (depths[node.source!] !== depth) cells.set(column!, String(depth));
      rows.push({ node, source: node.source, cells });
    });
    return rows;
  }
  return {
    nodes,
    rowsOf,
    aside: [...depths.keys()].filter((row) => depths[row] < 0),
    used: [column, title],
    titleColumn: title,
  };
}
