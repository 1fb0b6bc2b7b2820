import { useEffect, useMemo, useState } from 'react';
import type { Snapshot } from '../core/state/Snapshot';
import type { Store } from '../core/Store';
import { quote, TreeError } from '../data/TreeError';
import { type Engine, useEngine } from '../engine/useEngine';
import type { Node } from '../model/index/TreeIndex';
import type { TreeProps } from '../types';
import type { Column } from './columns/Column';
import { useCellDrafts } from './editing/useCellDrafts';
import { toCsv } from './export/toCsv';
import { checkFilters } from './filters/filterState';
import { useFiltering } from './filters/useFiltering';
import { checkSort } from './sorting/sortState';
import { useSortAnnouncement } from './sorting/useSortAnnouncement';
import type { TableFilters, TableProps } from './types';
import type { Values } from './Values';
import { createValues, type Setters } from './values/createValues';
import { deriveValues, type ValueInputs, valuesOf } from './values/deriveValues';
import { type Notation, notationOf } from './values/Notation';
import { useUpkeep } from './values/useUpkeep';

const NO_FILTERS: TableFilters = {};

function checkLocale(locale: string | undefined): [Notation, fault?: string] {
  try {
    return [notationOf(locale)];
  } catch {
    return [
      notationOf(undefined),
      `The locale ${quote(locale)} is ignored, as it is not a language tag such as "de-CH".`,
    ];
  }
}

/** The sort and the filters, controlled or not, checked against the columns. `faults` has one on each line. */
function useInputs(props: TableProps<Node>, columns: readonly Column[]): [ValueInputs, Setters, faults: string] {
  const [ownSort, setSort] = useState(props.defaultSort);
  const [ownFilters, setFilters] = useState(props.defaultFilters);
  const [lasting] = useState(() => ({ setSort, setFilters, rendered: new Set<number>() }));
  const givenSort = props.sort === undefined ? ownSort : props.sort;
  const givenFilters = (props.filters === undefined ? ownFilters : props.filters) ?? NO_FILTERS;
  const [notation, localeFault] = useMemo(() => checkLocale(props.locale), [props.locale]);
  return useMemo(() => {
    const faults = localeFault ? [localeFault] : [];
    const sort = checkSort(givenSort, columns, faults);
    const filters = checkFilters(givenFilters, columns, faults);
    return [{ columns, sort, filters, givenFilters, notation, rendered: lasting.rendered }, lasting, faults.join('\n')];
  }, [columns, givenSort, givenFilters, notation, localeFault, lasting]);
}

function useFaults(store: Store, faults: string): void {
  useEffect(() => {
    for (const message of faults ? faults.split('\n') : []) store.report(new TreeError('invalid-props', message));
  }, [store, faults]);
}

/**
 * Runs the engine with the table's sort and filters. `props` keeps its identity until the app renders or a column is
 * resized. `methods` join the ref.
 */
export function useValues(
  props: TreeProps<Node> & TableProps<Node>,
  columns: readonly Column[],
  options: Parameters<typeof useEngine>[1],
): { engine: Engine; values: Values; methods: object } {
  const [inputs, setters, faults] = useInputs(props, columns);
  const withValues = useMemo(
    (): Partial<Snapshot['props']> => ({ ...props, deriveRowRules: deriveValues.bind(null, inputs) }),
    [props, inputs],
  );
  const engine = useEngine(withValues, options);
  const { tree, state } = engine;
  const { store } = tree;
  const valueState = valuesOf(state);
  useFaults(store, faults);
  useFiltering(store, state);
  useSortAnnouncement(store, valueState.query.sort);
  useUpkeep(store, valueState);
  const drafts = useCellDrafts(store, state, columns);

  const { editable, disabled, isDisabled, messages, prefixCls } = state.props;
  const values = useMemo(
    () => createValues(store, valueState, state.props, setters),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a new object renders all cells, so only what they show counts
    [store, setters, inputs, valueState.totals, drafts, editable, disabled, isDisabled, messages, prefixCls],
  );
  const methods = useMemo(() => ({ toCsv: toCsv.bind(null, store) }), [store]);
  return { engine, values, methods };
}
