// The public types of what a table does with its values: sorting, filters, totals, editing and export.
import type { ComponentType, ReactNode } from 'react';
import type { EditAction } from '../../features/editing/props';
import type { LoadOptions, LoadResult } from '../../features/loading/props';

/** A cell's value. It is the app's own, given back. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each column has a type of its own
export type CellValue = any;

export interface SortEntry {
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
export type Filters = Readonly<Record<string, ColumnFilter | null | undefined>>;

/** A function gets what each child shows, a value or a total, without the empty ones. `node` is `null` for the footer. */
export type ColumnTotal<T> =
  'sum' | 'min' | 'max' | 'average' | 'count' | ((values: CellValue[], node: T | null) => CellValue);

export type EditorOption = string | number | { value: CellValue; label: string };

/** What a column's own editor gets. The table handles Enter, Tab and Escape, unless the editor prevents their default. */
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

export type ColumnEditor<T> =
  'text' | 'number' | 'date' | 'checkbox' | { options: readonly EditorOption[] } | ComponentType<CellEditorProps<T>>;

export interface ColumnValues<T> {
  /** The node's field that the column shows and edits. */
  key: string;
  /** The heading. @default key */
  header?: ReactNode;
  /** The value that is sorted, filtered and totalled. @default node[key] */
  value?: (node: T) => CellValue;
  /** The text of a value or a total that is not empty. The footer's `node` has no fields. */
  format?: (value: CellValue, node: T) => string;
  /** @default true */
  sortable?: boolean;
  /** Orders two values that are not empty. @default numbers and dates by size, then text naturally */
  compare?: (a: CellValue, b: CellValue) => number;
  /** A parent shows this total of its leaves. */
  total?: ColumnTotal<T>;
  /** How a cell is edited. It needs `editable`. */
  editor?: ColumnEditor<T>;
  /** Returns a message to refuse a value. An emptied number or date is `null`. */
  validate?: (value: CellValue, node: T) => string | null | undefined | false | void;
  /** Puts a control for this kind of filter in the header. */
  filter?: 'text' | 'number' | 'date' | 'set';
  /** The values that a `'set'` filter offers. @default those of the loaded nodes */
  filterOptions?: readonly EditorOption[];
}

export interface TableLoadOptions extends LoadOptions {
  /** The order in which a level that comes in pages must come. */
  sort: SortEntry[];
  /** The filters that are set. */
  filters: Filters;
}

export interface ValueProps<T> {
  /** The columns that each level is sorted by, the first one first. Controlled. */
  sort?: readonly SortEntry[];
  /** @default [] */
  defaultSort?: readonly SortEntry[];
  /** A heading was pressed. */
  onSortChange?: (sort: SortEntry[]) => void;
  /** The rows that pass all filters are shown, with their ancestors. Controlled. */
  filters?: Filters;
  /** @default {} */
  defaultFilters?: Filters;
  /** A filter's control was changed. */
  onFiltersChange?: (filters: Filters) => void;
  /** How text is ordered, and how numbers and dates are written and read. @default the browser's */
  locale?: string;
  /** Which edits the user can make. `update` is for cells, and is on unless it is given. @default false */
  editable?: boolean | { [Action in EditAction | 'update']?: boolean | ((node: T) => boolean) };
  /** Fetches a node's children, or the top level for `null`. */
  loadChildren?: (parent: T | null, options: TableLoadOptions) => Promise<LoadResult<T>>;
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

/** The words for sorting, filters, totals and cell editing. `column` is a heading. */
export interface CellMessages {
  sortAscending: (column: string) => string;
  sortDescending: (column: string) => string;
  sortRemoved: (column: string) => string;
  /** The name of a text or set filter. */
  filterLabel: (column: string) => string;
  /** The names of the two ends of a range. */
  filterFrom: (column: string) => string;
  filterTo: (column: string) => string;
  /** A set filter that hides nothing, and the button that makes it so. */
  filterAll: string;
  /** A set filter's entry for empty cells. */
  filterEmpty: string;
  /** The field that finds an entry of a long set filter. */
  filterFind: string;
  /** `example` is written as the locale has it. */
  cellNotNumber: (example: string) => string;
  cellNotDate: (example: string) => string;
  /** What was typed could not be saved. */
  cellNotSaved: (text: string) => string;
  /** A total that lacks rows which are not loaded. */
  cellPartial: (total: string) => string;
}
