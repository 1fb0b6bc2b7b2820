import type { ReactNode } from 'react';
import type { Change, Key } from '../../data/types';
import type { TreeRef } from '../../types/ref';

export type EditAction = 'rename' | 'create' | 'delete' | 'clipboard' | 'undo';

/** Each edit is off unless it is `true`, or a test that the node passes. `create` tests the parent. */
export type Editable<T> = boolean | { [Action in EditAction]?: boolean | ((node: T) => boolean) };

export type Verdict<T> = boolean | Change<T> | undefined | void;

export interface CreateNodeOptions<T> {
  /** `null` at the top level. */
  parent: T | null;
  index: number;
  /** The node to copy. */
  source?: T;
  /** What `ref.create` was given. */
  init?: Partial<T>;
}

export interface TitleContext<T> {
  /** `null` at the top level. */
  parent: T | null;
  /** The parent's other children, as far as they are loaded. */
  siblings: T[];
}

export interface ContextMenuOptions<T> {
  node: T;
  /** The selection if the node is in it, otherwise the node's key alone. */
  keys: Key[];
  close: () => void;
}

export type CommandName =
  | 'next'
  | 'previous'
  | 'first'
  | 'last'
  | 'pageDown'
  | 'pageUp'
  | 'expand'
  | 'collapse'
  | 'expandSiblings'
  | 'toggle'
  | 'activate'
  | 'selectAll'
  | 'rename'
  | 'create'
  | 'delete'
  | 'cut'
  | 'copy'
  | 'paste'
  | 'undo'
  | 'redo'
  | 'cancel'
  | 'contextMenu'
  | 'drag'
  | 'nextMatch'
  | 'previousMatch';

export type KeyHandler<T> = (context: { node: T | undefined; keys: Key[]; tree: TreeRef<T> }) => void;

/** Chords such as `'Mod+D'`. `null` frees a key, and `typeahead: null` turns type-ahead off. */
export type Keymap<T> = Record<string, CommandName | 'backgroundMenu' | KeyHandler<T> | null | false>;

export interface ChangeInfo {
  /** The change came through `ref.apply`, so the server has it already. */
  remote: boolean;
}

export interface EditProps<T> {
  /** The data after an edit or a `ref.apply`, sharing all untouched nodes. Giving it makes the tree apply edits. */
  // The tree always passes one `info`. It is typed as a rest so that a wrapper may leave it out and a handler rely on it.
  onTreeDataChange?: (treeData: T[], change: Change<T>, ...info: ChangeInfo[]) => void;
  /** Runs before each edit, and may be async. `false` or an error refuses it; a `Change` is applied instead. */
  beforeChange?: (change: Change<T>) => Verdict<T> | PromiseLike<Verdict<T>>;
  /** Shows an edit before `beforeChange` has answered, and takes it back if it is refused. @default false */
  optimistic?: boolean;
  /** The server brings back a deleted node by its key, with all that was below it, loaded or not. @default false */
  restoresByKey?: boolean;
  /** Which edits the user can make. @default false */
  editable?: Editable<T>;
  /** Builds a draft node, or a copy of `source`, with no side effects. @default a node with a random key */
  createNode?: (options: CreateNodeOptions<T>) => T;
  /** Renaming a leaf selects its name without the extension. @default false */
  selectStem?: boolean;
  /** Returns a message to refuse a title. */
  validateTitle?: (title: string, node: T, context: TitleContext<T>) => string | null | undefined | false | void;
  /** The deepest level that a drop, a paste or a new node may reach. The top level is 1. */
  maxDepth?: number;
  /** May a node take children? @default !node.isLeaf, when the tree applies edits */
  canHaveChildren?: (node: T) => boolean;
  /** The content of a menu that the tree opens, places and closes. */
  contextMenu?: (options: ContextMenuOptions<T>) => ReactNode;
  /** The menu for the space under the rows. With it, under `'replace'`, a click there deselects. */
  backgroundMenu?: (options: { close: () => void }) => ReactNode;
  /** Adds to, replaces or frees the tree's keys. */
  keymap?: Keymap<T>;
}
