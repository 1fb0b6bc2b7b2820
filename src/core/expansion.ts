import { KeyList, KeySet, type Slots } from '../model/index/KeyList';
import type { Key } from '../types';
import { nodeForCallback } from './eventNodes';
import { branchesOf, openable, openSiblingsOf } from './openSlots';
import { isLeaf } from './state/queries';
import type { Snapshot } from './state/Snapshot';
import type { Store } from './Store';

export interface OpenOptions {
  nativeEvent?: Event;
  /** No `onExpand`, and so no change if the keys are controlled. */
  silent?: boolean;
  /** Also acts on the nodes' descendants, as far as they are loaded. */
  deep?: boolean;
}

/** The slots that open or close together with these: all of a chain, and no section. */
function toggledWith({ rows, props }: Snapshot, slots: Slots): Slots {
  if (!props.compactFolders && !props.isSection) return slots;
  const all = new Set<number>();
  for (const slot of slots)
    if (!all.has(slot) && !rows.isSection(slot)) for (const each of [slot, ...rows.chainOf(slot)]) all.add(each);
  return [...all];
}

const canOpen = (state: Snapshot, slot: number): boolean => state.index.hasKids(slot) || !isLeaf(state, slot);

export function setOpen(
  store: Store,
  slots: Slots,
  open: boolean,
  { nativeEvent, silent, deep }: OpenOptions = {},
): void {
  const { state } = store;
  const { props, search, index } = state;
  const before = store.latest('expanded');
  const asked = toggledWith(state, deep ? branchesOf(index, slots, (slot) => canOpen(state, slot)) : slots);
  const changing = asked.filter((slot) => (search ? state.open.get(slot) > 0 : before.has(slot)) !== open);
  if (!changing.length || (silent && state.expanded.prop && !search)) return;
  const [first] = changing;
  const node = nodeForCallback(state, first);

  if (store.rules.beforeToggle(store, changing, open)) return;
  // Rows that closed during a drag would move the others from under the pointer.
  const closesOthers = open && props.accordion && !state.drag;
  const others = closesOthers ? toggledWith(state, openSiblingsOf(index, before.list.slots, changing, asked)) : [];
  const next = open ? (others.length ? before.remove(others) : before).add(changing) : before.remove(changing);
  store.propose('expanded', next);
  if (!silent) props.onExpand?.(next.list.keys(), { node, expanded: open, nativeEvent: nativeEvent as MouseEvent });
}

export function toggleOpen(store: Store, slot: number, nativeEvent?: Event, deep?: boolean): void {
  setOpen(store, [slot], !store.state.rows.isOpen(slot), { nativeEvent, deep });
}

export function openAncestors(store: Store, slot: number): void {
  const { index, rows } = store.state;
  setOpen(store, index.path(index.parent(rows.firstOf(slot))), true);
}

export function expandAll(store: Store, depth?: number): void {
  const { state } = store;
  const { index, props } = state;
  const levels = typeof depth === 'number' ? depth : undefined;
  const readsLeaves = !index.complete || index.hasEmptyFolders || props.loadChildren || props.loadData;
  setOpen(store, openable(index, readsLeaves ? (slot) => canOpen(state, slot) : undefined, levels), true);
}

export function collapseAll(store: Store): void {
  const { search, open } = store.state;
  setOpen(store, search ? open.slotsWith(1) : store.latest('expanded').list.slots, false);
}

export function setExpandedKeys(store: Store, keys: readonly Key[]): void {
  const { index, expanded } = store.state;
  if (!expanded.prop) store.propose('expanded', KeySet.of(index.table, KeyList.read(index, keys).slots));
}

/** Opens or closes nodes with no `onExpand` and no load, also during a search. Controlled keys stay as they are. */
export function setOpenQuietly(store: Store, slots: Slots, open: boolean): void {
  const { value, prop } = store.state.expanded;
  if (!prop) store.propose('expanded', open ? value.add(slots) : value.remove(slots));
}
