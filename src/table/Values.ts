// What the table's view asks of sorting, filters, totals and editing.
import type { HTMLAttributes, ReactNode } from 'react';
import type { RowScope } from '../components/RowContext';
import type { Press } from '../input/keymap';
import type { Column } from './columns/Column';
import type { ColumnSort } from './types';

export interface CellView {
  content: ReactNode;
  /** Goes on the element with the role `gridcell`. The view has its class, style and id. */
  props?: HTMLAttributes<HTMLDivElement> & Record<`data-${string}`, unknown>;
}

/** A new object renders all cells again. A cell also renders when its row does. */
export interface Values {
  /** The sort, on known columns only. */
  readonly sort: readonly ColumnSort[];
  /** Sorts up, then down, then not, and announces it. With `adds`, the other columns keep their sort. */
  toggleSort(column: Column, adds: boolean): void;
  /** A cell of any column but the tree's. `copy` says that the row is a decorative copy, such as a sticky parent. */
  cell(column: Column, row: RowScope, copy: boolean): CellView;
  /** A cell of the footer. */
  footer(column: Column): CellView;
  /** The control of a column with `filter`. It is a tab stop only while the focus is in its header cell. */
  filter(column: Column, tabIndex: number): ReactNode;
  /**
   * Offers a key that was pressed on the rows, after the app's `keymap` and before all others, and says whether it was
   * used. `column` is the cursor's.
   */
  onKey(name: string, press: Press, column: Column | undefined): boolean;
}
