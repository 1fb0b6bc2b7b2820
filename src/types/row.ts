import type { AriaAttributes, CSSProperties, ReactNode } from 'react';
import type { Key } from '../data/types';
import type { TextRange } from '../model/fold';
import type { TreeRef } from './ref';

export interface RowState {
  key: Key;
  /** 1 at the top. Sections add none, and a chain of compact folders adds one. */
  level: number;
  leaf: boolean;
  expanded: boolean;
  selected: boolean;
  checked: boolean;
  halfChecked: boolean;
  /** The row that the keyboard acts on. */
  active: boolean;
  disabled: boolean;
  loading: boolean;
  /** Its title is being typed. */
  editing: boolean;
  /** An edit to it waits for `beforeChange`. */
  waiting: boolean;
  cut: boolean;
  dragging: boolean;
  /** It matches the search. */
  match: boolean;
  /** It is the page that `currentKey` names. */
  current?: boolean;
}

/** The parts of a row, ready to be placed. A part that is off is `null`. */
export type RowParts = Record<'indent' | 'handle' | 'switcher' | 'checkbox' | 'icon' | 'title', ReactNode> & {
  /** What `endRender` gives. */
  end?: ReactNode;
};

/** What `rowProps` may put on a row. */
export interface RowAttributes extends AriaAttributes {
  className?: string;
  style?: CSSProperties;
  [data: `data-${string}`]: string | number | boolean | null | undefined;
}

export interface EndRenderOptions<T> {
  node: T;
  state: RowState;
}

export interface RowRenderOptions<T> {
  node: T;
  state: RowState;
  parts: RowParts;
}

/** What `useTreeNode` gives: the row's node and state, and the ref's methods. */
export interface TreeNodeContext<T> extends Omit<TreeRef<T>, 'state'> {
  node: T;
  state: RowState;
  /** Where the search term stands in the node's text. */
  ranges: readonly TextRange[];
  /** The same methods, as one object. */
  tree: TreeRef<T>;
}
