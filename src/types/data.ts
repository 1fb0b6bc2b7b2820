import type { ReactNode } from 'react';
import type { TreeError } from '../data/TreeError';
import type { FieldNames } from '../data/types';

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
  /** A key that stands in several places is one item, and no fault. @default false */
  sharedKeys?: boolean;
  /** Shows a loading row instead of `empty`. The `default…` props wait until it ends. @default false */
  loading?: boolean;
  /** The text for search, type-ahead, renaming and announcements. @default the literal strings in the title */
  textOf?: (node: T) => string;
  /** Orders siblings on screen, leaving the data alone. Paged levels keep the server's order. */
  sortBy?: (a: T, b: T) => number;
  /**
   * Makes a node a heading over its children: always open, skipped by the arrows, never chosen, and adding no indent.
   * The answer is kept for each node object, so it should depend on the node alone.
   */
  isSection?: (node: T) => boolean;
  /** Shows a chain of folders with one child each as one row, `src / main / java`. @default false */
  compactFolders?: boolean;
  /** Bad data, and loads or edits that failed. @default console.error */
  onError?: (error: TreeError) => void;
}
