// Matches the parent that each row of a table names with the ids of the others.
import type { Table } from './columns';
import { FileError } from './types';

/** What exports write for "no parent". Each counts only if no row has it as its id. */
const NO_PARENT = /^(0|-1|0\.0|null|nil|none|nan|#?n\/?a|\\N|-|–|—|#|root)$/i;

/** Spreadsheets turn `007` into `7`, and data frames turn `7` into `7.0`. */
export const bareId = (id: string): string => id.replace(/^0*(\d+?)(?:[.,]0+)?$/, '$1');

export interface RowLinks {
  /** Empty for a row that has none. */
  ids: string[];
  /** The row of each row's parent, or -1. */
  parents: Int32Array;
  /** What the file writes as the parent of the top level. `null`: the row's own id. */
  topMark: string | null;
  /** By row, the parents that have no row. */
  missing: Map<number, string>;
}

export function linkRows(table: Table, idColumn: string, parentColumn: string): RowLinks {
  const ids = Array.from({ length: table.count }, (_, row) => table.cell(row, idColumn).trim());
  const rowOf = new Map<string, number>();
  ids.forEach((id, row) => {
    if (rowOf.has(id))
      throw new FileError(`The ${idColumn} "${id}" is in both ${table.where(rowOf.get(id)!)} and ${table.where(row)}.`);
    if (id) rowOf.set(id, row);
  });

  let byNumber: Map<string, number> | undefined;
  const respelled = (id: string): number | undefined => {
    if (!byNumber) {
      byNumber = new Map();
      for (const [other, row] of rowOf) byNumber.set(bareId(other), byNumber.has(bareId(other)) ? -1 : row);
    }
    const row = byNumber.get(bareId(id));
    return row === -1 ? undefined : row;
  };
  const marks: (string | null)[] = [];
  const missing = new Map<number, string>();
  const parents = new Int32Array(table.count).map((_, row) => {
    const id = table.cell(row, parentColumn).trim();
    const parent = rowOf.get(id) ?? (/^\d/.test(id) ? respelled(id) : undefined);
    if (parent === row) marks.push(null);
    else if (parent !== undefined) return parent;
    else if (id && !NO_PARENT.test(id)) missing.set(row, id);
    else if (ids[row]) marks.push(id);
    return -1;
  });
  // Beside a root that has no parent, a row that names itself may be a slip.
  return { ids, parents, missing, topMark: marks.find((mark) => mark !== null) ?? (marks.length ? null : '') };
}
