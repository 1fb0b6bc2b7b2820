import { sameValue } from '../../data/sameValue';
import { Refs } from '../../model/index/Column';
import { NONE, ROOT, type TreeIndex } from '../../model/index/TreeIndex';
import type { Filter } from '../../model/rows/Filter';
import { isEmpty } from '../values/kinds';
import type { Notation } from '../values/Notation';
import { ownValue, type Reader } from '../values/Reader';
import type { Scope } from '../values/Scope';
import { type Add, adderOf, resultOf, Subtotal } from './Subtotal';

/** A level wider than this keeps a subtotal for each block of this many siblings. */
const BLOCK = 256;

/** What all columns' totals are made from. */
export interface TotalsBase {
  readonly scope: Scope;
  readonly filter: Filter | undefined;
  /** Rows are hidden, here or by a server's search, so a server's total may count more than is shown. */
  readonly narrowed: boolean;
  readonly notation: Notation;
}

interface Blocks {
  readonly kids: readonly number[];
  readonly sums: (Subtotal | undefined)[];
}

/** What edits have added to a server's total since it came; `NaN` if that is not known. */
interface Correction {
  readonly own: unknown;
  readonly amount: number;
}

/** A level, or one block of it, that is being added up. */
interface Frame {
  readonly slot: number;
  readonly kids: readonly number[];
  at: number;
  readonly end: number;
  readonly sum: Subtotal;
  /** Set for a wide level, which is added up from these. */
  readonly blocks: Blocks['sums'] | undefined;
}

/**
 * One column's totals. They are worked out when asked for and then kept. New data forgets those on the paths that have
 * changed, so an edit costs one path.
 */
export class Totals {
  readonly reader: Reader;
  readonly base: TotalsBase;
  known: Refs<Subtotal>;
  private readonly blocks = new Map<number, Blocks>();
  /** By the node's key. */
  readonly corrections: Map<string, Correction>;
  /** The loaded tree at the last edit whose effect is not known. Any total that it has may lack that edit. */
  private doubted: TreeIndex | undefined;
  private readonly add: Add;

  /** `changed` are the slots whose totals in `before` no longer hold; without it, none does. */
  constructor(reader: Reader, base: TotalsBase, before?: Totals, changed?: ReadonlySet<number>) {
    this.reader = reader;
    this.base = base;
    this.add = adderOf(reader.column, base.notation);
    this.corrections = new Map(before?.corrections);
    this.doubted = before?.doubted;
    if (!changed || before?.reader.version !== reader.version) {
      this.known = new Refs();
      return;
    }
    const { index } = base.scope;
    this.known = before.known.fork();
    for (const [slot, { kids, sums }] of before.blocks)
      if (index.childLists.get(slot) === kids) this.blocks.set(slot, { kids, sums: sums.slice() });
    for (const slot of changed) {
      if (this.known.get(slot)) this.known.set(slot, undefined);
      const blocks = this.blocks.get(index.parent(slot));
      if (!blocks) continue;
      const position = index.positions.get(slot);
      const rank = blocks.kids[position] === slot ? position : blocks.kids.indexOf(slot);
      blocks.sums[Math.floor(rank / BLOCK)] = undefined;
    }
  }

  /** The total of a parent, or the grand total for `ROOT`. */
  valueAt(slot: number): unknown {
    return resultOf(this.reader.column, this.subtotal(slot));
  }

  isPartial(slot: number): boolean {
    return this.subtotal(slot).gaps > 0;
  }

  /** Marks the server's totals in the loaded tree as partial, each until it has another value. */
  doubt(loaded: TreeIndex): void {
    this.doubted = loaded;
    this.known = new Refs();
    this.blocks.clear();
  }

  ownAt(slot: number): unknown {
    return ownValue(this.reader.column, this.base.scope.index.node(slot));
  }

  correctionAt(slot: number, own: unknown): number {
    const { corrections, doubted } = this;
    const key = String(this.base.scope.index.key(slot));
    const was = doubted?.find(key) ?? NONE;
    if (was !== NONE && sameValue(ownValue(this.reader.column, doubted!.node(was)), own)) return NaN;
    // A newer total has the edits. They must not be added again if it comes back to the old one.
    if (!sameValue(corrections.get(key)?.own, own)) corrections.delete(key);
    return corrections.get(key)?.amount ?? 0;
  }

