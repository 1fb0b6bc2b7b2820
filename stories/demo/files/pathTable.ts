// Tables with a column of paths, such as `shop.cart.total`, or of codes, such as `01.2.3`.
import { walk } from 'react-espalier/data';
import { chosenColumn, guessTitle, titleByName } from './columns';
import { nestPaths } from './nestPaths';
import { nextCode } from './newIds';
import { pathRule } from './paths';
import { share, spellingOf, splitPath } from './separators';
import type { SavedRow, Table, TableReading } from './table';
import { guessPathColumn, separatorIn, shorterCode } from './tableShapes';
import { FileError, type FileNode, type Findings, type Guess } from './types';

/** Cuts a code where each shorter code of the file ends. */
function splitCode(code: string, codes: ReadonlySet<string>): string[] {
  const parts: string[] = [];
  for (let rest: string | undefined = code; rest;) {
    const parent: string | undefined = shorterCode(rest, codes);
    parts.unshift(rest.slice(parent?.length));
    rest = parent;
  }
  return parts;
}

export function readPathColumn(table: Table, corrections: Partial<Guess>, findings: Findings): TableReading {
  const column = (findings.guess.path = chosenColumn(corrections.path, table.columns) ?? guessPathColumn(table));
  if (!column) throw new FileError('No column looks like paths or codes. Choose one.');
  const separator = (findings.guess.separator = corrections.separator ?? separatorIn(table, column) ?? '/');
  const values = Array.from({ length: table.count }, (_, row) => table.cell(row, column).trim());
  const distinct = new Set(values);
  const paths = values.map((value) => (separator ? splitPath(value, separator) : splitCode(value, distinct)));
  const spelling = separator && spellingOf(values, separator);
  const start = separator === '/' ? /^(?:\.?[\\/])*/.exec(values[0] ?? '')![0] : '';

  const areCodes = !separator || share(paths, (names) => /^([A-Z]?\d+[a-z]?|[A-Z])$/.test(names.at(-1) ?? '')) > 0.8;
  // Where rows share a path, it is their category, and each row is a leaf in it.
  const areCategories = distinct.size < values.length * 0.9;
  const others = table.columns.filter((each) => each !== column);
  const guessed = areCodes ? guessTitle(table, {}, column) : areCategories ? titleByName(others) : undefined;
  const chosen = chosenColumn(corrections.title, table.columns);
  const title = (findings.guess.title = (chosen === undefined ? guessed : chosen === column ? null : chosen) ?? null);
  const isLeafRow = (row: number): boolean => areCategories && !!title && !!table.cell(row, title);
  paths.forEach((names, row) => {
    if (isLeafRow(row)) names.push(table.cell(row, title!));
    if (!names.length) throw new FileError(`The "${column}" of ${table.where(row)} is empty. Every row needs one.`);
  });
  const { nodes, entriesOf } = nestPaths(paths, findings);

  /** Where a code is not the title: each node's part of it, and its parent's key. */
  const parts = title && !areCategories ? new Map<string, [part: string, parent: string | undefined]>() : undefined;
  const partsUnder = new Map<string | undefined, string[]>();
  if (parts)
    walk(nodes, (node, { parent }) => {
      parts.set(node.key, [node.title, parent?.key]);
      if (!partsUnder.get(parent?.key)?.push(node.title)) partsUnder.set(parent?.key, [node.title]);
      node.detail = parent ? parent.detail + spelling + node.title : node.title;
      node.title = (node.source !== undefined && table.cell(node.source, title!)) || node.detail;
    });

  /** A node that stays under its parent keeps its part. Another gets the next one that is free. */
  function partsOf(siblings: readonly FileNode[], parent: FileNode | null): string[] {
    const taken = [...(partsUnder.get(parent?.key) ?? [])];
    return siblings.map((node) => {
      const [part, parentKey] = parts!.get(node.key) ?? [];
      if (part && parentKey === parent?.key) return part;
      return (taken[taken.length] = nextCode(taken));
    });
  }

  function rowsOf(edited: readonly FileNode[], notes: string[]): SavedRow[] {
    let recoded = 0;
    const rows = entriesOf(edited, notes, parts && partsOf).map(({ node, names, record, same }) => {
      const cells = new Map<string, string>();
      const isLeaf = record === undefined ? areCategories && !!title && !node.children?.length : isLeafRow(record);
      const path = start + (isLeaf ? names.slice(0, -1) : names).join(spelling);
      if (!same) cells.set(column!, path);
      if (!same && parts && record !== undefined) recoded++;
      const shown = record === undefined ? undefined : table.cell(record, title ?? column!) || node.detail;
      if ((parts || isLeaf) && node.title !== shown) cells.set(title!, node.title);
      return { node, source: record, cells };
    });
    if (recoded) notes.push(`A code says where its row belongs, so moved rows have new ones: ${recoded}.`);
    return rows;
  }
  const nameRule = parts ? undefined : title || !separator ? () => undefined : pathRule(separator);
  return { nodes, rowsOf, nameRule, used: title ? [column, title] : [column], titleColumn: title ?? column };
}
