import { useState } from 'react';
import { Focus } from '../core/Focus';
import { Scroller } from '../core/Scroller';
import type { Store } from '../core/Store';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import { loaderOf } from '../features/loading/loading';
import { closeMenu } from '../features/menu/closeMenu';
import type { TopRow } from '../viewport/types';

/** Ends what only makes sense on the page. Loads, edits and all other state go on. */
function forgetView(store: Store): void {
  closeMenu(store);
  // A removed element gets no blur event. The cursor of a tree that had no focus belongs to a combobox, and stays.
  if (store.state.focused) store.part(Focus).leave();
  store.part(Scroller).forgetView();
  loaderOf(store)?.onRangeChange(0, 0);
}

function connectView(store: Store): () => void {
  for (const listener of store.viewListeners) listener();
  store.part(Scroller).awaitView();
  return () => {
    if (!store.mounted) return;
    store.lastTop = store.top;
    // StrictMode and Suspense also clean up effects, but the list is back by the next commit.
    store.afterCommit(() => store.mounted && !store.list.current && forgetView(store));
  };
}

/** Tells the store when its view comes and goes. Gives the row that was at the top of the last view. */
export function useViewLifetime(store: Store): TopRow | null | undefined {
  useLayoutEffect(() => connectView(store), [store]);
  return useState(store.lastTop)[0];
}
