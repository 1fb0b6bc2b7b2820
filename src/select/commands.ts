// What the user can do to the value.
import type { MouseEvent } from 'react';
import { toggleOpen } from '../core/expansion';
import { deselect, select as selectSlots, toggleSelected } from '../core/selection';
import { canCheck, canSelect, hasCheckbox, isDisabled, isLeaf, knownNode, onlyOpens } from '../core/state/queries';
import type { Snapshot } from '../core/state/Snapshot';
import type { Key } from '../data/types';
import { check, toggleChecked } from '../features/checks/checking';
import { activate, activeSlot } from '../input/navigation';
import { clickTargetOf } from '../input/pointer';
import { KeyList } from '../model/index/KeyList';
import { NONE } from '../model/index/TreeIndex';
import { selectMessageOf } from './messages';
import { type Select, takesSeveral } from './Select';
import { fullText, labelOf, rememberPick } from './useLabels';

export const canPick = (state: Snapshot, slot: number): boolean =>
  state.props.checkable ? canCheck(state, slot) : canSelect(state, slot);

/** What Enter does to the active row: it picks it, or opens it if it cannot be picked, or retries a failed load. */
export function pickActive(select: Select): void {
  const { store } = select.tree;
  const { state } = store;
  const slot = activeSlot(store);
  if (slot === NONE) activate(store);
  else if (!canPick(state, slot)) {
    if (!isLeaf(state, slot)) toggleOpen(store, slot);
  } else if (state.props.checkable) toggleChecked(store, [slot]);
  else if (state.props.multiple) toggleSelected(store, slot);
  else {
    selectSlots(store, [slot], true);
    select.setOpen(false);
  }
}

/** What a click on a row does in a select, before the tree checks or selects it. */
export function onRowClick(select: Select, event: MouseEvent<HTMLElement>, key: Key): void {
  const { store } = select.tree;
  const { state, props } = store;
  const slot = state.index.find(key);
  if (slot === NONE || clickTargetOf(store, event).owner !== 'tree') return;
  select.input.current?.focus();
  const wasToggled = props.expandAction === 'click' || onlyOpens(state, slot);
  if (!canPick(state, slot)) {
    if (!wasToggled && !isLeaf(state, slot)) toggleOpen(store, slot, event.nativeEvent);
  } else if (!takesSeveral(props)) select.setOpen(false);
}

export function checkClicked({ tree: { store } }: Select, key: Key, event: Event): void {
  toggleChecked(store, store.slotsOf(key), event);
}

/** After typing, a screen reader is back at the input and misses the row's new state, so the pick is announced. */
export function onPick(select: Select, key: Key, added: boolean, keys: readonly Key[]): void {
  const { props, search, tree } = select;
  if (key === undefined) return;
  if (search.text) {
    const text = fullText(labelOf(select, key));
    const total = takesSeveral(props) ? `, ${selectMessageOf(props, 'selectCount')(keys.length)}` : '';
    tree.store.announce(added ? text + total : selectMessageOf(props, 'selectRemoved')(text));
  }
  rememberPick(select, key, added, keys);
}

/** A disabled node's key cannot be taken out of several, as its row cannot be unchecked either. */
export function canRemove({ state, props, locked }: Select, slot: number): boolean {
  if (locked || !takesSeveral(props)) return !locked;
  const { index } = state;
  const node = index.has(slot) ? index.node(slot) : knownNode(state, index.key(slot));
  if (!node) return true;
  if (props.checkable && node.disableCheckbox) return false;
  return !(index.has(slot) ? isDisabled(state, slot) : node.disabled || props.isDisabled?.(node));
}

function takeOut(select: Select, slots: number[]): void {
  const { tree, state, chosen, props } = select;
  if (!props.checkable) return deselect(tree.store, slots);
  if (slots.every((slot) => !state.index.has(slot) || hasCheckbox(state, slot))) return check(tree.store, slots, false);
  // The app has put a node into the value that has no box to uncheck.
  const gone = new Set(slots);
  const kept = chosen.slots.filter((slot) => !gone.has(slot));
  select.change(new KeyList(chosen.table, kept));
}

export function removeKey(select: Select, slot: number): void {
  takeOut(select, [slot]);
  select.tree.store.announce(
    selectMessageOf(select.props, 'selectRemoved')(fullText(labelOf(select, select.chosen.table.keys[slot]))),
  );
}

/** Says whether there was a key to remove. */
export function removeLast(select: Select): boolean {
  const slot = select.chosen.slots.findLast((each) => canRemove(select, each));
  if (slot) removeKey(select, slot);
  return !!slot;
}

/** Empties the value, but for the keys of disabled nodes. Says whether there was a key to remove. */
export function clear(select: Select): boolean {
  const { chosen, tree, props } = select;
  const kept = chosen.slots.filter((slot) => !canRemove(select, slot));
  if (kept.length === chosen.slots.length) return false;
  select.change(new KeyList(chosen.table, kept));
  tree.store.announce(selectMessageOf(props, 'selectCleared'));
  return true;
}
