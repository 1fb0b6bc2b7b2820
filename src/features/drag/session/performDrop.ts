import { withLazyFields } from '../../../compat/lazyFields';
import { moveCursor } from '../../../core/cursor';
import { appliesEdits } from '../../../core/state/props';
import { eventNode } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { quote, TreeError, unknownKey } from '../../../data/TreeError';
import type { Key } from '../../../data/types';
import { keyOfParent, slotOfParent } from '../../../model/changes/place';
import { subtreeOf } from '../../../model/index/subtrees';
import { NONE, ROOT } from '../../../model/index/TreeIndex';
import { keyInRowId, rowIdOf, statusRowOf } from '../../../model/rows/rowIds';
import { editingChunk } from '../../editing/chunk';
import { rulesFor } from './dropRules';
import { placeOfSpot, verdictOn } from './dropSpots';
import type { RowDragEvent } from './scriptedEvents';
import { spotOf, type Target } from './target';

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
  const isDragged = (place: number): boolean =>
    payload.sharedParentId
      ? statusRowOf(from, from.parent(place)) === payload.sharedParentId
      : payload.ids.has(rowIdOf(from, place));
  const slots = payload.keys
    .map((each) => slotOfParent(from, each))
    .map((item) => from.places(item).find(isDragged) ?? item);
  const place = placeOfSpot(index, spot, source === store && !copy ? slots : []);
  const follow = movesCursor ? payload.id : undefined;
  const result =
    appliesEdits(props) && editingChunk.code
      ? editingChunk.code.applyDrop(store, { source, slots, copy, place, position, follow })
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
