import { useContext, useId, useInsertionEffect, useMemo, useReducer, useState } from 'react';
import { UnstableContext } from '../compat/UnstableContext';
import { Focus } from '../core/Focus';
import { type Roles, TREE_ROLES } from '../core/roles';
import { Scroller } from '../core/Scroller';
import { withDefaults } from '../core/state/props';
import type { Snapshot } from '../core/state/Snapshot';
import { Store, type StoreRules } from '../core/Store';
import { useActiveRow } from '../core/useActiveRow';
import { useIndexing } from '../core/useIndexing';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import { useChecks } from '../features/checks/useChecks';
import { hasDragging } from '../features/drag/useDrag';
import { useEditing } from '../features/editing/useEditing';
import { loadOnOpen } from '../features/loading/loading';
import { Reveal } from '../features/loading/Reveal';
import { useLoader } from '../features/loading/useLoader';
import { usePaths } from '../features/paths/usePaths';
import { useGrowingChains } from '../features/rowExtras/useGrowingChains';
import { useSavedState } from '../features/savedState/useSavedState';
import { toggleDuringSearch } from '../features/search/changeSearch';
import { useSearch } from '../features/search/useSearch';
import type { Node } from '../model/index/TreeIndex';
import type { TreeProps, TreeRef } from '../types';
import type { ViewportProps } from '../viewport/types';
import { createApi } from './createApi';
import { derive } from './derive';

/** What stays the same for a tree's whole life. */
export interface TreeHandle {
  readonly store: Store;
  readonly api: TreeRef<Node>;
  readonly roles: Roles;
  /** The DOM ids of the rows begin with this. */
  readonly id: string;
}

/** A tree's state and behaviour at one render. Any number of renders may go by with no view. */
export interface Engine {
  readonly tree: TreeHandle;
  readonly state: Snapshot;
  /** What a view passes to its viewport, so that loading and the saved state follow the scrolling. */
  readonly scrolling: Pick<ViewportProps, 'onRangeChange' | 'restoreTop' | 'onTopChange'>;
}

const RULES: StoreRules = {
  derive,
  beforeToggle(store, slots, open) {
    const chain = store.state.rows.chainOf(slots[0]);
    if (open && slots.length <= chain.length) loadOnOpen(store, chain[chain.length - 1]);
    return toggleDuringSearch(store, slots, open);
  },
};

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
function useStore(given: TreeProps<Node>, roles: Roles): [TreeHandle, Snapshot] {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const id = useId();
  const [tree] = useState((): TreeHandle => {
    const store = new Store(render, RULES);
    return { store, api: createApi(store), roles, id };
  });
  const { store } = tree;
  const { nodeDisabled } = useContext(UnstableContext);
  const props = useMemo(() => withDefaults(given, nodeDisabled), [given, nodeDisabled]);
  const { state: latest, version } = store;
  const state = useMemo(() => (latest?.props === props ? latest : derive(latest, props)), [latest, props]);

  // Insertion effects run before any layout effect, the rows' and the app's too, and StrictMode does not repeat them.
  useInsertionEffect(() => store.commit(state, version));
  useLifetime(store);
  useLayoutEffect(() => {
    store.runTasks();
    store.part(Scroller).retry();
    store.part(Focus).recover();
  });
  return [tree, state];
}

interface EngineOptions {
  roles?: Roles;
  /** The app holds the ref, and so can edit at any time. */
  hasRef?: boolean;
}

/** All of a tree but its markup. `TreeView` shows it, and may mount and unmount while this lives on. */
export function useEngine(given: TreeProps<Node>, { roles = TREE_ROLES, hasRef = false }: EngineOptions = {}): Engine {
  const [tree, state] = useStore(given, roles);
  const { store } = tree;
  useEditing(store, state, hasRef || hasDragging(state.props));
  useIndexing(store, state);
  useActiveRow(store, state);
  useGrowingChains(store, state);
  useSearch(store, state, store.part(Reveal));
  usePaths(store, state);
  useChecks(store, state);
  const onRangeChange = useLoader(store, state);
  return { tree, state, scrolling: { onRangeChange, ...useSavedState(store, state) } };
}
