import { numbersIn, pluralsIn } from './formats';
import type { Locale } from './Locale';

const n = /* @__PURE__ */ numbersIn('en');
const plural = /* @__PURE__ */ pluralsIn('en');
const items = (count: number): string => plural(count, { one: '# item', other: '# items' });
const titleOrItems = (count: number, title: string): string => (count === 1 ? title : items(count));

/** English. Unlike the built-in messages, it groups the digits of large numbers. */
export const en: Locale = {
  loading: 'Loading…',
  loadFailed: 'Could not load.',
  retry: 'Retry',
  loaded: (count, title) => (title ? `Loaded ${items(count)} in ${title}` : `Loaded ${items(count)}`),
  matches: (count) => (count ? plural(count, { one: '# match', other: '# matches' }) : 'No matches'),
  match: (position, count, title) => `${title}, match ${n(position)} of ${n(count)}`,
  titleLabel: 'Name',
  menuLabel: 'Actions',
  checkboxLabel: (title) => `Select ${title}`,
  checkLimit: (max) => `At most ${n(max)} can be checked.`,
  checkNotLoaded: 'Open this first, so that all of its items are loaded.',
  renamed: (title) => `Renamed to ${title}`,
  titleNotSaved: (text) => `The name “${text}” was not saved.`,
  added: (count, title) => `Added ${titleOrItems(count, title)}`,
  deleted: (count, title) => `Deleted ${titleOrItems(count, title)}`,
  moved: (count, title) => `Moved ${titleOrItems(count, title)}`,
  cut: (count, title) => `Cut ${titleOrItems(count, title)}`,
  copied: (count, title) => `Copied ${titleOrItems(count, title)}`,
  changed: 'Changed',
  undone: 'Undone',
  redone: 'Redone',
  refused: 'The change was refused.',
  failed: (detail) => detail,
  errorDetail: (_code, message) => message,
  dragStarted: (count, title) =>
    `Picked up ${titleOrItems(count, title)}. Arrow keys choose a place, Enter drops, Escape cancels.`,
  dragPlace: (position, title, level) =>
    title
      ? [`Before ${title}`, `Inside ${title}`, `After ${title}`][position + 1] + `, level ${n(level)}`
      : 'Top level',
  dragRefused: (place) => `${place}. Cannot drop here.`,
  dropped: (title) => `Dropped ${title}`,
  dragCancelled: 'Drag cancelled',
  checked: 'checked',
  unchecked: 'not checked',
  halfChecked: 'partly checked',
  selected: 'selected',
  disabled: 'unavailable',
  selectRemove: (title) => `Remove ${title}`,
  selectRemoved: (title) => `Removed ${title}`,
  selectClear: 'Clear',
  selectCleared: 'Cleared',
  selectMore: (count) => `+${n(count)}`,
  selectCount: (count) => `${n(count)} selected`,
  selectEmpty: 'No options',
  selectOptions: 'Options',

  columnMenu: (column) => `Options for ${column}`,
  columnPinStart: 'Pin to start',
  columnPinEnd: 'Pin to end',
  columnMoveLeft: 'Move left',
  columnMoveRight: 'Move right',
  columnFit: 'Fit to content',
  columnHide: 'Hide column',
  columnReset: 'Reset columns',
  columnList: 'Columns',
  columnResized: (column, width) => `${column}, ${n(width)} pixels wide`,
  columnMoved: (column, position, count) => `${column}, column ${n(position)} of ${n(count)}`,
  tableTotal: 'Total',
  sortAscending: (column) => `Sorted by ${column}, ascending`,
  sortDescending: (column) => `Sorted by ${column}, descending`,
  sortRemoved: (column) => `No longer sorted by ${column}`,
  filterLabel: (column) => `Filter ${column}`,
  filterFrom: (column) => `${column} from`,
  filterTo: (column) => `${column} to`,
  filterAll: 'All',
  filterEmpty: '(Empty)',
  filterFind: 'Find a value',
  cellNotNumber: (example) => `Enter a number, such as ${example}`,
  cellNotDate: (example) => `Enter a date, such as ${example}`,
  cellNotSaved: (text) => `“${text}” was not saved.`,
  cellPartial: (total) => `${total} (partial)`,
};
