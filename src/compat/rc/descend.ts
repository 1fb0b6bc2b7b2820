import { TreeError } from '../../data/TreeError';
import { withLazyFields } from '../lazyFields';

/** Below this depth, lists as long as a node's path are made when read. Made at once, they cost depth² on a chain. */
const EAGER_DEPTH = 64;

interface Frame<N, R> {
  siblings: readonly N[];
  next: number;
  parent: R | undefined;
}

/**
 * Visits nested data in tree order, without recursion, and passes over holes.
 * `visit` makes a record of a node, which its children then get as `parent`.
 */
export function descend<N, R>(
  roots: readonly N[] | null | undefined,
  visit: (node: N, index: number, parent: R | undefined, siblings: readonly N[]) => R,
  childrenOf: (node: N, record: R) => readonly N[] | null | undefined,
): void {
  const stack: Frame<N, R>[] = roots ? [{ siblings: roots, next: 0, parent: undefined }] : [];
  const open = new Set([roots]);
  while (stack.length) {
    const frame = stack[stack.length - 1];
    if (frame.next >= frame.siblings.length) {
      open.delete(frame.siblings);
      stack.pop();
      continue;
    }
    const index = frame.next++;
    const node = frame.siblings[index];
    if (!node) continue;
    const record = visit(node, index, frame.parent, frame.siblings);
    const children = childrenOf(node, record);
    if (!children?.length) continue;
    if (open.has(children)) {
      const pos = ['0', ...stack.map(({ next }) => next - 1)].join('-');
      throw new TreeError('cycle', `The node at position ${pos} contains itself.`);
    }
    open.add(children);
    stack.push({ siblings: children, next: 0, parent: record });
  }
}

/** Sets `record[name]` to one item for each record on its path, from the top down. */
export function setPathField<R extends { parent?: R | null }, K extends keyof R>(
  record: R,
  name: K,
  depth: number,
  itemOf: (step: R) => unknown,
): void {
  const compute = (): R[K] => pathOf(record).map(itemOf) as R[K];
  if (depth < EAGER_DEPTH) record[name] = compute();
  else withLazyFields(record, { [name]: compute });
}

/** A record's ancestors and then itself. */
export function pathOf<R extends { parent?: R | null }>(record: R | undefined): R[] {
  const path: R[] = [];
  for (let step: R | null | undefined = record; step; step = step.parent) path.push(step);
  return path.reverse();
}

export const fieldOf = <V>(node: unknown, name: string): V => (node as Record<string, V>)[name];
