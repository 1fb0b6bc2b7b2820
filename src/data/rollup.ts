import { fillFieldNames } from './fields';
import { childrenOf } from './nodes';
import { quote, TreeError } from './TreeError';
import { keyOf, type TreeOptions } from './walk';

/** A node whose value waits for those of its children. */
interface Pending<T, V> {
  readonly node: T;
  readonly children: readonly T[];
  readonly values: V[];
  next: number;
}

/**
 * Gives a function from a node to a value that `compute` makes from the node and the values of its children.
 * Values are remembered by the node's identity, so after an edit only the nodes on its path are computed again.
 */
export function rollup<T extends object, V>(
  compute: (node: T, childValues: V[]) => V,
  options?: TreeOptions,
): (node: T) => V {
  const fields = fillFieldNames(options?.fieldNames);
  const known = new WeakMap<T, V>();

  function start(node: T, parent?: T): Pending<T, V> {
    if (node && typeof node === 'object')
      return { node, children: childrenOf(node, fields.children) ?? [], values: [], next: 0 };
    const key = keyOf(parent, fields);
    const where = parent ? ` under ${quote(key)}` : '';
    throw new TreeError('invalid-node', `rollup needs a node${where}, not ${quote(node)}.`, key);
  }

  return (top) => {
    if (known.has(top)) return known.get(top) as V;
    const path = [start(top)];
    const onPath = new Set([top]);
    for (;;) {
      const at = path[path.length - 1];
      if (at.next < at.children.length) {
        const child = at.children[at.next++];
        if (!child) continue;
        if (known.has(child)) at.values.push(known.get(child) as V);
        else if (onPath.has(child)) {
          const key = keyOf(child, fields);
          throw new TreeError('cycle', `The node ${quote(key)} is inside itself.`, key);
        } else {
          const pending = start(child, at.node);
          path.push(pending);
          if (pending.children.length) onPath.add(child);
        }
        continue;
      }
      const value = compute(at.node, at.values);
      known.set(at.node, value);
      path.pop();
      if (!path.length) return value;
      if (at.children.length) onPath.delete(at.node);
      path[path.length - 1].values.push(value);
    }
  };
}
