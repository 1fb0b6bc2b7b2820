import { Bytes } from '../../model/index/Column';
import { type Node, ROOT, type TreeIndex } from '../../model/index/TreeIndex';
import { Filter } from '../../model/rows/Filter';
import type { Scope } from '../values/Scope';

// The bits of a slot's flags.
const SHOWN = 1;
/** Something below the node is hidden. */
const NARROWS = 2;
/** The node, or one below it, passes by its own values. */
const LEADS_TO_MATCH = 4;
// These two hold for all that is below a node too.
const IN_SEARCH = 8;
const IN_NAMED = 16;
const INHERITED = IN_SEARCH | IN_NAMED;
/** What a node's ancestors gave it is kept this many bits higher. */
const GIVEN_SHIFT = 2;
const VISITED = 128;

/** What decides whether a row passes. */
export interface RowTests {
  /** The text filter of the tree's column. As in a search, a folder that passes it lets its content pass. */
  readonly name: ((node: Node) => boolean) | undefined;
  /** All other filters, if there are any. */
  readonly values: ((node: Node, slot: number) => boolean) | undefined;
  /** The result of a search that hides rows. */
  readonly search: Filter | undefined;
  /** Rows that stay whatever their values. */
  readonly kept: ReadonlySet<number>;
}

/** The rows that pass the filters, and their ancestors. */
export class RowFilter extends Filter {
  constructor(private readonly flags: Bytes) {
    super();
  }

  override shows(slot: number): boolean {
    return (this.flags.get(slot) & SHOWN) > 0;
  }

  override narrows(slot: number): boolean {
    return (this.flags.get(slot) & NARROWS) > 0;
  }

  override keeps(_index: TreeIndex, slot: number): boolean {
    return this.shows(slot);
  }
}

interface Frame {
  readonly slot: number;
  readonly kids: readonly number[];
  at: number;
  flags: number;
  leadsOn: boolean;
}

/** Tests the rows, a part at a time. Given an earlier scan, it goes only into the subtrees that have changed. */
export class FilterScan {
  /** Set once it is done. It is the earlier scan's if the same rows are shown. */
  filter: RowFilter | undefined;
  /** The ancestors of the matches. */
  open: Bytes;
  /** How many rows passed when all were last tested. */
  matchCount: number;
  private readonly flags: Bytes;
  private readonly stack: Frame[] = [];
  private earlier: FilterScan | undefined;

  constructor(
    readonly scope: Scope,
    readonly tests: RowTests,
    earlier?: FilterScan,
    private readonly changed?: ReadonlySet<number>,
  ) {
    this.earlier = changed && earlier;
    this.matchCount = this.earlier?.matchCount ?? 0;
    this.flags = this.earlier?.flags.fork() ?? new Bytes();
    this.open = this.earlier?.open.fork() ?? new Bytes();
    const flags = (tests.search ? 0 : IN_SEARCH) | (tests.name ? 0 : IN_NAMED);
    this.stack.push({ slot: ROOT, kids: scope.index.kids(ROOT), at: 0, flags, leadsOn: false });
  }

  /** Tests about `budget` more nodes, and says whether it is done. */
  advance(budget: number): boolean {
    const { stack, flags, changed, earlier } = this;
    const { index } = this.scope;
    for (let left = budget; left > 0 && stack.length; left--) {
      const frame = stack[stack.length - 1];
      if (frame.at === frame.kids.length) {
        this.leave(stack.pop() as Frame);
        continue;
      }
      const slot = frame.kids[frame.at++];
      const given = frame.flags & INHERITED;
      const old = earlier && !changed?.has(slot) ? flags.get(slot) : 0;
      if (old & VISITED && ((old >> GIVEN_SHIFT) & INHERITED) === given) {
        this.tell(frame, old);
        continue;
      }
      const own = this.test(slot, given);
      if (own & LEADS_TO_MATCH && !earlier) this.matchCount++;
      if (index.hasKids(slot)) stack.push({ slot, kids: index.kids(slot), at: 0, flags: own, leadsOn: false });
      else {
        flags.set(slot, own);
        if (earlier && this.open.get(slot)) this.open.set(slot, 0);
        this.tell(frame, own);
      }
    }
    if (!stack.length && !this.filter) this.finish();
    return !stack.length;
  }

  private test(slot: number, given: number): number {
    const { name, values, search, kept } = this.tests;
    const node = this.scope.index.node(slot);
    let flags = VISITED | (given << GIVEN_SHIFT) | given;
    if (!(given & IN_SEARCH) && search?.isMatch(slot)) flags |= IN_SEARCH;
    if (!(given & IN_NAMED) && name?.(node)) flags |= IN_NAMED;
    if ((flags & INHERITED) === INHERITED && (!values || values(node, slot)))
      return flags | SHOWN | (values || given !== INHERITED ? LEADS_TO_MATCH : 0);
    if (kept.size && kept.has(slot)) return flags | SHOWN | LEADS_TO_MATCH;
    // What is still on the server may pass.
    return flags & IN_SEARCH && this.scope.isIncomplete(slot) ? flags | SHOWN : flags;
  }

  /** Adds a child's flags to its parent's. */
  private tell(parent: Frame, flags: number): void {
    parent.flags |= flags & SHOWN ? flags & (SHOWN | NARROWS | LEADS_TO_MATCH) : NARROWS;
    if (flags & LEADS_TO_MATCH) parent.leadsOn = true;
  }

  private leave({ slot, flags, leadsOn }: Frame): void {
    this.flags.set(slot, flags);
    if (slot === ROOT) return;
    if (this.open.get(slot) !== Number(leadsOn)) this.open.set(slot, Number(leadsOn));
    this.tell(this.stack[this.stack.length - 1], flags);
  }

  /** Keeps the earlier results where they hold, since new ones make the rows and the totals be counted again. */
  private finish(): void {
    const { earlier, flags } = this;
    const differs = (slot: number): number => (flags.get(slot) ^ earlier!.flags.get(slot)) & (SHOWN | NARROWS);
    this.filter = earlier && !flags.diff(earlier.flags).some(differs) ? earlier.filter : new RowFilter(flags);
    if (earlier && !this.open.diff(earlier.open).length) this.open = earlier.open;
    this.earlier = undefined;
  }
}
