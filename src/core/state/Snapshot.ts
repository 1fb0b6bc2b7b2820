import type { ReactNode } from 'react';
import type { TreeError } from '../../data/TreeError';
import type { Change, Key } from '../../data/types';
import type { Checks } from '../../features/checks/Checks';
import type { Reported } from '../../features/editing/queue/stillAhead';
import type { Scan } from '../../features/search/Scan';
import type { Bytes } from '../../model/index/Column';
import type { KeyList, KeySet } from '../../model/index/KeyList';
import type { Node, TreeIndex } from '../../model/index/TreeIndex';
import type { Filter } from '../../model/rows/Filter';
import type { RowId } from '../../model/rows/RowList';
import type { Rows } from '../../model/rows/Rows';
import type { TreeState } from '../../types';
import type { Props } from './props';

/** State that a prop may control. */
export interface Slice<V> {
  readonly value: V;
  /** The prop that `value` was read from, if it is controlled. */
  readonly prop?: object;
  /** The other props that decide how it is read. */
  readonly mode?: string;
  /** Its default has been applied, or was never needed. */
  readonly started?: boolean;
  /** What the last callback proposed. If the prop comes back equal to `report`, `value` is taken with no lookups. */
  readonly offer?: { readonly value: V; readonly report: KeyList };
  /** The keys to fill from when the data changes, if not the checked keys themselves. */
  readonly source?: KeyList;
}

/** How far a level has been loaded. A level that came whole has no entry. */
export interface Page {
  readonly status: 'first' | 'more' | 'done';
  readonly cursor?: unknown;
  /** It took more than one answer. */
  readonly paged?: boolean;
  readonly failed?: boolean;
  /** It is to be loaded again once it is open, and then has this many nodes more. A new object for each new reason. */
  readonly stale?: { readonly arrivals: number };
  /** Nodes that belong in a later page. They show after the loaded ones until that page gives their place. */
  readonly unplaced?: ReadonlySet<string>;
  /** Some of those do not belong at the very end, so the level is loaded again if no page gives their place. */
  readonly unsure?: boolean;
  /** Nodes that the user took out, which no later page brings back. */
  readonly removed?: ReadonlySet<string>;
  /** The pages so far, if the cursor is a count. `serial` is that of the snapshot in which each arrived. */
  readonly trail?: readonly { readonly cursor: unknown; readonly size: number; readonly serial: number }[];
  /** How many nodes the next request must go back along the trail, since removals have shifted the server's count. */
  readonly shift?: number;
}

/** Nodes, and how much of them is still on a server. */
export interface Source {
  readonly index: TreeIndex;
  /** By the id of the level's status row. */
  readonly pages: ReadonlyMap<RowId, Page>;
}

export interface Results extends Source {
  readonly term: string;
  /** Results whose children were loaded by opening them, and so are not the search's answer. */
  readonly opened?: ReadonlySet<string>;
}

export interface Data {
  readonly owner: 'app' | 'tree' | 'server';
  /** The `treeData` or `children` that `home` was read from; any other value if the tree owns the data. */
  readonly given: unknown;
  /** `defaultTreeData` has been read, or was never needed. */
  readonly started: boolean;
  readonly home: Source;
  /** What `onTreeDataChange` gave and `treeData` has not shown yet, oldest first. */
  readonly reported: readonly Reported[];
  /** The answers to a server search, kept apart. */
  readonly results?: Results;
  /** Results of earlier server searches that are checked or selected but not loaded, with their ancestors. */
  readonly picked?: TreeIndex;
}

/** Folders that were unchecked before all of their nodes were loaded, and the checked keys that may lie in them. */
export interface Unchecked {
  readonly folders: Key[];
  readonly keys: Key[];
}

/** An edit that waits for its turn, or for `beforeChange`. */
export interface Pending {
  /** An undo or a redo has none until its turn comes. */
  readonly change?: Change<Node>;
  /** The rows show it already, even without `optimistic`. */
  readonly shown?: boolean;
}

/** A title that is being typed. */
export interface Editing {
  readonly key: Key;
  /** The text that the field starts with. */
  readonly text: string;
  /** The insert that a new node's title will complete. */
  readonly draft?: Change<Node> & { type: 'insert' };
  readonly error?: string;
}

