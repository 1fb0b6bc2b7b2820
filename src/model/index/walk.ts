import { Bytes } from './Column';
import type { Slots } from './KeyList';
import { ROOT, type TreeIndex } from './TreeIndex';

/** Visits the descendants of `top` in tree order. `depth` is 1 for its children. Return `false` to skip a subtree. */
export function walk(
  source: { kids(slot: number): readonly number[] },
  top: number,
  visit: (slot: number, depth: number) => boolean | void,
): void {
  const lists = [source.kids(top)];
  const cursors = [0];
  for (let depth = 0; depth >= 0;) {
    const list = lists[depth];
    if (cursors[depth] === list.length) {
      depth--;
      continue;
    }
    const slot = list[cursors[depth]++];
    if (visit(slot, depth + 1) === false) continue;
    const kids = source.kids(slot);
    if (!kids.length) continue;
    lists[++depth] = kids;
    cursors[depth] = 0;
  }
}

/** Flags every ancestor of the slots. Each is visited once. */
export function ancestorsOf(index: TreeIndex, slots: Slots): Bytes {
  const flags = new Bytes();
  for (let i = 0; i < slots.length; i++) {
    for (let at = index.parent(slots[i]); at > ROOT && !flags.get(at); at = index.parent(at)) flags.set(at, 1);
  }
  return flags;
}
