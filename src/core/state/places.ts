// A key may stand in several places. These choose one, for whatever is given by key but acts on a row.
import type { Key } from '../../data/types';
import { NONE } from '../../model/index/TreeIndex';
import { inPlace, nodeRowId, ownerOf, rowIdOf, slotOfRow } from '../../model/rows/rowIds';
import type { RowId } from '../../model/rows/RowList';
import type { Snapshot } from './Snapshot';

type View = Pick<Snapshot, 'index' | 'rows' | 'cursor'>;

/** Chooses among the places of a slot's key: the cursor's row, a sibling or a child of that row, or else a shown one. */
export function nearestPlace({ index, rows, cursor }: View, slot: number): number {
  if (!index.table.isRepeated(slot)) return slot;
  const at = ownerOf(index, cursor);
  const places = index.places(slot);
  return (
    places.find((place) => place === at) ??
    places.find((place) => index.parent(place) === index.parent(at)) ??
    places.find((place) => index.parent(place) === at) ??
    places.find((place) => rows.indexOf(place) >= 0) ??
    slot
  );
}

/** The row of a key's `nearestPlace`. The key need not be in the data. */
export function rowOfKey(view: View, key: Key): RowId {
  const { index } = view;
  const slot = index.repeats ? index.find(key) : NONE;
  return slot === NONE ? nodeRowId(key) : rowIdOf(index, nearestPlace(view, slot));
}

/** The row that a saved state names. The key's first place stands for one that is gone, and cannot come with a load. */
export function savedRow({ index, props }: Snapshot, key: Key, place: number | undefined): RowId {
  const id = inPlace(nodeRowId(key), place);
  return place && !props.loadChildren && slotOfRow(index, id) === NONE ? nodeRowId(key) : id;
}
