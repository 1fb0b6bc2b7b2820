import type { Step } from '../../data/steps';
import type { ChangeCause } from '../../data/types';
import type { Node, TreeIndex } from '../index/TreeIndex';
import { planOnCopy } from './planOnCopy';
import { type Planned, type PlanRules, planStep } from './planStep';
import { WorkingIndex } from './WorkingIndex';

/** Fits steps to the data and applies them, each after the last. */
export class Planner extends WorkingIndex {
  private readonly rules: PlanRules;

  constructor(index: TreeIndex, stepCount: number, rules: PlanRules) {
    super(index, stepCount);
    this.rules = rules;
  }

  /** Throws a `TreeError` if the step cannot be done. `back` is the cause of its inverse. */
  plan(step: Step<Node>, back: ChangeCause = 'undo'): Planned {
    const planned = this.planPlain(step, back);
    if (planned) return planned;
    const { after, ...slow } = planStep(this.index, step, this.rules, back);
    this.index = after;
    return slow;
  }

  /** Gives nothing, and does nothing, if the step needs a new index. */
  planPlain(step: Step<Node>, back: ChangeCause = 'undo'): Planned | undefined {
    const { copy } = this;
    return copy && planOnCopy(copy, this.base, step, this.rules, back);
  }
}
