import { entityView, flattenNodesOf } from '../compat/entityView';
import { withLazyFields } from '../compat/lazyFields';
import { focusRow } from '../core/cursor';
import { collapseAll, expandAll, setExpandedKeys, setOpen } from '../core/expansion';
import { Scroller } from '../core/Scroller';
import { deselect, select, selectAll } from '../core/selection';
import { rowOfKey } from '../core/state/places';
import { activeId, keyOfRow } from '../core/state/queries';
import type { Snapshot } from '../core/state/Snapshot';
import type { Store } from '../core/Store';
import type { Key } from '../data/types';
import { checkMethodsOf } from '../features/checks/checking';
import { editMethodsOf } from '../features/editing/editCommands';
import { withLoader } from '../features/loading/loading';
import { Reveal } from '../features/loading/Reveal';
import { finderOf } from '../features/paths/usePaths';
import { goToMatch } from '../features/search/matches';
import { handlePassedKey } from '../input/keyboard';
import type { Node } from '../model/index/TreeIndex';
import type { BranchOptions, Keys, LegacyState, TreeRef } from '../types';
import { createReaders } from './readers';

const legacyState = (state: Snapshot): LegacyState<Node> =>
  withLazyFields(
    { treeData: state.index.roots as Node[], activeKey: keyOfRow(state, activeId(state)) },
    {
      expandedKeys: () => state.expanded.value.list.keys(),
      selectedKeys: () => state.selected.value.list.keys(),
      checkedKeys: () => state.checks.value.list.keys(),
      halfCheckedKeys: () => state.checks.value.half(state.index).keys(),
      loadedKeys: () => state.loaded.value.list.keys(),
      loadingKeys: () => [...state.loading].map((id) => keyOfRow(state, id) as Key),
      keyEntities: () => entityView(state.index),
      flattenNodes: () => flattenNodesOf(state.rows),
    },
  );

export function createApi(store: Store): TreeRef<Node> {
  /** With a loader, a key may get its state before its node has come. */
  const expected = (keys: Keys): number[] => store.slotsOf(keys, !!(store.props.loadChildren || store.props.loadData));

  const api: TreeRef<Node> = {
    ...createReaders(store, () => store.state),

    expand: (keys: Keys, options?: BranchOptions) => setOpen(store, expected(keys), true, { deep: options?.deep }),
    collapse: (keys: Keys, options?: BranchOptions) =>
      setOpen(store, store.slotsOf(keys, true), false, { deep: options?.deep }),
    expandAll: (depth) => expandAll(store, depth),
    collapseAll: () => collapseAll(store),

    select: (keys, options) => select(store, expected(keys), !!options?.replace),
    deselect: (keys) =>
      deselect(store, keys === undefined ? store.latest('selected').list.slots : store.slotsOf(keys, true)),
    selectAll: () => selectAll(store),
    ...checkMethodsOf(store),
    focus: (key) => focusRow(store, key === undefined ? undefined : rowOfKey(store.state, key)),

    scrollTo(target) {
      if (target == null) return;
      const options = typeof target === 'number' ? { top: target } : target;
      const { key, autoExpand } = options;
      if (autoExpand && key != null) setOpen(store, store.slotsOf(key), true, { silent: true });
      store.part(Scroller).scrollTo({ ...options, id: key == null ? undefined : rowOfKey(store.state, key) });
    },
    reveal: (keyOrPath, options) => store.part(Reveal).reveal(keyOrPath, options),

    ...editMethodsOf(store),

    nextMatch: () => void goToMatch(store, 1),
    previousMatch: () => void goToMatch(store, -1),
    async reload(key) {
      finderOf(store)?.reload();
      await withLoader(store, (loader) => loader.reload(key ?? null));
    },

    onKeyDown: (event) => handlePassedKey(store, api, event),
    setExpandedKeys: (keys) => setExpandedKeys(store, keys),
    get state() {
      return legacyState(store.state);
    },
  };
  return api;
}
