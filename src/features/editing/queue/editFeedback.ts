// What the user sees and hears after an edit.
import { moveCursor } from '../../../core/cursor';
import { setOpen } from '../../../core/expansion';
import { Scroller } from '../../../core/Scroller';
import { select, setSelection } from '../../../core/selection';
import { messageOf } from '../../../core/state/messages';
import { nearestPlace, rowOfKey } from '../../../core/state/places';
import { keyOfRow, textOf } from '../../../core/state/queries';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { untilUserActs } from '../../../core/untilUserActs';
import { stepsOf } from '../../../data/steps';
import type { Change, Key, Place } from '../../../data/types';
import { keysOf } from '../../../model/changes/keysOf';
import { childWithKey } from '../../../model/changes/place';
import type { Plan } from '../../../model/changes/plan';
import { KeySet } from '../../../model/index/KeyList';
import { type Node, NONE, ROOT } from '../../../model/index/TreeIndex';
import { rowIdOf } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import { check } from '../../checks/checking';
import { isNaming } from '../titles/isNaming';
import { isShown } from './commitChange';
import { GivenKeys, KeyHolders } from './GivenKeys';

function announcementOf({ props }: Store, { change, before, after }: Plan): string {
  if (change.cause === 'undo' || change.cause === 'redo')
    return messageOf(props, change.cause === 'undo' ? 'undone' : 'redone');
  if (change.type === 'rename') return messageOf(props, 'renamed')(change.title);
  if (change.type === 'update' || change.type === 'batch') return messageOf(props, 'changed');
  const keys = keysOf(change, after.fields.key);
  const index = change.type === 'delete' ? before : after;
  const name = ({ insert: 'added', delete: 'deleted', move: 'moved' } as const)[change.type];
  return messageOf(props, name)(keys.length, textOf(props, index, index.node(index.find(keys[0]))));
}

/** The row of a key, under this parent if it has a place there. */
function rowUnder(state: Snapshot, key: Key, parentKey: Key | null | undefined): RowId {
  const { index } = state;
  const parent =
    parentKey === undefined ? NONE : parentKey === null ? ROOT : nearestPlace(state, index.find(parentKey));
  const slot = childWithKey(index, parent, key);
  return slot === NONE ? rowOfKey(state, key) : rowIdOf(index, slot);
}

/** Takes the cursor to some nodes. Where selection follows the cursor it goes too, or Delete would act on the old one. */
export function goToNodes(store: Store, keys: readonly Key[], parentKey?: Key | null): void {
  moveCursor(store, rowUnder(store.state, keys[0], parentKey));
  if (store.props.selectionBehavior === 'replace') select(store, store.slotsOf(keys, true), true);
}

/** Scrolls to the nodes of an edit once the rows show it. */
export class ScrollToEdit {
  due: Change<Node> | undefined;

  constructor(private readonly store: Store) {}

  /** Runs after each commit. */
  settle(): void {
    const { store, due } = this;
    if (!due || !isShown(store.state, due)) return;
    this.due = undefined;
    const [key] = keysOf(due, store.state.index.fields.key);
    store.part(Scroller).scrollTo({ id: rowUnder(store.state, key, (stepsOf(due)[0] as Partial<Place>).parentKey) });
  }
}

/** Takes the cursor to flat results that an undo has brought back, once the search that is made again shows them. */
export class ReturningResults {
  private due: { keys: readonly Key[]; term: unknown; wait: AbortController } | undefined;

  constructor(private readonly store: Store) {}

  expect(keys: readonly Key[]): void {
    this.dispose();
    this.due = { keys, term: this.store.props.searchTerm, wait: untilUserActs(this.store) };
  }

  /** Runs after each commit. */
  settle(): void {
    const { store, due } = this;
    if (!due) return;
    const { state } = store;
    if (due.wait.signal.aborted || due.term !== state.props.searchTerm || isNaming(state) || state.menu)
      return this.dispose();
    const keys = due.keys.filter((key) => state.rows.indexOfId(rowOfKey(state, key)) >= 0);
    if (!keys.length) return;
    this.dispose();
    goToNodes(store, keys);
  }

  dispose(): void {
    this.due?.wait.abort();
    this.due = undefined;
  }
}

/**
 * Announces an edit, and shows what an undo, a paste or a drop brought. `cursor` is where the cursor was. `view` is
 * `false` if the user has moved on since the edit was asked for.
 */
export function showEdit(store: Store, plan: Plan, cursor: RowId | null, view: 'follow' | 'reveal' | false): void {
  store.announce(announcementOf(store, plan));
  const { index, menu } = store.state;
  const [step] = stepsOf(plan.change);
  if (isNaming(store.state) || menu || step.type === 'delete') return;
  const keys = keysOf(step, index.fields.key);
  if (view === 'reveal') store.part(ScrollToEdit).due = plan.change;
  if (plan.change.cause === 'edit') {
    // The node had the cursor while it was named, unless the user has gone on since. Sorting may have moved it.
    if (!cursor || cursor !== rowOfKey({ ...store.state, cursor }, keys[0])) return;
    if (step.type === 'insert') goToNodes(store, keys);
    else if (step.type === 'rename') moveCursor(store, cursor);
    return;
  }
  const place = 'parentKey' in step ? step.parentKey : step.key;
  const slot = place === null ? ROOT : nearestPlace(store.state, index.find(place));
  if (!view) return;
  if (slot === NONE) {
    if (step.type === 'insert' && store.state.data.results) store.part(ReturningResults).expect(keys);
    return;
  }
  setOpen(store, index.path('key' in step ? index.parent(slot) : slot), true);
  goToNodes(store, keys, 'parentKey' in step ? place : undefined);
}

/** Moves the state of new nodes to the keys that the server gave them. Returns `before`'s cursor under its new key. */
export function followKeys(store: Store, keys: ReadonlyMap<string, Key>, before: Snapshot): RowId | null {
  const now = new GivenKeys(keys);
  const { index, editing, cut } = store.state;
  for (const holder of store.part(KeyHolders).all) holder.rekey(now);
  if (cut.size) store.update({ cut: new Set(Array.from(cut, (id) => now.row(id))) });
  const given = (had: (slot: number) => boolean): number[] =>
    [...keys].flatMap(([old, key]) => {
      const slot = before.index.find(old);
      return slot !== NONE && had(slot) ? [index.reserve(key)] : [];
    });
  if (editing) store.update({ editing: now.editing(editing) });
  const active = keyOfRow(before, before.cursor);
  const cursor = active === null ? before.cursor : now.row(before.cursor!);
  const [open, checked] = [given((slot) => before.rows.isOpen(slot)), given((s) => before.checks.value.isChecked(s))];
  setOpen(store, open, true);
  // A row below one of these nodes was out of view until now, and the cursor has left it.
  const line = active === null ? [] : before.index.path(before.index.find(active));
  if (cursor && (cursor !== before.cursor || line.some((slot) => keys.has(String(before.index.key(slot))))))
    moveCursor(store, cursor);
  if (checked.length) check(store, checked, true);
  const selected = store.latest('selected').list.slots.map((slot) => index.reserve(now.key(index.key(slot))));
  setSelection(store, KeySet.of(index.table, selected));
  return cursor;
}
