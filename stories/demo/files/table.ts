// Rows with an id and a parent, whether they are lines of a CSV file or objects in a JSON array.
import { fromRows, toRows, TreeError, walk } from 'react-espalier/data';
import { type Cells, guessRoles } from './columns';
import { newIds } from './newIds';
import { FileError, type FileNode, type Findings, type Guess, type NameRule } from './types';

export interface Table extends Cells {
  /** "line 7" or "item 7". */
  where(row: number): string;
}

/** A row to save: a row of the file, or a blank one, with some cells replaced. */
export interface SavedRow {
  node: FileNode;
  source: number | undefined;
  cells: Map<string, string>;
}

export interface TableReading {
  nodes: FileNode[];
  /** The columns that make the tree. */
  used: string[];
  titleColumn: string;
  nameRule?: NameRule;
  rowsOf(nodes: readonly FileNode[], notes: string[]): SavedRow[];
}

/** What exports write for "no parent". Each counts only if no row has it as its id. */
const NO_PARENT = /^(0|-1|0\.0|null|nil|none|nan|#?n\/?a|\\N|-|–|—|#|root)$/i;

/** Spreadsheets turn `007` into `7`, and data frames turn `7` into `7.0`. */
const bare = (id: string): string => id.replace(/^0*(\d+?)(?:[.,]0+)?$/, '$1');

function readIds(table: Table, column: string): Map<string, number> {
  const rowOf = new Map<string, number>();
  for (let row = 0; row < table.count; row++) {
    const id = table.cell(row, column).trim();
    if (!id) throw new FileError(`The "${column}" of ${table.where(row)} is empty. Every row needs an id.`);
    if (rowOf.has(id))
      throw new FileError(`The ${column} "${id}" is in both ${table.where(rowOf.get(id)!)} and ${table.where(row)}.`);
    rowOf.set(id, row);
  }
  return rowOf;
}

/** The parent of each row, or -1; what the file writes for the top level; and the parents that it lacks. */
function readParents(
  table: Table,
  column: string,
  rowOf: Map<string, number>,
  notes: string[],
): { parents: Int32Array; topMark: string; missing: string[] } {
  let byNumber: Map<string, number> | undefined;
  const respelled = (id: string): number | undefined => {
    if (!byNumber) {
      byNumber = new Map();
      for (const [other, row] of rowOf) byNumber.set(bare(other), byNumber.has(bare(other)) ? -1 : row);
    }
    const row = byNumber.get(bare(id));
    return row === -1 ? undefined : row;
  };
  let topMark: string | undefined;
  const orphans: number[] = [];
  const parents = new Int32Array(table.count).map((_, row) => {
    const id = table.cell(row, column).trim();
    const parent = id ? (rowOf.get(id) ?? (/^\d/.test(id) ? respelled(id) : undefined)) : undefined;
    if (parent !== undefined) return parent;
    if (!id || NO_PARENT.test(id)) topMark ??= id;
    else orphans.push(row);
    return -1;
  });
  if (orphans.length)
    notes.push(
      `${orphans.length === 1 ? '1 row names a parent' : `${orphans.length} rows name a parent`} that is not in the file, ` +
        `such as "${table.cell(orphans[0], column)}" in ${table.where(orphans[0])}. Such rows are at the top level.`,
    );
  return { parents, topMark: topMark ?? '', missing: orphans.map((row) => bare(table.cell(row, column).trim())) };
}

export function readTable(table: Table, corrections: Partial<Guess>, findings: Findings): TableReading {
  const roles = guessRoles(table, corrections, findings);
  const rowOf = readIds(table, roles.id);
  const ids = [...rowOf.keys()];
  const { parents, topMark, missing } = readParents(table, roles.parent, rowOf, findings.notes);
  const titleOf = (row: number): string => table.cell(row, roles.title);
  const orderOf = (row: number): string => (roles.order ? table.cell(row, roles.order).trim() : '');

  const untitled = ids.filter((_, row) => !titleOf(row)).length;
  if (untitled) findings.notes.push(`Rows with nothing in "${roles.title}": ${untitled}.`);

  let nodes: FileNode[];
  try {
    const rows = ids.map((key, source) => ({
      key,
      title: titleOf(source),
      source,
      parentId: ids[parents[source]],
      order: orderOf(source),
    }));
    nodes = fromRows(rows, { id: 'key', order: roles.order ? 'order' : undefined });
  } catch (error) {
    if (!(error instanceof TreeError) || error.code !== 'cycle') throw error;
    const row = rowOf.get(String(error.key))!;
    throw new FileError(`The parents go round in a circle: "${ids[row]}" in ${table.where(row)} is inside itself.`);
  }

  const ranks = new Int32Array(table.count);
  let seen = 0;
  /** The file lists each subtree in one piece, and should go on doing so. */
  let outline = true;
  walk(nodes, (node, { index }) => {
    ranks[node.source!] = index;
    if (node.source !== seen++) outline = false;
  });

  // A new node must not become the parent that an orphan names.
  const idFor = newIds(ids, missing);
  /** The node's own row. A copy has a `source` but no row. */
  const ownRow = (node: FileNode): number | undefined => (ids[node.source!] === node.key ? node.source : undefined);
  const idOf = (node: FileNode): string =>
    roles.title === roles.id
      ? node.title.trim()
      : node.id?.trim() || (ownRow(node) === undefined ? idFor(node) : node.key);

  /** New order values for siblings that were added to or rearranged. */
  function renumber(siblings: readonly FileNode[], stays: boolean[], saved: SavedRow[]): void {
    if (siblings.every((node, i) => stays[i] && (!i || ranks[siblings[i - 1].source!] < ranks[node.source!]))) return;
    const old = siblings.map((node, i) => ({ id: i, order: stays[i] ? orderOf(node.source!) : '' }));
    toRows(old, { order: 'order' }).forEach(({ order }, i) => {
      if (order !== old[i].order) saved[i].cells.set(roles.order!, String(order));
    });
  }

  function rowsOf(edited: readonly FileNode[]): SavedRow[] {
    const savedOf = new Map<FileNode, SavedRow>();
    const byPlace: SavedRow[] = [];
    const used = new Set<string>();
    let end = table.count;

    const saveSiblings = (siblings: readonly FileNode[], parent: FileNode | null): void => {
      const parentRow = parent ? ownRow(parent) : -1;
      const parentId = parent ? idOf(parent) : topMark;
      const stays = siblings.map((node) => ownRow(node) !== undefined && parents[node.source!] === parentRow);
      const saved = siblings.map((node, i) => {
        const id = idOf(node);
        if (!id || used.has(id))
          throw new FileError(
            roles.title !== roles.id
              ? `Two rows have the ${roles.id} "${id}". Change one of them in the table.`
              : `The titles are also the ids in this file, so ${id ? `two nodes cannot be "${id}"` : 'none can be empty'}.`,
          );
        used.add(id);
        const row = { node, source: node.source, cells: new Map<string, string>() };
        if (ownRow(node) === undefined || id !== node.key) row.cells.set(roles.id, id);
        if (node.source === undefined || node.title !== titleOf(node.source)) row.cells.set(roles.title, node.title);
        if (!stays[i] || (parent && parentId !== parent.key)) row.cells.set(roles.parent, parentId);
        savedOf.set(node, row);
        return row;
      });
      if (roles.order) renumber(siblings, stays, saved);
      // Rows stay on their lines. With no order column, siblings trade lines so that the file has their order.
      const places = siblings.map((node) => ownRow(node) ?? end++);
      if (!roles.order) places.sort((a, b) => a - b);
      saved.forEach((row, i) => (byPlace[places[i]] = row));
    };

    const inOutline: SavedRow[] = [];
    saveSiblings(edited, null);
    walk(edited, (node) => {
      inOutline.push(savedOf.get(node)!);
      if (node.children?.length) saveSiblings(node.children, node);
    });
    return outline ? inOutline : byPlace.filter(Boolean);
  }

  return { nodes, rowsOf, used: Object.values(roles), titleColumn: roles.title };
}
