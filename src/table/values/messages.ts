import type { Props } from '../../core/state/props';
import type { CellMessages } from './types';

export const ENGLISH: CellMessages = {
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

export const cellMessage = <Name extends keyof CellMessages>(props: Props, name: Name): CellMessages[Name] =>
  (props.messages as Partial<CellMessages> | undefined)?.[name] ?? ENGLISH[name];
