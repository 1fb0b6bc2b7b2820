// What a change has to do with keys that stand in several places.
import { namesPlace } from '../../data/applyToPlaces';
import type { Step } from '../../data/steps';
import type { Key } from '../../data/types';
import { childrenOf } from '../../data/nodes';
import { subtreeOf } from '../index/subtrees';
import { type Node, NONE, ROOT, type TreeIndex } from '../index/TreeIndex';
import { childWithKey } from './place';

/** Does another place in this data have the slot's key? */
export const hasOtherPlace = (index: TreeIndex, slot: number): boolean =>
  index.table.isRepeated(slot) && index.table.slotsLike(slot).some((place) => place !== slot && index.has(place));

/** Does the slot's key, or one below it, have another place? */
export const holdsRepeat = (index: TreeIndex, slot: number): boolean =>
  index.repeats > 0 && index.has(slot) && subtreeOf(index, slot).some((each) => hasOtherPlace(index, each));

/** Can a step not be applied by finding each of its keys once? */
export function involvesRepeat(index: TreeIndex, step: Step<Node>): boolean {
  if (namesPlace(step)) return true;
  if (!index.repeats) return false;
  const named = [
    ...('keys' in step ? step.keys : 'key' in step ? [step.key] : []),
    ...('parentKey' in step ? [step.parentKey, step.beforeKey] : []),
  ];
  return (
    named.some((key) => key != null && index.path(index.find(key)).some((slot) => hasOtherPlace(index, slot))) ||
    ('keys' in step && step.keys.some((key) => holdsRepeat(index, index.find(key))))
  );
}

/** Would these nodes, or any below them, give a key a further place? */
export function addsRepeat(index: TreeIndex, nodes: unknown): boolean {
  const { fields } = index;
  const seen = new Set<unknown>();
  const all: Node[] = Array.isArray(nodes) ? [...nodes] : [];
  for (const node of all) {
    if (!node) continue;
    const key = node[fields.key] as Key | undefined;
    const id = key == null ? node : String(key);
    if (seen.has(id) || (key != null && index.find(String(key)) !== NONE)) return true;
    seen.add(id);
    for (const child of childrenOf(node, fields.children) ?? []) all.push(child);
  }
  return false;
}

/**
 * The slot that a move or a delete takes for a key, or `NONE`. If its parent has several places, it is the one under the
 * place that the parent's key finds.
 */
export function slotTaken(index: TreeIndex, key: Key, fromKey: Key | null | undefined): number {
  const { table } = index;
  const slot = index.find(key);
  if (slot === NONE || (fromKey === undefined && !index.repeats)) return slot;
  const parent =
    fromKey === undefined ? table.itemOf(index.parent(slot)) : fromKey === null ? ROOT : index.find(fromKey);
  const child = childWithKey(index, parent, key);
  return child !== NONE ? child : (index.places(slot).find((at) => table.itemOf(index.parent(at)) === parent) ?? NONE);
}

/** Does some place of a repeated slot lie below one of these items? */
export const liesBelow = (index: TreeIndex, slot: number, items: ReadonlySet<number>): boolean =>
  index.table.isRepeated(slot) &&
  index.places(slot).some((place) => index.path(index.parent(place)).some((at) => items.has(index.table.itemOf(at))));
