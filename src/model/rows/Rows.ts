import type { Bytes } from '../index/Column';
import { NONE, ROOT, type TreeIndex } from '../index/TreeIndex';
import { joinsChild } from './chains';
import type { Filter } from './Filter';
import { RowCounts } from './RowCounts';
import { isNodeRow, isStatusSlot, ownerOf, parentOfStatus, rowIdOf, statusSlot } from './rowIds';
import type { RowId, RowList, RowPlace } from './RowList';
import { samePlace } from './samePlace';
import type { TestAnswers } from './TestAnswers';
import { type ShowRules, ShownChildren } from './ShownChildren';

/** The path from the top down to a row: the rows of each level, and the position in it. */
interface RowPath {
  levels: (readonly number[])[];
  ranks: number[];
}

/**
 * The visible rows. No list of them is built: each question walks one path, guided by the row counts.
 *
 * A chain of compact folders is one row. Its first slot stands among the siblings, and its last one gives the row its
 * id and its children. Any slot of the chain finds the row.
 */
export class Rows implements RowList {
  readonly count: number;
  readonly index: TreeIndex;
  private readonly shown: ShownChildren;
  private readonly counts: RowCounts;

  private constructor(shown: ShownChildren, open: Bytes, before?: Rows) {
    this.shown = shown;
    this.index = shown.rules.index;
    this.counts = new RowCounts(shown, open, before?.counts);
    this.count = this.counts.size(ROOT) - 1;
  }

  /** Reuses from `last` whatever still holds, and gives it back if nothing changed. */
  static of(rules: ShowRules, open: Bytes, last?: Rows): Rows {
    const before = last?.isMiscounted ? undefined : last;
    const same = before && (Object.keys(rules) as (keyof ShowRules)[]).every((n) => rules[n] === before.shown.rules[n]);
    if (same && open === before.counts.open) return before;
    return new Rows(same ? before.shown : new ShownChildren(rules, before?.shown), open, before);
  }

  /** The outline that the counts came from was wrong, so these rows may repeat or skip nodes and must be made anew. */
  get isMiscounted(): boolean {
    return !!this.counts.outline?.isWrong;
  }

  /** The search that hides rows, if there is one. */
  get filter(): Filter | undefined {
    return this.shown.rules.filter;
  }

  /** The parents whose children end with a status row. */
  get unfinished(): ReadonlySet<number> {
    return this.shown.rules.unfinished;
  }

  get disabled(): TestAnswers | undefined {
    return this.shown.rules.disabled;
  }

  get sections(): TestAnswers | undefined {
    return this.shown.rules.sections;
  }

  /** The same object for as long as each parent shows the same children in the same order. */
  get order(): object {
    return this.shown;
  }

  // A row's kind, parent and children as they are shown. Code that is about rows asks here, and not the index.

  kindOf(slot: number): 'node' | 'status' {
    return isStatusSlot(slot) ? 'status' : 'node';
  }

  /** Is it a heading? Its kind is `'node'` all the same. */
  isSection(slot: number): boolean {
    return !!this.sections?.has(slot);
  }

  /** The first slot of a slot's row. */
  firstOf(slot: number): number {
    const { rules } = this.shown;
    let first = slot;
    while (rules.compact && joinsChild(rules, this.index.parent(first))) first = this.index.parent(first);
    return first;
  }

  /** The last slot of a slot's row. */
  lastOf(slot: number): number {
    let last = slot;
    while (joinsChild(this.shown.rules, last)) [last] = this.index.kids(last);
    return last;
  }

  /** All slots of a slot's row, from the first to the last. */
  chainOf(slot: number): number[] {
    const chain = [this.firstOf(slot)];
    for (let at = chain[0]; joinsChild(this.shown.rules, at);) chain.push((at = this.index.kids(at)[0]));
    return chain;
  }

  /** The levels of indent of a row. Sections add none. */
  indentOf({ slot, depth }: Pick<RowPlace, 'slot' | 'depth'>): number {
    return this.sections ? depth - this.pathTo(this.parentOf(slot)).filter((at) => this.isSection(at)).length : depth;
  }

  /** The first row from `index` on, in the direction `way`, that is no section. */
  itemFrom(index: number, way: number): RowPlace | undefined {
    for (let at = index; at >= 0 && at < this.count; at += way) {
      const place = this.at(at);
      if (!this.isSection(place.slot)) return place;
    }
    return undefined;
  }

  /** The parent of a node or of a status row. Within a chain of compact folders it is in the same row. */
  parentOf(slot: number): number {
    return isStatusSlot(slot) ? parentOfStatus(slot) : this.index.parent(slot);
  }

  /** A node's ancestors from the top down, and then the node. It is empty for a slot that is not in the data. */
  pathTo(slot: number): number[] {
    return this.index.path(slot);
  }

  /** The nodes under a parent, filtered and sorted, whether it is open or not. */
  kids(parent: number): readonly number[] {
    return this.shown.kids(parent);
  }

  /** The slot of a row; `undefined` if its node is not in the data. */
  slotOf(id: RowId): number | undefined {
    const owner = ownerOf(this.index, id);
    return owner === NONE ? undefined : isNodeRow(id) ? owner : statusSlot(owner);
  }

