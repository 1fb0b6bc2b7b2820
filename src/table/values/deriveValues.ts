// A table's step in `derive`, between the search and the rows.
import { sourceOf } from '../../core/state/data';
import { remember } from '../../core/state/remember';
import type { RowRules, Snapshot } from '../../core/state/Snapshot';
import { sameValue } from '../../data/sameValue';
import type { Column } from '../columns/Column';
import { deriveFiltering, type Filtering } from '../filters/deriveFiltering';
import { LevelSorter, type SortedLevels } from '../sorting/LevelSorter';
import { Totals, type TotalsBase } from '../totals/Totals';
import type { ColumnSort, TableFilters } from '../types';
import { upkeepChunk } from './chunk';
import type { Notation } from './Notation';
import { type Reader, readerOf } from './Reader';
import { Scope } from './Scope';

export interface ValueInputs {
  readonly columns: readonly Column[];
  /** `sort` and `filters` have been checked against the columns. */
  readonly sort: readonly ColumnSort[];
  readonly filters: TableFilters;
  readonly notation: Notation;
  /** The filters as the app or the user gave them, also those for columns that are not there now. */
  readonly givenFilters: TableFilters;
  /** The slots of the rows that were rendered last. */
  readonly rendered: Set<number>;
}

/** What a table knows about its values at one moment. */
export interface ValueState extends RowRules {
  readonly inputs: ValueInputs;
  readonly query: Pick<ValueInputs, 'sort' | 'filters'>;
  /** By key, for the columns that are sorted, filtered or totalled. */
  readonly readers: ReadonlyMap<string, Reader>;
  readonly base: TotalsBase;
  /** By column key. */
  readonly totals: ReadonlyMap<string, Totals>;
  readonly filtering: Filtering | undefined;
}

export const valuesOf = (state: Snapshot): ValueState => state.rowRules as ValueState;

/** The column's totals, if this slot shows one of them and not a value of its own. */
export function totalsAt({ totals, base }: ValueState, { key }: Column, slot: number): Totals | undefined {
  const own = totals.get(key);
  return own && base.scope.isParent(slot) ? own : undefined;
}

/** The earlier object if it has the same content, so that an inline one is no change. */
const steady = <V>(value: V, last: V | undefined): V => (last && sameValue(value, last) ? last : value);

function deriveReaders({ memo, index }: Snapshot, inputs: ValueInputs, last?: ValueState): ValueState['readers'] {
  const { columns, sort, filters, rendered } = inputs;
  const outdated = last && [...last.readers.values()].find(({ version }) => version.outdated);
  if (outdated) memo.readers = undefined;
  return remember(memo, 'readers', [columns, sort, filters], () => {
    const used = columns.filter(
      ({ key, total }) => total || Object.hasOwn(filters, key) || sort.some((entry) => entry.key === key),
    );
    const tryOut = (old: Column, column: Column): boolean =>
      !!upkeepChunk.code?.agreeOnSample(old, column, index, rendered);
    return new Map(used.map((column) => [column.key, readerOf(column, last?.readers.get(column.key), tryOut)]));
  });
}

function deriveTotals(
  { memo, data, changeCount, pending }: Snapshot,
  readers: ValueState['readers'],
  base: TotalsBase,
  last?: ValueState,
): ValueState['totals'] {
  // The data that a loader has given stays the same while an edit is only laid over it.
  const source = sourceOf(data).index;
  const previous = memo.totalsSource?.inputs;
  const isEdit = changeCount !== previous?.[0] || source === previous?.[1];
  remember(memo, 'totalsSource', [changeCount, source], () => undefined);

  return remember(memo, 'totals', [readers, base], () => {
    const totalled = [...readers].filter(([, { column }]) => column.total);
    const old = totalled.length ? last?.base : undefined;
    const changed = old && base.scope.changedSince(old.scope);
    const rest = old?.filter === base.filter && old?.narrowed === base.narrowed && old.notation === base.notation;
    const entries = totalled.map(([key, reader]): [string, Totals] => {
      const before = last?.totals.get(key);
      const totals = new Totals(reader, base, before, rest ? changed : undefined);
      if (before && changed && base.scope.loaders && base.scope.index !== old.scope.index) {
        const { code } = upkeepChunk;
        if (!isEdit) code?.followLoad(totals, data.main.index, pending);
        else if (code) code.followEdit(totals, before, changed, data.results && data.main.index);
        else totals.doubt(data.main.index);
      }
      return [key, totals];
    });
    return new Map(entries);
  });
}

export function deriveValues(inputs: ValueInputs, next: Snapshot, before?: Snapshot): Partial<Snapshot> {
  const { memo, props, data, index } = next;
  const { notation } = inputs;
  const last = before && valuesOf(before);
  const sort = steady(inputs.sort, last?.query.sort);
  const filters = steady(inputs.filters, last?.query.filters);
  const query = remember(memo, 'query', [sort, filters], () => ({ sort, filters }));
  const readers = deriveReaders(next, inputs, last);
  const readersOf = (keys: string[]): Reader[] => keys.map((key) => readers.get(key) as Reader);

  const loaded = props.loadData && !props.loadChildren ? next.loaded.value.flags : undefined;
  const scope = remember(
    memo,
    'scope',
    [index, sourceOf(data).pages, loaded, !props.loadChildren],
    () => new Scope(next, loaded),
  );

  const filtered = readersOf(Object.keys(filters));
  const { filtering, ...patch } = filtered.length
    ? deriveFiltering(next, before, last?.filtering, { filters, readers: filtered, scope, notation })
    : { filtering: undefined };
  let { search } = next;
  if (search?.narrowing !== undefined) search = { ...search, narrowing: undefined, shownCount: undefined };
  const filter = filtering?.done?.scan.filter ?? (search?.mode === 'filter' ? search.found?.filter : undefined);

  const narrowed = !!(filter || data.results);
  const base = remember(memo, 'totalsBase', [scope, filter, narrowed, notation], () => ({
    scope,
    filter,
    narrowed,
    notation,
  }));
  const totals = deriveTotals(next, readers, base, last);

  const sorted = readersOf(sort.map(({ key }) => key));
  const levels = remember(
    memo,
    'sortedLevels',
    [sort, notation, ...sorted.map(({ version }) => version)],
    (): SortedLevels => new Map(),
  );
  const columns = sorted.map((reader, i) => ({
    reader,
    // The tree's column shows titles. Its total is only for the footer.
    totals: reader.column.id ? totals.get(reader.column.key) : undefined,
    sign: sort[i].direction === 'asc' ? 1 : -1,
  }));
  const sortLevel = remember(memo, 'sortLevel', [levels, sort.length && base], () =>
    sort.length ? new LevelSorter(columns, scope, notation, levels, upkeepChunk.code).sortLevel : undefined,
  );

  const rowRules: ValueState = { filter, sortLevel, inputs, query, readers, base, totals, filtering };
  return { search, ...patch, rowRules };
}
