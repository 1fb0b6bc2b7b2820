import { childWithKey, limitError, placeAfter, placeAt, placeBefore, slotOfParent } from '../commands/place';
import { topmost } from '../commands/choose';
import { withField } from '../data/nodes';
import { TreeError } from '../data/TreeError';
import type { Key, Place } from '../data/types';
import { planChange } from '../commands/plan';
import { nodeRowId } from '../model/rowIds';
import { NONE, type Node, ROOT } from '../model/TreeIndex';
import { isLeaf, textAt, textOf } from '../state/queries';
import type { Editing, Snapshot } from '../state/Snapshot';
import { moveCursor } from './cursor';
import { EditQueue } from './EditQueue';
import { allows, canEdit, editableTops, makeNode } from './editRules';
import { openAncestors, setOpen } from './expansion';
import { Scroller } from './Scroller';
import type { Store } from './Store';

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

function openEditor(store: Store, editing: Editing): void {
  const { search } = store.state;
  store.update({
    editing,
    notice: undefined,
    search: search && { ...search, spared: [...search.spared, editing.key] },
  });
  const slot = store.state.index.find(editing.key);
  if (slot !== NONE) openAncestors(store, slot);
  moveCursor(store, nodeRowId(editing.key));
  store.part(Scroller).scrollTo({ id: nodeRowId(editing.key) });
}

/** Leaves the field that is open, which commits it. Says whether there is none now. */
function closeEditor(store: Store): boolean {
  const field = store.list.current?.querySelector<HTMLInputElement>('input[data-title-field]');
  if (store.state.editing && field) finishEditing(store, field.value);
  return !store.state.editing || !field;
}

export function startRename(store: Store, slot: number): void {
  const { state } = store;
  if (slot === NONE || !allows(state, 'rename', slot) || !canEdit(store)) return;
  const key = state.index.key(slot);
  if (key !== state.editing?.key && closeEditor(store)) openEditor(store, { key, text: textAt(state, slot) });
}

export function startCreate(store: Store, placeOf: () => Place, init?: Partial<Node>): void {
  if (!canEdit(store) || !closeEditor(store)) return;
  void attempt(store, () => {
    const { state } = store;
    const { index, props } = state;
    const place = placeOf();
    const parent = slotOfParent(index, place.parentKey);
    if (!allows(state, 'create', parent)) return;
    const node = makeNode(state, { parent: parent === ROOT ? null : index.node(parent), index: place.index, init });
    const draft = { type: 'insert' as const, cause: 'edit' as const, nodes: [node], ...place };
    planChange(index, draft, { limits: props });
    openEditor(store, { key: node[index.fields.key] as Key, text: textOf(props, index, node), draft });
  });
}

export function createNear(store: Store, slot: number): void {
  startCreate(store, () => placeNear(store.state, slot));
}

/** Commits what was typed, or cancels for `undefined`. A title that `validateTitle` refuses keeps the field open. */
export function finishEditing(store: Store, typed: string | undefined): void {
  const { editing, index, props } = store.state;
  if (!editing) return;
  const { key, draft } = editing;
  const slot = index.find(key);
  const title = typed?.trim();
  const unchanged = title === undefined || slot === NONE || (!draft && title === textAt(store.state, slot));
  const error = !unchanged && props.validateTitle?.(title, index.node(slot));
  if (error) return store.update({ editing: { ...editing, error } });
  if (unchanged || !title) return store.update({ editing: undefined });

  const onRefused = (message: string | undefined): boolean => {
    const { state } = store;
    const place = draft ? draft.parentKey : key;
    if (state.editing || (place !== null && state.index.find(place) === NONE)) return false;
    openEditor(store, { ...editing, text: title, error: message });
    return true;
  };
  const change = draft
    ? { ...draft, nodes: [withField(draft.nodes[0], index.fields.title, title)] }
    : { type: 'rename' as const, cause: 'edit' as const, key, title };
  void store.part(EditQueue).submit(change, { shown: !!draft, patch: { editing: undefined }, onRefused });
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

export function openParent(store: Store, { parentKey }: Place): void {
  if (parentKey !== null) setOpen(store, store.slotsOf(parentKey), true);
}
