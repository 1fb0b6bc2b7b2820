// A column state often comes from storage, so it may be malformed or be about other columns.
import type { ColumnState } from '../types';
import type { Column } from './Column';

const isKeyList = (value: unknown): boolean => Array.isArray(value) && value.every((key) => typeof key === 'string');

const isRecord = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object' && !Array.isArray(value);

const isRecordOf =
  (test: (entry: unknown) => boolean) =>
  (value: unknown): boolean =>
    isRecord(value) && Object.values(value).every(test);

const FIELDS: [keyof ColumnState, (value: unknown) => boolean, string][] = [
  ['order', isKeyList, 'a list of keys'],
  ['hidden', isKeyList, 'a list of keys'],
  ['shown', isKeyList, 'a list of keys'],
  ['widths', isRecordOf(Number.isFinite), 'numbers by key'],
  ['pins', isRecordOf((pin) => pin === 'start' || pin === 'end' || pin === null), '"start", "end" or null by key'],
];

/** The usable part of a state, and a message for each part that is not. */
export function checkColumnState(given: unknown): { state: ColumnState; faults: string[] } {
  if (!isRecord(given)) return { state: {}, faults: given == null ? [] : ['columnState is ignored: it is no object.'] };
  const state = { ...given };
  const faults: string[] = [];
  for (const [name, fits, expected] of FIELDS) {
    if (state[name] === undefined || fits(state[name])) continue;
    delete state[name];
    faults.push(`columnState.${name} is ignored: it must be ${expected}.`);
  }
  return { state, faults };
}

/** A column's entry. A key such as "constructor" finds nothing that all objects have. */
export const entryOf = <V>(record: Readonly<Record<string, V>> | undefined, { key }: Column): V | undefined =>
  record && Object.hasOwn(record, key) ? record[key] : undefined;

/** The keys of the stored order and of all columns. A column that is new to the order follows the one before it. */
export function orderOf({ order = [] }: ColumnState, columns: readonly Column[]): string[] {
  const stored = new Set(order);
  const keys = [...stored];
  // An order that names only some columns puts those first.
  const isPartial = !stored.has(columns[0].key);
  columns.forEach(({ key }, at) => {
    if (!stored.has(key)) keys.splice(isPartial ? keys.length : keys.indexOf(columns[at - 1].key) + 1, 0, key);
  });
  return [...new Set([columns[0].key, ...keys])];
}

export const withWidth = (state: ColumnState, { key }: Column, width: number): ColumnState => ({
  ...state,
  widths: { ...state.widths, [key]: width },
});

/** Puts a column where another one is, which makes room towards the place that the first has left. */
export function withMove(state: ColumnState, columns: readonly Column[], column: Column, to: Column): ColumnState {
  const order = orderOf(state, columns);
  const place = order.indexOf(to.key);
  order.splice(order.indexOf(column.key), 1);
  order.splice(place, 0, column.key);
  return { ...state, order };
}
