import { type Step, stepsOf } from '../../data/steps';
import type { Change } from '../../data/types';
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

/** Works out what a change does to this data. Throws a `TreeError` if it cannot be done. */
export function planChange(before: TreeIndex, change: Change<Node>, rules: PlanRules): Plan {
  const back = change.cause === 'undo' ? 'redo' : 'undo';
  const all = stepsOf(change);
  const planner = new Planner(before, all.length, rules);
  const steps: Step<Node>[] = [];
  const inverses: Step<Node>[][] = [];
  for (const stretch of stretchesOf(all)) {
    for (const given of mergeRuns(planner, stretch)) {
      const { step, inverse } = planner.plan(given, back);
      if (step) steps.push(step);
      inverses.push(inverse);
    }
  }
  return {
    before,
    after: planner.index,
    change: change.type === 'batch' ? { ...change, changes: steps } : (steps[0] ?? change),
    inverse: asOneChange(inverses.reverse().flat(), back),
  };
}
