import { Bytes } from '../model/index/Column';
import type { Slots } from '../model/index/KeyList';
import { ROOT, type TreeIndex } from '../model/index/TreeIndex';
import { walk } from '../model/index/walk';

/** Each slot, then its ancestors upwards, without repeats. The climb stops at a disabled node. */
export function withAncestors(index: TreeIndex, slots: Slots, keepUnknown: boolean): number[] {
  const listed = new Bytes();
  const list: number[] = [];
  for (let i = 0; i < slots.length; i++) {
    if (!index.has(slots[i]) && keepUnknown) list.push(slots[i]);
    for (let at = slots[i]; index.has(at) && !listed.get(at); at = index.parent(at)) {
      listed.set(at, 1);
      list.push(at);
      if (index.node(at).disabled) break;
    }
  }
  return list;
}

/** The slots and all their descendants that can open. A branch within another is walked once. */
export function branchesOf(index: TreeIndex, slots: Slots, canOpen: (slot: number) => boolean): number[] {
  const all = new Set<number>();
  const take = (slot: number): boolean => !all.has(slot) && !!all.add(slot);
  for (const top of slots) if (take(top) && index.has(top)) walk(index, top, (slot) => canOpen(slot) && take(slot));
  return [...all];
}

/** Those of `open` that an accordion closes for `opening`. It costs the open nodes, however many siblings there are. */
export function openSiblingsOf(index: TreeIndex, open: Slots, opening: Slots, kept = opening): Slots {
  const parents = new Set(Array.from(opening, (slot) => index.parent(slot)));
  const stays = new Set(Array.from(kept, index.table.itemOf, index.table));
  return open.filter(
    (slot) => !stays.has(slot) && index.places(slot).some((place) => parents.has(index.parent(place))),
  );
}

/** The nodes of the first `depth` levels below `top` that can open, in tree order. By default they are the parents. */
export function openable(
  index: TreeIndex,
  canOpen?: (slot: number) => boolean,
  depth = Infinity,
  top = ROOT,
): number[] {
  const slots: number[] = [];
  if (depth === Infinity) index.advance(Infinity);
  // Each slot is followed by its level.
  for (const stack = [top, 0]; stack.length;) {
    const level = (stack.pop() as number) + 1;
    const slot = stack.pop() as number;
    if (slot !== top) slots.push(slot);
    const kids = level <= depth ? index.kids(slot) : [];
    for (let i = kids.length; i--;) if (canOpen ? canOpen(kids[i]) : index.hasKids(kids[i])) stack.push(kids[i], level);
  }
  return slots;
}
