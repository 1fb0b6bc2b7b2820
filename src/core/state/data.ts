import type { Change, Key } from '../../data/types';
import type { Page } from '../../features/loading/state';
import { type Node, NONE, type TreeIndex } from '../../model/index/TreeIndex';
import { ownerOf, statusRowId } from '../../model/rows/rowIds';
import type { RowId } from '../../model/rows/RowList';
import { NOTHING } from '../../model/sets';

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

/** Data that `onTreeDataChange` gave to the app, and the change that led to it. */
export interface Reported {
  readonly roots: readonly Node[];
  readonly index: TreeIndex;
  readonly change: Change<Node>;
}

export interface Data {
  readonly owner: 'app' | 'tree' | 'server';
  /** The `treeData` or `children` that `main` was read from; any other value if the tree owns the data. */
  readonly given: unknown;
  /** `defaultTreeData` has been read, or was never needed. */
  readonly started: boolean;
  readonly main: Source;
  /** What `onTreeDataChange` gave and `treeData` has not shown yet, oldest first. */
  readonly reported: readonly Reported[];
  /** The answers to a server search, kept apart. */
  readonly results?: Results;
  /** Results of earlier server searches that are checked or selected but not loaded, with their ancestors. */
  readonly picked?: TreeIndex;
}

/** The source that is on screen. */
export const sourceOf = (data: Data): Source => data.results ?? data.main;

/** Does a source hold this node, but not yet its children? */
export function isUnloaded({ index }: Source, key: Key): boolean {
  const slot = index.find(key);
  return slot !== NONE && !index.childrenOf(slot) && !index.node(slot).isLeaf;
}

/** The data with every edit, also those that the app has yet to store. A server's results are no part of it. */
export const editedIndex = (data: Data): TreeIndex => data.reported.at(-1)?.index ?? data.main.index;

/** The data that the next edit builds on. */
export const workingIndex = (data: Data): TreeIndex => data.results?.index ?? editedIndex(data);

export const withSource = (data: Data, source: Partial<Results>): Data =>
  data.results ? { ...data, results: { ...data.results, ...source } } : { ...data, main: { ...data.main, ...source } };

/** The parents whose page passes a test. It returns `last` if that holds the same parents. */
export function parentsWhere(
  index: TreeIndex,
  pages: Source['pages'],
  test: (page: Page, parent: number) => boolean,
  last: ReadonlySet<number> = NOTHING,
): ReadonlySet<number> {
  const slots = new Set<number>();
  for (const [id, page] of pages) {
    const parent = ownerOf(index, id);
    if (parent !== NONE && test(page, parent)) for (const place of index.places(parent)) slots.add(place);
  }
  return slots.size === last.size && [...slots].every((slot) => last.has(slot)) ? last : slots;
}

/** Is the top level still to come from `loadChildren`? */
export const awaitsTop = (data: Data): boolean => data.main.pages.get(statusRowId(null))?.status === 'first';
