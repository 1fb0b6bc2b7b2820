import { usableHeight } from '../viewport/scrollPort';
import { watchUser } from '../viewport/watchUser';
import type { Store } from './Store';

interface Options {
  /** The work will take focus, so a press or a key anywhere on the page ends it. */
  anywhere?: boolean;
  /** Keys in the tree do not end the work. */
  sparesKeys?: boolean;
}

/**
 * For work that will move the view later. The user's next click, key or scroll aborts the controller.
 * Whoever asked for it aborts it when the work is done, which ends the listening.
 */
export function untilUserActs(store: Store, { anywhere, sparesKeys }: Options = {}): AbortController {
  const work = new AbortController();
  const list = store.list.current;
  if (!list) return work;
  const onInput = ({ type }: Event, inTree: boolean): void => {
    if (!(sparesKeys && inTree && type === 'keydown')) work.abort();
  };
  watchUser(list, usableHeight(store.props.height), work.signal, onInput, anywhere);
  // Some scrolling comes with no other event, such as a screen reader's.
  const onScroll = (): void => {
    if (store.viewport.current?.wasScrolled?.()) work.abort();
  };
  list.addEventListener('scroll', onScroll, true);
  work.signal.addEventListener('abort', () => list.removeEventListener('scroll', onScroll, true));
  return work;
}
