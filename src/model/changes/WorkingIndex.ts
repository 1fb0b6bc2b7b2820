import type { Step } from '../../data/steps';
import { WorkingCopy } from '../../data/WorkingCopy';
import { reindex } from '../index/reindex';
import type { Node, TreeIndex } from '../index/TreeIndex';
import { applyStepTo, locatorOf } from './apply';
import { involvesRepeat } from './repeats';

/** From this many steps on, finishing an index costs less than starting a new one for each. */
const MANY_STEPS = 8;

/** Does each node have a key, and a slot? */
const isPlain = (index: TreeIndex): boolean => index.complete && !index.irregular;

/** An index that takes a run of steps. They are gathered in a working copy, and indexed together when it is asked for. */
export class WorkingIndex {
  /** The index that the working copy began with. */
  protected base: TreeIndex;
  private readonly gathers: boolean;
  private gathered: WorkingCopy<Node> | undefined;

  constructor(index: TreeIndex, stepCount: number) {
    if (stepCount >= MANY_STEPS) index.advance(Infinity);
    this.base = index;
    this.gathers = stepCount > 1;
  }

  get index(): TreeIndex {
    const { roots, base } = this;
    return roots === base.roots ? base : (this.index = reindex(base, roots, true));
  }

  set index(index: TreeIndex) {
    if (index !== this.base) [this.base, this.gathered] = [index, undefined];
  }

  /** The data as it is now. Unlike `index`, it costs only the arrays on the paths that have changed. */
  get roots(): readonly Node[] {
    return this.gathered?.data ?? this.base.roots;
  }

  get copy(): WorkingCopy<Node> | undefined {
    const { base } = this;
    if (this.gathers && isPlain(base)) this.gathered ??= new WorkingCopy(base.roots, locatorOf(base), base.fields);
    return this.gathered;
  }

  /** Applies a step just as it is given. */
  apply(step: Step<Node>): void {
    if (involvesRepeat(this.base, step) || !this.copy?.take(step)) this.index = applyStepTo(this.index, step);
  }
}
