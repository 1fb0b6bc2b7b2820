import { fillFieldNames } from './fields';
import type { Loose } from './nodes';
import { quote, TreeError } from './TreeError';
import type { FieldNames } from './types';
import { expectArray } from './walk';

/** What rows can be grouped by. `null`, `undefined` and `''` make one group, whose value is `null`. */
export type GroupValue = string | number | bigint | boolean | Date | null | undefined;

/** A field of the rows, or a function that gives a row's value. */
export type GroupBy<R> = (keyof R & string) | ((row: R) => GroupValue);

/** A group of rows, or of further groups. The top level is 1. */
export type GroupNode<R, K extends string = 'key', T extends string = 'title', C extends string = 'children'> = {
  [P in K | T]: string;
} & { [P in C]: (GroupNode<R, K, T, C> | R)[] } & { groupedBy: { level: number; value: GroupValue } };

export interface GroupOptions<K extends string = string, T extends string = string, C extends string = string> {
  /** A group's title. @default the value as text, and '(none)' for `null` */
  title?: (value: GroupValue, level: number) => string;
  fieldNames?: FieldNames & { key?: K; title?: T; children?: C };
}

interface Group {
  readonly key: string;
  readonly children: Loose[];
  /** The groups in it, by the text of their value. */
  inner?: Map<string, Group>;
}

/** Every group's key begins with this. */
const PREFIX = 'group';

/** Values compare by this text, so `1` and `'1'` make one group. It is empty where there is no value. */
function textOf(value: unknown): string | undefined {
  if (value instanceof Date) return value.toJSON() ?? '';
  if (value == null) return '';
  return value === Object(value) || typeof value === 'symbol' ? undefined : String(value);
}

/**
 * Groups rows under one level for each entry of `by`, in the order of first mention. The rows stay the same objects.
 * A group's key depends only on its value and on those of the groups above it.
 */
export function groupRows<
  R extends object,
  K extends string = 'key',
  T extends string = 'title',
  C extends string = 'children',
>(
  rows: readonly R[],
  by: GroupBy<NoInfer<R>> | readonly GroupBy<NoInfer<R>>[],
  options: GroupOptions<K, T, C> = {},
): NoInfer<GroupNode<R, K, T, C> | R>[] {
  expectArray(rows, 'rows');
  const fields = fillFieldNames(options.fieldNames);
  const levels = [by].flat() as GroupBy<Loose>[];
  for (const level of levels) {
    if (typeof level !== 'string' && typeof level !== 'function')
      throw new TreeError('invalid-node', `groupRows groups by fields and functions, not by ${quote(level)}.`);
  }
  const top: Group = { key: PREFIX, children: [] };
  const keys: string[] = [];
  const lookAlikes = new Map<string, number>();

  for (let i = 0; i < rows.length; i++) {
    const row = rows[i] as Loose;
    if (!row || typeof row !== 'object')
      throw new TreeError('invalid-node', `The row at index ${i} is ${quote(row)}, not an object.`);
    let group = top;
    for (let level = 1; level <= levels.length; level++) {
      const read = levels[level - 1];
      const given = typeof read === 'function' ? read(row) : row[read];
      const text = textOf(given);
      if (text === undefined) {
        const what = typeof read === 'string' ? quote(read) : `level ${level}`;
        const message = `The row at index ${i} has a value for ${what} that is not text, a number, a boolean or a date.`;
        throw new TreeError('invalid-node', message);
      }
      let inner = (group.inner ??= new Map<string, Group>()).get(text);
      if (!inner) {
        inner = { key: `${group.key}/${text.replaceAll('%', '%25').replaceAll('/', '%2F')}`, children: [] };
        group.inner.set(text, inner);
        keys.push(inner.key);
        const value = text ? (given as GroupValue) : null;
        group.children.push({
          [fields.key]: inner.key,
          [fields.title]: options.title?.(value, level) ?? (text || '(none)'),
          [fields.children]: inner.children,
          groupedBy: { level, value },
        });
      }
      group = inner;
    }
    group.children.push(row);
    const key = row[fields.key];
    if (typeof key === 'string' && key.startsWith(PREFIX)) lookAlikes.set(key, i);
  }
  const taken = lookAlikes.size ? keys.find((key) => lookAlikes.has(key)) : undefined;
  if (taken !== undefined) {
    const message = `The row at index ${lookAlikes.get(taken)} has the key ${quote(taken)}, which is that of a group.`;
    throw new TreeError('duplicate-key', message, taken);
  }
  return top.children as R[];
}
