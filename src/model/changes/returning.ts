// An undo may bring back a place of a shared key that has changed in its other places since.
import { childrenOf, withField, withPatch } from '../../data/nodes';
import { sameValue } from '../../data/sameValue';
import { stepsOf } from '../../data/steps';
import type { Change } from '../../data/types';
import { idOf } from '../../data/walk';
import type { Node, TreeIndex } from '../index/TreeIndex';
import { nodeIn } from './place';

/** By key, the nodes in the places that stayed when others of those keys were deleted. */
export type Stayed = ReadonlyMap<string, Node>;

const kidsOf = ({ fields }: TreeIndex, node: Node): Node[] => childrenOf(node, fields.children)?.filter(Boolean) ?? [];

function nodeWithKeyOf(index: TreeIndex, node: Node): Node | undefined {
  const id = idOf(node, index.fields);
  return id === undefined ? undefined : nodeIn(index, id);
}

/** The nodes that `index` has for the keys which a change would give further places. */
export function stayedIn(index: TreeIndex, change: Change<Node>): Stayed {
  const stayed = new Map<string, Node>();
  const nodes = new Set(stepsOf(change).flatMap((step) => (step.type === 'insert' && step.shared ? step.nodes : [])));
  for (const node of nodes) {
    const other = nodeWithKeyOf(index, node);
    if (other) stayed.set(idOf(node, index.fields) as string, other);
    for (const kid of kidsOf(index, node)) nodes.add(kid);
  }
  return stayed;
}

/** A node with the fields, and the list of children, that have changed in another place of its key. */
function caughtUp(index: TreeIndex, node: Node, stayed: Stayed): Node {
  const { fields } = index;
  const [then, now] = [stayed.get(idOf(node, fields) as string), nodeWithKeyOf(index, node)];
  if (!then || !now) return now ?? node;
  const valueIn = (each: Node, name: string): unknown =>
    name === fields.children ? childrenOf(each, name)?.map((kid) => idOf(kid, fields)) : each[name];
  const names = Object.keys({ ...then, ...now }).filter((name) => !sameValue(valueIn(then, name), valueIn(now, name)));
  return names.length ? withPatch(node, Object.fromEntries(names.map((name) => [name, now[name]]))) : node;
}

/** Deleted nodes, with what has happened to their keys since. In whatever else their places differed, they still do. */
export function withNewerItems(index: TreeIndex, nodes: readonly Node[], stayed: Stayed): Node[] {
  const { children } = index.fields;
  const made = new Map<Node, Node>();
  const result = (node: Node): Node => made.get(node) ?? node;
  // Each node comes up twice: for its own fields, and again when its children are done.
  const stack = nodes.map((node) => ({ node, isEntered: false }));
  while (stack.length) {
    const { node, isEntered } = stack.pop()!;
    if (isEntered) {
      const kids = childrenOf(result(node), children);
      if (kids?.some((kid) => result(kid) !== kid)) made.set(node, withField(result(node), children, kids.map(result)));
    } else if (!made.has(node)) {
      made.set(node, caughtUp(index, node, stayed));
      stack.push({ node, isEntered: true });
      for (const kid of kidsOf(index, result(node))) stack.push({ node: kid, isEntered: false });
    }
  }
  return nodes.map(result);
}
