import { NO_KIDS, type Node, ROOT, type TreeIndex } from '../../model/index/TreeIndex';
import { Filter } from '../../model/rows/Filter';

/** Enough matches to fill a screen. */
const FIRST_MATCHES = 100;

/** A search that can be run a part at a time. It goes in tree order, so later matches are shown below earlier ones. */
export class Scan {
  readonly index: TreeIndex;
  /** Set once every node has been tested. */
  result: Filter | undefined;
  /** The first matches, as of the last `takeFirst`. */
  first: Filter | undefined;
  private readonly filter = new Filter();
  private readonly test: (node: Node, slot: number) => boolean;
  private readonly descends: boolean;
  /** The levels that have been entered and not finished, and how much of each has been tested. */
  private readonly levels: { slots: readonly number[]; next: number }[];

  /** `within` limits it to these slots. */
  constructor(index: TreeIndex, test: (node: Node, slot: number) => boolean, within?: readonly number[]) {
    this.index = index;
    this.test = test;
    this.descends = !within;
    this.levels = [{ slots: within ?? index.kids(ROOT), next: 0 }];
  }

  /** Tests up to `budget` more nodes. */
  advance(budget: number): void {
    const { index, levels, descends, filter, test } = this;
    for (let rest = budget; rest > 0 && levels.length;) {
      const level = levels[levels.length - 1];
      const { slots } = level;
      let { next } = level;
      let kids = NO_KIDS;
      if (next === slots.length) levels.pop();
      for (; next < slots.length && rest > 0 && !kids.length; rest--) {
        const slot = slots[next++];
        if (test(index.node(slot), slot)) filter.addMatch(index, slot);
        if (descends) kids = index.kids(slot);
      }
      level.next = next;
      if (kids.length) levels.push({ slots: kids, next: 0 });
    }
    if (levels.length) return;
    index.advance(Infinity);
    this.result ??= filter.finish(index);
  }

  /** Brings `first` up to date, and says whether it has grown. */
  takeFirst(): boolean {
    const matches = this.filter.matches.slice(0, FIRST_MATCHES);
    if (matches.length === (this.first?.matches.length ?? 0)) return false;
    const first = new Filter();
    for (const slot of matches) first.addMatch(this.index, slot);
    this.first = first.finish(this.index);
    return true;
  }
}
