import { usableHeight } from '../viewport/scrollPort';
import { watchUser } from '../viewport/watchUser';
import type { Store } from './Store';

interface Options {
  /** The work will take focus, so a press or a key anywhere on the page ends it. */
  anywhere?: boolean;
  /** Keys in the tree do not end the work. */
  ignoresKeys?: boolean;
}

/**
 * For work that will move the view later. The user's next click, key or scroll aborts the controller.
 * Whoever asked for it aborts it when the work is done, which ends the listening.
 */
export function untilUserActs(store: Store, { anywhere, ignoresKeys }: Options = {}): AbortController {
  const work = new AbortController();
  const { signal } = work;
  const onInput = ({ type }: Event, inTree: boolean): void => {
    if (!(ignoresKeys && inTree && type === 'keydown')) work.abort();
  };
  // Some scrolling comes with no other event, such as a screen reader's.
  const onScroll = (): void => {
    if (store.viewport.current?.wasScrolled?.()) work.abort();
  };
  const watchView = (): void => {
    const list = store.list.current;
    if (!list) return;
    watchUser(list, usableHeight(store.props.height), signal, onInput, anywhere);
    list.addEventListener('scroll', onScroll, true);
    signal.addEventListener('abort', () => list.removeEventListener('scroll', onScroll, true));
  };
  watchView();
  store.viewListeners.add(watchView);
  signal.addEventListener('abort', () => store.viewListeners.delete(watchView));
  return work;
}
