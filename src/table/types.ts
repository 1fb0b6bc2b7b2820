import type { ComponentType, ReactElement, ReactNode, RefAttributes } from 'react';
import type { Key } from '../data/types';
import type { EditAction } from '../features/editing/props';
import type { LoadOptions, LoadResult } from '../features/loading/props';
import type { DataNode, RowState, TreeElementProps, TreeMessages, TreeRef } from '../types';
import type { TableMessages } from './messages';
import type { CellMessages } from './values/messages';

export type { CellMessages, TableMessages };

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

/**
 * What a column's own editor gets. The table handles Enter and Tab, unless the editor prevents their default, and
 * Escape, unless the focused element has `aria-expanded="true"`.
 */
export interface CellEditorProps<T> {
  node: T;
  /** The value so far. */
  value: CellValue;
  /** Changes the value so far. */
  onChange: (value: CellValue) => void;
  /** Saves a value, by default the value so far. */
  commit: (value?: CellValue) => void;
  cancel: () => void;
  /** The field's accessible name. */
  label: string;
  /** Why the value was refused. The table shows it. */
  error: string | undefined;
}

/** An entry of a list. Text or a number is its own label. */
export type CellOption = string | number | { value: CellValue; label: string };

export type CellEditor<T> =
  'text' | 'number' | 'date' | 'checkbox' | { options: readonly CellOption[] } | ComponentType<CellEditorProps<T>>;

/** A function gets what each child shows, a value or a total, without the empty ones. `node` is `null` for the footer. */
export type ColumnTotal<T = DataNode> =
  'sum' | 'min' | 'max' | 'average' | 'count' | ((values: CellValue[], node: T | null) => CellValue);

export interface ColumnOptions<T> {
  /** The node's field, and the column's name in `sort`, `filters` and `columnState`. */
  key: string;
  /** The heading. @default the key */
  header?: ReactNode;
  /** The column's name in menus and announcements. @default the text in `header`, or else the key */
  label?: string;
  /** The value, which sorting, filters and totals use. @default the field `key` */
  value?: (node: T) => CellValue;
  /** The text of a value or a total that is not empty. The footer's `node` has no fields. */
  format?: (value: CellValue, node: T) => string;
  /** The content of a cell. */
  render?: (options: CellRenderOptions<T>) => ReactNode;
  /** In pixels. With `flex` it is the width before the column grows. @default 120; in the first column 240, or 160 if it grows */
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
  /** Orders two values, ascending. Empty values are always last. @default by size, and text naturally by locale */
  compare?: (a: CellValue, b: CellValue) => number;
  /** Can the user change its width? @default true */
  resizable?: boolean;
  /** What a parent and the footer show: the total of the leaves. */
  total?: ColumnTotal<T>;
  /** How a cell is edited. It needs `editable`. */
  editor?: CellEditor<T>;
  /** Returns a message to refuse a value. An emptied number or date is `null`. */
  validate?: (value: CellValue, node: T) => string | null | undefined | false | void;
  /** Puts a filter of this kind in the header. */
  filter?: 'text' | 'number' | 'date' | 'set';
  /** The values that a `'set'` filter offers. @default those of the loaded nodes */
  filterOptions?: readonly CellOption[];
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

/** Both ends count. A day is written `YYYY-MM-DD`. */
export interface FilterRange {
  min?: number | string | Date | null;
  max?: number | string | Date | null;
}

/** Text to find, a range, or the values to show, among which `null` stands for an empty cell. */
export type ColumnFilter = string | FilterRange | readonly CellValue[];

/** By column key. Empty text, an empty range and an empty list hide nothing. */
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
  /** The order in which a level that comes in pages must come. */
  sort: readonly ColumnSort[];
  /** The filters that are set. */
  filters: TableFilters;
}

/** The props that a table has and a tree has not. */
export interface TableProps<T> {
  /** The first column holds the tree, and its key is the title's field. `false` and `null` are skipped. */
  columns: readonly (TreeColumn<T> | false | null | undefined)[];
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
  /** How text is ordered, and how numbers and dates are written and read. @default the browser's */
  locale?: string;
  /** As a tree's. Cells with an `editor` can be edited too, unless `update` says otherwise. @default false */
  editable?: boolean | { [Action in EditAction | 'update']?: boolean | ((node: T) => boolean) };
  /** As a tree's, and it also gets `sort` and `filters`. */
  loadChildren?: (parent: T | null, options: TableLoadOptions) => Promise<LoadResult<T>>;
  /** Every word that the table shows or announces. @default English */
  messages?: Partial<TreeMessages & TableMessages & CellMessages>;
}

export interface CsvOptions {
  /** All that the filters keep, only those in open folders, or the selected ones. @default 'all' */
  rows?: 'all' | 'shown' | 'selected';
  /** The keys of the columns. @default those that are not hidden, in their order */
  columns?: readonly string[];
  /** Begins with the headings. @default true */
  header?: boolean;
  /** Ends with the grand totals. @default false */
  footer?: boolean;
  /** The heading of a first column that has each row's level, from 1. @default no such column */
  level?: string;
  /** Writes the cells' text in place of their values. @default false */
  formatted?: boolean;
  /** @default ',' */
  delimiter?: string;
  /** The decimal separator. @default '.' */
  decimal?: string;
}

export interface TreeTableRef<T = DataNode> extends TreeRef<T> {
  /** The loaded rows as CSV, sorted and filtered. Text that looks like a formula gets an apostrophe in front. */
  toCsv(options?: CsvOptions): string;
}

export interface TreeTableProps<T = DataNode, K = Key, Strict extends boolean = boolean>
  extends Omit<TreeElementProps<T, K, Strict>, 'editable' | 'loadChildren' | 'messages' | 'ref'>, TableProps<T> {}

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
