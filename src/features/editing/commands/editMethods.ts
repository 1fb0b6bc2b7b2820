import { cursorSlot } from '../../../core/cursor';
import { keptSelection } from '../../../core/selection';
import { isAwaited, survivorNear } from '../../../core/state/deriveCursor';
import { nearestPlace } from '../../../core/state/places';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import type { Key, PartialPlace } from '../../../data/types';
import { childWithKey, placeAt } from '../../../model/changes/place';
import { NONE, ROOT } from '../../../model/index/TreeIndex';
import { slotOfRow } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import { samePlace } from '../../../model/rows/samePlace';
import type { Keys } from '../../../types';
import type { EditCommand, EditMethods } from '../EditCommand';
import { allows, keyTargetsOf } from '../editRules';
import { EditQueue } from '../queue/EditQueue';
import { applyFromServer } from '../server/applyFromServer';
import { TitleEditor } from '../titles/TitleEditor';
import { clip, paste } from './clipboard';
import { completePlace, move, placeNear, remove, startCreate, startRename } from './edits';

/** A command whose turn has come. */
export interface DueCommand extends EditCommand {
  /** The row that had the cursor when the command was given. */
  row: RowId | null;
  /** The user has moved the cursor since. */
  hasMovedOn: boolean;
  /** The snapshot among whose children the command's `index` argument counts. */
  counted: Snapshot;
}

/** What a method of the ref acts on when it is given no keys: the selection, or else the active row. */
function targetsOf(state: Snapshot): number[] {
  const selection = keptSelection(state);
  return selection.length ? selection : [cursorSlot(state)].filter((slot) => slot !== NONE);
}

/** Does a command take its target or its place from the cursor? */
export function usesCursor({ name, args, byKey, state }: EditCommand): boolean {
  if (args[0] !== undefined || name === 'undo' || name === 'redo') return false;
  return name === 'rename' || name === 'create' || name === 'paste' || byKey || !keptSelection(state).length;
}

export const canUndoOrRedo = (store: Store, way: 'undo' | 'redo'): boolean =>
  allows(store.state, 'undo', NONE) && store.part(EditQueue).canUndoOrRedo(way);

/** The ref's methods that edit. What their arguments leave open comes from the snapshot that the command was given in. */
export function editMethods(store: Store, command: DueCommand): EditMethods {
  const { state: seen, row, counted, title, hasMovedOn } = command;
  const isNewRow = row !== seen.cursor || isAwaited(seen, row);
  const slotNow = (old: number): number => samePlace(seen.index, old, store.state.index);
  const rowSlot = (): number =>
    isNewRow ? slotOfRow(store.state.index, row) : cursorSlot(seen) === NONE ? NONE : slotNow(cursorSlot(seen));

  /** The row to put something near. If it is gone, the row that the cursor would have gone on to stands for it. */
  const nearSlot = (): number => {
    const old = cursorSlot(seen);
    if (rowSlot() !== NONE || old === NONE) return rowSlot();
    const near = survivorNear(seen.rows, old, (slot) => slotNow(slot) !== NONE);
    return near === NONE ? NONE : slotNow(near);
  };

  const orTargets = (keys?: Keys): number[] => {
    if (keys !== undefined) return store.slotsOf(keys).map((slot) => nearestPlace(store.state, slot));
    const slots =
      isNewRow && usesCursor(command) ? [rowSlot()] : (command.byKey ? keyTargetsOf : targetsOf)(seen).map(slotNow);
    return slots.filter((slot) => slot !== NONE);
  };

  /** Names the sibling that was at an index, since other data may have come while the command waited. */
  const placeOf = (parentKey: Key | null, index?: number, moving: readonly Key[] = []): PartialPlace => {
    const old = counted.index;
    const parent = parentKey === null ? ROOT : old.find(parentKey);
    if (old === store.state.index || index === undefined || parent === NONE) return { parentKey, index };
    const { beforeKey } = placeAt(old, parent, index, moving.map(old.find, old));
    const now = store.state.index;
    const parentNow = parentKey === null ? ROOT : now.find(parentKey);
    if (parentNow === NONE) return { parentKey, index };
    if (beforeKey === null) return { parentKey, index: Math.max(index, now.childrenOf(parentNow)?.length ?? 0) };
    return childWithKey(now, parentNow, beforeKey) === NONE ? { parentKey, index } : { parentKey, beforeKey };
  };

  const withTitle = (start: () => void): void =>
    title ? store.part(TitleEditor).openWith(title, hasMovedOn, start) : start();
  const undoOrRedo = (way: 'undo' | 'redo'): Promise<boolean> =>
    allows(store.state, 'undo', NONE) ? store.part(EditQueue).undoOrRedo(way) : Promise.resolve(false);

  return {
    rename: (key) => withTitle(() => startRename(store, key === undefined ? rowSlot() : store.state.index.find(key))),
    create: (parentKey, at, init) =>
      withTitle(() =>
        startCreate(
          store,
          () =>
            parentKey === undefined && at === undefined
              ? placeNear(store.state, nearSlot())
              : completePlace(store.state, placeOf(parentKey ?? null, at)),
          init,
        ),
      ),
    remove: (keys) => remove(store, orTargets(keys), rowSlot()),
    move(keys, to, index) {
      const moving: readonly Key[] = Array.isArray(keys) ? keys : [keys];
      const given = to && typeof to === 'object' ? to : { parentKey: to, index };
      return move(store, moving, 'beforeKey' in given ? given : placeOf(given.parentKey ?? null, given.index, moving));
    },
    cut(keys) {
      const slots = orTargets(keys);
      // Only a cut of no keys takes the last cut back. One whose nodes have gone leaves it.
      if (slots.length || seen === store.state || keys !== undefined) clip(store, slots, true, rowSlot());
    },
    copy: (keys) => clip(store, orTargets(keys), false),
    paste: (parentKey, index) =>
      paste(store, parentKey === undefined ? undefined : placeOf(parentKey, index), nearSlot()),
    undo: () => undoOrRedo('undo'),
    redo: () => undoOrRedo('redo'),
    apply: (change) => applyFromServer(store, change, command.state.serial),
  };
}
