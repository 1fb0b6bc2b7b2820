import type { Store } from '../../../core/Store';
import { ROOT } from '../../../model/index/TreeIndex';
import { walk } from '../../../model/index/walk';
import { DisabledAnswers } from '../DisabledAnswers';
import { fillChecks } from '../fillChecks';

/** This many answers are reviewed before the page is painted, and the rest in later slices. */
const AT_ONCE = 500;
const PER_SLICE = 20_000;
/** Renders that follow each other within this time share one review of the rest. */
const DELAY_MS = 100;

const isOutdated = (known: DisabledAnswers, slot: number): boolean =>
  known.answers.get(slot) > 0 && known.has(slot) !== !!known.test(known.index.node(slot));

/**
 * Asks `isDisabled` again about the nodes that the checks rest on, after the function or the nodes have changed. If an
 * answer differs, the checks are filled again. Rows do not depend on this, since each asks for itself.
 */
export class AnswerReview {
  private readonly store: Store;
  /** Where in `asked` the review goes on. It goes round, so constant renders cannot keep it from the end. */
  private next = 0;
  /** How many of `asked` are still to be reviewed. */
  private left = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  /** Called after each commit. */
  start(): void {
    const { disabledAnswers: known, index, props } = this.store.state;
    if (!known || !props.isDisabled || (known.test === props.isDisabled && known.index === index)) return;
    known.test = props.isDisabled;
    known.index = index;
    this.left = known.asked.length;
    this.review(AT_ONCE, DELAY_MS);
  }

  /** Reviews at once what a check of these nodes depends on: their subtrees, their ancestors and the unchecked beside those. */
  confirm(slots: readonly number[]): void {
    this.start();
    const { disabledAnswers: known, index, props } = this.store.state;
    if (!known || !this.left || props.checkStrictly) return;
    const checks = this.store.latest('checks');
    const parents = new Set<number>();
    let outdated = false;
    const review = (slot: number): boolean => !(outdated ||= isOutdated(known, slot));
    for (const slot of slots.filter((each) => index.has(each))) {
      if (review(slot)) walk(index, slot, review);
      for (let at = index.parent(slot); at !== ROOT && !parents.has(at); at = index.parent(at)) parents.add(at);
    }
    for (const parent of parents) {
      review(parent);
      for (const kid of index.kids(parent)) if (!checks.isChecked(kid)) review(kid);
    }
    if (outdated) this.forget();
  }

  dispose(): void {
    clearTimeout(this.timer);
  }

  private review(budget: number, delay: number): void {
    const known = this.store.state.disabledAnswers;
    if (!known?.asked.length) this.left = 0;
    for (let i = 0; known && i < budget && this.left; i++, this.left--) {
      this.next = (this.next + 1) % known.asked.length;
      if (isOutdated(known, known.asked[this.next])) return this.forget();
    }
    if (!this.left) return;
    // `asked` may grow before the next slice, and going round must still reach all that were in it.
    const { length } = (known as DisabledAnswers).asked;
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      if (this.left) this.left += Math.max(0, (this.store.state.disabledAnswers?.asked.length ?? 0) - length);
      this.review(PER_SLICE, 0);
    }, delay);
  }

  private forget(): void {
    const { store } = this;
    const { index, props, checks } = store.state;
    const latest = store.latest('checks');
    this.left = 0;
    store.update({ disabledAnswers: props.isDisabled && new DisabledAnswers(index, props.isDisabled) });
    // The next command builds on an offer that the app has not answered yet.
    if (latest !== checks.value)
      store.propose('checks', fillChecks(store.state, store.state.checks.value.rules, latest.list.slots));
  }
}
