import { fillFieldNames } from './fields';
import { childrenOf, type Loose, setField } from './nodes';
import { reorder } from './order';
import { idColumnOf, indexRows, type RowOptions, topLevelTest } from './rows';
import { quote, TreeError } from './TreeError';
import type { Key } from './types';
import { traverse } from './walk';

/** A node without its children `C`, with the parent column `P` and the order column `O`. */
export type Row<T, C extends string = 'children', P extends string = 'parentId', O extends string = never> = Omit<
  T,
  C
> & {
  [K in Exclude<P, keyof T>]?: Key | null;
} & { [K in Exclude<O, keyof T>]: number };

/**
 * One row for each node, parents first. A parent or order value that is still right is left as it is,
 * so that `diffRows` finds only what an edit touched.
 */
export function toRows<
  T extends object,
  C extends string = 'children',
  P extends string = 'parentId',
  O extends string = never,
>(data: readonly T[], options: RowOptions<C, P, O> = {}): NoInfer<Row<T, C, P, O>>[] {
  const { parentId: parentColumn = 'parentId', order, rootId = null, fractions = false } = options;
  const fields = fillFieldNames({ ...options.fieldNames, key: idColumnOf(options) });
  const isTop = topLevelTest(options);
  const rows: Loose[] = [];
  const open = [{ siblings: [] as Loose[], arrived: [] as boolean[] }];

  const close = (): void => {
    const { siblings, arrived } = open.pop()!;
    if (!siblings.length) return;
    const values = siblings.map((row) => row[order!]);
    reorder(values, arrived, fractions)?.forEach((value, i) => setField(siblings[i], order!, value));
  };

  traverse(
    data as readonly Loose[],
    fields,
    (node, { parent }) => {
      const { [fields.children]: _children, ...row } = node;
      const was = row[parentColumn];
      const id = parent ? (parent[fields.key] as Key) : rootId;
      if (parent && id != null && isTop(id))
        throw new TreeError('invalid-key', `The node ${quote(id)} has children, but its id means the top level.`, id);
      const stays = parent ? was === id || (was != null && String(was) === String(id)) : isTop(was);
      if (!stays) setField(row, parentColumn, id);
      rows.push(row);
      if (order === undefined) return;
      open.at(-1)!.siblings.push(row);
      open.at(-1)!.arrived.push(!stays);
      if (childrenOf(node, fields.children)) open.push({ siblings: [], arrived: [] });
    },
    order === undefined ? undefined : close,
  );
  close();
  // Rows with a missing or repeated id could not be nested again.
  indexRows(rows, fields.key);
  return rows as Row<T, C, P, O>[];
}
