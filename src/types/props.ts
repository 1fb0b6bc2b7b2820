import type {
  AriaAttributes,
  CSSProperties,
  FocusEventHandler,
  KeyboardEventHandler,
  MouseEventHandler,
  ReactNode,
  UIEventHandler,
} from 'react';
import type { Key } from '../data/types';
import type { CheckStrategy } from '../features/checks/props';
import type { DragProps } from '../features/drag/props';
import type { EditProps } from '../features/editing/props';
import type { LoadProps } from '../features/loading/props';
import type { PathProps } from '../features/paths/props';
import type { SearchProps } from '../features/search/props';
import type { DataProps } from './data';
import type { TreeMessages } from './messages';
import type {
  CheckInfo,
  DataNode,
  Direction,
  ExpandAction,
  ExpandInfo,
  IconType,
  NodeMouseEventHandler,
  NodeMouseEventParams,
  SelectInfo,
  SemanticName,
  StrictCheckedKeys,
} from './rc';
import type { TreeState } from './ref';
import type { EndRenderOptions, RowAttributes, RowRenderOptions } from './row';

export interface ExpandProps<T> {
  /** The open nodes. Controlled. */
  expandedKeys?: readonly Key[];
  /** The nodes that start open. @default [] */
  defaultExpandedKeys?: readonly Key[];
  /** Starts with every node that has children open. @default false */
  defaultExpandAll?: boolean;
  /** Starts with this many levels open. */
  defaultExpandDepth?: number;
  /** At the start, also opens the ancestors of the open nodes. @default true */
  defaultExpandParent?: boolean;
  /** Opens those ancestors for each new `expandedKeys`. @default false */
  autoExpandParent?: boolean;
  /** Which action on a row's content also toggles it. @default false */
  expandAction?: ExpandAction;
  /** Opening a node closes its siblings. @default false */
  accordion?: boolean;
  /** Nodes opened or closed. */
  onExpand?: (expandedKeys: Key[], info: ExpandInfo<T>) => void;
}

export interface ChooseProps<T, Strict extends boolean> {
  /** Can rows be selected? @default true */
  selectable?: boolean;
  /** Can several be selected? @default false */
  multiple?: boolean;
  /** `'replace'` selects as a file manager does: Ctrl or Cmd toggles, Shift takes a range. @default 'toggle' */
  selectionBehavior?: 'toggle' | 'replace';
  /** The selected nodes. Controlled. */
  selectedKeys?: readonly Key[];
  /** The nodes that start selected. @default [] */
  defaultSelectedKeys?: readonly Key[];
  /** The selection changed. */
  onSelect?: (selectedKeys: Key[], info: SelectInfo<T>) => void;
  /** Shows checkboxes. An element is drawn inside each. @default false */
  checkable?: boolean | ReactNode;
  /** Checks pass neither to children nor to parents. @default false */
  checkStrictly?: Strict;
  /** Which keys `onCheck` and a form get: all, the topmost, or the leaves. @default 'all' */
  checkStrategy?: CheckStrategy;
  /** Only leaves are checked or selected. A parent has no checkbox, and a click opens it. @default false */
  leavesOnly?: boolean;
  /** The most keys that `onCheck` may report. Checkboxes that would pass it are disabled. @default no limit */
  maxChecked?: number;
  /** As `disabled` on the node. It may be an inline function. */
  isDisabled?: (node: T) => boolean;
  /** Checked keys that are not in the data stay in what `onCheck` reports. @default true with loadChildren */
  keepUnknownKeys?: boolean;
  /** The checked nodes, by any strategy. Controlled. */
  checkedKeys?: readonly Key[] | { checked: readonly Key[]; halfChecked?: readonly Key[] };
  /** The nodes that start checked. @default [] */
  defaultCheckedKeys?: readonly Key[];
  /** The checks changed. */
  onCheck?: (checkedKeys: Strict extends true ? StrictCheckedKeys : Key[], info: CheckInfo<T>) => void;
  /** Submits one form entry per key: the checked keys if `checkable`, otherwise the selected. */
  name?: string;
  /** Nothing can be selected, checked, edited or dragged, and the tree takes no focus. @default false */
  disabled?: boolean;
  /** Enter or a double click: "open this". */
  onActivate?: (node: T) => void;
  /** Makes the title a link. `javascript:` URLs are left out. */
  hrefOf?: (node: T) => string | null | undefined;
  /** Takes a plain click or Enter on a row that has a link, for a router. Modified clicks stay the browser's. */
  onNavigate?: (href: string, node: T) => void;
  /** The current page. Its row has `aria-current`, and the way to it opens at the start and when it changes. */
  currentKey?: Key | null;
}

