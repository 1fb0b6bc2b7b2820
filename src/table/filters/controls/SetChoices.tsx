import { type ReactElement, useState } from 'react';
import type { Props } from '../../../core/state/props';
import type { Store } from '../../../core/Store';
import { matcherOf } from '../../../model/fold';
import { type Node, ROOT } from '../../../model/index/TreeIndex';
import { walk } from '../../../model/index/walk';
import type { Column } from '../../columns/Column';
import { cellText, type Choice, choiceOf, choicesOf } from '../../values/cellText';
import { totalsAt, valuesOf } from '../../values/deriveValues';
import { isEmpty, kindOf, sizeOf } from '../../values/kinds';
import { fieldMessage } from '../../values/fieldMessage';
import type { Notation } from '../../values/Notation';
import { ownValue } from '../../values/Reader';
import { idOfValue } from '../filterState';

/** The list stops at about this many values. */
const MAX_LISTED = 100;
/** A list of more values than this has a field to find one. */
const FEW = 10;

/** The name of a value in a set filter. `format` gets a node without fields if none is known to have the value. */
export function labelOf(column: Column, value: unknown, notation: Notation, props: Props, node: Node = {}): string {
  const listed = column.filterOptions?.map(choiceOf).find((choice) => choice.value === value);
  return listed?.label ?? (cellText(column, value, node, false, notation) || fieldMessage(props, 'filterEmpty'));
}

/** The values that the list offers, among them those that are `chosen`, and whether there are more. */
function offered(
  store: Store,
  column: Column,
  chosen: readonly unknown[],
  term: string,
): { choices: Choice[]; more: boolean } {
  const { state } = store;
  const { index, props } = state;
  const values = valuesOf(state);
  const { notation } = values.base;
  const matches = matcherOf(term);
  const seen = new Set<unknown>();
  const found = new Map<string, Choice>();
  const offer = (value: unknown, node?: Node, given?: string): void => {
    if (seen.has(value) || found.size > MAX_LISTED + chosen.length) return;
    seen.add(value);
    const label = given ?? labelOf(column, value, notation, props, node);
    const id = idOfValue(value);
    if (!found.has(id) && matches(label)) found.set(id, { value: isEmpty(value) ? null : value, label });
  };

  const listed = column.filterOptions?.map(choiceOf) ?? choicesOf(column) ?? [];
  for (const { value, label } of listed) offer(value, undefined, label);
  const inOrder = found.size;
  if (!column.filterOptions) {
    walk(index, ROOT, (slot) => {
      const node = index.node(slot);
      const value = totalsAt(values, column, slot) ? [] : ownValue(column, node);
      // A folder without a value is no empty cell to look for.
      if (Array.isArray(value)) for (const each of value) offer(each, node);
      else if (!isEmpty(value) || !values.base.scope.isParent(slot)) offer(value, node);
      return found.size <= MAX_LISTED + chosen.length;
    });
  }
  const more = found.size > MAX_LISTED;
  for (const value of chosen)
    if (!found.has(idOfValue(value)) && !term)
      found.set(idOfValue(value), { value, label: labelOf(column, value, notation, props) });

  const kind = kindOf(column);
  const compare = (a: Choice, b: Choice): number =>
    Number(a.value === null) - Number(b.value === null) ||
    (column.compare?.(a.value, b.value) ??
      (sizeOf(a.value, kind) - sizeOf(b.value, kind) || notation.compareText(a.label, b.label)));
  const choices = [...found.values()];
  return { choices: [...choices.slice(0, inOrder), ...choices.slice(inOrder).sort(compare)], more };
}

interface SetChoicesProps {
  store: Store;
  column: Column;
  chosen: readonly unknown[];
  onChange: (chosen: unknown[]) => void;
}

/** A checkbox for each value of a column. With none ticked, no row is hidden. */
export function SetChoices({ store, column, chosen, onChange }: SetChoicesProps): ReactElement {
  const { props } = store;
  // The list is made as it opens and as the user types, so it holds still while boxes are ticked.
  const [{ choices, more, term }, setList] = useState(() => ({ ...offered(store, column, chosen, ''), term: '' }));
  const [isLong] = useState(choices.length > FEW);
  const ids = new Set(chosen.map(idOfValue));
  const box = (label: string, checked: boolean, next: () => unknown[], key?: string): ReactElement => (
    <label key={key}>
      <input type="checkbox" checked={checked} onChange={() => onChange(next())} />
      {label}
    </label>
  );
  return (
    <>
      {isLong && (
        <input
          className={`${props.prefixCls}-filter-input`}
          aria-label={fieldMessage(props, 'filterFind')}
          placeholder={fieldMessage(props, 'filterFind')}
          value={term}
          onChange={({ target: { value } }) => setList({ ...offered(store, column, chosen, value), term: value })}
          onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
        />
      )}
      {box(fieldMessage(props, 'filterAll'), !chosen.length, () => [])}
      {choices.map(({ value, label }) => {
        const id = idOfValue(value);
        return box(
          label,
          ids.has(id),
          () => (ids.has(id) ? chosen.filter((each) => idOfValue(each) !== id) : [...chosen, value]),
          id,
        );
      })}
      {more && <span aria-hidden>…</span>}
    </>
  );
}
