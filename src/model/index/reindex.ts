import { isKey } from '../../data/isKey';
import { MAX_NODES } from './limits';
import { isBarrier, NO_KIDS, type Node, ROOT, TreeIndex } from './TreeIndex';

/** In the `parents` column: taken from its parent, with its subtree, and not yet seen elsewhere. */
const DETACHED = -1;
/** Unused slots that a table may hold, beyond one per node, before it is built afresh. */
const MAX_UNUSED_SLOTS = 1024;

/** A node that is new under its parent. It is either new to the data or moved from elsewhere. */
interface Placement {
  slot: number;
  node: Node;
  parent: number;
  position: number;
  /** Its place in the parent's list of slots. */
  rank: number;
}

/** Brings a copy of an index up to date. Each step gives `false` on data that needs a fresh index. */
class Update {
  private readonly before: TreeIndex;
  private readonly index: TreeIndex;
  private readonly trusted: boolean;
  private readonly queue: number[] = [ROOT];
  private readonly detached: number[] = [];
  private readonly placements: Placement[] = [];

  constructor(before: TreeIndex, index: TreeIndex, trusted: boolean) {
    this.before = before;
    this.index = index;
    this.trusted = trusted;
  }

  run(): boolean {
    const { index } = this;
    const fresh: Placement[] = [];
    if (!this.compareQueued()) return false;
    for (const placement of this.placements) {
      if (!this.canReattach(placement.slot, placement.parent)) fresh.push(placement);
      else this.reattach(placement.slot, placement.node, placement.parent, placement.position);
      if (!this.compareQueued()) return false;
    }
    const { size } = index;
    const gone = this.removeDetached();
    const live = index.size + fresh.length;
    if (index.size < size && index.table.keys.length > 2 * live + MAX_UNUSED_SLOTS) return false;
    return (
      live <= MAX_NODES &&
      fresh.every((placement) => this.add(placement)) &&
      index.size <= MAX_NODES &&
      !index.respelled &&
      // A key that is in the data must have its item there.
      !(
        index.repeats &&
        gone.some((slot) => index.table.repeated.has(slot) && !index.has(slot) && index.places(slot)[0])
      )
    );
  }

  /** Among repeats a moved subtree is indexed again, since it may now lie under one of its own keys. */
  private canReattach(slot: number, parent: number): boolean {
    const { index, before } = this;
    return index.parents.get(slot) === DETACHED && (!before.repeats || before.parent(slot) === parent);
  }

  /** The slot that a key had among these children, or else its item. */
  private slotAmong(old: readonly number[], slot: number, parent: number): number {
    const { table } = this.index;
    const like = table.slotsLike(slot);
    const isOwn = (each: number): boolean => table.itemOf(each) === like[0] && this.canReattach(each, parent);
    return (old.length < like.length ? old : like).find(isOwn) ?? like[0];
  }

  private compareQueued(): boolean {
    // Level by level, which is about the order of the slots.
    const { queue } = this;
    for (let i = 0; i < queue.length; i++) if (!this.compare(queue[i])) return false;
    queue.length = 0;
    return true;
  }

  private compare(parent: number): boolean {
    const { index, trusted } = this;
    const children = index.childrenOf(parent) || [];
    if (!Array.isArray(children) || children.length > MAX_NODES) return false;
    const old = index.kids(parent);
    const { keys } = index.table;
    const keyField = index.fields.key;
    const shared = index.positions.get(old[old.length - 1] ?? ROOT) === old.length - 1 ? old.length : 0;
    let same = 0;
    for (; same < shared; same++) {
      const node: Node | undefined = children[same];
      // Unlike `===`, `Object.is` does not read a node or a string from memory when both sides point to it.
      if (trusted && Object.is(index.nodes.get(old[same]), node)) continue;
      if (!node || !Object.is(node[keyField], keys[old[same]])) break;
      this.refresh(old[same], node, parent);
    }
    return (same === old.length && same === children.length) || this.rearrange(parent, children, same);
  }

