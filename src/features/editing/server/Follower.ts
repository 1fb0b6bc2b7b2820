import type { Source } from '../../../core/state/data';
import { type Step, stepsOf } from '../../../data/steps';
import type { Change, Key } from '../../../data/types';
import type { Item, WorkingCopy } from '../../../data/WorkingCopy';
import { Planner } from '../../../model/changes/Planner';
import type { Node, TreeIndex } from '../../../model/index/TreeIndex';
import { statusRowId } from '../../../model/rows/rowIds';
import { shifted } from '../../loading/loader/pages';
import type { Page } from '../../loading/state';
import { editLoaded, type Origin } from './editSource';

const isComplete = (step: Partial<Step<Node>>): boolean =>
  !!step.cause && !('parentKey' in step && (step.index === undefined || step.beforeKey === undefined));

/** A step with a cause, and with an index if it has a place. */
const withDefaults = (step: Step<Node>, cause: Step<Node>['cause']): Step<Node> =>
  'parentKey' in step
    ? { ...step, cause: step.cause ?? cause, index: step.index ?? Infinity }
    : { ...step, cause: step.cause ?? cause };

/** A server's change with all of its fields. `take` is given each step, and gives it as it was fitted to the data. */
export function completed(given: Change<Node>, take: (step: Step<Node>) => Step<Node> | undefined): Change<Node> {
  const cause = given.cause ?? 'edit';
  const all = stepsOf(given);
  const steps = all.map((each) => {
    const step = withDefaults(each, cause);
    const fitted = take(step);
    if (!('parentKey' in step) || isComplete(each)) return step;
    const place = fitted && 'parentKey' in fitted ? fitted : step;
    return {
      ...step,
      index: (each as typeof step).index ?? place.index,
      beforeKey: step.beforeKey ?? place.beforeKey ?? null,
    };
  });
  if (given.cause && all.every(isComplete)) return given;
  return given.type === 'batch' ? { ...given, cause, changes: steps } : steps[0];
}

/** Takes a source through steps that a server has made. With `origin`, the source holds only some of the server's nodes. */
export class Follower {
  readonly planner: Planner;
  private readonly fields: TreeIndex['fields'];
  private readonly origin: Origin | undefined;
  private pages: Source['pages'];

  constructor({ index, pages }: Source, stepCount: number, origin?: Origin) {
    this.planner = new Planner(index, stepCount, { mayBeShown: true, lazy: true });
    this.fields = index.fields;
    this.pages = pages;
    this.origin = origin;
  }

  get source(): Source {
    return { index: this.planner.index, pages: this.pages };
  }

  /** Gives the step as it was applied, if it was. Throws a `TreeError` if it cannot be done. */
  take(step: Step<Node>): Step<Node> | undefined {
    const { planner, origin } = this;
    if (!origin) return planner.plan(step).step;
    const plain = this.takePlain(step);
    if (plain) return plain.step;
    const [source, fitted] = editLoaded(this.source, step, origin);
    [planner.index, this.pages] = [source.index, source.pages];
    return fitted;
  }

  /** Gives nothing, and does nothing, if the step needs a new index or changes a page. */
  takePlain(step: Step<Node>): { step?: Step<Node> } | undefined {
    const { copy } = this.planner;
    if (!copy || !this.origin) return this.planner.planPlain(step);
    // Most of what a server pushes is about nodes that are not loaded.
    const isElsewhere =
      step.type === 'delete'
        ? !step.keys.some((key) => copy.find(key))
        : step.type !== 'move' && !copy.find('key' in step ? step.key : step.parentKey);
    if (isElsewhere) return {};
    return this.leavesPages(copy, step, this.origin) ? this.planner.planPlain(step) : undefined;
  }

  /** Does a step keep to levels that are here whole? */
  private leavesPages(copy: WorkingCopy<Node>, step: Step<Node>, { since }: Origin): boolean {
    const { pages, fields } = this;
    const pageOf = (item: Item<Node>): Page | undefined =>
      pages.get(statusRowId(item === copy.root ? null : (item.node[fields.key] as Key)));
    const isWhole = (item?: Item<Node> | null): boolean => {
      if (!item?.node[fields.children]) return false;
      const page = pageOf(item);
      return (
        !page || (page.status === 'done' && !page.stale && !page.unplaced?.size && shifted(page, 1, since) === page)
      );
    };
    const canLeave = (item?: Item<Node>): boolean =>
      !!item &&
      isWhole(item.parent) &&
      (step.type === 'move' || !(item.changed || item.node[fields.children] || pageOf(item)));
    if ('keys' in step && !step.keys.every((key) => canLeave(copy.find(key)))) return false;
    if (!('parentKey' in step)) return true;
    const parent = copy.find(step.parentKey);
    const ends = step.type === 'move' && parent && pageOf(parent)?.ends;
    if (ends && step.keys.some((key) => ends.includes(String(key)))) return false;
    return isWhole(parent) && (step.beforeKey == null || copy.find(step.beforeKey)?.parent === parent);
  }
}
