import { type Memo, remember } from '../../../core/state/remember';
import type { Snapshot } from '../../../core/state/Snapshot';
import { Ints } from '../../../model/index/Column';
import { ROOT } from '../../../model/index/TreeIndex';
import { walk } from '../../../model/index/walk';
import type { Checks } from '../Checks';
import { clickTargets, isPartlyShown } from '../clickTargets';
import { fillChecks, reportChecks } from '../fillChecks';
import { faultOf, limitOf, reportsDescendants } from './limit';
import { SubtreeSizes } from './SubtreeSizes';

/** What a click that checks does inside the node's subtree. */
interface Outcome {
  /** How many more keys are reported. */
  gain: number;
  /** The node itself ends up checked. */
  whole: boolean;
  /** Some node is checked that was not. */
  changes: boolean;
}

/** What holds for one shape of the data and one search, whatever is checked. */
interface Shared {
  sizes: SubtreeSizes;
  /** The outcomes for partly shown nodes that hold no check. */
  untouched: Map<number, Outcome>;
  kidCounts: Map<number, number>;
  holdsSection: Map<number, boolean>;
}

const NO_CHANGE: Outcome = { gain: 0, whole: true, changes: false };

/** Says for one check state which clicks `maxChecked` would refuse, from counts and without making the click. */
class Forecast {
  private readonly state: Snapshot;
  private readonly checks: Checks;
  private readonly shared: Shared;
  private readonly count: number;
  /** How many of the reported keys are in each subtree, as far as a check passes. */
  private readonly held = new Ints();
  private readonly outcomes = new Map<number, Outcome>();
  private readonly lacksOnlyOne = new Map<number, boolean>();
  private readonly verdicts = new Map<number, boolean>();

  constructor(state: Snapshot, shared: Shared) {
    this.state = state;
    this.checks = state.checks.value;
    this.shared = shared;
    const { slots } = reportChecks(state, this.checks, state.props.checkStrategy);
    this.count = slots.length;
    if (this.isFull) return;
    for (const slot of slots) for (let at = slot; state.index.has(at); at = this.parentOf(at)) this.held.add(at, 1);
  }

  refuses(slot: number): boolean {
    let verdict = this.verdicts.get(slot);
    if (verdict === undefined) this.verdicts.set(slot, (verdict = this.judge(slot)));
    return verdict;
  }

  /** Only under `'parent'` can a check lower the count, or an uncheck raise it. */
  private get merges(): boolean {
    const { props } = this.state;
    return !props.checkStrictly && !reportsDescendants(props);
  }

  /** No check can be added. */
  private get isFull(): boolean {
    return !this.merges && this.count >= limitOf(this.state.props);
  }

  private judge(slot: number): boolean {
    const { state, checks, merges } = this;
    const isChecked = checks.isChecked(slot);
    const partly = isPartlyShown(state, slot);
    if (isChecked && !merges) return false;
    if (this.isFull && !partly) return true;
    // A check among a server's results also passes through the loaded tree, which the counts do not cover.
    // They would also count a repeated key once for each place.
    if (state.data.results || state.index.repeats) return this.tryClick(slot);
    // Nor do they cover a merge into a node that holds a section, whose children count in its place.
    if (merges && state.rows.sections && state.index.path(slot).some((at) => at !== slot && this.holdsSection(at)))
      return this.tryClick(slot);
    if (isChecked && !partly) return this.passes(this.gainOfSplit(slot));
    const { gain, whole, changes } = this.outcomeOf(slot);
    if (!changes) return merges && this.tryClick(slot);
    const refused = this.isFull || this.passes(gain + (whole ? this.gainAbove(slot) : 0));
    // A merge also takes in the keys that are not loaded, if their paths are known.
    return refused && merges && state.props.loadPaths && checks.isHalf(slot) ? this.tryClick(slot) : refused;
  }

  private passes(gain: number): boolean {
    return gain > 0 && this.count + gain > limitOf(this.state.props);
  }

  /** The parent that a check passes up to, or `ROOT`. */
  private parentOf(slot: number): number {
    const { index } = this.state;
    const parent = index.parent(slot);
    const stops = parent === ROOT || this.checks.rules.strict || this.isBarrier(slot) || this.isBarrier(parent);
    return stops ? ROOT : parent;
  }

  private isBarrier(slot: number): boolean {
    return this.checks.isBarrier(this.state.index, slot);
  }

  /** Is a parent checked once all its children are? */
  private canComplete(parent: number): boolean {
    const { partial, leavesOnly } = this.checks.rules;
    return !leavesOnly && !partial.has(parent);
  }

  /** How many children a check passes down to. */
  private kidCount(parent: number): number {
    const { kidCounts } = this.shared;
    if (!kidCounts.has(parent))
      kidCounts.set(parent, this.state.index.kids(parent).filter((kid) => !this.isBarrier(kid)).length);
    return kidCounts.get(parent) as number;
  }