  /** Reads a list of children whose first `same` entries are as before. */
  private rearrange(parent: number, children: readonly Node[], same: number): boolean {
    const { index } = this;
    const old = index.kids(parent);
    const kids = old.slice(0, same);
    for (let i = same; i < old.length; i++) {
      index.parents.set(old[i], DETACHED);
      index.barrierCounts.add(parent, -index.barriers.get(old[i]));
    }
    // Most nodes still follow the sibling that they followed, which saves a lookup.
    let next = same;
    for (let position = same; position < children.length; position++) {
      const node = children[position];
      let slot = old[next];
      if (!this.trusted || !slot || !Object.is(index.nodes.get(slot), node)) {
        if (!node) continue;
        const key = node[index.fields.key];
        if (!isKey(key)) return false;
        if (!slot || key !== index.key(slot)) slot = index.claim(key);
      }
      if (index.repeats && !this.canReattach(slot, parent)) slot = this.slotAmong(old, slot, parent);
      const rank = kids.push(slot) - 1;
      const was = index.positions.get(slot);
      if (old[was] === slot) next = was + 1;
      if (this.canReattach(slot, parent)) this.reattach(slot, node, parent, position);
      else this.placements.push({ slot, node, parent, position, rank });
    }
    for (let i = same; i < old.length; i++) if (index.parents.get(old[i]) === DETACHED) this.detached.push(old[i]);
    index.childLists.set(parent, kids);
    index.shape = {};
    return true;
  }

  private refresh(slot: number, node: Node, parent: number): void {
    const { index } = this;
    if (this.trusted && Object.is(index.nodes.get(slot), node)) return;
    if (index.nodes.get(slot) !== node) index.nodes.set(slot, node);
    index.noteFolder(node);
    const change = Number(isBarrier(node)) - index.barriers.get(slot);
    if (change) {
      index.barriers.set(slot, Number(change > 0));
      index.barrierCounts.add(parent, change);
      index.shape = {};
    }
    if (node[index.fields.children] || index.childLists.get(slot)) this.queue.push(slot);
  }

  /** Takes a detached node back, with its subtree. */
  private reattach(slot: number, node: Node, parent: number, position: number): void {
    const { index } = this;
    index.parents.set(slot, parent + 1);
    index.positions.set(slot, position);
    index.barrierCounts.add(parent, index.barriers.get(slot));
    this.refresh(slot, node, parent);
  }

  private removeDetached(): number[] {
    const { index } = this;
    const gone = [...new Set(this.detached)].filter((slot) => index.parents.get(slot) === DETACHED);
    for (const slot of gone) {
      const kids = index.kids(slot);
      for (const kid of kids) gone.push(kid);
      if (kids !== NO_KIDS) index.childLists.set(slot, undefined);
      if (index.barriers.get(slot)) index.barriers.set(slot, 0);
      index.barrierCounts.add(slot, -index.barrierCounts.get(slot));
      index.parents.set(slot, 0);
      index.nodes.set(slot, undefined);
      if (index.table.itemOf(slot) !== slot) index.repeats--;
    }
    index.size -= gone.length;
    return gone;
  }

  private add({ slot: item, node, parent, position, rank }: Placement): boolean {
    const { index } = this;
    const slot = index.freeSlot(item, node, parent);
    if (!slot) return false;
    (index.kids(parent) as number[])[rank] = slot;
    index.attach(slot, node, parent, position);
    const stack = [slot];
    while (stack.length && !index.irregular)
      for (const kid of index.indexChildren(stack.pop() as number)) stack.push(kid);
    return !index.irregular;
  }
}

/**
 * The index of new data. Keys keep their slots where that is cheap; otherwise the result has a new table.
 * It costs one walk, or, if `trusted` promises that no node was changed in place, only what differs.
 */
export function reindex(before: TreeIndex, roots: readonly Node[], trusted: boolean): TreeIndex {
  // Finishing costs no more than a fresh index, and keeps the row counts, orders and totals that rest on this one.
  if (trusted && before.outline) before.advance(Infinity);
  if (before.complete && !before.irregular && before.size > 0) {
    const index = new TreeIndex(roots, before.fields, before);
    if (!trusted) index.epoch = {};
    if (new Update(before, index, trusted).run()) {
      // The faults of a regular index are repeated keys. Each lasts while its key has a second place.
      index.problems = [...before.problems, ...index.problems].filter(
        ({ key }, i, all) => index.places(index.find(key!))[1] && all.findIndex((other) => other.key === key) === i,
      );
      return index;
    }
  }
  const fresh = new TreeIndex(roots, before.fields);
  // The cursor and the checks are carried over at once, and need every place of a key for that.
  // An open tree needs all its rows counted, and only a complete index makes the next update cheap.
  if (before.repeats || before.outline) fresh.advance(Infinity);
  return fresh;
}
