import { type Fields, fillFieldNames } from './fields';
import { childrenOf, type Loose } from './nodes';
import { quote, TreeError } from './TreeError';
import type { FieldNames, Key } from './types';

export interface TreeOptions {
  /** The names under which a node keeps its key, title and children. */
  fieldNames?: FieldNames;
}

/** Where a node is. */
export interface NodePosition<T> {
  /** `null` at the top level. */
  parent: T | null;
  /** The top level is 1. */
  depth: number;
  /** In the parent's array of children. */
  index: number;
}

export type NodeTest<T> = (node: T, position: NodePosition<T>) => unknown;

export const keyOf = (node: unknown, fields: Fields): Key | undefined =>
  ((node as Loose | null | undefined)?.[fields.key] ?? undefined) as Key | undefined;

/** The key in the form in which keys are compared. */
export function idOf(node: unknown, fields: Fields): string | undefined {
  const key = keyOf(node, fields);
  return key === undefined ? key : String(key);
}

export function expectArray(value: unknown, what: string): void {
  if (!Array.isArray(value))
    throw new TreeError('invalid-node', `The ${what} must be an array, not ${value === null ? value : typeof value}.`);
}

/**
 * Depth first, past holes and `null` entries. `leave` is called after the children of each node whose
 * array of children was entered, even an empty one.
 */
export function traverse<T>(
  data: readonly T[],
  fields: Fields,
  enter: (node: T, position: NodePosition<T>) => unknown,
  leave?: (node: T) => void,
): void {
  expectArray(data, 'tree data');
  const above: { list: readonly T[]; index: number; parent: T | null }[] = [];
  const open = new Set<T>();
  let list = data;
  let index = 0;
  let parent: T | null = null;
  for (;;) {
    if (index >= list.length) {
      if (!above.length) return;
      open.delete(parent!);
      leave?.(parent!);
      ({ list, index, parent } = above.pop()!);
      continue;
    }
    const node = list[index++];
    if (!node) continue;
    const children = childrenOf(node, fields.children);
    if (children?.length && open.has(node)) {
      const key = keyOf(node, fields);
      throw new TreeError('cycle', `The node ${quote(key)} is inside itself.`, key);
    }
    const verdict = enter(node, { parent, depth: above.length + 1, index: index - 1 });
    if (verdict === 'stop') return;
    if (!children || verdict === 'skip') continue;
    if (!children.length) {
      leave?.(node);
      continue;
    }
    open.add(node);
    above.push({ list, index, parent });
    list = children;
    index = 0;
    parent = node;
  }
}

/** Visits every node, parents first. `visit` may return `'skip'` to leave out the node's children, or `'stop'`. */
export function walk<T>(
  data: readonly T[],
  visit: (node: T, position: NodePosition<T>) => unknown,
  options?: TreeOptions,
): void {
  traverse(data, fillFieldNames(options?.fieldNames), visit);
}
