import { lookUpIn } from '../lookUpIn';
import type { CellMessages, ENGLISH as FIRST_WORDS } from './messages';

type FieldMessages = Omit<CellMessages, keyof typeof FIRST_WORDS>;

export const ENGLISH: FieldMessages = {
  filterLabel: (column) => `Filter ${column}`,
  filterFrom: (column) => `${column} from`,
  filterTo: (column) => `${column} to`,
  filterAll: 'All',
  filterEmpty: '(Empty)',
  filterFind: 'Find a value',
  cellNotNumber: (example) => `Enter a number, such as ${example}`,
  cellNotDate: (example) => `Enter a date, such as ${example}`,
  cellNotSaved: (text) => `“${text}” was not saved.`,
};

/** A word of a filter's or a cell's field. */
export const fieldMessage = /* @__PURE__ */ lookUpIn(ENGLISH);
