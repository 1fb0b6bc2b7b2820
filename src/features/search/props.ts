import type { TextRange } from '../../data/fold';
import type { Key } from '../../data/types';
import type { EventDataNode } from '../../types/rc';

export interface SearchResult {
  count: number;
  /** Which match `nextMatch` or `previousMatch` went to, from 0; -1 before either. */
  index: number;
  key: Key | null;
}

export type SearchStatus = 'searching' | 'done' | 'failed';

/** Says whether a node matches. `{ ranges }` is a match, with the parts of the title to mark. */
export interface SearchMatch<T> {
  // A call takes this signature, so code that reads the prop may use its result as a `boolean`.
  <Result = boolean>(node: T, term: string): Result;
  // A function that is given for the prop must fit this one.
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- without it, an inline function gets no parameter types
  <_Result = boolean>(node: T, term: string): boolean | { readonly ranges: readonly TextRange[] };
}

export interface SearchProps<T> {
  /** Plain text to find in `textOf`, ignoring case and accents. */
  searchTerm?: string | null;
  /** Replaces the test for a match. `{ ranges }` is a match, and says what to mark in the title. */
  searchMatch?: SearchMatch<T>;
  /** Hide the rest, only open the way to the matches, or pass the term to `loadChildren`. @default 'filter' */
  searchMode?: 'filter' | 'highlight' | 'server';
  /** The number of matches or the current one changed. */
  onSearchResult?: (result: SearchResult) => void;
  /** A search began to wait for its result, got it, or failed. Until it is `'done'`, the last result is an old one. */
  onSearchStatus?: (status: SearchStatus) => void;
  /** Adds the class `filter-node` to a row. Hides nothing. */
  filterTreeNode?: (node: EventDataNode<T>) => boolean;
}
