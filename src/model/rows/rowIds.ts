import type { Key } from '../../data/types';
import { NONE, ROOT, type TreeIndex } from '../index/TreeIndex';
import type { RowId } from './RowList';

// An id is one letter and a key: "n" for a node, "s" for the status row under it, and "t" alone for that of the top.

export const nodeRowId = (key: Key): RowId => `n${key}`;

export const statusRowId = (parentKey: Key | null): RowId => (parentKey === null ? 't' : `s${parentKey}`);

export const isNodeRow = (id: RowId): boolean => id[0] === 'n';

/** The key in a row's id, as text. For a status row it is the parent's key. */
export const keyInRowId = (id: RowId): string => id.slice(1);

// Among the slots of rows, the status row under a parent has that parent's slot with all bits flipped.

export const statusSlot = (parent: number): number => ~parent;

export const isStatusSlot = (slot: number): boolean => slot < 0;

export const parentOfStatus = (slot: number): number => ~slot;

/** The id of the status row under a parent, which also names that level. */
export const statusRowOf = (index: TreeIndex, parent: number): RowId =>
  statusRowId(parent === ROOT ? null : index.key(parent));

export const rowIdOf = (index: TreeIndex, slot: number): RowId =>
  isStatusSlot(slot) ? statusRowOf(index, parentOfStatus(slot)) : nodeRowId(index.key(slot));

/** The slot of a node's row, or the parent of a status row; `NONE` if it is not in the data. */
export const ownerOf = (index: TreeIndex, id: RowId | null | undefined): number =>
  !id ? NONE : id === 't' ? ROOT : index.find(keyInRowId(id));

/** The slot of a node's row; `NONE` for any other. */
export const slotOfRow = (index: TreeIndex, id: RowId | null | undefined): number =>
  id && isNodeRow(id) ? ownerOf(index, id) : NONE;
