// What each kind of editor starts with, and the value that its input stands for.
import type { Props } from '../../../core/state/props';
import type { TreeIndex } from '../../../model/index/TreeIndex';
import { type Column, valueOf } from '../../columns/Column';
import { valueText } from '../../values/cellText';
import { isEmpty, ISO_DAY, numberOf, plainText, timeOf } from '../../values/kinds';
import { fieldMessage } from '../../values/fieldMessage';
import type { Notation } from '../../values/Notation';
import { readDay, readNumber } from '../../values/reading';

/** How many siblings an empty date cell asks for the form of their dates. */
const SIBLINGS_ASKED = 100;

export const takesText = ({ editor }: Column): boolean => typeof editor === 'string' && editor !== 'checkbox';

/** What an editor holds for a value: text for those that are typed in, and else the value itself. */
export function inputFor(column: Column, value: unknown, notation: Notation): unknown {
  if (!takesText(column)) return value;
  if (column.editor === 'text') return plainText(value);
  const number = column.editor === 'number' && typeof value === 'string' ? numberOf(value) : NaN;
  return valueText(column, number === number ? number : value, notation);
}

/** A day in the form that `model` has: a `Date`, a timestamp or ISO text. With `keepsTime`, it has its time of day too. */
function dayLike(day: string, model: unknown, keepsTime: boolean): unknown {
  if (Number.isNaN(timeOf(model)) || ISO_DAY.test(String(model))) return day;
  if (typeof model === 'string' && !/(Z|[+-]\d\d:?\d\d)$/.test(model))
    return day + (keepsTime ? model.slice(10) : 'T00:00');
  const date = new Date(timeOf(keepsTime ? model : day));
  const [year, month, dayOfMonth] = day.split('-').map(Number);
  date.setFullYear(year, month - 1, dayOfMonth);
  return typeof model === 'string' ? date.toISOString() : typeof model === 'number' ? +date : date;
}

/** The value that an editor's input stands for, or else the message that refuses it. */
export function readInput(
  column: Column,
  input: unknown,
  { index, slot }: { index: TreeIndex; slot: number },
  notation: Notation,
  props: Props,
): { value?: unknown; error?: string } {
  if (column.editor !== 'number' && column.editor !== 'date') return { value: input };
  const text = (input as string).trim();
  if (!text) return { value: null };
  if (column.editor === 'number') {
    const value = readNumber(notation, text);
    return value === value ? { value } : { error: fieldMessage(props, 'cellNotNumber')(notation.writeNumber(1234.5)) };
  }
  const day = readDay(notation, text);
  if (!day) return { error: fieldMessage(props, 'cellNotDate')(notation.writeDay(new Date().setMonth(11, 31))) };
  const asked = [slot, ...index.kids(index.parent(slot)).slice(0, SIBLINGS_ASKED)];
  const values = asked.map((each): unknown => valueOf(column, index.node(each)));
  return {
    value: dayLike(
      day,
      values.find((value) => !isEmpty(value)),
      !isEmpty(values[0]),
    ),
  };
}
