import { fillFieldNames } from '../../data/fields';
import { quote } from '../../data/TreeError';
import type { BasicDataNode, DataNode, FieldNames, FlattenNode, Key } from '../../types';
import { descend, fieldOf, setPathField } from './descend';
import { traverseDataNodes } from './entities';
import { getKey, getPosition } from './positions';

/**
 * The visible rows in order, each with the node's other fields.
 * @param expandedKeys `true` opens every node.
 */
export function flattenTreeData<T extends BasicDataNode = DataNode>(
  data: T[],
  expandedKeys: Key[] | true,
  fieldNames?: FieldNames,
): FlattenNode<T>[] {
  const fields = fillFieldNames(fieldNames);
  const renamed = [fields.key, fields.children, ...fields._title];
  const open = expandedKeys === true ? null : new Set(expandedKeys);
  const rows: FlattenNode<T>[] = [];
  const firsts = new Set<FlattenNode<T>>();
  const lasts = new Set<FlattenNode<T>>();
  descend<T, { row: FlattenNode<T>; depth: number }>(
    data,
    (node, index, above, siblings) => {
      const parent = above?.row ?? null;
      const depth = above ? above.depth + 1 : 0;
      const pos = getPosition(parent?.pos ?? '0', index);
      const row = {
        ...Object.fromEntries(Object.entries(node).filter(([name]) => !renamed.includes(name))),
        key: getKey(fieldOf(node, fields.key), pos),
        title: fields._title.map((name) => fieldOf(node, name)).find((title) => title !== undefined),
        data: node,
        pos,
        parent,
        children: [] as FlattenNode<T>[],
      } as FlattenNode<T>;
      if (index === 0) firsts.add(row);
      if (index === siblings.length - 1) lasts.add(row);
      setPathField(row, 'isStart', depth, (step) => firsts.has(step));
      setPathField(row, 'isEnd', depth, (step) => lasts.has(step));
      parent?.children.push(row);
      rows.push(row);
      return { row, depth };
    },
    (node, { row }) => (!open || open.has(row.key) ? fieldOf(node, fields.children) : null),
  );
  return rows;
}

/** Logs the first node that has no key, and the first key that two nodes share. */
export function warningWithoutKey(data: DataNode[], fieldNames?: FieldNames): void {
  const seen = new Set<string>();
  let missing: string | undefined;
  let repeated: string | undefined;
  traverseDataNodes(
    data,
    ({ key, pos }) => {
      if (key == null) missing ??= `The node at position ${pos} has no key.`;
      else if (seen.has(String(key))) repeated ??= `Two nodes have the key ${quote(key)}.`;
      else seen.add(String(key));
    },
    { fieldNames, externalGetKey: fillFieldNames(fieldNames).key },
  );
  for (const message of [missing, repeated]) if (message) console.error(message);
}
