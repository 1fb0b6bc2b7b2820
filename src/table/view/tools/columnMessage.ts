import { lookUpIn } from '../../lookUpIn';
import type { ENGLISH as FIRST_WORDS, TableMessages } from '../../messages';

type ColumnMessages = Omit<TableMessages, keyof typeof FIRST_WORDS>;

export const ENGLISH: ColumnMessages = {
  columnPinStart: 'Pin to start',
  columnPinEnd: 'Pin to end',
  columnMoveLeft: 'Move left',
  columnMoveRight: 'Move right',
  columnFit: 'Fit to content',
  columnHide: 'Hide column',
  columnReset: 'Reset columns',
  columnList: 'Columns',
  columnResized: (column, width) => `${column}, ${width} pixels wide`,
  columnMoved: (column, position, count) => `${column}, column ${position} of ${count}`,
};

export const columnMessage = /* @__PURE__ */ lookUpIn(ENGLISH);
