import type { Props } from '../../core/state/props';
import type { Store } from '../../core/Store';
import type { Node } from '../../model/index/TreeIndex';
import type { Column } from '../columns/Column';
import { CellKeys } from '../editing/CellKeys';
import { copyRows } from '../export/copyRows';
import { FilterControl } from '../filters/FilterControl';
import { filterAt, hidesNothing } from '../filters/filterState';
import { nextSort } from '../sorting/sortState';
import type { ColumnFilter, ColumnSort, TableFilters, TableProps } from '../types';
import type { Values } from '../Values';
import { bodyView, footerView } from './cellViews';
import { valuesOf, type ValueState } from './deriveValues';
import { cellMessage } from './messages';

/** These set the table's own state, which counts where no prop controls it. */
export interface Setters {
  setSort(sort: ColumnSort[]): void;
  setFilters(filters: TableFilters): void;
}

const callbacksOf = (store: Store): TableProps<Node> => store.props as unknown as TableProps<Node>;

function toggleSort(store: Store, { setSort }: Setters, { key, label }: Column, adds: boolean): void {
  const sort = nextSort(valuesOf(store.state).query.sort, key, adds);
  const direction = sort.find((entry) => entry.key === key)?.direction;
  setSort(sort);
  callbacksOf(store).onSortChange?.(sort);
  const name = direction === 'asc' ? 'sortAscending' : direction ? 'sortDescending' : 'sortRemoved';
  store.announce(cellMessage(store.props, name)(label));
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
      <FilterControl
        {...{ store, props, column, tabIndex }}
        notation={values.base.notation}
        filter={filterAt(filters, column.key)}
        change={(next) => changeFilter(store, setters, column.key, next)}
      />
    ),
    onKey(name, press, column, shown) {
      const copies = name.toLowerCase() === 'c' && (press.ctrlKey || press.metaKey) && !press.shiftKey && !press.altKey;
      return copies ? copyRows(store, shown) : store.part(CellKeys).onKey(name, press, column);
    },
  };
}