  private holdsSection(parent: number): boolean {
    const { index, rows } = this.state;
    const known = this.shared.holdsSection;
    if (!known.has(parent))
      known.set(
        parent,
        index.kids(parent).some((kid) => rows.isSection(kid)),
      );
    return known.get(parent) as boolean;
  }

  /** An uncheck replaces each checked ancestor by its other children. */
  private gainOfSplit(slot: number): number {
    let gain = -1;
    for (let at = this.parentOf(slot); this.checks.isChecked(at); at = this.parentOf(at))
      if (!this.state.rows.isSection(at)) gain += this.kidCount(at) - 1;
    return gain;
  }

  /** What the ancestors add or take away that become checked along with an unchecked node. */
  private gainAbove(slot: number): number {
    const { index, props } = this.state;
    if (props.checkStrategy === 'leaf') return 0;
    let gain = 0;
    for (let at = this.parentOf(slot); at !== ROOT && this.canComplete(at); at = this.parentOf(at)) {
      if (!this.lacksOnlyOne.has(at)) {
        let lacking = 0;
        const lacksTwo = index
          .kids(at)
          .some((kid) => !this.checks.isChecked(kid) && !this.isBarrier(kid) && ++lacking > 1);
        this.lacksOnlyOne.set(at, !lacksTwo);
      }
      if (!this.lacksOnlyOne.get(at)) break;
      if (!this.state.rows.isSection(at)) gain += this.merges ? 1 - this.kidCount(at) : 1;
    }
    return gain;
  }

  private wholeOutcome(slot: number): Outcome {
    if (this.checks.isChecked(slot)) return NO_CHANGE;
    return { gain: this.shared.sizes.of(this.state, slot) - this.held.get(slot), whole: true, changes: true };
  }

  private outcomeOf(top: number): Outcome {
    const { state, checks } = this;
    const { index, rows } = state;
    const placeOf = (slot: number): Map<number, Outcome> =>
      checks.isHalf(slot) ? this.outcomes : this.shared.untouched;
    const known = (slot: number): Outcome | undefined =>
      isPartlyShown(state, slot) && !checks.isChecked(slot) ? placeOf(slot).get(slot) : this.wholeOutcome(slot);
    if (known(top)) return known(top) as Outcome;

    const parents = [top];
    walk(rows, top, (slot) => !this.isBarrier(slot) && !known(slot) && parents.push(slot) > 0);
    for (const parent of parents.reverse()) {
      const sum = { gain: 0, whole: false, changes: false };
      const completed = new Set<number>();
      for (const kid of rows.kids(parent)) {
        if (this.isBarrier(kid)) continue;
        const { gain, whole, changes } = known(kid) as Outcome;
        sum.gain += gain;
        sum.changes ||= changes;
        if (whole) completed.add(kid);
      }
      const isDone = (kid: number): boolean => completed.has(kid) || checks.isChecked(kid) || this.isBarrier(kid);
      const whole = sum.changes && this.canComplete(parent) && index.kids(parent).every(isDone);
      placeOf(parent).set(parent, whole ? this.wholeOutcome(parent) : sum);
    }
    return known(top) as Outcome;
  }

  private tryClick(slot: number): boolean {
    const { state, checks } = this;
    const slots = clickTargets(state, slot);
    const checked = !slots.every((each) => checks.isChecked(each));
    const next = checks.set(state.index, slots, checked);
    return !!faultOf(state, checks, state.data.results ? fillChecks(state, next.rules, next.list.slots) : next);
  }
}

/** Two caches: one lasts as long as the shape of the data, and the other as long as a check state. */
const sharedByShape = new WeakMap<object, Memo>();
const forecastByChecks = new WeakMap<Checks, Memo>();

function memoOf<Owner extends object>(memos: WeakMap<Owner, Memo>, owner: Owner): Memo {
  if (!memos.has(owner)) memos.set(owner, {});
  return memos.get(owner) as Memo;
}

/** Would `maxChecked` refuse a click on this node's checkbox? */
export function refusesClick(state: Snapshot, slot: number): boolean {
  const { props, index, rows, loaded } = state;
  const max = limitOf(props);
  if (max === Infinity) return false;
  const checks = state.checks.value;
  const { strict, partial, leavesOnly, disabled } = checks.rules;
  const inputs = [
    max,
    props.checkStrategy,
    rows.filter,
    rows.sections,
    loaded.value,
    strict,
    partial,
    leavesOnly,
    disabled,
  ];
  // Whether a node may have children can change while the shape stays.
  const lazyNodes = (props.loadChildren || props.loadData) && index;
  const shared = remember(memoOf(sharedByShape, index.shape), 'shared', [...inputs, lazyNodes], (): Shared => ({
    sizes: new SubtreeSizes(),
    untouched: new Map(),
    kidCounts: new Map(),
    holdsSection: new Map(),
  }));
  const memo = memoOf(forecastByChecks, checks);
  return remember(memo, 'forecast', [shared, index], () => new Forecast(state, shared)).refuses(slot);
}
