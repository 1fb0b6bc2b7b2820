// Tables with a column of paths, such as `shop.cart.total`, or of codes, such as `01.2.3`.
import { walk } from 'react-espalier/data';
import { filledWidth, isRange, splitCode, unfilled } from './codes';
import { chosenColumn, guessTitle, titleByName, type Table } from './columns';
import { nestPaths } from './nestPaths';
import { nextCode } from './newIds';
import { pathRule } from './paths';
import { share, spellingOf, splitPath } from './separators';
import type { SavedRow, TableReading } from './table';
import { filledColumn, guessPathColumn, separatorIn } from './tableShapes';
import { FileError, type FileNode, type Findings, type Guess } from './types';

export function readPathColumn(table: Table, corrections: Partial<Guess>, findings: Findings): TableReading {
  const column = (findings.guess.path =
    chosenColumn(corrections.path, table.columns) ?? guessPathColumn(table) ?? filledColumn(table));
  if (!column) throw new FileError('No column looks like paths or codes. Choose one.');
  const written = Array.from({ length: table.count }, (_, row) => table.cell(row, column).trim());
  const given = written.filter(Boolean);
  const width = corrections.separator ? 0 : filledWidth(given);
  const separator = (findings.guess.separator =
    corrections.separator ?? (width ? '' : separatorIn(table, column)) ?? '/');
  if (width) findings.notes.push('Zeros at the end of a code are read as filling, so that 1100 is inside 1000.');
  const range = !separator && given.find(isRange);
  if (range) findings.notes.push(`A range such as "${range}" is not read as a parent: its codes stand beside it.`);
  const values = width ? written.map(unfilled) : written;
  const distinct = new Set(values.filter(Boolean));
  const paths = values.map((value) => (separator ? splitPath(value, separator) : splitCode(value, distinct)));
  const spelling = separator && spellingOf(values, separator);
  const start = separator === '/' ? /^(?:\.?[\\/])*/.exec(values[0] ?? '')![0] : '';

  const areCodes =
    !separator ||
    share(
      paths.filter((names) => names.length),
      (names) => /^([A-Z]?\d+[a-z]?|[A-Z])$/.test(names.at(-1) ?? ''),
    ) > 0.8;
  // Where rows share a path, it is their category, and each row is a leaf in it.
  const areCategories = distinct.size < given.length * 0.9;
  const others = table.columns.filter((each) => each !== column);
  const guessed = areCodes ? guessTitle(table, {}, column) : areCategories ? titleByName(others) : undefined;
  const chosen = chosenColumn(corrections.title, table.columns);
  const title = (findings.guess.title = (chosen === undefined ? guessed : chosen === column ? null : chosen) ?? null);
  const isLeafRow = (row: number): boolean => areCategories && !!title && !!table.cell(row, title);
  paths.forEach((names, row) => isLeafRow(row) && names.push(table.cell(row, title!)));
  const { nodes, entriesOf, nameless } = nestPaths(paths, findings);

  /** Where a code is not the title: each node's part of it, and its parent's key. */
  const parts = title && !areCategories ? new Map<string, [part: string, parent: string | undefined]>() : undefined;
  const partsUnder = new Map<string | undefined, string[]>();
  if (parts)
    walk(nodes, (node, { parent }) => {
      parts.set(node.key, [node.title, parent?.key]);
      if (!partsUnder.get(parent?.key)?.push(node.title)) partsUnder.set(parent?.key, [node.title]);
      node.detail = width ? written[node.source!] : parent ? parent.detail + spelling + node.title : node.title;
      node.title = (node.source !== undefined && table.cell(node.source, title!)) || node.detail;
    });

  /** A node that stays under its parent keeps its part. Another gets the next one that is free. */
  function partsOf(siblings: readonly FileNode[], parent: FileNode | null): string[] {
    const taken = [...(partsUnder.get(parent?.key) ?? [])];
    return siblings.map((node) => {
      const [part, parentKey] = parts!.get(node.key) ?? [];
      if (part && parentKey === parent?.key) return part;
      // Under `01` stands `01.1`, though under that stands `01.11`.
      const dot = taken[0]?.startsWith('.') ? '.' : '';
      return (taken[taken.length] = dot + nextCode(taken.map((each) => each.slice(dot.length))));
    });
  }

  function rowsOf(edited: readonly FileNode[], notes: string[]): SavedRow[] {
    let recoded = 0;
    const rows = entriesOf(edited, notes, parts && partsOf).map(({ node, names, record, same }) => {
      const cells = new Map<string, string>();
      const isLeaf = record === undefined ? areCategories && !!title && !node.children?.length : isLeafRow(record);
      const path = start + (isLeaf ? names.slice(0, -1) : names).join(spelling);
      if (!same) cells.set(column!, path.padEnd(width, '0'));
      if (!same && parts && record !== undefined) recoded++;
      const shown = record === undefined ? undefined : table.cell(record, title ?? column!) || node.detail;
      if ((parts || isLeaf) && node.title !== shown) cells.set(title!, node.title);
      return { node, source: record, cells };
    });
    if (recoded) notes.push(`A code says where its row belongs, so moved rows have new ones: ${recoded}.`);
    return rows;
  }
  const nameRule = parts ? undefined : title || !separator ? () => undefined : pathRule(separator);
  return {
    nodes,
    rowsOf,
    nameRule,
    aside: nameless,
    used: title ? [column, title] : [column],
    titleColumn: title ?? column,
  };
}
