import { fillFieldNames } from './fields';
import { quote, TreeError } from './TreeError';
import type { Key } from './types';
import { idOf, keyOf, type NodeTest, traverse, type TreeOptions, walk } from './walk';

/** The nodes from the top level down to the first one that has the key or passes the test, itself included. */
export function pathTo<T>(data: readonly T[], target: Key | NodeTest<T>, options?: TreeOptions): T[] | undefined {
  const fields = fillFieldNames(options?.fieldNames);
  const id = String(target);
  const test: NodeTest<T> = typeof target === 'function' ? target : (node) => idOf(node, fields) === id;
  const path: T[] = [];
  let found = 0;
  traverse(data, fields, (node, position) => {
    path[position.depth - 1] = node;
    if (test(node, position)) found = position.depth;
    return found && 'stop';
  });
  return found ? path.slice(0, found) : undefined;
}

/** The first node that has the key or passes the test. */
export function findNode<T>(data: readonly T[], target: Key | NodeTest<T>, options?: TreeOptions): T | undefined {
  return pathTo(data, target, options)?.pop();
}

/** Every node that passes the test, parents first. */
export function findAll<T>(data: readonly T[], test: NodeTest<T>, options?: TreeOptions): T[] {
  const found: T[] = [];
  walk(data, (node, position) => test(node, position) && found.push(node), options);
  return found;
}

/** The level of a node. The top level is 1. */
export function depthOf<T>(data: readonly T[], target: Key | NodeTest<T>, options?: TreeOptions): number | undefined {
  return pathTo(data, target, options)?.length;
}

/** Whether `key` lies below `ancestorKey`, at any depth. A node is not its own descendant. */
export function isDescendant<T>(data: readonly T[], key: Key, ancestorKey: Key, options?: TreeOptions): boolean {
  const fields = fillFieldNames(options?.fieldNames);
  const id = String(ancestorKey);
  const ancestors = pathTo(data, key, options)?.slice(0, -1) ?? [];
  return ancestors.some((node) => idOf(node, fields) === id);
}

class NodeMap<T> extends Map<Key, T> {
  override get(key: Key): T | undefined {
    return super.get(String(key));
  }

  override has(key: Key): boolean {
    return super.has(String(key));
  }
}

/** The nodes by key, parents first. The map holds the keys as strings; `get` and `has` take numbers too. */
export function toMap<T>(data: readonly T[], options?: TreeOptions): ReadonlyMap<Key, T> {
  const fields = fillFieldNames(options?.fieldNames);
  const map = new NodeMap<T>();
  traverse(data, fields, (node) => {
    const key = keyOf(node, fields);
    if (key === undefined)
      throw new TreeError('invalid-key', `Node ${map.size + 1} has no ${quote(fields.key)} field for its key.`);
    const { size } = map;
    if (map.set(String(key), node).size === size)
      throw new TreeError('duplicate-key', `Two nodes have the key ${quote(key)}.`, key);
  });
  return map;
}
