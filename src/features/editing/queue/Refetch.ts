import type { Store } from '../../../core/Store';
import { stepsOf } from '../../../data/steps';
import type { Plan } from '../../../model/changes/plan';
import { LastReport } from './LastReport';
import type { Task } from './task';
import { Turns } from './Turns';

/** How long the app's data is waited for. Without `loading`, data that stays empty for this long is really empty. */
export const PATIENCE_MS = 10_000;

function isEmpty(store: Store): boolean {
  const { owner, main, reported } = store.state.data;
  return owner === 'app' && !main.index.roots.length && !reported.length;
}

/** Is the app's data empty, although no change has made it so? */
export const isEmptied = (store: Store): boolean => isEmpty(store) && !store.part(LastReport).isEmpty;

/**
 * An app may empty `treeData` while it fetches it again. An edit that `beforeChange` accepts meanwhile keeps its turn until
 * the data is back, since that data may have been read before the edit was saved.
 */
export class Refetch {
  private readonly store: Store;
  private wake: (() => void) | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  /** Says whether an accepted plan can be applied. Empty data is no surprise to one that fills or empties the tree. */
  *waitFor({ before, after, change }: Plan): Task<boolean> {
    const expectsNodes = this.expectsNodes(!!before.roots.length && !!after.roots.length);
    if ((yield* this.waitForData(expectsNodes)) || !expectsNodes) return true;
    return this.store.mounted && stepsOf(change).every((step) => step.type === 'insert' && step.parentKey === null);
  }

  /** Says whether the data is there. Without `loading`, it waits only if the edit `leavesSome` nodes, and not past a new edit. */
  *waitForData(leavesSome: boolean): Task<boolean> {
    const { store } = this;
    if (!isEmpty(store)) return true;
    const turns = store.part(Turns);
    const lastJob = turns.jobs.at(-1);
    let isOverdue = !this.expectsNodes(leavesSome);
    const timer = setTimeout(() => {
      isOverdue = true;
      this.resume();
    }, PATIENCE_MS);
    while (isEmpty(store) && store.mounted && (store.props.loading || (!isOverdue && turns.jobs.at(-1) === lastJob)))
      yield new Promise<void>((resolve) => (this.wake = resolve));
    clearTimeout(timer);
    return !isEmpty(store);
  }

  /** Runs after each commit. */
  resume(): void {
    const { main, reported } = this.store.state.data;
    if (main.index.roots.length && !reported.length) this.store.part(LastReport).isEmpty = false;
    this.wake?.();
    this.wake = undefined;
  }

  dispose(): void {
    this.resume();
  }

  private expectsNodes(leavesSome: boolean): boolean {
    return leavesSome && !this.store.part(LastReport).isEmpty;
  }
}
