/** The words that a table adds to a tree's. `column` is a column's label. */
export interface TableMessages {
  /** The name of a column's menu, and of the button that opens it. */
  columnMenu: (column: string) => string;
  columnPinStart: string;
  columnPinEnd: string;
  columnMoveLeft: string;
  columnMoveRight: string;
  /** Makes a column as wide as its content. */
  columnFit: string;
  columnHide: string;
  /** Takes back all changes to the columns. */
  columnReset: string;
  /** The name of the list of columns that can be shown and hidden. */
  columnList: string;
  /** `width` is in pixels. */
  columnResized: (column: string, width: number) => string;
  /** `position` is from 1. */
  columnMoved: (column: string, position: number, count: number) => string;
  /** The footer's first cell. */
  tableTotal: string;
}

/** The messages that a first render needs. The others are in view/tools/columnMessage.ts, which loads later. */
export const ENGLISH: Pick<TableMessages, 'columnMenu' | 'tableTotal'> = {
  columnMenu: (column) => `Options for ${column}`,
  tableTotal: 'Total',
};
