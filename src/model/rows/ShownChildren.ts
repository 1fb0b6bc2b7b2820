import type { Node, TreeIndex } from '../index/TreeIndex';
import type { Filter } from './Filter';
import { statusSlot } from './rowIds';
import type { TestAnswers } from './TestAnswers';
import { type SortedLevel, sortSiblings } from './sortSiblings';

/** A level with more nodes than this keeps its sorted order, so that the next sort compares only what has changed. */
const WIDE = 100;

/** What decides which children a parent shows, and in which order. */
export interface ShowRules {
  readonly index: TreeIndex;
  readonly filter: Filter | undefined;
  readonly sortBy: ((a: Node, b: Node) => number) | undefined;
  /** Sorts a whole level, after `sortBy`. */
  readonly sortLevel?: (slots: readonly number[], parent: number) => readonly number[];
  /** Parents whose children come in pages. */
  readonly paged: ReadonlySet<number>;
  /** Parents whose children end with a status row. */
  readonly unfinished: ReadonlySet<number>;
  readonly sections?: TestAnswers;
  /** The answers of `isDisabled`, where they decide which folders share a row. */
  readonly disabled?: TestAnswers;
  /** Set if a chain of folders is one row. It is a new object whenever an unchanged node may join otherwise. */
  readonly compact?: { mayHaveChildren(index: TreeIndex, slot: number): boolean };
}

interface Level {
  readonly nodes: readonly number[];
  readonly rows: readonly number[];
}

/** Each parent's children as they are shown. A level is filtered and sorted when it is first looked at. */
export class ShownChildren {
  readonly rules: ShowRules;
  private readonly levels = new Map<number, Level>();
  /** The last order of each wide level. It is checked before use, so snapshots share it. */
  private readonly sorted: Map<number, SortedLevel>;

  constructor(rules: ShowRules, before?: ShownChildren) {
    this.rules = rules;
    this.sorted = rules.sortBy && before?.rules.index.table === rules.index.table ? before.sorted : new Map();
  }

  /** The nodes under a parent, without its status row. */
  kids(parent: number): readonly number[] {
    return this.levelIfChanged(parent)?.nodes ?? this.rules.index.kids(parent);
  }

  /** The nodes, and then the status row if there is one. */
  rows(parent: number): readonly number[] {
    return this.levelIfChanged(parent)?.rows ?? this.rules.index.kids(parent);
  }

  /** A parent's level, unless it is shown just as the data has it. */
  private levelIfChanged(parent: number): Level | undefined {
    const { index, filter, sortBy, sortLevel, paged, unfinished } = this.rules;
    const narrows = filter?.narrows(parent);
    if (!narrows && !((sortBy || sortLevel) && index.hasKids(parent)) && !(unfinished.size && unfinished.has(parent)))
      return undefined;
    let level = this.levels.get(parent);
    if (level) return level;
    let nodes = index.kids(parent);
    if (narrows) nodes = nodes.filter((slot) => filter?.shows(slot));
    // A level that comes in pages keeps the server's order.
    if (sortBy && !paged.has(parent)) {
      const sorted = sortSiblings(index, nodes, sortBy, this.sorted.get(parent));
      nodes = sorted.order;
      if (nodes.length > WIDE) this.sorted.set(parent, sorted);
      else this.sorted.delete(parent);
    }
    if (sortLevel && !paged.has(parent)) nodes = sortLevel(nodes, parent);
    level = { nodes, rows: unfinished.has(parent) ? nodes.concat(statusSlot(parent)) : nodes };
    this.levels.set(parent, level);
    return level;
  }
}
