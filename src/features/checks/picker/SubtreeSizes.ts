import type { Snapshot } from '../../../core/state/Snapshot';
import { Ints } from '../../../model/index/Column';
import { limitOf, mayGrow, reportsDescendants } from './limit';

/**
 * How many keys each subtree reports once all of it is checked. It does not depend on what is checked, so clicks share it.
 * Counting stops at the limit, and a size that passes the limit or cannot be known is `Infinity`.
 */
export class SubtreeSizes {
  /** By parent: its size, or -1 for `Infinity`. No size is 0. */
  private readonly sizes = new Ints();

  of(state: Snapshot, top: number): number {
    const { index, props } = state;
    if (!reportsDescendants(props)) return 1;
    const max = limitOf(props);
    const stack: { slot: number; next: number; sum: number }[] = [];
    /** Returns a slot's size if it needs no counting. Otherwise it puts the slot on the stack and returns 0. */
    const enter = (slot: number): number => {
      if (mayGrow(state, slot)) return Infinity;
      const known = index.hasKids(slot) ? this.sizes.get(slot) : 1;
      if (!known) stack.push({ slot, next: 0, sum: 0 });
      return known < 0 ? Infinity : known;
    };
    let size = enter(top);
    while (stack.length) {
      const parent = stack[stack.length - 1];
      const kids = index.kids(parent.slot);
      parent.sum += size;
      if (parent.sum <= max && parent.next < kids.length) {
        const kid = kids[parent.next++];
        size = state.checks.value.isBarrier(index, kid) ? 0 : enter(kid);
      } else {
        size = parent.sum + Number(props.checkStrategy !== 'leaf' && !state.rows.isSection(parent.slot)) || 1;
        if (size > max) size = Infinity;
        this.sizes.set(parent.slot, size > max ? -1 : size);
        stack.pop();
      }
    }
    return size;
  }
}
