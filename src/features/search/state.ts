import type { Key } from '../../data/types';
import type { Node, TreeIndex } from '../../model/index/TreeIndex';
import type { Filter } from '../../model/rows/Filter';
import type { RowId } from '../../model/rows/RowList';
import type { TreeProps } from '../../types/props';
import type { Scan } from './Scan';

export interface Query {
  readonly term: string;
  readonly searchMatch: TreeProps<Node>['searchMatch'];
  readonly textOf: TreeProps<Node>['textOf'];
}

export interface Search {
  /** Empty when there is no search term, and only a table's filters hide rows. */
  readonly term: string;
  readonly mode: NonNullable<TreeProps<Node>['searchMode']>;
  /** The last result, fitted to the index that is shown. While a scan is under way it is early, or for an earlier term. */
  readonly found?: {
    readonly query: Query;
    readonly index: TreeIndex;
    readonly filter: Filter;
    readonly keptVisible: readonly Key[];
    /** Every node has been tested since it last changed. */
    readonly exact: boolean;
    /** Set if these are only the first matches. `whole` is the last result that had all, for a longer term to narrow. */
    readonly early?: { readonly whole: Search['found'] };
  };
  readonly running?: { readonly query: Query; readonly scan: Scan; readonly shown?: Filter };
  /** What the user opened or closed during this search, by key. */
  readonly toggled: ReadonlyMap<string, boolean>;
  /** Nodes that the user edited during this search, and so stay in view. */
  readonly keptVisible: readonly Key[];
  /** The match that `nextMatch` went to. */
  readonly current?: RowId;
  /** How many of the matches pass a table's filters. */
  readonly shownCount?: number;
  /** The result for a table's filters is still to come. */
  readonly narrowing?: boolean;
}

export interface SearchState {
  readonly search?: Search;
}
