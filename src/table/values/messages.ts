import { lookUpIn } from '../lookUpIn';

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

/** The messages that a first render and a sort need. The others are in fieldMessage.ts, which loads later. */
export const ENGLISH: Pick<CellMessages, 'sortAscending' | 'sortDescending' | 'sortRemoved' | 'cellPartial'> = {
  sortAscending: (column) => `Sorted by ${column}, ascending`,
  sortDescending: (column) => `Sorted by ${column}, descending`,
  sortRemoved: (column) => `No longer sorted by ${column}`,
  cellPartial: (total) => `${total} (partial)`,
};

export const cellMessage = /* @__PURE__ */ lookUpIn(ENGLISH);
