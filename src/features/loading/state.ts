import type { Slice } from '../../core/state/Slice';
import type { KeySet } from '../../model/index/KeyList';
import type { RowId } from '../../model/rows/RowList';

/** How far a level has been loaded. A level that came whole has no entry. */
export interface Page {
  readonly status: 'first' | 'more' | 'done';
  readonly cursor?: unknown;
  /** The level came in more than one answer. */
  readonly paged?: boolean;
  readonly failed?: boolean;
  /** The level is to be loaded again once it is open, with `addedCount` more nodes. Each new reason makes a new object. */
  readonly stale?: { readonly addedCount: number };
  /** Nodes that belong in a later page. They show after the loaded ones until that page gives their place. */
  readonly unplaced?: ReadonlySet<string>;
  /**
   * Some unplaced nodes do not belong at the very end, or the cursor may name one. So the level is loaded again if no
   * page gives their place.
   */
  readonly unsure?: boolean;
  /** Nodes that the user took out, which no later page brings back. */
  readonly removed?: ReadonlySet<string>;
  /** The pages so far, if the cursor is a count. `serial` is that of the snapshot in which each arrived. */
  readonly pagesSoFar?: readonly { readonly cursor: unknown; readonly size: number; readonly serial: number }[];
  /** The key of the last node of each page so far, if the cursor is no count. It may name that node. */
  readonly ends?: readonly string[];
  /** How many nodes the next request must go back through `pagesSoFar`, since removals have shifted the server's count. */
  readonly shift?: number;
}

export interface LoadingState {
  readonly loaded: Slice<KeySet>;
  /** The nodes whose children are being loaded, by row. */
  readonly loading: ReadonlySet<RowId>;
  /** Open nodes that `loadData` is not called for again until they are opened anew. */
  readonly attempted: ReadonlySet<RowId>;
}
