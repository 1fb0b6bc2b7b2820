import type { Loose } from '../../data/nodes';
import { expandedSize } from './expandedSize';

export const MAX_NODES = 10_000_000;
/** The deepest level for a node with a repeated key or with none, since it is compared with each of its ancestors. */
export const MAX_KEYLESS_DEPTH = 1000;
/** After this many repeats the data is measured, since a few shared objects can stand for any number of nodes. */
const UNMEASURED_REPEATS = 1000;
/** Objects that all contain each other have more paths than the measure counts, and nearly each ends in a cycle. */
const MAX_CYCLES = 50_000;

/**
 * Finds out early that shared objects stand for more nodes than a tree holds. Each method counts one thing that the
 * index has met, and returns true if that shows the data to be too large.
 */
export class RepeatLimit {
  private readonly roots: readonly Loose[];
  private readonly childrenField: string;
  private repeatsMet = 0;
  private cyclesMet = 0;
  private keylessMet = 0;
  /** One of the nodes without a key. To meet it again shows that such nodes are shared, at no cost in memory. */
  private sample: Loose | undefined;

  constructor(roots: readonly Loose[], childrenField: string) {
    this.roots = roots;
    this.childrenField = childrenField;
  }

  countRepeat(): boolean {
    return ++this.repeatsMet === UNMEASURED_REPEATS && expandedSize(this.roots, this.childrenField) > MAX_NODES;
  }

  countCycle(): boolean {
    return ++this.cyclesMet === MAX_CYCLES;
  }

  countKeyless(node: Loose): boolean {
    const isTooLarge = node === this.sample && this.countRepeat();
    // The sample is replaced each time that the count has doubled.
    if (!(this.keylessMet & ++this.keylessMet)) this.sample = node;
    return isTooLarge;
  }
}
