import { Bytes } from './Column';
import { ROOT, type TreeIndex } from './TreeIndex';
import { walk } from './walk';

const MATCH = 1;
/** Has a match below it. */
const LEADS = 2;
/** Shows only the children that are marked. */
const NARROWS = 4;
/** Shown without being a match. */
const SPARED = 8;

/** The result of a search: the matches and the way to them. Immutable once `finish` was called. */
export class Filter {
  readonly matches: number[] = [];
  /** The ancestors of the matches. */
  readonly open = new Bytes();
  private readonly marks = new Bytes();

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

  spare(index: TreeIndex, slot: number): void {
    this.add(index, slot, SPARED);
  }

  finish(index: TreeIndex): this {
    walk(index, ROOT, (slot) => {
      if (this.marks.get(slot) !== LEADS) return false;
      this.marks.set(slot, LEADS | NARROWS);
      return true;
    });
    return this;
  }

  private add(index: TreeIndex, slot: number, mark: number): void {
    const { marks, open } = this;
    marks.set(slot, marks.get(slot) | mark);
    for (let at = index.parent(slot); at > ROOT && !open.get(at); at = index.parent(at)) {
      marks.set(at, marks.get(at) | LEADS);
      open.set(at, 1);
    }
  }
}
