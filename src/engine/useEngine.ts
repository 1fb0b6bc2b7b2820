import { useContext, useInsertionEffect, useMemo, useReducer, useState } from 'react';
import { UnstableContext } from '../compat/UnstableContext';
import type { Features } from '../core/chunks/withChunk';
import { Focus } from '../core/Focus';
import { Scroller } from '../core/Scroller';
import { withDefaults } from '../core/state/props';
import type { Snapshot } from '../core/state/Snapshot';
import { Store } from '../core/Store';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import type { Node } from '../model/index/TreeIndex';
import type { TreeProps, TreeRef } from '../types';
import { createApi } from './createApi';
import { derive } from './derive';

/** What stays the same for a tree's whole life. */
export interface TreeHandle {
  readonly store: Store;
  readonly api: TreeRef<Node>;
}

function useLifetime(store: Store): void {
  useInsertionEffect(() => {
    store.mounted = true;
    return () => {
      store.mounted = false;
      // A tree that is removed while hidden has no layout effects left.
      queueMicrotask(() => store.release());
    };
  }, [store]);
  // Aborting a load runs the app's listeners, which may not set state in an insertion effect.
  useLayoutEffect(() => () => store.release(), [store]);
}

/** Derives the snapshot to render, and hands it to the store when React commits. */
export function useStore(given: TreeProps<Node>, features: Features): [TreeHandle, Snapshot] {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [tree] = useState((): TreeHandle => {
    const store = new Store(render, features);
    return { store, api: createApi(store) };
  });
  const { store } = tree;
  const { nodeDisabled } = useContext(UnstableContext);
  const props = useMemo(() => withDefaults(given, nodeDisabled, features.editing), [given, nodeDisabled, features]);
  const { state: latest, version } = store;
  const state = useMemo(() => (latest?.props === props ? latest : derive(latest, props)), [latest, props]);

  // Insertion effects run before any layout effect, the rows' and the app's too, and StrictMode does not repeat them.
  useInsertionEffect(() => store.commit(state, version));
  useLifetime(store);
  useLayoutEffect(() => {
    store.runTasks();
    features.editing.current?.resume(store);
    store.part(Scroller).retry();
    store.part(Focus).recover();
  });
  return [tree, state];
}
