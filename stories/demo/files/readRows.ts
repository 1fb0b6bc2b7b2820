// Reads a table in whichever way its rows say where they belong.
import { findNode } from 'react-espalier/data';
import type { Table } from './columns';
import { readDepths } from './depthTable';
import { readLevels } from './levelTable';
import { noteOddRows } from './oddRows';
import { readPathColumn } from './pathTable';
import { readTable, type TableReading } from './table';
import { guessLinks, tellsPlace } from './tableShapes';
import type { FileNode, Findings, Guess, RowNode, Shown } from './types';

const READERS = { parent: readTable, path: readPathColumn, levels: readLevels, depth: readDepths };

/** The rows that it saves also have the cells that were edited in a table. */
export function readRows(
  table: Table,
  corrections: Partial<Guess>,
  findings: Findings,
): Shown & Pick<TableReading, 'rowsOf'> {
  findings.columns = table.columns;
  const links = (findings.guess.links = guessLinks(table, corrections));
  const { nodes, rowsOf, used, titleColumn, nameRule, aside = [] } = READERS[links](table, corrections, findings);
  const { headerRow } = findings.guess;
  // Only a sheet has a place for a header.
  if (headerRow !== undefined) noteOddRows(table, used.filter(Boolean), new Set(aside), headerRow > 0, findings.notes);
  const columns = table.columns.filter((column) => !used.includes(column));
  const lineOf = (row: number): string =>
    table.columns
      .map((column) => table.cell(row, column))
      .filter(Boolean)
      .join(', ');
  if (aside.length)
    findings.notes.push(
      `Rows with no place in the tree, such as "${lineOf(aside[0]).slice(0, 60)}" in ${table.where(aside[0])}, ` +
        `are not shown, and are saved as they are: ${aside.length}.`,
    );
  const inFile = (row: number | undefined, column: string): string =>
    row === undefined ? '' : table.cell(row, column);
  const id = findings.guess.id === titleColumn ? undefined : (findings.guess.id ?? undefined);
  function cell(node: FileNode, column: string): string {
    if (column === id) return node.id ?? (inFile(node.source, id).trim() === node.key ? node.key : '');
    const edited = (node as RowNode)[`cell:${column}`];
    return edited === undefined ? inFile(node.source, column) : String(edited ?? '');
  }
  const repeatsTitles = (column: string): boolean =>
    nodes.length > 0 &&
    !findNode(nodes, ({ source, title }) => source !== undefined && inFile(source, column) !== title);
  return {
    nodes,
    nameRule,
    rest: aside.map(lineOf).join('\n'),
    table: { title: titleColumn, id, others: columns, cell },
    // Ids and parents can hold any tree.
    fieldsOf:
      links === 'parent'
        ? undefined
        : (node) => ({ cells: Object.fromEntries(table.columns.map((column) => [column, cell(node, column)])) }),
    rowsOf(edited, notes) {
      const rows = rowsOf(edited, notes);
      const stale = rows.some(({ cells }) => cells.size)
        ? columns.filter((column) => tellsPlace(column) || repeatsTitles(column))
        : [];
      if (stale.length) notes.push(`Moving and renaming do not change "${stale.join('", "')}".`);
      for (const { node, source, cells } of rows)
        for (const column of source === node?.source ? columns : [])
          if (node && `cell:${column}` in node && cell(node, column) !== inFile(source, column))
            cells.set(column, cell(node, column));
      aside.forEach((source, i) => {
        const isFooter = table.count - source === aside.length - i;
        rows.splice(isFooter ? Infinity : source, 0, { source, cells: new Map() });
      });
      return rows;
    },
  };
}
