import { isKey } from '../../data/isKey';
import { isBarrier, MAX_NODES, NO_KIDS, type Node, ROOT, TreeIndex } from './TreeIndex';

/** In the `parents` column: taken from its parent, with its subtree, and not yet seen elsewhere. */
const LOOSE = -1;
/** Unused slots that a table may hold, beyond one per node, before it is built afresh. */
const SPARE_SLOTS = 1024;

interface Arrival {
  slot: number;
  node: Node;
  parent: number;
  position: number;
}

/** Brings a copy of an index up to date. Each step gives `false` on data that needs a fresh index. */
class Update {
  private readonly index: TreeIndex;
  private readonly trusted: boolean;
  private readonly stack: number[] = [ROOT];
  private readonly loose: number[] = [];
  private readonly arrivals: Arrival[] = [];

  constructor(index: TreeIndex, trusted: boolean) {
    this.index = index;
    this.trusted = trusted;
  }

  run(): boolean {
    const { index } = this;
    const fresh: Arrival[] = [];
    if (!this.drain()) return false;
    for (const arrival of this.arrivals) {
      if (index.parents.get(arrival.slot) !== LOOSE) fresh.push(arrival);
      else this.adopt(arrival.slot, arrival.node, arrival.parent, arrival.position);
      if (!this.drain()) return false;
    }
    const { size } = index;
    this.purge();
    const live = index.size + fresh.length;
    if (index.size < size && index.table.keys.length > 2 * live + SPARE_SLOTS) return false;
    return (
      live <= MAX_NODES && fresh.every((arrival) => this.add(arrival)) && index.size <= MAX_NODES && !index.respelled
    );
  }

  private drain(): boolean {
    while (this.stack.length) if (!this.compare(this.stack.pop() as number)) return false;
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
      if (trusted && index.nodes.get(old[same]) === node) continue;
      if (!node || node[keyField] !== keys[old[same]]) break;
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
      index.parents.set(old[i], LOOSE);
      index.barrierCounts.add(parent, -index.barriers.get(old[i]));
    }
    // Most nodes still follow the sibling that they followed, which spares a lookup.
    let next = same;
    for (let position = same; position < children.length; position++) {
      const node = children[position];
      if (!node) continue;
      let slot = old[next++];
      if (!this.trusted || !slot || index.nodes.get(slot) !== node) {
        const key = node[index.fields.key];
        if (!isKey(key)) return false;
        if (!slot || key !== index.key(slot)) slot = index.claim(key);
      }
      kids.push(slot);
      const was = index.positions.get(slot);
      next = old[was] === slot ? was + 1 : next - 1;
      if (index.parents.get(slot) === LOOSE) this.adopt(slot, node, parent, position);
      else this.arrivals.push({ slot, node, parent, position });
    }
    for (let i = same; i < old.length; i++) if (index.parents.get(old[i]) === LOOSE) this.loose.push(old[i]);
    index.childLists.set(parent, kids);
    index.shape = {};
    return true;
  }

  private refresh(slot: number, node: Node, parent: number): void {
    const { index } = this;
    if (index.nodes.get(slot) !== node) index.nodes.set(slot, node);
    else if (this.trusted) return;
    const change = Number(isBarrier(node)) - index.barriers.get(slot);
    if (change) {
      index.barriers.set(slot, Number(change > 0));
      index.barrierCounts.add(parent, change);
      index.shape = {};
    }
    if (node[index.fields.children] || index.childLists.get(slot)) this.stack.push(slot);
  }

  /** Takes a loose node back, with its subtree. */
  private adopt(slot: number, node: Node, parent: number, position: number): void {
    const { index } = this;
    index.parents.set(slot, parent + 1);
    index.positions.set(slot, position);
    index.barrierCounts.add(parent, index.barriers.get(slot));
    this.refresh(slot, node, parent);
  }

  private purge(): void {
    const { index } = this;
    const gone = [...new Set(this.loose)].filter((slot) => index.parents.get(slot) === LOOSE);
    for (const slot of gone) {
      const kids = index.kids(slot);
      for (const kid of kids) gone.push(kid);
      if (kids !== NO_KIDS) index.childLists.set(slot, undefined);
      if (index.barriers.get(slot)) index.barriers.set(slot, 0);
      index.barrierCounts.add(slot, -index.barrierCounts.get(slot));
      index.parents.set(slot, 0);
      index.nodes.set(slot, undefined);
    }
    index.size -= gone.length;
  }

  private add({ slot, node, parent, position }: Arrival): boolean {
    const { index, stack } = this;
    if (index.has(slot)) return false;
    index.attach(slot, node, parent, position);
    stack.push(slot);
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
  if (before.complete && !before.irregular && before.size > 0) {
    const index = new TreeIndex(roots, before.fields, before);
    if (!trusted) index.epoch = {};
    if (new Update(index, trusted).run()) return index;
  }
  return new TreeIndex(roots, before.fields);
}
