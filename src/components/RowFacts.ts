import type { CSSProperties } from 'react';
import type { Snapshot } from '../core/state/Snapshot';
import type { TreeHandle } from '../engine/useEngine';
import type { DragView } from '../features/drag/state';
import type { Editing } from '../features/editing/state';
import type { Node } from '../model/index/TreeIndex';
import type { RowId } from '../model/rows/RowList';
import type { RowState } from '../types';
import type { Attributes } from './attributesOf';

/** Everything that a row's output depends on. It renders again only if one of these differs. */
export interface RowFacts extends RowState {
  id: RowId;
  domId: string;
  slot: number;
  node: Node;
  /** Unlike `level`, it counts the sections above. */
  ariaLevel: number;
  section: boolean;
  /** In a row of compact folders, the facts of each name. */
  names: RowFacts[] | undefined;
  rank: number;
  /** The number of siblings, or -1 while pages are still to come. */
  setSize: number;
  last: boolean;
  /** A digit for each ancestor: 1 if it is a first sibling, plus 2 if it is a last. */
  guides: string;
  /** The cursor is the keyboard's, not the pointer's. */
  highlighted: boolean;
  /** The cursor's column, in the active row only. */
  column: number | undefined;
  /** The open context menu acts on this row. */
  menuTarget: boolean;
  selectable: boolean;
  checkbox: boolean;
  checkboxDisabled: boolean;
  draggable: boolean;
  filtered: boolean;
  loaded: boolean;
  term: string;
  /** The ranges that `searchMatch` gives, as text that can be compared. */
  ranges: string | undefined;
  editor: Editing | undefined;
  dragClass: string | undefined;
  over: DragView['over'];
  /** Set while `loadData` is due, to a value that changes after each attempt. */
  loadToken: object | undefined;
  href: string | undefined;
  /** The row's states in words, for a screen reader that does not say them. */
  description: string | undefined;
  // The node's own fields, which an app may change in place.
  title: unknown;
  ownLeaf: unknown;
  icon: unknown;
  switcherIcon: unknown;
  className: unknown;
  style: CSSProperties | undefined;
  attributes: Attributes | undefined;
  /** Changes when the tree's appearance does, or when its render props must run again. */
  appearance: object;
  viewStyle: CSSProperties | undefined;
  copy: boolean;
}

export interface RowProps {
  tree: TreeHandle;
  /** A new snapshot does not render the row again, so `facts` must cover whatever is read from it. */
  snapshot: Snapshot;
  facts: RowFacts;
}
