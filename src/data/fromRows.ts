import { EarlierNodes } from './EarlierNodes';
import { hasOwnValue, type Loose, plainCopy, setField } from './nodes';
import { compareRanks, rankOf } from './order';
import { idColumnOf, indexRows, type RowOptions, topLevelTest } from './rows';
import { quote, TreeError } from './TreeError';
import type { Key } from './types';

/** A row with its children under the field `C`. */
export type RowNode<R, C extends string = 'children'> = Omit<R, C> & { [P in C]: RowNode<R, C>[] };

export interface FromRowsOptions<C extends string = string> extends RowOptions<C> {
  /** An earlier result. Its subtrees are used again where they are equal to the new ones. */
  previous?: readonly object[];
}

/** Replaces the new nodes by equal earlier ones, children first. */
function reuseEarlier(top: Loose[], field: string, earlier: EarlierNodes): Loose[] {
  const lists = [top];
  for (const list of lists)
    for (const node of list) if ((node[field] as Loose[]).length) lists.push(node[field] as Loose[]);
  for (const list of lists.reverse()) for (let i = 0; i < list.length; i++) list[i] = earlier.reuse(list[i]);
  return earlier.reuseTop(top);
}

/** A row on a cycle, or -1. Each row is climbed past once. */
function findCycle(parents: Int32Array): number {
  const climb = new Int32Array(parents.length);
  for (let start = 0; start < parents.length; start++) {
    let row = start;
    for (; row >= 0 && !climb[row]; row = parents[row]) climb[row] = start + 1;
    if (row >= 0 && climb[row] === start + 1) return row;
  }
  return -1;
}

function sortByColumn(list: Loose[], column: string): void {
  let sorted = true;
  for (let i = 1; sorted && i < list.length; i++)
    sorted = compareRanks(rankOf(list[i - 1][column]), rankOf(list[i][column])) <= 0;
  if (!sorted) list.sort((a, b) => compareRanks(rankOf(a[column]), rankOf(b[column])));
}

/** Nests rows that name their parent, in any order, as `{ ...row, children }`. It keeps every row or throws. */
export function fromRows<R extends object, C extends string = 'children'>(
  rows: readonly R[],
  options: FromRowsOptions<C> = {},
): RowNode<R, NoInfer<C>>[] {
  const { parentId: parentColumn = 'parentId', order, rootId, orphans, previous } = options;
  const idColumn = idColumnOf(options);
  const field = options.fieldNames?.children || 'children';
  const index = indexRows(rows, idColumn);
  const isTop = topLevelTest(options);
  const source = rows as readonly Loose[];
  const idAt = (i: number): Key => source[i][idColumn] as Key;
  const name = (i: number): string => `The row at index ${i} (id ${quote(idAt(i))})`;

  if (rootId != null && index.get(rootId) >= 0)
    throw new TreeError(
      'invalid-key',
      `${name(index.get(rootId))} has the id that rootId gives to the top level. Leave out that row, or rootId.`,
      rootId,
    );

  const parents = new Int32Array(rows.length);
  const counts = new Int32Array(rows.length);
  // Only a row that comes before its parent can start a cycle.
  let forward = false;
  for (let i = 0; i < rows.length; i++) {
    const parentId = source[i][parentColumn];
    const top = isTop(parentId);
    const named = top ? -1 : index.get(parentId);
    const parent = (parents[i] = named === i && orphans === 'root' ? -1 : named);
    if (parent >= i) forward = true;
    if (parent >= 0) counts[parent]++;
    else if (!top && orphans !== 'root')
      throw new TreeError(
        'missing-parent',
        `${name(i)} has the parent ${quote(parentId)}, which no row has as its id. ` +
          `Set rootId if that means the top level, or orphans: 'root' to keep such rows there.`,
        idAt(i),
      );
  }
  const looped = forward ? findCycle(parents) : -1;
  if (looped >= 0)
    throw new TreeError(
      'cycle',
      `${name(looped)} is its own ancestor, by way of its parent ${quote(idAt(parents[looped]))}.`,
      idAt(looped),
    );

  // Arrays of the exact length: one that grows by `push` reserves room for seventeen.
  const lists = new Array<Loose[]>(rows.length);
  for (let i = 0; i < rows.length; i++) lists[i] = counts[i] ? new Array(counts[i]) : [];
  counts.fill(0);
  const top: Loose[] = [];
  for (let i = 0; i < rows.length; i++) {
    const row = source[i];
    if (hasOwnValue(row, field))
      throw new TreeError(
        'invalid-node',
        `${name(i)} has a column ${quote(field)}, which its children would replace. Set fieldNames.children to another name.`,
        idAt(i),
      );
    const node = plainCopy(row);
    if (field === 'children') node.children = lists[i];
    else setField(node, field, lists[i]);
    const parent = parents[i];
    if (parent < 0) top.push(node);
    else lists[parent][counts[parent]++] = node;
  }
  if (order !== undefined) {
    sortByColumn(top, order);
    for (const list of lists) sortByColumn(list, order);
  }
  const nodes = previous ? reuseEarlier(top, field, new EarlierNodes(previous, idColumn, field, rows.length)) : top;
  return nodes as RowNode<R, C>[];
}
