import { topmost } from '../commands/choose';
import { childWithKey, limitError, placeAfter, placeAt, placeBefore, slotOfParent } from '../commands/place';
import { planChange, slotToEdit } from '../commands/plan';
import { DataLoads } from '../controller/DataLoads';
import { allows } from '../controller/editRules';
import { setOpen } from '../controller/expansion';
import type { Store } from '../controller/Store';
import { TreeError } from '../data/TreeError';
import type { Key, Place } from '../data/types';
import { type Node, NONE, ROOT } from '../model/TreeIndex';
import { eventNode, isLeaf, textAt, textOf } from '../state/queries';
import type { Snapshot } from '../state/Snapshot';
import { EditQueue } from './EditQueue';
import { canEdit, editableTops, makeNode } from './prepare';
import { TitleEditor } from './TitleEditor';

/** Runs the start of an edit. A `TreeError` refuses it. */
export function attempt(store: Store, start: () => Promise<boolean> | void): Promise<boolean> {
  try {
    return start() ?? Promise.resolve(false);
  } catch (error) {
    if (!(error instanceof TreeError)) throw error;
    store.part(EditQueue).refuse(error);
    return Promise.resolve(false);
  }
}

/** Where something new goes, seen from a row: into a folder, or else after the row. */
export function placeNear(state: Snapshot, slot: number, beside = false): Place {
  const { index, props } = state;
  if (slot === NONE) return placeBefore(index, ROOT, NONE);
  const isFolder = !isLeaf(state, slot) || !!index.childrenOf(slot);
  const inside = !beside && isFolder && !limitError(index, slot, () => 1, props);
  return inside ? placeBefore(index, slot, NONE) : placeAfter(index, slot);
}

export function startRename(store: Store, slot: number): void {
  const { state } = store;
  if (slot === NONE || !allows(state, 'rename', slot) || !canEdit(store)) return;
  const editor = store.part(TitleEditor);
  const key = state.index.key(slot);
  if (key === state.editing?.key) return editor.resume();
  void attempt(store, () => {
    slotToEdit(state.index, key);
    if (editor.makeWay()) editor.open({ key, text: textAt(state, slot) });
  });
}

export function startCreate(store: Store, placeOf: () => Place, init?: Partial<Node>): void {
  if (!canEdit(store) || !store.part(TitleEditor).makeWay()) return;
  void attempt(store, () => {
    const { state } = store;
    const { index, props } = state;
    const place = placeOf();
    const parent = slotOfParent(index, place.parentKey);
    if (!allows(state, 'create', parent)) return;
    const node = makeNode(state, { parent: parent === ROOT ? null : index.node(parent), index: place.index, init });
    const draft = { type: 'insert' as const, cause: 'edit' as const, nodes: [node], ...place };
    planChange(index, draft, { limits: props });
    openParent(store, place);
    store.part(TitleEditor).open({ key: node[index.fields.key] as Key, text: textOf(props, index, node), draft });
  });
}

export function remove(store: Store, slots: readonly number[]): Promise<boolean> {
  const { state } = store;
  const keys = editableTops(state, 'delete', slots).map((slot) => state.index.key(slot));
  return keys.length ? store.part(EditQueue).submit({ type: 'delete', cause: 'edit', keys }) : Promise.resolve(false);
}

/** Completes a place from its parent, and its next sibling or its index. */
export function completePlace(
  { index }: Snapshot,
  to: Pick<Place, 'parentKey'> & Partial<Place>,
  moving?: number[],
): Place {
  const parent = slotOfParent(index, to.parentKey);
  const before = childWithKey(index, parent, to.beforeKey);
  return before === NONE ? placeAt(index, parent, to.index, moving) : placeBefore(index, parent, before, moving);
}

export function move(
  store: Store,
  keys: readonly Key[],
  to: Pick<Place, 'parentKey'> & Partial<Place>,
): Promise<boolean> {
  return attempt(store, () => {
    const { state } = store;
    const slots = keys.map((key) => slotOfParent(state.index, key));
    const tops = new Set(topmost(state.index, slots));
    const moving = [...new Set(slots)].filter((slot) => tops.has(slot));
    const place = completePlace(state, to, moving);
    return store
      .part(EditQueue)
      .submit({ type: 'move', cause: 'edit', keys: moving.map((slot) => state.index.key(slot)), ...place });
  });
}

/** Call it before the edit: `loadData` is not asked about a folder that has a child. */
export function openParent(store: Store, { parentKey }: Place): void {
  const [slot] = parentKey === null ? [] : store.slotsOf(parentKey);
  if (!slot) return;
  setOpen(store, [slot], true);
  if (store.props.loadData) void store.part(DataLoads).load(eventNode(store.state, slot), true);
}
