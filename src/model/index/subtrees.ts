import type { Rows } from '../rows/Rows';
import { Bytes } from './Column';
import type { Slots } from './KeyList';
import { NONE, ROOT, type TreeIndex } from './TreeIndex';
import { ancestorsOf, walk } from './walk';

/**
 * What a click on a checkbox acts on when only some children are shown: the topmost descendants that are shown whole.
 * `levels` gives the shown children.
 */
export function wholeParts(
  index: TreeIndex,
  levels: { kids(slot: number): readonly number[] },
  top: number,
  isPart: (slot: number) => boolean,
): number[] {
  if (!isPart(top)) return [top];
  const slots: number[] = [];
  walk(levels, top, (slot) => {
    if (index.isBarrier(slot)) return false;
    if (isPart(slot)) return true;
    slots.push(slot);
    return false;
  });
  return slots;
}

/** A slot and all below it, in tree order. */
export function subtreeOf(index: TreeIndex, top: number): number[] {
  const slots = [top];
  walk(index, top, (slot) => void slots.push(slot));
  return slots;
}

/** The slots that are in the data and not below another of them, in the order of `levels`. */
export function topmost(
  index: TreeIndex,
  slots: Slots,
  levels: { kids(slot: number): readonly number[] } = index,
): number[] {
  if (slots.length === 1) return index.has(slots[0]) ? [slots[0]] : [];
  const listed = new Bytes();
  for (let i = 0; i < slots.length; i++) if (slots[i] > ROOT) listed.set(slots[i], 1);
  const above = ancestorsOf(index, slots);
  const top: number[] = [];
  walk(levels, ROOT, (slot) => {
    if (listed.get(slot)) top.push(slot);
    return !listed.get(slot) && above.get(slot) > 0;
  });
  return top;
}

/** Where the keyboard goes on from a slot that is gone: a later sibling, an earlier one, or the same from its parent. */
export function survivorNear(before: Rows, slot: number, survives: (slot: number) => boolean): number {
  const { index } = before.levels.rules;
  for (let at = slot; at > ROOT; at = index.parent(at)) {
    if (at !== slot && survives(at)) return at;
    const siblings = before.levels.kids(index.parent(at));
    const rank = siblings.indexOf(at);
    for (let i = rank + 1; i < siblings.length; i++) if (survives(siblings[i])) return siblings[i];
    for (let i = rank - 1; i >= 0; i--) if (survives(siblings[i])) return siblings[i];
  }
  return NONE;
}
