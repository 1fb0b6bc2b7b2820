import type { ReactElement } from 'react';
import type { Props } from '../../../core/state/props';
import type { Store } from '../../../core/Store';
import type { Column } from '../../columns/Column';
import type { ColumnFilter, FilterRange } from '../../types';
import { dayOf, isEmpty, numberOf, timeOf } from '../../values/kinds';
import { fieldMessage } from '../../values/fieldMessage';
import type { Notation } from '../../values/Notation';
import { readNumber } from '../../values/reading';
import { FilterField } from './FilterField';
import { FilterPopup } from './FilterPopup';
import { hidesNothing } from '../filterState';
import { labelOf, SetChoices } from './SetChoices';

export interface FilterControlProps {
  store: Store;
  props: Props;
  notation: Notation;
  column: Column;
  filter: ColumnFilter | undefined;
  /** Takes a function of the column's filter as it is by then. */
  change: (next: (filter: ColumnFilter | undefined) => ColumnFilter) => void;
  tabIndex: number;
}

const rangeIn = (filter: ColumnFilter | undefined): FilterRange =>
  typeof filter === 'object' && !Array.isArray(filter) ? (filter as FilterRange) : {};

function withEnd(filter: ColumnFilter | undefined, end: keyof FilterRange, value: number | string): FilterRange {
  const range = { ...rangeIn(filter), [end]: value };
  if (value === '') delete range[end];
  return range;
}

const ENDS = ['min', 'max'] as const;

/** The control for a column's `filter`, in its header cell. */
export function FilterControl({
  store,
  props,
  notation,
  column,
  filter,
  change,
  tabIndex,
}: FilterControlProps): ReactElement {
  const { prefixCls } = props;
  const label = fieldMessage(props, 'filterLabel')(column.label);
  const all = fieldMessage(props, 'filterAll');
  const shared = { store, prefixCls, label };
  const range = rangeIn(filter);
  const endLabel = (end: string): string =>
    fieldMessage(props, end === 'min' ? 'filterFrom' : 'filterTo')(column.label);
  let control: ReactElement | ReactElement[];

  if (column.filter === 'number') {
    const write = (number: number): string | undefined =>
      number === number ? notation.writeNumber(number) : undefined;
    control = ENDS.map((end) => (
      <FilterField
        key={end}
        {...shared}
        label={endLabel(end)}
        placeholder={end === 'min' ? '≥' : '≤'}
        hint={fieldMessage(props, 'cellNotNumber')(notation.writeNumber(1234.5))}
        tabIndex={tabIndex}
        text={write(numberOf(range[end])) ?? ''}
        read={(typed) => (typed.trim() ? write(readNumber(notation, typed)) : '')}
        onChange={(text) => change((now) => withEnd(now, end, text && readNumber(notation, text)))}
      />
    ));
  } else if (column.filter === 'date') {
    const textAt = (end: keyof FilterRange, write: (time: number) => string): string => {
      const time = timeOf(range[end]);
      return isEmpty(time) ? '' : write(time);
    };
    const [from, to] = ENDS.map((end) => textAt(end, notation.writeDay));
    const summary = from && to ? `${from} – ${to}` : from ? `≥ ${from}` : to ? `≤ ${to}` : all;
    control = (
      <FilterPopup {...shared} summary={summary} tabIndex={tabIndex}>
        {ENDS.map((end) => (
          <label key={end}>
            {endLabel(end)}
            <FilterField
              {...shared}
              type="date"
              label={endLabel(end)}
              text={textAt(end, dayOf)}
              read={(typed) => (typed && isEmpty(timeOf(typed)) ? undefined : typed)}
              onChange={(day) => change((now) => withEnd(now, end, day))}
            />
          </label>
        ))}
      </FilterPopup>
    );
  } else if (column.filter === 'set') {
    const chosen: readonly unknown[] = Array.isArray(filter) ? filter : [];
    const summary = chosen.map((value) => labelOf(column, value, notation, props)).join(', ') || all;
    control = (
      <FilterPopup {...shared} summary={summary} tabIndex={tabIndex}>
        <SetChoices store={store} column={column} chosen={chosen} onChange={(next) => change(() => next)} />
      </FilterPopup>
    );
  } else {
    control = (
      <FilterField
        {...shared}
        placeholder={label}
        tabIndex={tabIndex}
        text={typeof filter === 'string' ? filter : ''}
        read={(typed) => (hidesNothing(typed) ? '' : typed)}
        onChange={(text) => change(() => text)}
      />
    );
  }
  return (
    <div className={`${prefixCls}-filter`} data-active={hidesNothing(filter) ? undefined : ''}>
      {control}
    </div>
  );
}
