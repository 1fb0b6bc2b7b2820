import { literalText } from '../../compat/title';
import { quote, TreeError } from '../../data/TreeError';
import type { Node } from '../../model/index/TreeIndex';
import type { CellValue, ColumnOptions } from '../types';
import { withKnownOptions } from '../values/knownOptions';

/** A column as the app gave it, checked and completed. What the user has changed is in the layout. */
export interface Column extends ColumnOptions<Node> {
  /** A number that stays with its key. The cursor and DOM ids name it so. The tree's column has 0. */
  readonly id: number;
  readonly label: string;
  /** The field that holds the value. It differs from `key` only in the first column, under `fieldNames.title`. */
  readonly field: string;
}

export const valueOf = ({ value, field }: Column, node: Node): CellValue => (value ? value(node) : node[field]);

/**
 * The usable columns, of which there is at least one, and a fault for each that is left out. `ids` has the id of each
 * key that the table has had, and gains the new ones.
 */
export function checkColumns(
  given: unknown,
  ids: Map<string, number>,
  titleField?: string,
): { columns: Column[]; faults: TreeError[] } {
  const columns: Column[] = [];
  const faults: TreeError[] = [];
  const keys = new Set<string>();
  const refuse = (message: string): number => faults.push(new TreeError('invalid-props', message));
  const add = (column: ColumnOptions<Node>): void => {
    const { key, label, header } = column;
    const id = columns.length && (ids.get(key) ?? ids.size + 1);
    if (id) ids.set(key, id);
    keys.add(key);
    columns.push({ ...column, id, label: label || literalText(header) || key, field: (!id && titleField) || key });
  };

  (Array.isArray(given) ? given : []).forEach((column, at) => {
    // `isAdmin && column` leaves a column out on purpose.
    if (!column) return;
    if (typeof column.key !== 'string') refuse(`columns[${at}] is left out, as its key is not a string.`);
    else if (keys.has(column.key)) refuse(`columns[${at}] is left out, as it repeats the key ${quote(column.key)}.`);
    else add(withKnownOptions(column, refuse));
  });
  if (!columns.length) {
    if (!Array.isArray(given)) refuse('TreeTable needs an array as `columns`.');
    add({ key: titleField ?? 'title', header: '' });
  }
  return { columns, faults };
}
