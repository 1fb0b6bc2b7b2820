import { withLazyFields } from '../compat/lazyFields';
import { KeySet, type Slots } from '../model/index/KeyList';
import { SlotBuffer } from '../model/index/SlotBuffer';
import { NONE, ROOT } from '../model/index/TreeIndex';
import { walk } from '../model/index/walk';
import { rowIdOf, slotOfRow } from '../model/rows/rowIds';
import type { RowId } from '../model/rows/RowList';
import { knownNodes, nodeAsClicked } from './eventNodes';
import { nearestPlace } from './state/places';
import { canSelect, filterOf } from './state/queries';
import type { Snapshot } from './state/Snapshot';
import type { Store } from './Store';

export interface Modifiers {
  shiftKey?: boolean;
  ctrlKey?: boolean;
  metaKey?: boolean;
}

/** Makes `next` the selection, unless it is that already. `about` is the node to report; else the first that changed. */
export function setSelection(store: Store, next: KeySet, about?: number, nativeEvent?: Event): void {
  const { state } = store;
  const before = store.latest('selected');
  const changed =
    next.list.slots.find((slot) => !before.has(slot)) ?? before.list.slots.find((slot) => !next.has(slot));
  if (changed === undefined) return;
  const slot = about ?? changed;
  const node = nodeAsClicked(store, slot, nativeEvent);
  store.propose('selected', next);
  state.props.onSelect?.(
    next.list.keys(),
    withLazyFields(
      { event: 'select' as const, selected: next.has(slot), node, nativeEvent: nativeEvent as MouseEvent },
      { selectedNodes: () => knownNodes(state, next.list.slots) },
    ),
  );
}

/** The slots that can be selected or are not in the data. */
function selectableOf(state: Snapshot, slots: Slots): Int32Array {
  const { index, props, rows } = state;
  // Without these a node's own fields decide, and a loop that reads only them is several times as quick.
  const hasRules =
    !props.selectable || props.disabled || props.nodeDisabled || props.isDisabled || props.leavesOnly || rows.sections;
  const allowed = new Int32Array(slots.length);
  let count = 0;
  for (let i = 0; i < slots.length; i++) {
    const node = index.nodes.get(slots[i]);
    if (!node || !(hasRules || node.disabled || node.selectable === false) || canSelect(state, slots[i]))
      allowed[count++] = slots[i];
  }
  return allowed.subarray(0, count);
}

export function select(store: Store, slots: Slots, replace: boolean, about?: number, event?: Event): void {
  const { state } = store;
  const allowed = selectableOf(state, slots);
  if (slots.length && !allowed.length) return;
  const { multiple } = state.props;
  const base = replace || !multiple ? KeySet.of(state.index.table) : store.latest('selected');
  setSelection(store, base.add(multiple ? allowed : allowed.slice(0, 1)), about, event);
}

export function deselect(store: Store, slots: Slots, event?: Event): void {
  setSelection(store, store.latest('selected').remove(slots), undefined, event);
}

export function toggleSelected(store: Store, slot: number, event?: Event): void {
  if (!canSelect(store.state, slot)) return;
  const selected = !store.latest('selected').has(slot);
  store.anchor = { id: rowIdOf(store.state.index, slot), selected };
  if (selected) select(store, [slot], false, slot, event);
  else deselect(store, [slot], event);
}

/** The anchor's row, unless the app has removed or deselected it since. */
export function anchorOf({ anchor, state: { index, selected } }: Store): RowId | undefined {
  const slot = slotOfRow(index, anchor?.id);
  const holds = !anchor?.selected || selected.value.has(slot) || selected.offer?.value.has(slot);
  return slot !== NONE && holds ? anchor?.id : undefined;
}

/** Selects the rows from the anchor to a slot. */
export function selectRange(store: Store, slot: number, replace: boolean, event?: Event): void {
  const { rows, index, selected } = store.state;
  const to = rows.indexOf(slot);
  const id = anchorOf(store) ?? rowIdOf(index, selected.value.list.slots.findLast((each) => index.has(each)) ?? slot);
  const anchor = rows.nearestIndexOfId(id);
  const start = slotOfRow(index, id);
  store.anchor = { id, selected: rows.indexOf(start) >= 0 && canSelect(store.state, start) };
  const from = anchor < 0 ? to : anchor;
  select(store, rows.slots(Math.min(from, to), Math.max(from, to) + 1), replace, slot, event);
}

/** Selects as a file manager does. */
export function selectReplacing(store: Store, slot: number, keys: Modifiers, event?: Event): void {
  const toggles = keys.ctrlKey || keys.metaKey;
  if (keys.shiftKey && store.props.multiple) return selectRange(store, slot, !toggles, event);
  if (toggles) return toggleSelected(store, slot, event);
  store.anchor = { id: rowIdOf(store.state.index, slot), selected: canSelect(store.state, slot) };
  select(store, [slot], true, slot, event);
}

export function selectAll(store: Store): void {
  if (!store.props.multiple) return;
  const { state } = store;
  const all = new SlotBuffer(state.index.size);
  walk(filterOf(state) ? state.rows : state.index, ROOT, (slot) => all.push(slot));
  select(store, all.slots, false);
}

/** The selected nodes that the search does not hide, each in its place nearest to the cursor. */
export function keptSelection(state: Snapshot): number[] {
  const { index, selected } = state;
  const filter = filterOf(state);
  return Array.from(selected.value.list.slots, (slot) => nearestPlace(state, slot)).filter(
    (slot) => index.has(slot) && (!filter || filter.keeps(index, slot)),
  );
}
