import type { Key } from '../../data/types';
import { NONE, ROOT, type TreeIndex } from '../index/TreeIndex';
import type { RowId } from './RowList';

// An id is one letter and a key: "n" for a node, "s" for the status row under it, and "t" alone for that of the top.
// In a further place of a repeated key, the number of that place comes first.

/** The row of a key's first place. It also names the key in state that all places share. */
export const nodeRowId = (key: Key): RowId => `n${key}`;

/** Turns the row id of a key's first place into that of its place number `place`. */
export const inPlace = (id: RowId, place: number | undefined): RowId => (place ? place + id : id);

/** `undefined` in a key's first place. */
export const placeInRowId = (id: RowId): number | undefined => parseInt(id) || undefined;

export const statusRowId = (parentKey: Key | null): RowId => (parentKey === null ? 't' : `s${parentKey}`);

export const isNodeRow = (id: RowId): boolean => /^\d*n/.test(id);

/** The key in a row's id, as text. For a status row it is the parent's key. */
export const keyInRowId = (id: RowId): string => id.replace(/^\d*./, '');

// Among the slots of rows, the status row under a parent has that parent's slot with all bits flipped.

export const statusSlot = (parent: number): number => ~parent;

export const isStatusSlot = (slot: number): boolean => slot < 0;

export const parentOfStatus = (slot: number): number => ~slot;

/** The id of the status row under a parent, in its first place, which also names that level. */
export const statusRowOf = (index: TreeIndex, parent: number): RowId =>
  statusRowId(parent === ROOT ? null : index.key(parent));

export const rowIdOf = (index: TreeIndex, slot: number): RowId =>
  isStatusSlot(slot)
    ? inPlace(statusRowOf(index, parentOfStatus(slot)), index.table.ranks.get(parentOfStatus(slot)))
    : inPlace(nodeRowId(index.key(slot)), index.table.ranks.get(slot));

/** The slot of a node's row, or the parent of a status row; `NONE` if it is not in the data. */
export function ownerOf(index: TreeIndex, id: RowId | null | undefined): number {
  if (!id || id === 't') return id ? ROOT : NONE;
  const place = placeInRowId(id);
  if (place) index.advance(Infinity);
  const item = index.find(keyInRowId(id));
  const slot = place ? index.table.slotsLike(item)[place] : item;
  return index.has(slot) ? slot : NONE;
}

/** The slot of a node's row; `NONE` for any other. */
export const slotOfRow = (index: TreeIndex, id: RowId | null | undefined): number =>
  id && isNodeRow(id) ? ownerOf(index, id) : NONE;
