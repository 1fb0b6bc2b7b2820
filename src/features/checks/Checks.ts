import { Bytes, Ints } from '../../model/index/Column';
import { KeyList, KeySet, type Slots } from '../../model/index/KeyList';
import { SlotBuffer } from '../../model/index/SlotBuffer';
import { ROOT, type TreeIndex } from '../../model/index/TreeIndex';
import { ancestorsOf } from '../../model/index/walk';
import type { DisabledAnswers } from './DisabledAnswers';
import type { MarksFromPaths, PathMarks } from '../paths/state';
import type { CheckStrategy } from './props';

export interface CheckRules {
  /** A check changes neither the node's descendants nor its ancestors. */
  readonly strict: boolean;
  /** Keys that are not in the data stay in the list. */
  readonly keepUnknown: boolean;
  /** Parents with children that are not loaded yet. Checking all the loaded ones does not check such a parent. */
  readonly partial: { has(slot: number): boolean };
  /** Passes checks along the paths of the keys that are not loaded. */
  readonly paths?: MarksFromPaths;
  /** A parent is never checked, only half-checked. */
  readonly leavesOnly?: boolean;
  /** The nodes that `isDisabled` makes barriers. */
  readonly disabled?: DisabledAnswers;
}

const CHECKED = 1;
const HALF = 2;

/**
 * The check state, immutable. Each parent counts its checked and its half-checked children, so a click costs the
 * subtree and one path. The state is valid for any index of the same `shape`. All places of a key have the same mark.
 */
export class Checks {
  readonly rules: CheckRules;
  readonly shape: object;
  /** The checked keys, in the order in which they were checked. */
  list: KeyList;
  /** Under strict rules, the half checks that the app gave. */
  private givenHalf: KeySet | undefined;
  private fromPaths: PathMarks | undefined;
  private readonly reports: Partial<Record<CheckStrategy, KeyList>> = {};
  private readonly marks: Bytes;
  private readonly checkedKids: Ints;
  private readonly halfKids: Ints;

  private constructor(index: TreeIndex, rules: CheckRules, base?: Checks) {
    this.rules = rules;
    this.shape = index.shape;
    this.list = base?.list ?? new KeyList(index.table);
    this.givenHalf = base?.givenHalf;
    this.marks = base?.marks.fork() ?? new Bytes();
    this.checkedKids = base?.checkedKids.fork() ?? new Ints();
    this.halfKids = base?.halfKids.fork() ?? new Ints();
  }

