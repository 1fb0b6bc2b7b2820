import type { Change, Key, Place, RemoteChange } from '../data/types';
import type { CheckStrategy } from '../features/checks/props';
import type { DataNode, LegacyState, ScrollTo } from './rc';

/** One key or several. */
export type Keys = Key | readonly Key[];

/** What brings a tree back after a reload. It is plain JSON. */
export interface TreeState {
  version: 1;
  expandedKeys: Key[];
  selectedKeys: Key[];
  checkedKeys: Key[];
  activeKey: Key | null;
  /** If the active key stands in several places, the number of its place. It is absent for the first. */
  activePlace?: number;
  /** The row at the top of the viewport, and how many of its pixels are scrolled away. */
  top: { key: Key; offset: number; place?: number } | null;
  /**
   * Folders that were unchecked before they were loaded, each list with the checked keys that may lie in them, and with
   * the ancestors of those folders that only a server's search has shown.
   */
  unchecked?: { folders: Key[]; keys: Key[]; ancestors?: Key[] }[];
}

export interface BranchOptions {
  /** Acts on all that is below the nodes too, as far as it is loaded. @default false */
  deep?: boolean;
}

export interface RevealOptions {
  /** Makes the node the selection. @default false */
  select?: boolean;
  /** Moves focus to it. @default false */
  focus?: boolean;
  /** The most pages to load on each level. @default 100 */
  maxPages?: number;
}

/** The part of a keyboard event that the tree reads. */
export interface KeyInput {
  key?: string;
  code?: string;
  which?: number;
  keyCode?: number;
  shiftKey?: boolean;
  ctrlKey?: boolean;
  metaKey?: boolean;
  altKey?: boolean;
  preventDefault?: () => void;
}

/**
 * Methods work unbound and respect controlled props. Each call fires the matching callback once, with the first
 * changed node. Edits resolve to whether they were applied, and never reject.
 */
export interface TreeRef<T = DataNode> {
  /** The node with that key. */
  getNode: (key: Key) => T | undefined;
  /** Its parent; `null` at the top level, `undefined` for an unknown key. */
  getParent: (key: Key) => T | null | undefined;
  /** The nodes from the top level down to it; empty for an unknown key. */
  getPath: (key: Key) => T[];
  /** How many nodes the tree holds, shown or not. A repeated key counts once. */
  getCount: () => number;
  /** The checked keys, by this strategy or else by `checkStrategy`. */
  getCheckedKeys: (strategy?: CheckStrategy) => Key[];
  /** The data with all confirmed edits and loads. */
  getTreeData: () => T[];
  /** The state to pass as `defaultState` later. */
  getState: () => TreeState;

  /** Opens these nodes, or with `deep` their whole branches. */
  expand(keys: Keys, options?: BranchOptions): void;
  // With this signature, `keys.forEach(tree.expand)` compiles.
  expand(keys: Keys): void;
  /** Closes these nodes, or with `deep` their whole branches. */
  collapse(keys: Keys, options?: BranchOptions): void;
  collapse(keys: Keys): void;
  /** Opens every node, or those of the first `depth` levels. */
  expandAll: (depth?: number) => void;
  /** Closes every node. */
  collapseAll: () => void;

  /** Selects these nodes. With `multiple` it adds to the selection, unless `replace` is set. */
  select: (keys: Keys, options?: { replace?: boolean }) => void;
  /** Deselects these nodes, or all. */
  deselect: (keys?: Keys) => void;
  /** Selects every node that the search keeps. Needs `multiple`. */
  selectAll: () => void;
  /** Checks these nodes. */
  check: (keys: Keys) => void;
  /** Unchecks these nodes, or all. */
  uncheck: (keys?: Keys) => void;
  /** Moves focus to the tree, and to this row or its closest ancestor that is shown. */
  focus: (key?: Key) => void;

  /** Scrolls to an offset or a row. It opens nothing. */
  scrollTo: ScrollTo;
  /** Opens, loads and scrolls to a key, or to the last of a path of keys. Resolves to whether it was found. */
  reveal: (keyOrPath: Keys, options?: RevealOptions) => Promise<boolean>;

  /** Opens the title of this node, or the active one, for typing. */
  rename: (key?: Key) => void;
  /** Opens the title of a draft node, under this parent or else in or after the active row. Committing it is the edit. */
  create: (parentKey?: Key | null, index?: number, init?: Partial<T>) => void;
  /** Deletes these nodes, or the selection. */
  remove: (keys?: Keys) => Promise<boolean>;
  /** Moves nodes under a parent: at `index`, before `beforeKey`, or else to the end. */
  move: (keys: Keys, to: Key | null | (Pick<Place, 'parentKey'> & Partial<Place>), index?: number) => Promise<boolean>;
  /** Marks these nodes, or the selection, to be moved by the next `paste`. */
  cut: (keys?: Keys) => void;
  /** Remembers these nodes, or the selection, for `paste`. */
  copy: (keys?: Keys) => void;
  /** Pastes under this parent, or else in or after the active row. */
  paste: (parentKey?: Key | null, index?: number) => Promise<boolean>;
  /** Takes the last edit back. */
  undo: () => Promise<boolean>;
  /** Makes the last undone edit again. */
  redo: () => Promise<boolean>;
  /** Is there an edit to take back? It is up to date in `onTreeDataChange`. */
  canUndo: () => boolean;
  /** Is there an undone edit to make again? */
  canRedo: () => boolean;
  /** Takes a change that came from the server. It skips `beforeChange` and the history. */
  apply(change: RemoteChange<T>): void;
  // `Parameters` reads the last signature, so code that passes this argument on as a `Change` compiles.
  apply(change: Change<T>): void;

  /** Goes to the next match, and from the last to the first. */
  nextMatch: () => void;
  /** Goes to the previous match. */
  previousMatch: () => void;
  /** Loads a node's children again, or the top level. The old rows stay until the answer. */
  reload: (key?: Key | null) => Promise<void>;

  /** Runs a key without focus, as for a tree in a dropdown. The arrows wrap. */
  onKeyDown: (event: KeyInput) => void;
  /** Sets the open nodes without `onExpand`, unless they are controlled. */
  setExpandedKeys: (keys: readonly Key[]) => void;
  /** rc-tree's `state`. */
  readonly state: LegacyState<T>;
}
