import { type Bytes, Ints } from '../index/Column';
import { NONE, type Outline, ROOT } from '../index/TreeIndex';
import { joinsChild } from './chains';
import type { Filter } from './Filter';
import { isStatusSlot } from './rowIds';
import type { ShownChildren } from './ShownChildren';

/** A level wider than this keeps a sum for each block of this many siblings. */
const BLOCK = 512;

interface Blocks {
  readonly level: readonly number[];
  /** 0 where it is not known. */
  readonly sums: Int32Array;
}

/**
 * How many rows each open subtree shows. Counts are worked out when asked for and then kept. A change forgets the
 * counts on its path to the top, so a click costs that path and a closed subtree costs nothing.
 *
 * A slot that shares its row with its child does not count that row, so a chain is open only if all its slots are.
 *
 * If an open slot's count is known, so are those of its open children.
 */
export class RowCounts {
  readonly shown: ShownChildren;
  readonly open: Bytes;
  /** The outline that the counts started from, if any. */
  readonly outline: Outline | undefined;
  /** An open slot's rows, its own included; 0 where it is not known. */
  private readonly sizes: Ints;
  private readonly blocks = new Map<number, Blocks>();

  constructor(shown: ShownChildren, open: Bytes, before?: RowCounts) {
    this.shown = shown;
    this.open = open;
    const { index, filter, unfinished, sections, disabled, compact } = shown.rules;
    const old = before?.shown.rules;
    const sameShaping =
      old?.compact === compact && old?.sections?.epoch === sections?.epoch && old?.disabled?.epoch === disabled?.epoch;
    if (!before || old?.index.table !== index.table || old.filter !== filter || !sameShaping) {
      const outline = (this.outline = filter || compact || index.outline?.isWrong ? undefined : index.outline);
      this.sizes = outline?.sizes.fork() ?? new Ints();
      for (const slot of outline?.parents ?? []) if (!open.get(slot)) this.forget(slot);
      for (const slot of unfinished) this.forget(slot);
      return;
    }
    this.outline = before.outline;
    this.sizes = before.sizes.fork();
    for (const [slot, { level, sums }] of before.blocks) this.blocks.set(slot, { level, sums: sums.slice() });
    const changes = [open.diff(before.open), index.childLists.diff(old.index.childLists)];
    if (unfinished !== old.unfinished) changes.push([...unfinished, ...old.unfinished]);
    if (sections || compact) changes.push(index.nodes.diff(old.index.nodes), index.barriers.diff(old.index.barriers));
    for (const slots of changes) {
      // Finding each of many slots in a wide level would cost more than summing it again.
      if (slots.length > 16) this.blocks.clear();
      for (const slot of slots) this.forget(slot);
    }
  }

  isOpen(slot: number): boolean {
    return slot === ROOT || (slot > ROOT && (this.open.get(slot) > 0 || !!this.shown.rules.sections?.has(slot)));
  }

  /** The rows of a subtree, its own included. */
  size(slot: number): number {
    return this.isOpen(slot) ? this.sizes.get(slot) || this.count(slot) : 1;
  }

  /** A slot's position in its level, or -1. */
  rankIn(level: readonly number[], slot: number): number {
    const guess = isStatusSlot(slot) ? level.length - 1 : this.shown.rules.index.positions.get(slot);
    return level[guess] === slot ? guess : level.indexOf(slot);
  }

  /** The rows that the first `rank` children of a parent show. */
  rowsBefore(parent: number, level: readonly number[], rank: number): number {
    let rows = 0;
    let i = 0;
    for (; i + BLOCK <= rank; i += BLOCK) rows += this.blockSize(parent, level, i);
    for (; i < rank; i++) rows += this.size(level[i]);
    return rows;
  }

  /** Which child holds the row at `offset` among a parent's rows, and that row's offset within the child. */
  locate(parent: number, level: readonly number[], offset: number): [rank: number, offset: number] {
    let rank = 0;
    let rest = offset;
    for (let size: number; rest >= BLOCK && rank + BLOCK < level.length; rank += BLOCK, rest -= size) {
      size = this.blockSize(parent, level, rank);
      if (size > rest) break;
    }
    for (let size: number; rank + 1 < level.length && (size = this.size(level[rank])) <= rest; rank++) rest -= size;
    return [rank, rest];
  }

  private blockSize(parent: number, level: readonly number[], start: number): number {
    const sums = this.sumsOf(parent, level);
    const block = start / BLOCK;
    if (!sums[block]) {
      let sum = 0;
      for (let i = start; i < start + BLOCK; i++) sum += this.size(level[i]);
      sums[block] = sum;
    }
    return sums[block];
  }

  private sumsOf(parent: number, level: readonly number[]): Int32Array {
    let blocks = this.blocks.get(parent);
    if (blocks?.level !== level) {
      this.blocks.set(parent, (blocks = { level, sums: new Int32Array(Math.ceil(level.length / BLOCK)) }));
    }
    return blocks.sums;
  }

  private forget(slot: number): void {
    const { index } = this.shown.rules;
    for (let at = slot; ;) {
      if (this.sizes.get(at)) this.sizes.set(at, 0);
      const parent = at === ROOT ? NONE : index.parent(at);
      if (parent === NONE) return;
      const blocks = this.blocks.get(parent);
      if (blocks) blocks.sums[Math.floor(this.rankIn(blocks.level, at) / BLOCK)] = 0;
      if (!this.sizes.get(parent)) return;
      at = parent;
    }
  }

  private count(top: number): number {
    const { index, filter, unfinished } = this.shown.rules;
    const stack = [top];
    while (stack.length) {
      const height = stack.length;
      const slot = stack[height - 1];
      const kids = index.kids(slot);
      let size = joinsChild(this.shown.rules, slot) ? 0 : 1;
      if (kids.length > BLOCK) {
        const level = this.shown.rows(slot);
        const sums = this.sumsOf(slot, level);
        for (let block = 0; block < sums.length; block++) {
          const end = Math.min(level.length, (block + 1) * BLOCK);
          size += sums[block] ||= this.sum(level, block * BLOCK, end, stack);
        }
      } else {
        // The order makes no difference here, so a level is not sorted for it.
        size += this.sum(kids, 0, kids.length, stack, filter?.narrows(slot) ? filter : undefined);
        if (unfinished.size && unfinished.has(slot)) size++;
      }
      if (stack.length === height) this.sizes.set(stack.pop() as number, size);
    }
    return this.sizes.get(top);
  }

  /** The rows of some siblings. If any are not counted yet, it adds those to `uncounted` and gives 0. */
  private sum(level: readonly number[], start: number, end: number, uncounted: number[], filter?: Filter): number {
    const { length } = uncounted;
    let sum = 0;
    for (let i = start; i < end; i++) {
      if (filter && !filter.shows(level[i])) continue;
      const size = this.isOpen(level[i]) ? this.sizes.get(level[i]) : 1;
      if (size) sum += size;
      else uncounted.push(level[i]);
    }
    return uncounted.length === length ? sum : 0;
  }
}
