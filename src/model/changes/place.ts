import { quote, TreeError, unknownKey } from '../../data/TreeError';
import type { Key, Place } from '../../data/types';
import { MAX_KEYLESS_DEPTH } from '../index/limits';
import { type Node, NONE, ROOT, type TreeIndex } from '../index/TreeIndex';

/** The slot of a parent key; `ROOT` for `null`. Throws for an unknown key. */
export function slotOfParent(index: TreeIndex, key: Key | null | undefined): number {
  if (key == null) return ROOT;
  const slot = index.find(key);
  if (slot === NONE) throw unknownKey(key);
  return slot;
}

export const keyOfParent = (index: TreeIndex, slot: number): Key | null => (slot === ROOT ? null : index.key(slot));

export const nodeIn = (index: TreeIndex, key: Key): Node | undefined => index.nodes.get(index.find(key));

/**
 * The place in front of the child `before`, or at the end for `NONE`, once the `moving` slots are taken out.
 * If `before` itself moves, the next child that stays stands for it.
 */
export function placeBefore(index: TreeIndex, parent: number, before: number, moving: readonly number[] = []): Place {
  const kids = index.kids(parent);
  const leaving = new Set(moving.filter((slot) => index.parent(slot) === parent));
  let rank = before === NONE ? kids.length : kids.indexOf(before);
  while (leaving.has(kids[rank])) rank++;
  const next = kids[rank];
  const position = next ? index.positions.get(next) : (index.childrenOf(parent)?.length ?? 0);
  let ahead = 0;
  for (const slot of leaving) if (index.positions.get(slot) < position) ahead++;
  return { parentKey: keyOfParent(index, parent), index: position - ahead, beforeKey: next ? index.key(next) : null };
}

/** The place at a position among the children that stay. */
export function placeAt(index: TreeIndex, parent: number, position = Infinity, moving: readonly number[] = []): Place {
  const leaving = new Set(moving);
  let ahead = 0;
  for (const kid of index.kids(parent)) {
    if (leaving.has(kid)) ahead++;
    else if (index.positions.get(kid) - ahead >= position) return placeBefore(index, parent, kid, moving);
  }
  return placeBefore(index, parent, NONE, moving);
}

/** The place that follows a node. */
export function placeAfter(index: TreeIndex, slot: number, moving: readonly number[] = []): Place {
  const parent = index.parent(slot);
  const kids = index.kids(parent);
  return placeBefore(index, parent, kids[kids.indexOf(slot) + 1] ?? NONE, moving);
}

/** The child of `parent` with that key, or `NONE`. */
export function childWithKey(index: TreeIndex, parent: number, key: Key | null | undefined): number {
  const slot = key == null ? NONE : index.find(key);
  if (slot === NONE || parent === NONE || index.parent(slot) === parent) return parent === NONE ? NONE : slot;
  const { table } = index;
  if (!table.isRepeated(slot)) return NONE;
  const [kids, like] = [index.kids(parent), table.slotsLike(slot)];
  const isIt = (each: number): boolean => table.itemOf(each) === slot && index.parent(each) === parent;
  return (kids.length < like.length ? kids : like).find(isIt) ?? NONE;
}

export interface Limits {
  maxDepth?: number;
  canHaveChildren?: (node: Node) => boolean;
}

/** How many levels these nodes take up. A shared node counts at its deepest place, as far down as an index shows repeats. */
export function heightOf(nodes: readonly Node[], childrenField: string): number {
  const seen = new Set<Node>();
  let height = 0;
  for (let level = nodes; level.length; height++) {
    level = [...new Set(level)].flatMap((node) => {
      const children = node[childrenField];
      if (!Array.isArray(children) || (height > MAX_KEYLESS_DEPTH && seen.has(node))) return [];
      seen.add(node);
      return children.filter(Boolean);
    });
  }
  return height;
}

/** Why a parent cannot take nodes of this height, if it cannot. `height` is asked only under `maxDepth`. */
export function limitError(
  index: TreeIndex,
  parent: number,
  height: () => number,
  limits: Limits,
): TreeError | undefined {
  const { maxDepth, canHaveChildren = (node: Node): boolean => !node.isLeaf } = limits;
  const key = keyOfParent(index, parent) ?? undefined;
  if (parent !== ROOT && !canHaveChildren(index.node(parent))) {
    return new TreeError('invalid-change', `The node ${quote(key)} cannot have children.`, key);
  }
  if (maxDepth !== undefined && index.places(parent).some((place) => index.path(place).length + height() > maxDepth)) {
    return new TreeError('limit', `The tree cannot be deeper than ${maxDepth} levels.`, key);
  }
  return undefined;
}
