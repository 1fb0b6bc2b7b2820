import { placeAt, slotOfParent } from '../commands/place';
import { entityView, flattenNodesOf } from '../compat/entityView';
import { withLazyFields } from '../compat/lazyFields';
import type { Key } from '../data/types';
import { nodeRowId } from '../model/rowIds';
import { NONE, type Node, type TreeIndex } from '../model/TreeIndex';
import { workingIndex } from '../state/deriveData';
import { reportChecks } from '../state/homeChecks';
import { activeId, keyOfRow } from '../state/queries';
import type { Snapshot } from '../state/Snapshot';
import type { Keys, LegacyState, TreeRef } from '../types';
import { check } from './checking';
import { clip, paste } from './clipboard';
import { applyFromServer } from './commitChange';
import { cursorSlot, focusRow } from './cursor';
import { move, placeNear, remove, startCreate, startRename } from './editing';
import { EditQueue } from './EditQueue';
import { allows, targetsOf } from './editRules';
import { collapseAll, expandAll, setExpandedKeys, setOpen } from './expansion';
import { handleKey } from './keyboard';
import { Loader } from './Loader';
import { Reveal } from './Reveal';
import { stateOf } from './savedState';
import { Scroller } from './Scroller';
import { goToMatch } from './searching';
import { deselect, select, selectAll } from './selection';
import type { Store } from './Store';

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

type Readers = 'getNode' | 'getParent' | 'getPath' | 'getCount' | 'getCheckedKeys' | 'getTreeData' | 'getState';

/** The ref's reading methods, over any snapshot. */
export function createReaders(store: Store, read: () => Snapshot): Pick<TreeRef<Node>, Readers> {
  const parentOf = (index: TreeIndex, slot: number): Node | null | undefined =>
    slot === NONE ? undefined : (index.nodes.get(index.parent(slot)) ?? null);
  return {
    getNode: (key) => read().index.nodes.get(read().index.find(key)),
    getParent: (key) => parentOf(read().index, read().index.find(key)),
    getPath(key) {
      const { index } = read();
      return index.path(index.find(key)).map((slot) => index.node(slot));
    },
    getCount() {
      const { index } = read();
      index.advance(Infinity);
      return index.size;
    },
    getCheckedKeys(strategy) {
      const state = read();
      return reportChecks(state, state.checks.value, strategy ?? state.props.checkStrategy).keys();
    },
    getTreeData: () => workingIndex({ ...read().data, results: undefined }).roots as Node[],
    getState: () => stateOf(read(), store.viewport.current?.getTop()),
  };
}

export function createApi(store: Store): TreeRef<Node> {
  const orTargets = (keys?: Keys): number[] => (keys === undefined ? targetsOf(store.state) : store.slotsOf(keys));
  /** With a loader, a key may get its state before its node has come. */
  const expected = (keys: Keys): number[] => store.slotsOf(keys, !!(store.props.loadChildren || store.props.loadData));
  const travel = (way: 'undo' | 'redo'): Promise<boolean> =>
    allows(store.state, 'undo', NONE) ? store.part(EditQueue).travel(way) : Promise.resolve(false);

  const api: TreeRef<Node> = {
    ...createReaders(store, () => store.state),

    expand: (keys) => setOpen(store, expected(keys), true),
    collapse: (keys) => setOpen(store, store.slotsOf(keys, true), false),
    expandAll: (depth) => expandAll(store, depth),
    collapseAll: () => collapseAll(store),

    select: (keys, options) => select(store, expected(keys), !!options?.replace),
    deselect: (keys) =>
      deselect(store, keys === undefined ? store.latest('selected').list.slots : store.slotsOf(keys, true)),
    selectAll: () => selectAll(store),
    check: (keys) => check(store, store.slotsOf(keys, true), true),
    uncheck: (keys) =>
      check(
        store,
        keys === undefined ? Array.from(store.latest('checks').list.slots) : store.slotsOf(keys, true),
        false,
      ),
    focus: (key) => focusRow(store, key === undefined ? undefined : nodeRowId(key)),

    scrollTo(target) {
      if (target == null) return;
      const options = typeof target === 'number' ? { top: target } : target;
      const { key, autoExpand } = options;
      if (autoExpand && key != null) setOpen(store, store.slotsOf(key), true, { silent: true });
      store.part(Scroller).scrollTo({ ...options, id: key == null ? undefined : nodeRowId(key) });
    },
    reveal: (keyOrPath, options) => store.part(Reveal).reveal(keyOrPath, options),

    rename: (key) => startRename(store, key === undefined ? cursorSlot(store.state) : store.state.index.find(key)),
    create: (parentKey, at, init) =>
      startCreate(
        store,
        () =>
          parentKey === undefined && at === undefined
            ? placeNear(store.state, cursorSlot(store.state))
            : placeAt(store.state.index, slotOfParent(store.state.index, parentKey), at),
        init,
      ),
    remove: (keys) => remove(store, orTargets(keys)),
    move: (keys, to, index) =>
      move(store, Array.isArray(keys) ? keys : [keys], to && typeof to === 'object' ? to : { parentKey: to, index }),
    cut: (keys) => clip(store, orTargets(keys), true),
    copy: (keys) => clip(store, orTargets(keys), false),
    paste: (parentKey, index) => paste(store, parentKey === undefined ? undefined : { parentKey, index }),
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    apply: (change) => applyFromServer(store, change),

    nextMatch: () => void goToMatch(store, 1),
    previousMatch: () => void goToMatch(store, -1),
    async reload(key) {
      if (store.props.loadChildren) await store.part(Loader).reload(key ?? null);
    },

    onKeyDown: (event) => handleKey(store, api, event, true),
    setExpandedKeys: (keys) => setExpandedKeys(store, keys),
    get state() {
      return legacyState(store.state);
    },
  };
  return api;
}
