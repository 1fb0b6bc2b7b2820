import { cursorSlot } from '../../../core/cursor';
import { setOpen } from '../../../core/expansion';
import { workingIndex } from '../../../core/state/data';
import { nearestPlace } from '../../../core/state/places';
import { eventNode, isDisabled, isLeaf, textAt, textOf } from '../../../core/state/queries';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { quote, TreeError } from '../../../data/TreeError';
import type { Key, PartialPlace, Place } from '../../../data/types';
import { childWithKey, limitError, placeAfter, placeAt, placeBefore, slotOfParent } from '../../../model/changes/place';
import { planChange } from '../../../model/changes/plan';
import { slotToEdit } from '../../../model/changes/planStep';
import { topmost } from '../../../model/index/subtrees';
import { type Node, NONE, ROOT } from '../../../model/index/TreeIndex';
import { DataLoads } from '../../loading/DataLoads';
import { allows } from '../editRules';
import { afterRow } from '../queue/afterRow';
import { EditQueue, keyInFront } from '../queue/EditQueue';
import { leaving } from '../queue/leaving';
import { canEdit, editableTops, makeNode } from '../queue/prepare';
import { refuse } from '../queue/refusal';
import { afterLoaded, isUnplaced, withoutUnloadedSibling } from '../server/pagedPlace';
import { TitleEditor } from '../titles/TitleEditor';

/** Runs the start of an edit. An exception refuses it, be it the tree's own or one from the app's `createNode`. */
export function attempt(store: Store, start: () => Promise<boolean> | void): Promise<boolean> {
  try {
    return start() ?? Promise.resolve(false);
  } catch (error) {
    refuse(store, error);
    return Promise.resolve(false);
  }
}

/** Where something new goes, seen from a row: into a folder, or else after the row. */
export function placeNear(state: Snapshot, slot: number, beside = false, moving: readonly number[] = []): Place {
  const { index, props } = state;
  if (slot === NONE) return placeBefore(index, ROOT, NONE, moving);
  const isFolder = !isLeaf(state, slot) || !!index.childrenOf(slot);
  const inside = !beside && isFolder && !limitError(index, slot, () => 1, props);
  if (inside) return placeBefore(index, slot, NONE, moving);
  return afterRow(
    state,
    placeAfter(index, slot, moving),
    moving.map((each) => index.key(each)),
  );
}

export const disabledError = (key: Key): TreeError =>
  new TreeError('invalid-change', `${quote(key)} is disabled.`, key);

export function startRename(store: Store, slot: number): void {
  const { state } = store;
  if (slot === NONE || !allows(state, 'rename', slot) || !canEdit(store)) return;
  const editor = store.part(TitleEditor);
  const key = state.index.key(slot);
  if (key === state.editing?.key) return editor.resume();
  void attempt(store, () => {
    slotToEdit(state.index, key);
    editor.makeWayFor(() => editor.rename(key, textAt(state, slot)));
  });
}

export function startCreate(store: Store, placeOf: () => Place, init?: Partial<Node>): void {
  if (!canEdit(store)) return;
  const editor = store.part(TitleEditor);
  const start = (): void => {
    const { state } = store;
    const { index, props } = state;
    const place = placeOf();
    const parent = slotOfParent(index, place.parentKey);
    if (!allows(state, 'create', parent)) return;
    const node = makeNode(state, { parent: parent === ROOT ? null : index.node(parent), index: place.index, init });
    const draft = { type: 'insert' as const, cause: 'edit' as const, nodes: [node], ...place };
    planChange(index, draft, { limits: props });
    openParent(store, place);
    const key = node[index.fields.key] as Key;
    editor.open({ key, text: textOf(props, index, node), draft, afterKey: keyInFront(index, draft) });
  };
  void attempt(store, () => editor.makeWayFor(start));
}

/** `pointed` is the row that had the cursor. */
export function remove(store: Store, slots: readonly number[], pointed: number): Promise<boolean> {
  const { state } = store;
  const tops = editableTops(state, 'delete', slots);
  const keys = tops.map((slot) => state.index.key(slot));
  return keys.length
    ? store.part(EditQueue).submit({ type: 'delete', cause: 'edit', keys, ...leaving(state, tops, pointed) })
    : Promise.resolve(false);
}

/** Completes a place from its parent, and its next sibling or its index. */
export function completePlace({ index, data }: Snapshot, to: PartialPlace, moving: readonly number[] = []): Place {
  const parent = slotOfParent(index, to.parentKey);
  const before = childWithKey(index, parent, to.beforeKey);
  const keys = moving.map((slot) => index.key(slot));
  if (before !== NONE) {
    const place = placeBefore(index, parent, before, moving);
    // If that sibling moves too, the next one that stays may be in a page that is still to come.
    return isUnplaced(data, place.parentKey, index.key(before)) ? place : afterLoaded(data, index, place, keys);
  }
  const position = to.index ?? Infinity;
  return withoutUnloadedSibling(data, index, placeAt(index, parent, position, moving), keys, position);
}

export function move(store: Store, keys: readonly Key[], to: PartialPlace): Promise<boolean> {
  return attempt(store, () => {
    // An index counts the earlier edits too, even if the app's store has yet to show them.
    const { data, props } = store.state;
    const state =
      data.reported.length && !props.optimistic ? { ...store.state, index: workingIndex(data) } : store.state;
    const slots = keys.map((key) => nearestPlace(state, slotOfParent(state.index, key)));
    const off = slots.find((slot) => slot !== ROOT && isDisabled(state, slot));
    if (off) throw disabledError(state.index.key(off));
    const tops = new Set(topmost(state.index, slots));
    const moving = [...new Set(slots)].filter((slot) => tops.has(slot));
    const place = completePlace(state, to, moving);
    loadParent(store, place);
    return store.part(EditQueue).submit({
      type: 'move',
      cause: 'edit',
      keys: moving.map((slot) => state.index.key(slot)),
      ...leaving(state, moving, cursorSlot(state)),
      ...place,
    });
  });
}

/** Opens and loads the parent of a place. Call it before the edit, since `loadData` is not asked about a folder that has a child. */
function loadParent(store: Store, { parentKey }: Place): void {
  for (const slot of parentKey !== null && store.props.loadData ? store.slotsOf(parentKey) : [])
    void store.part(DataLoads).load(eventNode(store.state, slot), true);
}

export function openParent(store: Store, place: Place): void {
  if (place.parentKey !== null) setOpen(store, store.slotsOf(place.parentKey), true);
  loadParent(store, place);
}
