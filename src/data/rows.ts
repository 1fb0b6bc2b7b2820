import { IdIndex } from './IdIndex';
import type { Loose } from './nodes';
import { quote, TreeError } from './TreeError';
import type { FieldNames, Key } from './types';
import { expectArray } from './walk';

/** The same options serve `fromRows`, `toRows` and `diffRows`. */
export interface RowOptions<C extends string = string, P extends string = string, O extends string = string> {
  /** The column with a row's id. @default fieldNames.key, or else 'id' */
  id?: string;
  /** The column with the id of a row's parent. @default 'parentId' */
  parentId?: P;
  /** The column that orders siblings. Without it, they are in the order of the rows. */
  order?: O;
  /** A parent id that means the top level, besides `null`, `undefined` and `''`. */
  rootId?: Key | null;
  /** `'root'` keeps rows at the top level whose parent is missing, or is the row itself. @default 'error' */
  orphans?: 'error' | 'root';
  /** `toRows` may write fractions in the order column, so that no sibling has to make room. @default false */
  fractions?: boolean;
  fieldNames?: FieldNames & { children?: C };
}

export const idColumnOf = (options: Pick<RowOptions, 'id' | 'fieldNames'>): string =>
  options.id ?? options.fieldNames?.key ?? 'id';

/** The test for a parent id that means the top level. */
export function topLevelTest({ rootId }: RowOptions): (parentId: unknown) => boolean {
  const root = String(rootId);
  // Both spellings are made once, so that no row pays for a conversion.
  const number = String(Number(root)) === root ? Number(root) : root;
  return (id) =>
    id == null ||
    id === '' ||
    (rootId != null &&
      (typeof id === 'object' || typeof id === 'bigint' ? String(id) === root : id === root || id === number));
}

/** The id of the row at `index`, which must have one. */
function rowId(row: unknown, column: string, index: number): Key {
  if (!row || typeof row !== 'object')
    throw new TreeError('invalid-node', `The row at index ${index} is ${quote(row)}, not an object.`);
  const id = (row as Loose)[column];
  if (id == null || id === '' || id !== id)
    throw new TreeError(
      'invalid-key',
      `The row at index ${index} has no id in ${quote(column)}. Its columns are: ${Object.keys(row).join(', ')}.`,
    );
  return id as Key;
}

/** Indexes rows whose ids must differ. */
export function indexRows(rows: readonly object[], column: string): IdIndex {
  expectArray(rows, 'rows');
  const index = new IdIndex(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const id = rowId(rows[i], column, i);
    if (index.add(id, i)) continue;
    const first = rows.findIndex((row) => String((row as Loose)[column]) === String(id));
    throw new TreeError('duplicate-key', `The rows at index ${first} and ${i} both have the id ${quote(id)}.`, id);
  }
  return index;
}
