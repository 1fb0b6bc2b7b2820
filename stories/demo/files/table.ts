// Rows with an id and a parent, whether they are lines of a CSV file or objects in a JSON array.
import { fromRows, toRows, TreeError, walk } from 'react-espalier/data';
import { guessRoles, type Table } from './columns';
import { newIds } from './newIds';
import { isTotal } from './oddRows';
import { bareId, linkRows } from './rowLinks';
import { shapeOf } from './shapeOf';
import { FileError, type FileNode, type Findings, type Guess, hasCells, type NameRule } from './types';

/** A row to save: a row of the file, or a blank one, with some cells replaced. */
export interface SavedRow {
  /** Absent for a row that is no node. */
  node?: FileNode;
  source: number | undefined;
  cells: Map<string, string>;
}

export interface TableReading {
  nodes: FileNode[];
  /** The columns that make the tree. */
  used: string[];
  titleColumn: string;
  /** The rows that have no place in the tree, such as a total or the units. */
  aside?: number[];
  nameRule?: NameRule;
  rowsOf(nodes: readonly FileNode[], notes: string[]): SavedRow[];
}

/** What starts the key of a row that has no id. No cell has it. */
const NO_ID = '\0';

export function readTable(table: Table, corrections: Partial<Guess>, findings: Findings): TableReading {
  const roles = guessRoles(table, corrections, findings);
  const { ids, parents, topMark, missing } = linkRows(table, roles.id, roles.parent);
  const keys = ids.map((id, row) => id || NO_ID + row);
  const titleOf = (row: number): string => table.cell(row, roles.title);
  const orderOf = (row: number): string => (roles.order ? table.cell(row, roles.order).trim() : '');
  const isAside = (row: number): boolean =>
    !ids[row] && !table.cell(row, roles.parent) && (!titleOf(row) || isTotal(titleOf(row)));
  const shown = [...keys.keys()].filter((row) => !isAside(row));
  /** Where the ids are the titles, naming a parent says all that its row would. */
  const implied = new Set(roles.title === roles.id ? missing.values() : []);

  function note(rows: readonly number[], what: string, column: string, outcome: string): void {
    if (!rows.length) return;
    const example = `"${table.cell(rows[0], column)}" in ${table.where(rows[0])}`;
    findings.notes.push(`Rows that ${what}, such as ${example}, ${outcome}: ${rows.length}.`);
  }
  const outcome = implied.size ? 'are shown under that name' : 'are at the top level';
  note([...missing.keys()], 'name a parent that has no row', roles.parent, outcome);
  const ownParents = shown.filter((row) => topMark !== null && ids[row] && ids[row] === table.cell(row, roles.parent));
  note(ownParents, 'name themselves as the parent', roles.id, 'are at the top level');
  const withoutId = shown.filter((row) => !ids[row]);
  note(withoutId, `have no "${roles.id}"`, roles.title, 'get one only when they get children');
  const untitled = shown.filter((row) => !titleOf(row)).length;
  if (untitled) findings.notes.push(`Rows with nothing in "${roles.title}": ${untitled}.`);

  const parentKeyOf = (row: number): string | undefined =>
    keys[parents[row]] ?? (implied.size ? missing.get(row) : undefined);
  let nodes: FileNode[];
  try {
    const rows: (FileNode & { parentId?: string; order?: string })[] = shown.map((source) => ({
      key: keys[source],
      title: titleOf(source),
      source,
      parentId: parentKeyOf(source),
      order: orderOf(source),
    }));
    for (const key of implied) rows.push({ key, title: key });
    nodes = fromRows(rows, { id: 'key', order: roles.order ? 'order' : undefined });
  } catch (error) {
    if (!(error instanceof TreeError) || error.code !== 'cycle') throw error;
    const row = ids.indexOf(String(error.key));
    throw new FileError(`The parents go round in a circle: "${ids[row]}" in ${table.where(row)} is inside itself.`);
  }

  const ranks = new Int32Array(table.count);
  let seen = 0;
  /** The file lists each subtree in one piece, and should go on doing so. */
  let outline = true;
  walk(nodes, ({ source }, { index }) => {
    if (source === undefined) return;
    ranks[source] = index;
    if (source !== shown[seen++]) outline = false;
  });

  // A new node must not become the parent that an orphan names.
  const idFor = newIds(ids.filter(Boolean), Array.from(missing.values(), bareId));
  /** The node's own row. A copy has a `source` but no row. */
  const ownRow = (node: FileNode): number | undefined => (keys[node.source!] === node.key ? node.source : undefined);
  const needsNoId = (node: FileNode): boolean => ids[ownRow(node)!] === '' && !node.children?.length;
  const idOf = (node: FileNode): string =>
    roles.title === roles.id
      ? node.title.trim()
      : node.id?.trim() || ids[ownRow(node)!] || (needsNoId(node) ? '' : idFor(node));

  /** New order values for siblings that were added to or rearranged. */
  function renumber(siblings: readonly FileNode[], stays: boolean[], saved: SavedRow[]): void {
    if (siblings.every((node, i) => stays[i] && (!i || ranks[siblings[i - 1].source!] < ranks[node.source!]))) return;
    const old = siblings.map((node, i) => ({ id: i, order: stays[i] ? orderOf(node.source!) : '' }));
    toRows(old, { order: 'order' }).forEach(({ order }, i) => {
      if (order !== old[i].order) saved[i].cells.set(roles.order!, String(order));
    });
  }

  function rowsOf(edited: readonly FileNode[], notes: string[]): SavedRow[] {
    // Parents with no row are read last, so after a move most need one to keep their place.
    const mayStay = !implied.size || shapeOf(edited) === shapeOf(nodes) ? edited : edited.slice(-1);
    const rowless = new Set(
      mayStay.filter((node) => implied.has(node.key) && node.children?.length && !hasCells(node)),
    );
    if (rowless.size < implied.size) notes.push('Parents that had no row are given one where their place needs it.');
    const savedOf = new Map<FileNode, SavedRow>();
    const byPlace: SavedRow[] = [];
    const used = new Set<string>();
    let end = table.count;

    const saveSiblings = (siblings: readonly FileNode[], parent: FileNode | null): void => {
      const parentId = parent ? idOf(parent) : topMark;
      const stays = siblings.map((node) => ownRow(node) !== undefined && parentKeyOf(node.source!) === parent?.key);
      const saved = siblings.map((node, i) => {
        const id = idOf(node);
        if (id ? used.has(id) : !needsNoId(node))
          throw new FileError(
            roles.title !== roles.id
              ? `Two rows have the ${roles.id} "${id}". Change one of them in the table.`
              : `The titles are also the ids in this file, so ${id ? `two nodes cannot be "${id}"` : 'none can be empty'}.`,
          );
        used.add(id);
        const row = { node, source: node.source, cells: new Map<string, string>() };
        if (ownRow(node) === undefined || id !== ids[node.source!]) row.cells.set(roles.id, id);
        if (node.source === undefined || node.title !== titleOf(node.source)) row.cells.set(roles.title, node.title);
        const followsId =
          !parent && row.cells.has(roles.id) && stays[i] && table.cell(node.source!, roles.parent) === node.key;
        if (!stays[i] || followsId || (parent && parentId !== parent.key)) row.cells.set(roles.parent, parentId ?? id);
        if (!rowless.has(node)) savedOf.set(node, row);
        return row;
      });
      if (roles.order) renumber(siblings, stays, saved);
      // Rows stay on their lines. With no order column, siblings trade lines so that the file has their order.
      const places = siblings.map((node) => ownRow(node) ?? end++);
      if (!roles.order) places.sort((a, b) => a - b);
      siblings.forEach((node, i) => (byPlace[places[i]] = savedOf.get(node)!));
    };

    const inOutline: SavedRow[] = [];
    saveSiblings(edited, null);
    walk(edited, (node) => {
      inOutline.push(savedOf.get(node)!);
      if (node.children?.length) saveSiblings(node.children, node);
    });
    return (outline ? inOutline : byPlace).filter(Boolean);
  }

  return {
    nodes,
    rowsOf,
    aside: [...keys.keys()].filter(isAside),
    used: Object.values(roles),
    titleColumn: roles.title,
  };
}
