// The shapes that rc-tree's users know, under rc-tree's names.
import type { CSSProperties, MouseEvent as ReactMouseEvent, MouseEventHandler, ReactNode, Ref } from 'react';
import type { Key } from '../data/types';

export type IconType = ReactNode | ((props: TreeNodeProps) => ReactNode);

export type Direction = 'ltr' | 'rtl' | undefined;

export type ExpandAction = false | 'click' | 'doubleClick';

export type SemanticName = 'item' | 'itemIcon' | 'itemTitle' | 'itemSwitcher';

/** The fields that any node may have, whatever its key, title and children are called. */
export interface BasicDataNode {
  /** `false` leaves out the checkbox. */
  checkable?: boolean;
  /** It cannot be selected, checked, edited or dragged. It still opens. */
  disabled?: boolean;
  disableCheckbox?: boolean;
  icon?: IconType;
  /** Decides whether it has a switcher, and whether it is ever loaded. */
  isLeaf?: boolean;
  /** Overrides the tree's `selectable`. */
  selectable?: boolean;
  switcherIcon?: IconType;
  className?: string;
  style?: CSSProperties;
}

/** A node with the fields of `T`, and children under the given name. */
export type FieldDataNode<T, Children extends string = 'children'> = BasicDataNode &
  T &
  Partial<Record<Children, FieldDataNode<T, Children>[]>>;

export type DataNode = FieldDataNode<{ key: Key; title?: ReactNode | ((data: DataNode) => ReactNode) }>;

export interface NodeFlags {
  expanded: boolean;
  selected: boolean;
  checked: boolean;
  halfChecked: boolean;
  loaded: boolean;
  loading: boolean;
  active: boolean;
  dragOver: boolean;
  dragOverGapTop: boolean;
  dragOverGapBottom: boolean;
}

/** A shallow copy of a node, with its state from before the action. */
export type EventDataNode<T> = { key: Key; pos: string } & NodeFlags & T & BasicDataNode;

/** The props of `<TreeNode>`, and what `icon` and `switcherIcon` functions are given. */
export interface TreeNodeProps<T = DataNode> extends BasicDataNode, Partial<NodeFlags> {
  eventKey?: Key;
  title?: ReactNode | ((data: T) => ReactNode);
  data?: T;
  pos?: string;
  /** For each level from the top down: is it the first sibling? */
  isStart?: boolean[];
  /** For each level from the top down: is it the last sibling? */
  isEnd?: boolean[];
  children?: ReactNode;
  id?: string;
  prefixCls?: string;
  domRef?: Ref<HTMLDivElement>;
  onMouseMove?: MouseEventHandler<HTMLDivElement>;
}

/** A node with its place in the tree. */
export interface DataEntity<T = DataNode> {
  key: Key;
  node: T;
  /** The nodes from the top level down to this one. */
  nodes: T[];
  index: number;
  pos: string;
  /** 0 at the top. */
  level: number;
  parent?: DataEntity<T>;
  children?: DataEntity<T>[];
}

export interface ExpandInfo<T = DataNode> {
  node: EventDataNode<T>;
  expanded: boolean;
  /** Missing for keys and ref methods. */
  nativeEvent: MouseEvent;
}

export interface SelectInfo<T = DataNode> {
  event: 'select';
  selected: boolean;
  node: EventDataNode<T>;
  selectedNodes: T[];
  /** Missing for keys and ref methods. */
  nativeEvent: MouseEvent;
}

export interface CheckInfo<T = DataNode> {
  event: 'check';
  checked: boolean;
  node: EventDataNode<T>;
  checkedNodes: T[];
  checkedNodesPositions?: { node: T; pos: string }[];
  halfCheckedKeys?: Key[];
  /** The keys that became checked or unchecked, ancestors and descendants too, whatever the `checkStrategy`. */
  changedKeys?: Key[];
  /** Missing for keys and ref methods. */
  nativeEvent: MouseEvent;
}

export interface StrictCheckedKeys {
  checked: Key[];
  halfChecked: Key[];
}

export interface NodeMouseEventParams<T = DataNode, E = HTMLSpanElement> {
  event: ReactMouseEvent<E>;
  node: EventDataNode<T>;
}

export type NodeMouseEventHandler<T = DataNode, E = HTMLSpanElement> = (
  event: ReactMouseEvent<E>,
  node: EventDataNode<T>,
) => void;

export interface ScrollOptions {
  key?: Key;
  index?: number;
  /** @default 'auto', which moves only if it must */
  align?: 'top' | 'bottom' | 'auto';
  /** A gap from that edge, in pixels. */
  offset?: number;
  top?: number;
  left?: number;
  behavior?: ScrollBehavior;
  /** Opens that node too, silently, unless `expandedKeys` is controlled. */
  autoExpand?: boolean;
}

export type ScrollTo = (target?: number | ScrollOptions | null) => void;

/** What apps read from `ref.state`. Each field is worked out when it is read. */
export interface LegacyState<T = DataNode> {
  treeData: T[];
  expandedKeys: Key[];
  selectedKeys: Key[];
  checkedKeys: Key[];
  halfCheckedKeys: Key[];
  loadedKeys: Key[];
  loadingKeys: Key[];
  activeKey: Key | null;
  keyEntities: Record<string | number, DataEntity<T>>;
  flattenNodes: FlattenNode<T>[];
}

export interface FlattenNode<T = DataNode> {
  key: Key;
  data: T;
  title: ReactNode;
  pos: string;
  parent: FlattenNode<T> | null;
  children: FlattenNode<T>[];
  isStart: boolean[];
  isEnd: boolean[];
}