  isOpen(slot: number): boolean {
    const { counts, shown } = this;
    return counts.isOpen(slot) && (!shown.rules.compact || this.chainOf(slot).every((each) => counts.isOpen(each)));
  }

  at(index: number): RowPlace {
    return this.slice(index, index + 1)[0];
  }

  slice(start: number, end: number): RowPlace[] {
    const places: RowPlace[] = [];
    this.each(start, end, (index, depth, level, rank) => places.push(this.place(index, depth, level, rank)));
    return places;
  }

  /** The slots of the nodes in a range of rows, with all those of each chain. */
  slots(start: number, end: number): number[] {
    const slots: number[] = [];
    this.each(start, end, (_index, _depth, level, rank) => {
      let slot = level[rank];
      for (; joinsChild(this.shown.rules, slot); [slot] = this.index.kids(slot)) slots.push(slot);
      if (!isStatusSlot(slot)) slots.push(slot);
    });
    return slots;
  }

  /** -1 if the slot is not shown. */
  indexOf(slot: number): number {
    let index = -1;
    for (let at = this.firstOf(slot); at !== ROOT;) {
      const parent = this.parentOf(at);
      if (!this.isOpen(parent)) return -1;
      const level = this.shown.rows(parent);
      const rank = this.counts.rankIn(level, at);
      if (rank < 0) return -1;
      index += 1 + this.counts.rowsBefore(parent, level, rank);
      at = this.firstOf(parent);
    }
    return index;
  }

  indexOfId(id: RowId): number {
    const slot = this.slotOf(id);
    return slot === undefined ? -1 : this.indexOf(slot);
  }

  indexOfSame(other: RowList, index: number, orAncestor?: boolean): number {
    const { id, slot } = other.at(index);
    const isNode = !isStatusSlot(slot);
    const now = samePlace((other as Rows).index, slot, this.index);
    if (isNode && now === NONE) return -1;
    const same = isNode ? rowIdOf(this.index, now) : id;
    return orAncestor ? this.nearestIndexOfId(same) : this.indexOfId(same);
  }

  nearestIndexOfId(id: RowId): number {
    const own = this.indexOfId(id);
    if (own >= 0) return own;
    let nearest = ROOT;
    for (const slot of this.pathTo(ownerOf(this.index, id))) {
      if (!this.counts.isOpen(nearest) || this.counts.rankIn(this.shown.rows(nearest), slot) < 0) break;
      nearest = slot;
    }
    return this.indexOf(nearest);
  }

  ancestors(index: number, limit: number): RowPlace[] {
    const places: RowPlace[] = [];
    for (let parent = ROOT, offset = index; index < this.count && places.length < limit; offset--) {
      const level = this.shown.rows(parent);
      let rank: number;
      [rank, offset] = this.counts.locate(parent, level, offset);
      if (offset <= 0 || !level.length) break;
      places.push(this.place(index - offset, places.length, level, rank));
      parent = this.lastOf(level[rank]);
    }
    return places;
  }

  endOf(index: number): number {
    return index + this.counts.size(this.firstOf(this.at(index).slot));
  }

  toggledSince(previous: RowList): { id: RowId; open: boolean } | null {
    if (!(previous instanceof Rows) || previous.index.shape !== this.index.shape) return null;
    if (previous.shown.rules.filter !== this.shown.rules.filter) return null;
    const changed = this.counts.open.diff(previous.counts.open);
    const slot = changed.length && this.lastOf(changed[0]);
    const chain = new Set(this.chainOf(slot));
    const toggled = this.isOpen(slot) !== previous.isOpen(slot) && changed.every((each) => chain.has(each));
    if (!toggled || this.indexOf(slot) < 0) return null;
    return { id: rowIdOf(this.index, slot), open: this.isOpen(slot) };
  }

  private place(index: number, depth: number, level: readonly number[], rank: number): RowPlace {
    const slot = this.lastOf(level[rank]);
    const siblings = level.length - Number(isStatusSlot(level[level.length - 1]));
    return { id: rowIdOf(this.index, slot), slot, index, depth, rank, siblings };
  }

  private pathToRow(index: number): RowPath {
    const path: RowPath = { levels: [], ranks: [] };
    for (let parent = ROOT, offset = index; offset >= 0; offset--) {
      const level = this.shown.rows(parent);
      if (!level.length) break;
      let rank: number;
      [rank, offset] = this.counts.locate(parent, level, offset);
      path.levels.push(level);
      path.ranks.push(rank);
      parent = this.lastOf(level[rank]);
    }
    return path;
  }

  private each(
    start: number,
    end: number,
    visit: (index: number, depth: number, level: readonly number[], rank: number) => unknown,
  ): void {
    const first = Math.max(0, start);
    const last = Math.min(end, this.count) - 1;
    if (!(first <= last)) return;
    const { levels, ranks } = this.pathToRow(first);
    for (let index = first, depth = levels.length - 1; ; index++) {
      visit(index, depth, levels[depth], ranks[depth]);
      if (index === last) return;
      const slot = levels[depth][ranks[depth]];
      const below = this.counts.size(slot) > 1 && this.shown.rows(this.lastOf(slot));
      if (below && below.length) {
        levels[++depth] = below;
        ranks[depth] = 0;
      } else {
        while (++ranks[depth] === levels[depth].length) if (!depth--) return;
      }
    }
  }
}