export interface Query {
  readonly term: string;
  readonly searchMatch: Props['searchMatch'];
  readonly textOf: Props['textOf'];
}

export interface Search {
  readonly term: string;
  readonly mode: NonNullable<Props['searchMode']>;
  /** The last result, fitted to the index that is shown. It is for an earlier term while a scan is under way. */
  readonly found?: {
    readonly query: Query;
    readonly index: TreeIndex;
    readonly filter: Filter;
    readonly spared: readonly Key[];
    /** No node has changed unseen since it was tested. */
    readonly exact: boolean;
  };
  readonly running?: { readonly query: Query; readonly scan: Scan };
  /** What the user opened or closed during this search, by key. */
  readonly toggled: ReadonlyMap<string, boolean>;
  /** Nodes that the user edited during this search, and so stay in view. */
  readonly spared: readonly Key[];
  /** The match that `nextMatch` went to. */
  readonly current?: Key;
}

/** What a drag shows in the rows. */
export interface DragView {
  /** Rows that must stay mounted. */
  readonly pinned: readonly RowId[];
  isDragged(id: RowId): boolean;
  classOf(id: RowId): string | undefined;
  /** The row that holds the indicator. */
  readonly over?: { readonly id: RowId; readonly position: -1 | 0 | 1; readonly indicator: ReactNode };
}

/** Everything that a tree knows at one moment. Immutable, so a render that React abandons corrupts nothing. */
export interface Snapshot {
  /** Higher than that of the snapshot it was derived from. */
  readonly serial: number;
  readonly props: Props;
  readonly data: Data;
  readonly pending: readonly Pending[];
  readonly editing?: Editing;
  readonly expanded: Slice<KeySet>;
  readonly selected: Slice<KeySet>;
  readonly loaded: Slice<KeySet>;
  readonly checks: Slice<Checks>;
  readonly unchecked: readonly Unchecked[];
  readonly search?: Search;
  /** The row that the keyboard acts on. It is remembered while focus is elsewhere. */
  readonly cursor: RowId | null;
  /** How the cursor shows: not at all, as placed by the pointer, or in full. */
  readonly cursorMode: 'hidden' | 'pointer' | 'keyboard';
  readonly focused: boolean;
  /** The nodes whose children are being loaded, by row. */
  readonly loading: ReadonlySet<RowId>;
  /** Open nodes that `loadData` is not called for again until they are opened anew. */
  readonly spent: ReadonlySet<RowId>;
  readonly cut: ReadonlySet<RowId>;
  readonly drag?: DragView;
  /** An open context menu, at a point in the window or else by its row. */
  readonly menu?: { readonly key: Key; readonly keys: Key[]; readonly point?: { x: number; y: number } };
  /** Why the last edit failed. */
  readonly notice?: string;
  /** `defaultState`, once the defaults have been applied. */
  readonly restored?: { readonly state?: TreeState; readonly error?: TreeError };

  // The rest follows from the above.
  /** The data that is shown: the source's, with drafts and optimistic edits. */
  readonly index: TreeIndex;
  readonly rows: Rows;
  readonly open: Bytes;
  /** The nodes that a pending edit is about. */
  readonly waiting: ReadonlySet<RowId>;
  readonly memo: Memo;
}

/** The last inputs and result of each derived value. */
export type Memo = Record<string, { inputs: readonly unknown[]; value: unknown } | undefined>;

/** Works a value out only if its inputs differ from those in `memo`, which must belong to a snapshot being built. */
export function remember<V>(memo: Memo, name: string, inputs: readonly unknown[], make: (last?: V) => V): V {
  const last = memo[name];
  if (last?.inputs.every((input, i) => input === inputs[i])) return last.value as V;
  const value = make(last?.value as V | undefined);
  memo[name] = { inputs, value };
  return value;
}

export const NOTHING: ReadonlySet<never> = new Set();

export function toggled<V>(set: ReadonlySet<V>, value: V, present: boolean): ReadonlySet<V> {
  if (set.has(value) === present) return set;
  const copy = new Set(set);
  if (present) copy.add(value);
  else copy.delete(value);
  return copy;
}