export interface FocusProps<T> {
  /** Does the tree take focus? @default true */
  focusable?: boolean;
  /** The tree's one tab stop. @default 0 */
  tabIndex?: number;
  /** The row that the keyboard acts on. Controlled. */
  activeKey?: Key | null;
  /** The active row changed. */
  onActiveChange?(key: Key | null): void;
  /** Focus entered the tree. */
  onFocus?: FocusEventHandler<HTMLDivElement>;
  /** Focus left the whole tree. */
  onBlur?: FocusEventHandler<HTMLDivElement>;
  /** A key was pressed on the tree. Fires after the tree has acted. */
  onKeyDown?: KeyboardEventHandler<HTMLDivElement>;
  /** A button went down in the list. */
  onMouseDown?: MouseEventHandler<HTMLDivElement>;
  /** A context menu was asked for, anywhere in the list. */
  onContextMenu?: MouseEventHandler<HTMLDivElement>;
  /** A click on a row's content. */
  onClick?: NodeMouseEventHandler<T>;
  /** A double click on a row's content. */
  onDoubleClick?: NodeMouseEventHandler<T>;
  /** A right click on a row's content. Giving it keeps the browser's menu away. */
  onRightClick?: (info: NodeMouseEventParams<T>) => void;
  /** The pointer entered a row's content. */
  onMouseEnter?: (info: NodeMouseEventParams<T>) => void;
  /** The pointer left a row's content. */
  onMouseLeave?: (info: NodeMouseEventParams<T>) => void;
}

export interface ViewProps {
  /** A maximum in pixels, the parent's height, or scrolling with the page. Without it every row is rendered. */
  height?: number | 'fill' | 'page';
  /** The usual row height. Rows that differ are measured. @default the first row's */
  itemHeight?: number;
  /** `false` renders every row, even with a `height`. @default true */
  virtual?: boolean;
  /** The least width of the rows, in pixels. */
  scrollWidth?: number;
  /** The gap from the edge when a new active row is scrolled to. @default 0 */
  itemScrollOffset?: number;
  /** Pins the ancestors of the top row: `true`, or the most rows to pin. @default false */
  stickyParents?: boolean | number;
  /** Animates opening and closing. @default false */
  animate?: boolean;
  /** rc-motion settings for opening and closing, as antd passes them. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- rc-tree's type, which antd builds on
  motion?: any;
  /** The list scrolled. */
  onScroll?: UIEventHandler<HTMLElement>;
  /** A saved state to start from. Controlled props beat it, and it beats other defaults. */
  defaultState?: TreeState | null;
  /** The state changed. While scrolling, it fires at most every 150 ms. */
  onStateChange?: (state: TreeState) => void;
}

export interface LookProps<T> {
  /** The start of every class name. @default 'rc-tree' */
  prefixCls?: string;
  /** Goes on the list, which is the element with the role. */
  id?: string;
  /** Goes on the root. */
  className?: string;
  /** Goes on the root. */
  rootClassName?: string;
  /** Goes on the root. */
  rootStyle?: CSSProperties;
  /** Goes on the list, as do `data-*` and `aria-*` props. */
  style?: CSSProperties;
  /** Classes for each row and its parts. */
  classNames?: Partial<Record<SemanticName, string>>;
  /** Styles for each row and its parts. */
  styles?: Partial<Record<SemanticName, CSSProperties>>;
  /** `'rtl'` mirrors the tree, its arrow keys and its dragging. @default the page's */
  direction?: Direction;
  /** A row's content fills its width. @default false */
  blockNode?: boolean;
  /** Long titles end in "…", and show in full on hover or focus. @default false */
  ellipsis?: boolean;
  /** Draws guide lines. @default false */
  showLine?: boolean;
  /** Shows an icon before each title. @default true */
  showIcon?: boolean;
  /** The icon: an element, or a function of the row's props. */
  icon?: IconType;
  /** The switcher: an element, or a function of the row's props. `false` removes it. */
  switcherIcon?: IconType;
  /** Draws a title. */
  titleRender?: (node: T) => ReactNode;
  /** Draws badges and actions at a row's far end, where they stay in view. What has `data-on-hover` waits for a hover. */
  endRender?: (options: EndRenderOptions<T>) => ReactNode;
  /** A row's `className`, `style`, `data-*` and `aria-*`. */
  rowProps?: (node: T) => RowAttributes | null | undefined | false;
  /** Lays out a row's content from ready-made parts. */
  rowRender?: (options: RowRenderOptions<T>) => ReactNode;
  /** Shown for no data or no match. */
  empty?: ReactNode;
  /** Every word that the tree shows or announces. @default English */
  messages?: Partial<TreeMessages>;
}

export interface TreeProps<T = DataNode, Strict extends boolean = boolean>
  extends
    DataProps<T>,
    ExpandProps<T>,
    ChooseProps<T, Strict>,
    FocusProps<T>,
    ViewProps,
    LookProps<T>,
    SearchProps<T>,
    LoadProps<T>,
    PathProps<T>,
    EditProps<T>,
    DragProps<T>,
    AriaAttributes {}
