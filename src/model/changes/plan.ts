import { childrenOf } from '../../data/nodes';
import { type Step, stepsOf } from '../../data/steps';
import type { Change, Key } from '../../data/types';
import type { Node, TreeIndex } from '../index/TreeIndex';
import { asOneChange } from './invert';
import { mergeRuns, stretchesOf } from './mergeRuns';
import { Planner } from './Planner';
import type { PlanRules } from './planStep';

/** A change, fitted to the data as it is now. */
export interface Plan {
  readonly before: TreeIndex;
  /** The same as `before` if there is nothing to do. */
  readonly after: TreeIndex;
  readonly change: Change<Node>;
  readonly inverse: Change<Node>;
}

/** Does a step only remove the empty array of children of one of these parents? */
function removesEmptyArray(
  step: Step<Node> | undefined,
  [inverse]: readonly Step<Node>[],
  field: string,
  parents: ReadonlySet<Key | null>,
): boolean {
  if (step?.type !== 'update' || inverse?.type !== 'update' || !parents.has(step.key)) return false;
  return Object.keys(step.patch).length === 1 && !step.patch[field] && childrenOf(inverse.patch, field)?.length === 0;
}

/** Works out what a change does to this data. Throws a `TreeError` if it cannot be done. */
export function planChange(before: TreeIndex, change: Change<Node>, rules: PlanRules): Plan {
  const back = change.cause === 'undo' ? 'redo' : 'undo';
  const all = stepsOf(change);
  const planner = new Planner(before, all.length, rules);
  const steps: Step<Node>[] = [];
  const inverses: Step<Node>[][] = [];
  const tidies = change.cause === 'undo' || change.cause === 'redo';
  const emptied = new Set<Key | null>();
  for (const stretch of stretchesOf(all)) {
    for (const given of mergeRuns(planner, stretch)) {
      const { step, inverse } = planner.plan(given, back);
      if (step) steps.push(step);
      // A node that comes back makes its parent's array anew. A step that set an empty one would wipe newer children.
      if (!removesEmptyArray(step, inverse, before.fields.children, emptied)) inverses.push(inverse);
      for (const each of tidies ? inverse : []) if ('parentKey' in each) emptied.add(each.parentKey);
    }
  }
  return {
    before,
    after: planner.index,
    change: change.type === 'batch' ? { ...change, changes: steps } : (steps[0] ?? change),
    inverse: asOneChange(inverses.reverse().flat(), back),
  };
}
