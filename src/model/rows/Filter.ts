import { Bytes } from '../index/Column';
import { ROOT, type TreeIndex } from '../index/TreeIndex';

const MATCH = 1;
/** Has a match below it. */
const LEADS = 2;
/** Shows only the children that are marked. */
const NARROWS = 4;
/** Shown without being a match. */
const KEPT_VISIBLE = 8;

/** The result of a search: the matches and the way to them. Immutable once `finish` was called. */
export class Filter {
  readonly matches: number[] = [];
  /** The ancestors of the matches. */
  readonly open = new Bytes();
  private readonly marks = new Bytes();
  /** The same ancestors, each after its parent. */
  private readonly leads: number[] = [];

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
    for (const slot of this.leads.splice(0)) {
      const mark = this.marks.get(slot);
      if (!(mark & MATCH) && this.narrows(index.parent(slot))) this.marks.set(slot, mark | NARROWS);
    }
    return this;
  }

  private add(index: TreeIndex, slot: number, mark: number): void {
    const { marks, open, leads } = this;
    const first = leads.length;
    marks.set(slot, marks.get(slot) | mark);
    for (let at = index.parent(slot); at > ROOT && !open.get(at); at = index.parent(at)) {
      marks.set(at, marks.get(at) | LEADS);
      open.set(at, 1);
      leads.push(at);
    }
    for (let i = first, k = leads.length - 1; i < k; i++, k--) [leads[i], leads[k]] = [leads[k], leads[i]];
  }
}
