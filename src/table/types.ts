import type { ComponentType, ReactElement, ReactNode, RefAttributes } from 'react';
import type { Key } from '../data/types';
import type { LoadOptions, LoadResult } from '../features/loading/props';
import type { DataNode, RowState, TreeElementProps, TreeMessages, TreeRef } from '../types';
import type { TableMessages } from './messages';

export type { TableMessages };

/** What a cell holds. Only the app knows its type, and may name it in a function's parameter. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type CellValue = any;

export type ColumnPin = 'start' | 'end';

export interface CellRenderOptions<T> {
  node: T;
  /** The node's value or, on a parent in a column with `total`, its total. */
  value: CellValue;
  state: RowState;
}

/** What a column's own editor gets. */
export interface CellEditorProps<T> {
  node: T;
  value: CellValue;
  /** Ends the edit with a new value. */
  commit: (value: CellValue) => void;
  /** Ends the edit with no change. */
  cancel: () => void;
}

export type CellEditor<T> =
  | 'text'
  | 'number'
  | 'date'
  | 'checkbox'
  | { options: readonly (string | number | { value: CellValue; label: string })[] }
  | ComponentType<CellEditorProps<T>>;

export type ColumnTotal = 'sum' | 'min' | 'max' | 'average' | 'count' | ((values: CellValue[]) => CellValue);

export interface ColumnOptions<T> {
  /** The node's field, and the column's name in `sort`, `filters` and `columnState`. */
  key: string;
  /** The heading. @default the key */
  header?: ReactNode;
  /** The column's name in menus and announcements. @default the text in `header`, or else the key */
  label?: string;
  /** The value, which sorting, filters and totals use. @default the field `key` */
  value?: (node: T) => CellValue;
  /** The text of a value that is not empty. */
  format?: (value: CellValue, node: T) => string;
  /** The content of a cell. */
  render?: (options: CellRenderOptions<T>) => ReactNode;
  /** In pixels. With `flex` it is the width before the column grows. @default 240 for the first column, else 120 */
  width?: number;
  /** The least width in pixels, also when the user resizes. @default 48 */
  minWidth?: number;
  /** The column's share of the spare width. @default 1 for the first column, if it has no `width` and none has `flex` */
  flex?: number;
  /** `'left'` and `'right'` do not follow the direction of writing. @default 'start' */
  align?: 'start' | 'center' | 'end' | 'left' | 'right';
  /** Keeps the column in view at that edge. */
  pin?: ColumnPin;
  /** Leaves the column out until the user shows it. @default false */
  hidden?: boolean;
  /** Can the user sort by it? @default true */
  sortable?: boolean;
  /** Orders two values, ascending. @default text naturally and by locale, and empty values last */
  compare?: (a: CellValue, b: CellValue) => number;
  /** Can the user change its width? @default true */
  resizable?: boolean;
  /** What a parent and the footer show: the total of the leaves. */
  total?: ColumnTotal;
  /** How a cell is edited. It needs `editable`. */
  editor?: CellEditor<T>;
  /** Returns a message to refuse a value. */
  validate?: (value: CellValue, node: T) => string | null | undefined | false | void;
  /** Puts a filter of this kind in the header. */
  filter?: 'text' | 'number' | 'date' | 'set';
}

/** The fields of a node, or of any member of a union of nodes. */
type FieldOf<T> = T extends unknown ? keyof T & string : never;

/** A column of nodes of type `T`. Its key must be a field of theirs, unless it has `value` or `render`. */
export type TreeColumn<T = DataNode> = ColumnOptions<T> &
  ({ key: FieldOf<T> } | { value: unknown } | { render: unknown });

export interface ColumnSort {
  key: string;
  direction: 'asc' | 'desc';
}

/** Text, a range, or a list of values. */
export type ColumnFilter =
  string | { min?: number | string | Date; max?: number | string | Date } | readonly CellValue[];

/** By column key. */
export type TableFilters = Readonly<Record<string, ColumnFilter | undefined>>;

/** What the user has changed about the columns. It is plain JSON, and keys that no column has are kept and ignored. */
export interface ColumnState {
  /** Column keys, from the first to the last. */
  order?: readonly string[];
  /** Pixels by column key. */
  widths?: Readonly<Record<string, number>>;
  /** The columns that are hidden. */
  hidden?: readonly string[];
  /** The columns that are shown although they have `hidden`. */
  shown?: readonly string[];
  /** By column key. `null` frees a column that has `pin`. */
  pins?: Readonly<Record<string, ColumnPin | null>>;
}

export interface TableLoadOptions extends LoadOptions {
  sort: readonly ColumnSort[];
  filters: TableFilters;
}

/** The props that a table has and a tree has not. */
export interface TableProps<T> {
  /** The first column holds the tree, and its key is the title's field. */
  columns: readonly TreeColumn<T>[];
  /** The columns to sort by, the most important first. Controlled. */
  sort?: readonly ColumnSort[];
  /** The sort to start with. @default [] */
  defaultSort?: readonly ColumnSort[];
  /** The user changed the sort. */
  onSortChange?: (sort: ColumnSort[]) => void;
  /** The filters by column key. The ancestors of matches stay. Controlled. */
  filters?: TableFilters;
  /** The filters to start with. @default {} */
  defaultFilters?: TableFilters;
  /** The user changed a filter. */
  onFiltersChange?: (filters: TableFilters) => void;
  /** The order, widths, pins and hidden columns. Controlled. */
  columnState?: ColumnState | null;
  /** The column state to start with. @default {} */
  defaultColumnState?: ColumnState | null;
  /** The user resized, moved, pinned, hid or showed a column. A drag reports once, at its end. */
  onColumnStateChange?: (columnState: ColumnState) => void;
  /** Pins a row of grand totals under the rows. @default false */
  footer?: boolean;
  /** As a tree's, and it also gets `sort` and `filters`. */
  loadChildren?: (parent: T | null, options: TableLoadOptions) => Promise<LoadResult<T>>;
  /** Every word that the table shows or announces. @default English */
  messages?: Partial<TreeMessages & TableMessages>;
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface TreeTableRef<T = DataNode> extends TreeRef<T> {}

export interface TreeTableProps<T = DataNode, K = Key, Strict extends boolean = boolean>
  extends Omit<TreeElementProps<T, K, Strict>, 'loadChildren' | 'messages' | 'ref'>, TableProps<T> {}

type ElementProps<T, K, Strict extends boolean> = TreeTableProps<T, K, Strict> & RefAttributes<TreeTableRef<T>>;

/** The signatures are those of `Tree`, which says why there are several. */
export interface TreeTableComponent {
  <T extends object = DataNode, K extends Key = Key>(props: ElementProps<T, K, false>): ReactElement;
  <T extends object = DataNode, K extends Key = Key>(
    props: ElementProps<T, K, true> & { checkStrictly: true },
  ): ReactElement;
  <T extends object = DataNode>(props: ElementProps<T, string, false>): ReactElement;
  <T extends object = DataNode, K extends Key = Key>(props: ElementProps<T, K, boolean>): ReactElement;
  displayName?: string;
}
