import type {
  CSSProperties,
  FocusEventHandler,
  KeyboardEventHandler,
  ReactElement,
  ReactNode,
  RefAttributes,
} from 'react';
import type { Key } from '../data/types';
import type { DragProps } from '../features/drag/props';
import type { EditProps } from '../features/editing/props';
import type { DataNode, TreeMessages, TreeProps, TreeRef } from '../types';
import type { SelectMessages } from './messages';

/** A key or `null`. With `multiple` or `checkable`, an array of keys. */
export type TreeSelectValue = Key | null | readonly Key[];

export interface TagRenderOptions<T = DataNode> {
  /** The key that the tag stands for. */
  value: Key;
  /** Its node, if that is known. */
  node: T | undefined;
  /** Its text, with the path under `showPath`. It is the key while no node is known. */
  label: string;
  /** Takes the key out of the value. It is `undefined` if the user may not do that. */
  remove: (() => void) | undefined;
}

/** The tree's props that a select sets itself, or has no use for. */
type NotPassed =
  | `${'selected' | 'checked'}Keys`
  | `default${'Selected' | 'Checked'}Keys`
  | keyof DragProps<unknown>
  | keyof EditProps<unknown>
  | 'selectable'
  | 'selectionBehavior'
  | 'keepUnknownKeys'
  | 'focusable'
  | 'activeKey'
  | 'defaultState'
  | 'onStateChange'
  | 'onActivate'
  | 'hrefOf'
  | 'onNavigate';

/** The tree's props that mean something else in a select. */
type Redefined =
  'id' | 'name' | 'className' | 'style' | 'height' | 'messages' | 'searchTerm' | 'onFocus' | 'onBlur' | 'onKeyDown';

/** `V` is the type of the value that `onChange` gives. */
export interface TreeSelectProps<T = DataNode, V = Key | null | Key[]> extends Omit<
  TreeProps<T>,
  NotPassed | Redefined
> {
  /** A key or `null`. With `multiple` or `checkable`, an array. Controlled. */
  value?: Readonly<V> | null;
  /** The value at the start, and after a form's reset. @default null */
  defaultValue?: TreeSelectValue;
  /** The value changed. Checks are listed by `checkStrategy`. `nodes` has the nodes that are known. */
  onChange?: (value: V, nodes: T[]) => void;
  /** Is the popup open? Controlled. */
  open?: boolean;
  /** Starts with the popup open. @default false */
  defaultOpen?: boolean;
  /** The popup is to open or close. */
  onOpenChange?: (open: boolean) => void;
  /** Shown while there is no value. */
  placeholder?: string;
  /** Shows a button that empties the value. The Delete key does so too. @default false */
  allowClear?: boolean;
  /** The value is shown and submitted, but the popup stays closed and nothing can be removed. @default false */
  readOnly?: boolean;
  /** Typing searches. Otherwise it goes to the next row that starts with the letters. @default true */
  searchable?: boolean;
  /** The text of the search. Controlled. */
  searchTerm?: string | null;
  /** The text of the search changed. Closing the popup empties it. */
  onSearch?: (term: string) => void;
  /** Under `searchMode="server"`, the pause in typing after which the server is asked, in milliseconds. @default 250 */
  searchDelay?: number;
  /** Labels show their ancestors, as in "Europe / France / Lyon". @default false */
  showPath?: boolean;
  /** The most tags to show, or as many as fit on one line. The rest is counted, as in "+12". @default 20 */
  maxTagCount?: number | 'responsive';
  /** Draws a tag. */
  tagRender?: (options: TagRenderOptions<T>) => ReactNode;
  /** Submits one form entry for each key. A select of one value submits `''` while it is empty. */
  name?: string;
  /** A form cannot be submitted while there is no value. @default false */
  required?: boolean;
  /** The id of the form, if the select stands outside it. */
  form?: string;
  /** Goes on the input, as do `aria-*` props. */
  id?: string;
  /** The input takes the focus when it mounts. @default false */
  autoFocus?: boolean;
  /** Goes on the root. */
  className?: string;
  /** Goes on the root, as do `data-*` props. */
  style?: CSSProperties;
  /** Goes on the popup. */
  popupClassName?: string;
  /** The most that the rows take, in pixels. They take less if the window has no room. @default 300 */
  height?: number;
  /** Every word that the select shows or announces. @default English */
  messages?: Partial<TreeMessages & SelectMessages>;
  /** Focus entered the select. */
  onFocus?: FocusEventHandler<HTMLElement>;
  /** Focus left the whole select. */
  onBlur?: FocusEventHandler<HTMLElement>;
  /**
   * A key was pressed in the input. Fires before the select acts, and `preventDefault` keeps it from acting. The Escape
   * that closes the popup reaches no handler.
   */
  onKeyDown?: KeyboardEventHandler<HTMLInputElement>;
}

/** The tree's methods, which also work while the popup is closed. */
export interface TreeSelectRef<T = DataNode> extends Omit<TreeRef<T>, 'focus'> {
  /** Moves focus to the input. */
  focus: () => void;
  /** Takes focus from the input, which closes the popup. */
  blur: () => void;
}

type One = { multiple?: false; checkable?: false };
type Several = { multiple: true } | { checkable: true | ReactElement };
type ElementProps<T, V> = TreeSelectProps<T, V> & RefAttributes<TreeSelectRef<T>>;

export interface TreeSelectComponent {
  <T extends object = DataNode, K extends Key = Key>(
    props: ElementProps<T, K | null> & One & { value?: K | null },
  ): ReactElement;
  <T extends object = DataNode, K extends Key = Key>(props: ElementProps<T, K[]> & Several): ReactElement;
  // `<TreeSelect<Product>>` infers no further type arguments, so string keys have signatures of their own.
  <T extends object = DataNode>(props: ElementProps<T, string | null> & One): ReactElement;
  <T extends object = DataNode>(props: ElementProps<T, string[]> & Several): ReactElement;
  <T extends object = DataNode>(props: ElementProps<T, Key | null | Key[]>): ReactElement;
  displayName?: string;
}
