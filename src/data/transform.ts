import { fillFieldNames } from './fields';
import { childrenOf, withField } from './nodes';
import { quote, TreeError } from './TreeError';
import type { FieldNames } from './types';
import { keyOf, type NodePosition, type NodeTest, traverse, type TreeOptions } from './walk';

/** `U`, with children of its own kind under the field `C`. */
export type MappedNode<U, C extends string = 'children'> = C extends keyof U
  ? { [P in keyof U]: P extends C ? MappedNode<U, C>[] : U[P] }
  : U & { [P in C]?: MappedNode<U, C>[] };

/** `old` if `list` has the same entries, so that untouched subtrees keep their identity. */
function shared<T>(list: T[], old: readonly T[]): T[] {
  if (list.length !== old.length) return list;
  for (let i = 0; i < old.length; i++) if (list[i] !== old[i]) return list;
  return old as T[];
}

const withChildren = <T>(node: T, field: string, list: T[]): T =>
  childrenOf(node, field) === list ? node : withField(node, field, list);

/** Replaces each node by what `map` returns, parents first. The result gets the mapped children of the original. */
export function mapTree<T, U extends object, C extends string = 'children'>(
  data: readonly T[],
  map: (node: T, position: NodePosition<T>) => U,
  options?: { fieldNames?: FieldNames & { children?: C } },
): NoInfer<MappedNode<U, C>>[] {
  const fields = fillFieldNames(options?.fieldNames);
  const top: unknown[] = Array.isArray(data) ? data.slice() : [];
  const open = [{ list: top, index: 0 }];
  traverse(
    data,
    fields,
    (node, position) => {
      const { index } = position;
      const mapped = map(node, position);
      if (!mapped || typeof mapped !== 'object') {
        const key = keyOf(node, fields);
        throw new TreeError('invalid-node', `mapTree needs an object for ${quote(key)}, not ${quote(mapped)}.`, key);
      }
      open.at(-1)!.list[index] = mapped;
      const children = childrenOf(node, fields.children);
      if (children) open.push({ list: children.slice(), index });
    },
    (node) => {
      const { list, index } = open.pop()!;
      const siblings = open.at(-1)!.list;
      const children = shared(list, childrenOf(node, fields.children)!);
      siblings[index] = withChildren(siblings[index], fields.children, children);
    },
  );
  return shared(top, data) as MappedNode<U, C>[];
}

export interface FilterOptions extends TreeOptions {
  /** A node that passes keeps its whole subtree. @default false */
  keepDescendants?: boolean;
}

/** Keeps the nodes that pass the test, and their ancestors. */
export function filterTree<T>(data: readonly T[], test: NodeTest<T>, options?: FilterOptions): T[] {
  const fields = fillFieldNames(options?.fieldNames);
  const open = [{ kept: [] as T[], passed: true }];
  traverse(
    data,
    fields,
    (node, position) => {
      const passed = !!test(node, position);
      if (childrenOf(node, fields.children) && !(passed && options?.keepDescendants))
        return open.push({ kept: [], passed });
      if (passed) open.at(-1)!.kept.push(node);
      return 'skip';
    },
    (node) => {
      const { kept, passed } = open.pop()!;
      if (!passed && !kept.length) return;
      const children = shared(kept, childrenOf(node, fields.children)!);
      open.at(-1)!.kept.push(withChildren(node, fields.children, children));
    },
  );
  return shared(open[0].kept, data);
}

/** Sorts the siblings at every level. Equal nodes keep their order. */
export function sortTree<T>(data: readonly T[], compare: (a: T, b: T) => number, options?: TreeOptions): T[] {
  const fields = fillFieldNames(options?.fieldNames);
  const open: T[][] = [[]];
  traverse(
    data,
    fields,
    (node) => (childrenOf(node, fields.children) ? open.push([]) : open.at(-1)!.push(node)),
    (node) => {
      const children = shared(open.pop()!.sort(compare), childrenOf(node, fields.children)!);
      open.at(-1)!.push(withChildren(node, fields.children, children));
    },
  );
  return shared(open[0].sort(compare), data);
}
