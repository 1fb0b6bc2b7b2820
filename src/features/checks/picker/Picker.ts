import type { Props } from '../../../core/state/props';
import type { Store } from '../../../core/Store';
import { quote, TreeError } from '../../../data/TreeError';
import type { Checks } from '../Checks';
import { AnswerReview } from './AnswerReview';
import { refusesClick } from './Forecast';
import { faultOf, isValidLimit, limitOf } from './limit';
import { ENGLISH } from './messages';

function problemOf({ maxChecked, checkable, multiple }: Props): string | undefined {
  if (maxChecked == null) return undefined;
  if (!isValidLimit(maxChecked)) return `maxChecked must be a number from 0, so ${quote(maxChecked)} is ignored.`;
  return multiple && !checkable ? 'maxChecked needs checkable, so the selection has no limit.' : undefined;
}

/** What `maxChecked` and `isDisabled` add to a tree's checks after its first render. */
export class Picker {
  private readonly store: Store;
  private reported: string | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  /** Called after each commit. */
  review(): void {
    const { store } = this;
    store.part(AnswerReview).start();
    if (store.props.maxChecked != null && !store.state.refusesClick) store.update({ refusesClick });
    const problem = problemOf(store.props);
    if (problem && problem !== this.reported) store.report(new TreeError('invalid-props', problem));
    this.reported = problem;
  }

  /** Call it before these nodes are checked or unchecked. */
  prepare(slots: readonly number[]): void {
    this.store.part(AnswerReview).confirm(slots);
  }

  /** Is `next` past the limit? Then the user is told, or the app if it asked through the ref. */
  refuses(before: Checks, next: Checks, slot: number, byUser: boolean): boolean {
    const { store } = this;
    const { props, index } = store.state;
    const fault = faultOf(store.state, before, next);
    if (!fault) return false;
    const max = limitOf(props);
    const key = index.key(slot);
    if (!byUser) {
      // The user has made this uncheck before the node arrived, and it was within the limit then.
      const isNoted = store.state.unchecked.some(({ keys }) => keys.some((each) => String(each) === String(key)));
      if (isNoted && !next.isChecked(slot)) return false;
      const why =
        fault === 'tooMany'
          ? 'would report more keys'
          : 'includes children that are not loaded, and may report more keys';
      store.report(
        new TreeError('limit', `The change to the check of ${quote(key)} ${why} than maxChecked (${max}).`, key),
      );
    } else if (fault === 'tooMany') store.announce((props.messages?.checkLimit ?? ENGLISH.checkLimit)(max));
    else store.announce(props.messages?.checkNotLoaded ?? ENGLISH.checkNotLoaded);
    return true;
  }
}
