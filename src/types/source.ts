import type { ReactNode } from 'react';
import type { TreeError } from '../data/TreeError';
import type { FieldNames, Key } from '../data/types';
import type { EventDataNode } from './rc';

export interface DataProps<T> {
  /** The nodes, owned by the app. After changing nodes in place, pass a new array. */
  treeData?: readonly T[] | null;
  /** The nodes, owned by the tree, which then applies edits. Read once, when `loading` is off. */
  defaultTreeData?: readonly T[] | null;
  /** `<TreeNode>` elements, in place of `treeData`. */
  children?: ReactNode;
  /** Other names for a node's `key`, `title` and `children`. */
  fieldNames?: FieldNames;
  /** Promises that no node is ever changed in place, so identical subtrees are skipped. @default false */
  immutableData?: boolean;
  /** Shows a loading row instead of `empty`. The `default…` props wait until it ends. @default false */
  loading?: boolean;
  /** The text for search, type-ahead, renaming and announcements. @default the literal strings in the title */
  textOf?: (node: T) => string;
  /** Orders siblings on screen, leaving the data alone. Paged levels keep the server's order. */
  sortBy?: (a: T, b: T) => number;
  /** Bad data, and loads or edits that failed. @default console.error */
  onError?: (error: TreeError) => void;
}

export interface LoadOptions {
  /** The last page's `nextCursor`; `undefined` for the first page. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- it is the app's own value, given back
  cursor: any;
  /** The search term, under `searchMode="server"`. */
  term: string | undefined;
  /** Aborts when the answer is no longer needed. */
  signal: AbortSignal;
}

export type LoadResult<T> = readonly T[] | { nodes: readonly T[]; nextCursor?: unknown };

export interface LoadProps<T> {
  /** Fetches a node's children, or the top level for `null`. The tree keeps what it loaded and applies edits. */
  loadChildren?: (parent: T | null, options: LoadOptions) => Promise<LoadResult<T>>;
  /** Called when a childless node opens. The app adds the children to `treeData`. */
  loadData?: (node: EventDataNode<T>) => Promise<unknown>;
  /** The nodes for which `loadData` is done. Controlled. */
  loadedKeys?: readonly Key[];
  /** A `loadData` call finished, or an answer of `loadChildren` for a node has entered the tree. */
  onLoad?: (loadedKeys: Key[], info: { event: 'load'; node: EventDataNode<T> }) => void;
}

export interface SearchResult {
  count: number;
  /** Which match `nextMatch` or `previousMatch` went to, from 0; -1 before either. */
  index: number;
  key: Key | null;
}

export type SearchStatus = 'searching' | 'done' | 'failed';

export interface SearchProps<T> {
  /** Plain text to find in `textOf`, ignoring case and accents. */
  searchTerm?: string | null;
  /** Replaces the test for a match. */
  searchMatch?: (node: T, term: string) => boolean;
  /** Hide the rest, only open the way to the matches, or pass the term to `loadChildren`. @default 'filter' */
  searchMode?: 'filter' | 'highlight' | 'server';
  /** The number of matches or the current one changed. */
  onSearchResult?: (result: SearchResult) => void;
  /** A search began to wait for its result, got it, or failed. Until it is `'done'`, the last result is an old one. */
  onSearchStatus?: (status: SearchStatus) => void;
  /** Adds the class `filter-node` to a row. Hides nothing. */
  filterTreeNode?: (node: EventDataNode<T>) => boolean;
}
