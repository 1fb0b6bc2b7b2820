import { stepsOf } from '../../../data/steps';
import type { Change, Key } from '../../../data/types';
import { childWithKey, limitError, type Limits, placeAfter } from '../../../model/changes/place';
import { WorkingIndex } from '../../../model/changes/WorkingIndex';
import { type Node, NONE, ROOT, type TreeIndex } from '../../../model/index/TreeIndex';
import { withFirstBack } from './withFirstBack';

/** A change that the rows show. One with `limits` is left out if its parent cannot take nodes. */
export interface Shown {
  readonly change: Change<Node>;
  readonly limits?: Limits;
  readonly afterKey?: Key | null;
}

/** An insert goes behind the row that it was made after, if its next sibling is not there. Its plan will put it there too. */
function placed(data: WorkingIndex, { change, limits, afterKey }: Shown): Change<Node> {
  if (change.type !== 'insert' || afterKey == null || change.beforeKey === null) return change;
  // Only new nodes are looked up in any case, since asking for the index ends a run of steps.
  if (limits && change.beforeKey !== undefined) return change;
  const { index } = data;
  const parent = change.parentKey === null ? ROOT : index.find(change.parentKey);
  const after = childWithKey(index, parent, afterKey);
  if (after === NONE || childWithKey(index, parent, change.beforeKey) !== NONE) return change;
  return { ...change, ...placeAfter(index, after) };
}

/**
 * Does an edit put nodes under a parent that cannot have children? It is refused when its turn comes. If the rows showed
 * it until then, a copy of that parent could take the nodes along.
 */
function isIntoLeaf(data: WorkingIndex, { change, limits }: Shown): boolean {
  const isNew = change.cause !== 'undo' && change.cause !== 'redo';
  if (!limits || !isNew || !('parentKey' in change) || change.parentKey === null) return false;
  const parent = data.index.find(change.parentKey);
  return parent !== NONE && !!limitError(data.index, parent, () => 0, limits);
}

/** The data with some changes. A change that no longer fits the data is left out. */
export function withChanges(index: TreeIndex, changes: readonly Shown[]): TreeIndex {
  const data = new WorkingIndex(index, changes.length);
  for (const shown of changes) {
    if (isIntoLeaf(data, shown)) continue;
    const steps = stepsOf(placed(data, shown));
    // A batch that fails must leave none of its steps behind.
    const target = steps.length > 1 ? new WorkingIndex(data.index, steps.length) : data;
    try {
      for (const step of steps) target.apply(step);
      if (target !== data) data.index = target.index;
    } catch {
      // It is refused when its turn comes.
    }
  }
  return data.index;
}

/** Do two indexes hold the same data, but for the copies that each has made of nodes in `base`? */
function agree(a: TreeIndex, b: TreeIndex, base: TreeIndex): boolean {
  if (a.table !== b.table || a.table !== base.table || a.epoch !== b.epoch) return false;
  if (a.parents.diff(b.parents).length || a.positions.diff(b.positions).length) return false;
  return a.nodes.diff(b.nodes).every((slot) => {
    const [ours, theirs] = [a.node(slot), b.node(slot)];
    const same = (name: string): boolean =>
      name === a.fields.children ? !ours[name] === !theirs[name] : Object.is(ours[name], theirs[name]);
    const wasCopied = base.has(slot) && ours !== base.node(slot);
    return wasCopied && Object.keys({ ...ours, ...theirs }).every(same);
  });
}

/** Confirmed data with changes on top of it. */
export class Replay {
  readonly index: TreeIndex;
  private readonly base: TreeIndex;
  private readonly changes: readonly Shown[];

  /**
   * It builds on `last` if changes have only joined at the end since, if the first has entered the data as it was shown,
   * or if the first was refused and has nothing to do with the others.
   */
  constructor(base: TreeIndex, changes: readonly Shown[], last?: Replay) {
    this.base = base;
    this.changes = changes;
    const done = last?.countShown(base, changes);
    this.index =
      last && done
        ? withChanges(last.index, changes.slice(done))
        : (last?.afterRefusal(base, changes) ?? withChanges(base, changes));
  }

  private afterRefusal(base: TreeIndex, changes: readonly Shown[]): TreeIndex | undefined {
    const lacksFirst =
      changes.length === this.changes.length - 1 &&
      changes.every(({ change }, i) => change === this.changes[i + 1].change);
    if (base !== this.base || !changes.length || !lacksFirst) return undefined;
    const shown = this.changes.map(({ change }) => change);
    return withFirstBack(this.index, base, shown);
  }

  /** How many of the first of `changes` this index has already, if it is `base` with just those. */
  private countShown(base: TreeIndex, changes: readonly Shown[]): number {
    const kept = base === this.base ? this.changes : this.changes.slice(1);
    const isKept = ({ change, limits }: Shown, i: number): boolean =>
      change === changes[i]?.change && !limits === !changes[i].limits;
    if (!kept.length || !kept.every(isKept)) return 0;
    const fits = base === this.base || agree(withChanges(this.base, [this.changes[0]]), base, this.base);
    return fits ? kept.length : 0;
  }
}
