// What the user sees and hears after an edit.
import { keysOf, type Plan } from '../commands/plan';
import { withKeys } from '../commands/renameKeys';
import type { Key } from '../data/types';
import { KeySet } from '../model/KeyList';
import { nodeRowId } from '../model/rowIds';
import { NONE } from '../model/TreeIndex';
import { messageOf } from '../state/props';
import { keyOfRow, textOf } from '../state/queries';
import { stepsOf } from '../data/steps';
import { moveCursor } from './cursor';
import { setOpen } from './expansion';
import { setSelection } from './selection';
import type { Store } from './Store';

function wordsFor({ props }: Store, { change, before, after }: Plan): string {
  if (change.cause === 'undo' || change.cause === 'redo')
    return messageOf(props, change.cause === 'undo' ? 'undone' : 'redone');
  if (change.type === 'rename') return messageOf(props, 'renamed')(change.title);
  if (change.type === 'update' || change.type === 'batch') return messageOf(props, 'changed');
  const keys = keysOf(change, after.fields.key);
  const index = change.type === 'delete' ? before : after;
  const name = ({ insert: 'added', delete: 'deleted', move: 'moved' } as const)[change.type];
  return messageOf(props, name)(keys.length, textOf(props, index, index.node(index.find(keys[0]))));
}

/** Announces an edit, and takes the cursor to what an undo or a paste brought. */
export function showEdit(store: Store, plan: Plan): void {
  store.announce(wordsFor(store, plan));
  const { index, rows, editing } = store.state;
  const [step] = stepsOf(plan.change);
  if (editing || step.type === 'delete' || (step.cause === 'edit' && step.type !== 'insert')) return;
  const [key] = keysOf(step, index.fields.key);
  const place = 'parentKey' in step ? step.parentKey : key;
  const slot = place === null ? NONE : index.find(place);
  const shown = place === null || (slot !== NONE && rows.indexOf(slot) >= 0 && (place === key || rows.isOpen(slot)));
  // A new node had the cursor while it was named, unless the user has gone on since.
  if (shown && (step.cause !== 'edit' || index.find(key) === NONE)) moveCursor(store, nodeRowId(key));
}

/** Hands the state of draft nodes on to the keys that the server gave them. `cursor` is where the cursor was. */
export function followKeys(store: Store, keys: ReadonlyMap<string, Key>, cursor: string | null): void {
  const { editing, index } = store.state;
  const now = (key: Key): Key => keys.get(String(key)) ?? key;
  const slotNow = (slot: number): number => index.reserve(now(index.key(slot)));
  if (editing)
    store.update({
      editing: { ...editing, key: now(editing.key), draft: editing.draft && withKeys(editing.draft, keys) },
    });
  const active = keyOfRow(store.state, cursor);
  if (active !== null && keys.has(String(active))) moveCursor(store, nodeRowId(now(active)));
  setOpen(
    store,
    store
      .latest('expanded')
      .list.slots.map(slotNow)
      .filter((slot) => !store.latest('expanded').has(slot)),
    true,
  );
  setSelection(store, KeySet.of(index.table, store.latest('selected').list.slots.map(slotNow)));
}
