import { Bytes } from './Column';
import type { Slots } from './KeyList';
import { ROOT, type TreeIndex } from './TreeIndex';
import { ancestorsOf, walk } from './walk';

/** A slot and all below it, in tree order. */
export function subtreeOf(index: TreeIndex, top: number): number[] {
  const slots = [top];
  walk(index, top, (slot) => void slots.push(slot));
  return slots;
}

/** The slots that are in the data and not below another of them, in the order of `source`. */
export function topmost(
  index: TreeIndex,
  slots: Slots,
  source: { kids(slot: number): readonly number[] } = index,
): number[] {
  if (slots.length === 1) return index.has(slots[0]) ? [slots[0]] : [];
  const listed = new Bytes();
  for (let i = 0; i < slots.length; i++) if (slots[i] > ROOT) listed.set(slots[i], 1);
  const above = ancestorsOf(index, slots);
  const top: number[] = [];
  walk(source, ROOT, (slot) => {
    if (listed.get(slot)) top.push(slot);
    return !listed.get(slot) && above.get(slot) > 0;
  });
  return top;
}