  private frameOf(slot: number): Frame {
    const kids = this.base.scope.index.kids(slot);
    const isWide = kids.length > BLOCK && typeof this.reader.column.total !== 'function';
    if (isWide && !this.blocks.has(slot)) this.blocks.set(slot, { kids, sums: [] });
    const blocks = isWide ? this.blocks.get(slot)?.sums : undefined;
    return { slot, kids, at: 0, end: kids.length, sum: new Subtotal(), blocks };
  }

  subtotal(top: number): Subtotal {
    const stack = this.known.get(top) ? [] : [this.frameOf(top)];
    while (stack.length) {
      const frame = stack[stack.length - 1];
      const missing = frame.blocks ? this.addBlocks(frame, frame.blocks) : this.addKids(frame);
      if (missing) {
        stack.push(missing);
        continue;
      }
      stack.pop();
      const outer = stack.at(-1);
      if (outer?.blocks) outer.blocks[outer.at / BLOCK] = frame.sum;
      else this.known.set(frame.slot, this.finish(frame));
    }
    return this.known.get(top) as Subtotal;
  }

  /** Goes on to the end, or gives the block that must be added up first. */
  private addBlocks(frame: Frame, blocks: Blocks['sums']): Frame | undefined {
    for (const { slot, kids, end, sum } = frame; frame.at < end; frame.at += BLOCK) {
      const { at } = frame;
      const block = blocks[at / BLOCK];
      if (!block) return { slot, kids, at, end: Math.min(end, at + BLOCK), sum: new Subtotal(), blocks: undefined };
      this.merge(sum, block);
    }
    return undefined;
  }

  /** Goes on to the end, or gives the level that must be added up first. */
  private addKids(frame: Frame): Frame | undefined {
    const { scope, filter } = this.base;
    const { index } = scope;
    const { column } = this.reader;
    const { slot, kids, end, sum } = frame;
    const narrows = filter?.narrows(slot);
    const counts = column.total === 'count';
    for (; frame.at < end; frame.at++) {
      const kid = kids[frame.at];
      if (narrows && !filter?.shows(kid)) continue;
      if (scope.isParent(kid)) {
        const known = this.known.get(kid);
        if (!known) return this.frameOf(kid);
        this.merge(sum, known);
      } else {
        const value = ownValue(column, index.node(kid));
        // A leaf counts even without a value, but an empty folder does not.
        if (!isEmpty(value) || (counts && !index.childrenOf(kid))) this.add(sum, value, 1);
      }
    }
    return undefined;
  }

  private merge(into: Subtotal, { value, count, magnitude, lost, gaps, unweighted }: Subtotal): void {
    const bound = into.magnitude + magnitude;
    if (!isEmpty(value) || count) this.add(into, value, count);
    into.magnitude = bound;
    into.lost += lost;
    into.gaps += gaps + Number(unweighted);
  }

  /** A level that is not all here takes the server's value from its parent node, or else is a gap. */
  private finish({ slot, sum }: Frame): Subtotal {
    const { scope, narrowed } = this.base;
    const { total } = this.reader.column;
    const isFunction = typeof total === 'function';
    if (isFunction && sum.value) sum.value = total(sum.value as unknown[], scope.index.nodes.get(slot) ?? null);
    if (!scope.isIncomplete(slot)) return sum;
    const own = slot === ROOT || narrowed || total === 'count' ? undefined : this.ownAt(slot);
    const given = new Subtotal();
    if (isFunction) given.value = own;
    else if (!isEmpty(own)) this.add(given, own, 1);
    if (isEmpty(given.value)) {
      sum.gaps++;
      return sum;
    }
    const correction = this.correctionAt(slot, own);
    if (correction) this.add(given, correction, 0);
    given.magnitude += sum.magnitude;
    given.gaps = Number(Number.isNaN(correction));
    given.unweighted = total === 'average';
    given.loadedPart = sum;
    return given;
  }
}
