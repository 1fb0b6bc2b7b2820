import { quote } from '../../data/TreeError';
import type { Node } from '../../model/index/TreeIndex';
import type { ColumnOptions } from '../types';

const NAMES = [
  ['total', 'sum min max average count'],
  ['editor', 'text number date checkbox'],
  ['filter', 'text number date set'],
] as const;

/** The column without any `total`, `editor` or `filter` of an unknown name, which `refuse` is told about. */
export function withKnownOptions(
  column: ColumnOptions<Node>,
  refuse: (message: string) => unknown,
): ColumnOptions<Node> {
  let known = column;
  for (const [option, list] of NAMES) {
    const given = column[option];
    const names: unknown[] = list.split(' ');
    if (!given || names.includes(given) || (option !== 'filter' && Object(given) === given)) continue;
    refuse(
      `The ${option} ${quote(given)} of the column ${quote(column.key)} is ignored, as it is none of: ${names.join(', ')}.`,
    );
    known = { ...known, [option]: undefined };
  }
  return known;
}
