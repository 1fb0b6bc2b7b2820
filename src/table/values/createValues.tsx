import type { Props } from '../../core/state/props';
import type { Store } from '../../core/Store';
import type { Node } from '../../model/index/TreeIndex';
import type { Column } from '../columns/Column';
import { onCellKey } from '../editing/onCellKey';
import { filterAt, hidesNothing } from '../filters/filterState';
import { HeaderFilter } from '../filters/HeaderFilter';
import { nextSort } from '../sorting/sortState';
import { LastSorted } from '../sorting/useSortAnnouncement';
import type { ColumnFilter, ColumnSort, TableFilters, TableProps } from '../types';
import type { Values } from '../Values';
import { bodyView, footerView } from './cellViews';
import { valuesOf, type ValueState } from './deriveValues';

/** These set the table's own state, which counts where no prop controls it. */
export interface Setters {
  setSort(sort: ColumnSort[]): void;
  setFilters(filters: TableFilters): void;
}

const callbacksOf = (store: Store): TableProps<Node> => store.props as unknown as TableProps<Node>;

function toggleSort(store: Store, { setSort }: Setters, column: Column, adds: boolean): void {
  const sort = nextSort(valuesOf(store.state).query.sort, column.key, adds);
  store.part(LastSorted).column = column;
  setSort(sort);
  callbacksOf(store).onSortChange?.(sort);
}

function changeFilter(
  store: Store,
  { setFilters }: Setters,
  key: string,
  next: (old: ColumnFilter | undefined) => ColumnFilter,
): void {
  const { givenFilters } = valuesOf(store.state).inputs;
  const filter = next(filterAt(givenFilters, key));
  const filters = { ...givenFilters, [key]: filter };
  if (hidesNothing(filter)) delete filters[key];
  setFilters(filters);
  callbacksOf(store).onFiltersChange?.(filters);
}

export function createValues(store: Store, values: ValueState, props: Props, setters: Setters): Values {
  const { sort, filters } = values.query;
  return {
    sort,
    toggleSort: (column, adds) => toggleSort(store, setters, column, adds),
    cell: (column, row, copy) => bodyView(values, column, row, copy, props),
    footer: (column) => footerView(values, column, props),
    filter: (column, tabIndex) => (
      <HeaderFilter
        {...{ store, props, column, tabIndex }}
        notation={values.base.notation}
        filter={filterAt(filters, column.key)}
        change={(next) => changeFilter(store, setters, column.key, next)}
      />
    ),
    onKey: (name, press, column) => onCellKey(store, name, press, column),
  };
}