  /** Lists the given keys, then their descendants level by level, then their ancestors from the deepest up. */
  static fill(index: TreeIndex, rules: CheckRules, slots: Slots, half: Slots = []): Checks {
    const checks = new Checks(index, rules);
    const list = new SlotBuffer();
    const given: number[] = [];
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      if (checks.marks.get(slot) || !(rules.strict || rules.keepUnknown || index.has(slot))) continue;
      if (rules.leavesOnly && index.has(slot) && !(index.node(slot).isLeaf ?? !index.hasKids(slot))) continue;
      if (index.repeats) given.push(slot);
      else {
        checks.marks.set(slot, CHECKED);
        list.push(slot);
      }
    }
    checks.spread(index, given, CHECKED, list);
    if (rules.strict) checks.givenHalf = KeySet.of(index.table, half);
    else if (list.length && !given.length) checks.fillUp(index, checks.fillDown(index, list), list);
    // Children that this index lacks may hold checks too.
    if (!rules.strict)
      for (const slot of half)
        for (const place of index.places(slot)) if (!checks.marks.get(place)) checks.marks.set(place, HALF);
    checks.list = new KeyList(index.table, list.slots.slice());
    checks.fromPaths = rules.paths?.(checks, index);
    return checks;
  }

  isChecked(slot: number): boolean {
    return this.marks.get(slot) === CHECKED;
  }

  isHalf(slot: number): boolean {
    if (this.givenHalf) return this.givenHalf.has(slot);
    const mark = this.marks.get(slot);
    return mark ? mark === HALF : !!this.fromPaths?.holding.has(slot);
  }

  isBarrier(index: TreeIndex, slot: number): boolean {
    return index.isBarrier(slot) || !!this.rules.disabled?.has(slot);
  }

  set(index: TreeIndex, slots: readonly number[], checked: boolean): Checks {
    const next = new Checks(index, this.rules, this);
    const changed = new SlotBuffer();
    const mark = checked ? CHECKED : 0;
    if (index.repeats) next.spread(index, [...slots], mark, changed);
    for (const slot of slots) {
      if (next.marks.get(slot) === mark) continue;
      if (checked || next.isChecked(slot)) changed.push(slot);
      if (this.rules.strict || !index.has(slot) || this.isBarrier(index, slot)) {
        next.marks.set(slot, mark);
      } else {
        next.mark(index, slot, mark);
        next.passDown(index, slot, mark, changed);
        next.passUp(index, slot, changed);
      }
    }
    next.fromPaths = this.rules.paths?.(next, index);
    next.givenHalf = this.givenHalf?.remove(slots);
    next.list = checked ? this.list.concat(changed.slots) : this.list.without(changed.slots, next.marks, CHECKED);
    return next;
  }

  /** The half-checked keys: the deepest level first, each in tree order. */
  half(index: TreeIndex): KeyList {
    if (this.givenHalf) return this.givenHalf.list;
    const holding = [...(this.fromPaths?.holding ?? [])];
    const above = ancestorsOf(index, [...this.marks.slotsWith(HALF), ...holding]);
    const levels: number[][] = [];
    for (let parents = [ROOT]; parents.length;) {
      const half: number[] = [];
      const next: number[] = [];
      for (const parent of parents) {
        for (const kid of index.kids(parent)) {
          if (this.isHalf(kid)) half.push(kid);
          if (above.get(kid)) next.push(kid);
        }
      }
      levels.push(half);
      parents = next;
    }
    levels.push(holding.filter((slot) => !index.has(slot) && this.isHalf(slot)));
    const slots = levels.reverse().flat();
    return index.repeats ? KeySet.of(index.table, slots).list : new KeyList(index.table, slots);
  }

  /** The keys that a strategy reports. Filling any of them gives this state back. */
  report(index: TreeIndex, strategy: CheckStrategy): KeyList {
    if (strategy === 'all' || this.rules.strict) return this.list;
    return (this.reports[strategy] ??= new KeyList(index.table, this.notImplied(index, strategy === 'leaf')));
  }

  /** The checked slots, less those that follow from their children, or else from their parent. */
  private notImplied(index: TreeIndex, byChildren: boolean): Slots {
    const { slots } = this.list;
    const kept = new Int32Array(slots.length);
    let count = 0;
    const isImplied = (slot: number): boolean =>
      byChildren
        ? this.checkedKids.get(slot) > 0 && !this.rules.partial.has(slot) && !this.isBarrier(index, slot)
        : this.followsParent(index, slot);
    for (let i = 0; i < slots.length; i++) {
      const slot = slots[i];
      if (!(index.repeats ? index.table.slotsLike(slot).some(isImplied) : isImplied(slot))) kept[count++] = slot;
    }
    const report = kept.slice(0, count);
    if (!index.repeats) return report;
    // Keys that each stand under the other would both be left out.
    const implied = Checks.fill(index, this.rules, report);
    return [...report, ...slots.filter((slot) => index.has(slot) && !implied.isChecked(slot))];
  }

  private followsParent(index: TreeIndex, slot: number): boolean {
    const parent = index.parent(slot);
    if (parent < ROOT) return !!this.fromPaths?.implied.has(slot);
    return this.isChecked(parent) && !this.isBarrier(index, parent) && !this.isBarrier(index, slot);
  }

  /**
   * Sets marks in data with repeated keys. A key's children are those of all its places, and so are its parents. Marks
   * only rise in one pass, or only fall, so each pass comes to rest. `queue` is used up.
   */
  private spread(index: TreeIndex, queue: number[], mark: number, changed: SlotBuffer): void {
    const { table } = index;
    const parents = new Set<number>();
    const passes = (slot: number): boolean => !this.rules.strict && index.has(slot) && !this.isBarrier(index, slot);
    const put = (slot: number, value: number): boolean => {
      const old = this.marks.get(slot);
      if (old === value) return false;
      if (value === CHECKED || old === CHECKED) changed.push(table.itemOf(slot));
      for (const place of table.slotsLike(slot)) {
        if (passes(place)) {
          this.mark(index, place, value);
          if (passes(index.parent(place))) parents.add(table.itemOf(index.parent(place)));
        } else this.marks.set(place, value);
      }
      return true;
    };
    for (const slot of queue) {
      for (const place of put(slot, mark) ? table.slotsLike(slot).filter(passes) : [])
        for (const kid of index.kids(place)) if (passes(kid)) queue.push(kid);
    }
    // The ancestors start from nothing, or two that each stand under the other would keep each other half-checked.
    if (!mark) for (const parent of parents) put(parent, 0);
    for (const parent of parents) {
      parents.delete(parent);
      if (this.isChecked(parent)) continue;
      const places = table.slotsLike(parent).filter((place) => passes(place) && index.kids(place).some(passes));
      const marks = places.map((place) => this.markFromKids(index, place));
      put(parent, marks.some((each) => each !== marks[0]) ? HALF : marks[0]);
    }
  }

  /** Gives the parents that hold or inherit a check, level by level. */
  private fillDown(index: TreeIndex, list: SlotBuffer): number[][] {
    const above = ancestorsOf(index, list.slots);
    const levels: number[][] = [];
    for (let parents = [ROOT]; parents.length; levels.push(parents)) {
      const next: number[] = [];
      for (const parent of parents) {
        const passes = this.isChecked(parent) && !this.isBarrier(index, parent);
        for (const kid of index.kids(parent)) {
          if (passes && !this.marks.get(kid) && !this.isBarrier(index, kid)) {
            this.marks.set(kid, CHECKED);
            list.push(kid);
          }
          if (above.get(kid) || (this.marks.get(kid) && index.hasKids(kid))) next.push(kid);
        }
      }
      parents = next;
    }
    return levels;
  }

  private fillUp(index: TreeIndex, levels: number[][], list: SlotBuffer): void {
    for (const parents of levels.reverse()) {
      for (const parent of parents) {
        if (this.isBarrier(index, parent)) continue;
        let checked = 0;
        let half = 0;
        for (const kid of index.kids(parent)) {
          const mark = this.marks.get(kid);
          if (mark === HALF) half++;
          else if (mark && !this.isBarrier(index, kid)) checked++;
        }
        this.checkedKids.add(parent, checked);
        this.halfKids.add(parent, half);
        if (this.isChecked(parent)) continue;
        this.marks.set(parent, this.markFromKids(index, parent));
        if (this.isChecked(parent)) list.push(parent);
      }
    }
  }

  private markFromKids(index: TreeIndex, parent: number): number {
    const checked = this.checkedKids.get(parent);
    const { partial, leavesOnly, disabled } = this.rules;
    if (checked && !leavesOnly && !partial.has(parent)) {
      const lacksOne = disabled
        ? disabled.someKid(parent, (kid) => !this.isChecked(kid) && !index.isBarrier(kid))
        : checked !== index.kids(parent).length - index.barrierCounts.get(parent);
      if (!lacksOne) return CHECKED;
    }
    return checked || this.halfKids.get(parent) ? HALF : 0;
  }

  private mark(index: TreeIndex, slot: number, mark: number): void {
    const old = this.marks.get(slot);
    const parent = index.parent(slot);
    this.marks.set(slot, mark);
    if (parent === ROOT || this.isBarrier(index, parent)) return;
    this.checkedKids.add(parent, Number(mark === CHECKED) - Number(old === CHECKED));
    this.halfKids.add(parent, Number(mark === HALF) - Number(old === HALF));
  }

  private passDown(index: TreeIndex, top: number, mark: number, changed: SlotBuffer): void {
    const parents = [top];
    for (let i = 0; i < parents.length; i++) this.passToKids(index, parents[i], mark, changed, parents);
  }

  private passToKids(index: TreeIndex, parent: number, mark: number, changed: SlotBuffer, parents: number[]): void {
    const { marks } = this;
    const kids = index.kids(parent);
    const hasBarriers = index.barrierCounts.get(parent) || this.rules.disabled;
    let barriers = 0;
    for (let i = 0; i < kids.length; i++) {
      const kid = kids[i];
      const old = marks.get(kid);
      const stops = hasBarriers && (mark || old) && this.isBarrier(index, kid);
      if (stops) barriers++;
      if (stops || old === mark) continue;
      marks.set(kid, mark);
      if (mark || old === CHECKED) changed.push(kid);
      if (index.hasKids(kid)) parents.push(kid);
    }
    this.checkedKids.add(parent, (mark ? kids.length - barriers : 0) - this.checkedKids.get(parent));
    this.halfKids.add(parent, -this.halfKids.get(parent));
  }

  private passUp(index: TreeIndex, slot: number, changed: SlotBuffer): void {
    for (let at = index.parent(slot); at !== ROOT && !this.isBarrier(index, at); at = index.parent(at)) {
      const mark = this.markFromKids(index, at);
      if (mark === this.marks.get(at)) return;
      if (mark === CHECKED || this.isChecked(at)) changed.push(at);
      this.mark(index, at, mark);
    }
  }
}
