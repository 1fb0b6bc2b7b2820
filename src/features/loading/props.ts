import type { Key } from '../../data/types';
import type { EventDataNode } from '../../types/rc';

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
