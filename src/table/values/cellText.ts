import type { Node } from '../../model/index/TreeIndex';
import type { Column } from '../columns/Column';
import type { CellOption } from '../types';
import { isEmpty, kindOf, plainText, timeOf } from './kinds';
import type { Notation } from './Notation';

export interface Choice {
  readonly value: unknown;
  readonly label: string;
}

export const choiceOf = (option: CellOption): Choice =>
  typeof option === 'object' ? option : { value: option, label: String(option) };

/** The choices of a column whose editor is a list. */
export const choicesOf = ({ editor }: Column): Choice[] | undefined =>
  typeof editor === 'object' && 'options' in editor ? editor.options.map(choiceOf) : undefined;

/** A value's text where the column has no `format`, which is also what its field starts with. */
export function valueText(column: Column, value: unknown, notation: Notation): string {
  if (isEmpty(value)) return '';
  const time = value instanceof Date || kindOf(column) === 'date' ? timeOf(value) : NaN;
  if (time === time) return notation.writeDay(time);
  const label = choicesOf(column)?.find((choice) => choice.value === value)?.label;
  return label ?? (typeof value === 'number' ? notation.writeNumber(value) : plainText(value));
}

/** The text of a cell. `isTotal` says that the value is a total. */
export function cellText(column: Column, value: unknown, node: Node, isTotal: boolean, notation: Notation): string {
  if (isEmpty(value)) return '';
  // A count is not one of the column's values, which may be dates or amounts of money.
  if (isTotal && column.total === 'count') return String(value);
  if (column.format) return column.format(value, node);
  if (!isTotal || column.total !== 'average') return valueText(column, value, notation);
  const average = value as number;
  return notation.writeNumber(Number(Math.abs(average) < 1 ? average.toPrecision(3) : average.toFixed(2)));
}
