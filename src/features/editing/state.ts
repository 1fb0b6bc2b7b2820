import type { Change, Key } from '../../data/types';
import type { Node } from '../../model/index/TreeIndex';
import type { RowId } from '../../model/rows/RowList';

/** An edit that waits for its turn, or for `beforeChange`. */
export interface Pending {
  /** An undo or a redo has no change until its turn comes. */
  readonly change?: Change<Node>;
  /** The rows show the edit already, even without `optimistic`. */
  readonly shown?: boolean;
  /** The sibling that the change's place followed when the user chose it; `null` if it was the first. */
  readonly afterKey?: Key | null;
}

/** A title that is being typed. */
export interface Editing {
  readonly key: Key;
  /** The text that the field starts with. */
  readonly text: string;
  /** The insert that a new node's title will complete. */
  readonly draft?: Change<Node> & { type: 'insert' };
  /** The sibling that the draft follows, for when the next one is gone or not known. */
  readonly afterKey?: Key | null;
  readonly error?: string;
}

export interface EditingState {
  /** The edits that are not applied yet, in order. */
  readonly pending: readonly Pending[];
  /** The rows that those edits are about, unless they are shown optimistically. */
  readonly waiting: ReadonlySet<RowId>;
  readonly editing?: Editing;
  readonly cut: ReadonlySet<RowId>;
  /** Why the last edit failed. */
  readonly notice?: string;
  /** How many changes have entered the data, which tells an edit from a load. */
  readonly changeCount?: number;
}
