import { placeAt, slotOfParent } from '../commands/place';
import { cursorSlot } from '../controller/cursor';
import { allows, targetsOf } from '../controller/editRules';
import type { EditMethods } from '../controller/features';
import type { Store } from '../controller/Store';
import { NONE } from '../model/TreeIndex';
import type { Keys } from '../types';
import { clip, paste } from './clipboard';
import { applyFromServer } from './commitChange';
import { EditQueue } from './EditQueue';
import { move, placeNear, remove, startCreate, startRename } from './edits';

/** The ref's methods that edit. */
export function editMethods(store: Store): EditMethods {
  const orTargets = (keys?: Keys): number[] => (keys === undefined ? targetsOf(store.state) : store.slotsOf(keys));
  const travel = (way: 'undo' | 'redo'): Promise<boolean> =>
    allows(store.state, 'undo', NONE) ? store.part(EditQueue).travel(way) : Promise.resolve(false);
  const canTravel = (way: 'undo' | 'redo'): boolean =>
    allows(store.state, 'undo', NONE) && store.part(EditQueue).canTravel(way);
  return {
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
    canUndo: () => canTravel('undo'),
    canRedo: () => canTravel('redo'),
  };
}
