import { withLazyFields } from '../../../compat/lazyFields';
import { moveCursor } from '../../../core/cursor';
import { appliesEdits } from '../../../core/state/props';
import { eventNode } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { quote, TreeError, unknownKey } from '../../../data/TreeError';
import type { Key } from '../../../data/types';
import { keyOfParent } from '../../../model/changes/place';
import { subtreeOf } from '../../../model/index/subtrees';
import { NONE, ROOT } from '../../../model/index/TreeIndex';
import { keyInRowId, rowIdOf } from '../../../model/rows/rowIds';
import { editingChunk } from '../../editing/chunk';
import { rulesFor } from './dropRules';
import { parentAt, placeOfSpot, verdictOn } from './dropSpots';
import type { RowDragEvent } from './scriptedEvents';
import { slotNow, spotOf, type Target } from './target';

/** The data may have changed since the target was chosen, so its nodes are found by their keys and checked again. */
function dropOrThrow(store: Store, target: Target, event: RowDragEvent, movesCursor: boolean): void {
  const { state } = store;
  const { index, props } = state;
  const { payload, copy, position } = target;
  const spot = spotOf(index, target);
  const { slot } = spot;
  const key = keyInRowId(target.id);
  if (slot === NONE) throw unknownKey(key);
  if (verdictOn(index, spot, rulesFor(store, payload, copy)) !== 'allowed')
    throw new TreeError('invalid-change', `The place at ${quote(key)} no longer takes this drop.`, key);
  const { source } = payload;
  if (!source)
    return props.onExternalDrop?.({
      dataTransfer: event.dataTransfer,
      ...payload.hosted,
      ...placeOfSpot(index, spot, []),
    });

  const from = source.state.index;
  const parent = parentAt(index, spot);
  const slots = Array.from(payload.ids, (id, i) => {
    const place = slotNow(payload.index, id, from);
    if (place === NONE) throw unknownKey(payload.keys[i]);
    // Another place of a shared folder has the same children, so a drop there reorders them.
    const reorders = source === store && index.table.itemOf(index.parent(place)) === index.table.itemOf(parent);
    return (
      (reorders &&
        index.parent(place) !== parent &&
        index.places(place).find((each) => index.parent(each) === parent)) ||
      place
    );
  });
  const place = placeOfSpot(index, spot, source === store && !copy ? slots : []);
  const grabbed = slotNow(payload.index, payload.id, from);
  const follow = movesCursor && grabbed !== NONE ? rowIdOf(from, grabbed) : undefined;
  const result =
    appliesEdits(props) && editingChunk.code
      ? editingChunk.code.applyDrop(store, { source, slots, copy, place, slot, position, follow })
      : {
          change: {
            type: 'move' as const,
            cause: 'edit' as const,
            keys: slots.map((each) => from.key(each)),
            ...(slots.some((each) => from.places(each)[1]) &&
              payload.sharedParentId && { fromKey: keyOfParent(from, from.parent(slots[0])) }),
            ...place,
          },
          dragNodes: slots.map((each) => from.node(each)),
        };
  if (slot === ROOT) return;
  const info = {
    event,
    node: eventNode(state, slot),
    dragNode: payload.node,
    dropToGap: position !== 0,
    dropPosition: position + index.positions.get(slot),
    ...result,
  };
  const dragNodesKeys = (): Key[] => slots.flatMap((top) => subtreeOf(from, top)).map((each) => from.key(each));
  props.onDrop?.(withLazyFields(info, { dragNodesKeys }));
}

function dropNow(store: Store, target: Target, event: RowDragEvent, movesCursor: boolean): void {
  try {
    dropOrThrow(store, target, event, movesCursor);
  } catch (error) {
    // The notice is part of the editing code, which a tree that applies no edits fetches only now.
    void editingChunk.use(store, (code) => code.refuse(store, error), true);
  }
}

/** Drops on a target. A drop that the tree itself applies waits for the editing code, behind the earlier edits. */
export function performDrop(store: Store, target: Target, event: RowDragEvent): void {
  const { payload } = target;
  const { source } = payload;
  if (!source || !appliesEdits(store.props) || editingChunk.code) return dropNow(store, target, event, true);
  // A key that is pressed meanwhile must act on the dragged node, as it would after the drop.
  moveCursor(source, payload.id);
  // React clears `currentTarget` once the event is over.
  const kept: RowDragEvent = Object.assign(Object.create(event), { currentTarget: event.currentTarget });
  void editingChunk.use(store, () => {
    if (store.mounted && source.mounted) dropNow(store, target, kept, source.state.cursor === payload.id);
  });
}
