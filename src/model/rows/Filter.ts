import { Bytes } from '../index/Column';
import { ROOT, type TreeIndex } from '../index/TreeIndex';

// The bits of a slot's mark.
const MATCH = 1;
const HAS_MATCH_BELOW = 2;
/** The node shows only those of its children that are marked. */
const NARROWS = 4;
/** The node is shown though it is no match. */
const KEPT_VISIBLE = 8;

/** The result of a search: the matches and the way to them. Immutable once `finish` was called. */
export class Filter {
  readonly matches: number[] = [];
  /** The ancestors of the matches. */
  readonly open = new Bytes();
  private readonly marks = new Bytes();
  /** The same ancestors, each after its parent. */
  private readonly ancestors: number[] = [];

  isMatch(slot: number): boolean {
    return (this.marks.get(slot) & MATCH) > 0;
  }

  /** Is it shown by a parent that narrows? */
  shows(slot: number): boolean {
    return this.marks.get(slot) > 0;
  }

  /** Does this parent hide its unmarked children? A match keeps all of its descendants. */
  narrows(slot: number): boolean {
    return slot === ROOT || (this.marks.get(slot) & NARROWS) > 0;
  }

  /** Does the search leave a node visible, as a match, an ancestor of one, or a descendant of one? */
  keeps(index: TreeIndex, slot: number): boolean {
    let at = slot;
    while (at > ROOT && !this.narrows(index.parent(at))) at = index.parent(at);
    return this.shows(at);
  }

  addMatch(index: TreeIndex, slot: number): void {
    this.matches.push(slot);
    this.add(index, slot, MATCH);
  }

  keepVisible(index: TreeIndex, slot: number): void {
    this.add(index, slot, KEPT_VISIBLE);
  }

  finish(index: TreeIndex): this {
    for (const slot of this.ancestors.splice(0)) {
      const mark = this.marks.get(slot);
      if (!(mark & MATCH) && this.narrows(index.parent(slot))) this.marks.set(slot, mark | NARROWS);
    }
    return this;
  }

  private add(index: TreeIndex, slot: number, mark: number): void {
    const { marks, open, ancestors } = this;
    const first = ancestors.length;
    marks.set(slot, marks.get(slot) | mark);
    for (let at = index.parent(slot); at > ROOT && !open.get(at); at = index.parent(at)) {
      marks.set(at, marks.get(at) | HAS_MATCH_BELOW);
      open.set(at, 1);
      ancestors.push(at);
    }
    for (let i = first, k = ancestors.length - 1; i < k; i++, k--)
      [ancestors[i], ancestors[k]] = [ancestors[k], ancestors[i]];
  }
}
