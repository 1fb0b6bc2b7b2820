import type { Node, TreeIndex } from '../../model/index/TreeIndex';
import { Filter } from '../../model/rows/Filter';

/** A search that can be run a part at a time. */
export class Scan {
  readonly index: TreeIndex;
  /** Set once every node has been tested. */
  result: Filter | undefined;
  private readonly filter = new Filter();
  private readonly test: (node: Node, slot: number) => boolean;
  private readonly within: readonly number[] | undefined;
  private next = 0;

  /** `within` limits it to these slots. */
  constructor(index: TreeIndex, test: (node: Node, slot: number) => boolean, within?: readonly number[]) {
    this.index = index;
    this.test = test;
    this.within = within;
  }

  /** How many nodes are left to test, as far as is known. */
  get remaining(): number {
    return (this.within ?? this.index.table.keys).length - this.next;
  }

  /** Tests up to `budget` more nodes. */
  advance(budget: number): void {
    const { index, within, filter, test } = this;
    if (!index.complete) return index.advance(budget);
    const end = this.next + Math.min(budget, this.remaining);
    if (end === this.next) this.result ??= filter.finish(index);
    for (let i = this.next; i < end; i++) {
      const slot = within ? within[i] : i;
      const node = index.nodes.get(slot);
      if (node && test(node, slot)) filter.addMatch(index, slot);
    }
    this.next = end;
  }
}
