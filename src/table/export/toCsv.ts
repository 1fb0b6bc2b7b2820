import { keptSelection } from '../../core/selection';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { quote, TreeError } from '../../data/TreeError';
import { ROOT } from '../../model/index/TreeIndex';
import { ancestorsOf, walk } from '../../model/index/walk';
import type { Column } from '../columns/Column';
import { ShownColumns } from '../columns/ShownColumns';
import { tableMessage } from '../tableMessage';
import type { CsvOptions } from '../types';
import { cellText } from '../values/cellText';
import { totalsAt, valuesOf } from '../values/deriveValues';
import { kindOf } from '../values/kinds';
import { cellMessage } from '../values/messages';
import { ownValue } from '../values/Reader';
import { asText, lineOf, rawText } from './delimited';

/** The fields of a row, or of the footer for `ROOT`. */
export function fieldsOf(
  state: Snapshot,
  slot: number,
  columns: readonly Column[],
  decimal: string,
  formatted = false,
): string[] {
  const values = valuesOf(state);
  const node = state.index.nodes.get(slot) ?? {};
  return columns.map((column) => {
    const totals =
      slot === ROOT ? values.totals.get(column.key) : column.id ? totalsAt(values, column, slot) : undefined;
    if (slot === ROOT && !totals) return column.id ? '' : asText(tableMessage(state.props, 'tableTotal'));
    const value = totals ? totals.valueAt(slot) : ownValue(column, node);
    const kind = totals && column.total === 'count' ? 'number' : kindOf(column);
    const text = formatted
      ? asText(cellText(column, value, node, !!totals, values.base.notation), typeof value === 'number')
      : rawText(value, kind, decimal);
    return totals?.isPartial(slot) ? asText(cellMessage(state.props, 'cellPartial')(text).trim()) : text;
  });
}

/** Some slots in the order of the rows. Only the levels that lead to them are sorted. */
export function inRowOrder({ index, rows }: Snapshot, slots: readonly number[]): number[] {
  const [wanted, ancestors] = [new Set(slots), ancestorsOf(index, slots)];
  const ordered: number[] = [];
  walk(rows, ROOT, (slot) => {
    if (wanted.has(slot)) ordered.push(slot);
    return ancestors.get(slot) > 0;
  });
  return ordered;
}

/** The snapshot once the search and the filters have their results. */
function settled(store: Store): Snapshot {
  for (;;) {
    const { state } = store;
    const scan = state.search?.running?.scan ?? valuesOf(state).filtering?.running?.scan;
    if (!scan) return state;
    scan.advance(Infinity);
    store.update({});
  }
}

function refuse(why: string): never {
  throw new TreeError('invalid-props', `toCsv: ${why}.`);
}

export function toCsv(store: Store, options: CsvOptions = {}): string {
  const { rows: which, header = true, footer, level, formatted, delimiter = ',', decimal = '.' } = options;
  if (which && !['all', 'shown', 'selected'].includes(which)) refuse('rows must be "all", "shown" or "selected"');
  if (!/^[^"\r\n]+$/.test(delimiter)) refuse(`the delimiter ${quote(delimiter)} cannot part cells`);
  const state = settled(store);
  const { rows, index } = state;
  const columns =
    options.columns?.map((key) => {
      const column = valuesOf(state).inputs.columns.find((each) => each.key === key);
      return column ?? refuse(`no column has the key ${quote(key)}`);
    }) ?? store.part(ShownColumns).columns;

  const lines: string[] = [];
  const addLine = (first: string, fields: string[]): void =>
    void lines.push(lineOf(level ? [first, ...fields] : fields, delimiter));
  const addRow = (slot: number, depth = level ? index.path(slot).length : 0): void =>
    addLine(String(depth || ''), fieldsOf(state, slot, columns, decimal, formatted));
  if (header)
    addLine(
      asText(level ?? ''),
      columns.map(({ label }) => asText(label)),
    );
  if (which === 'selected') for (const slot of inRowOrder(state, keptSelection(state))) addRow(slot);
  else if (which === 'shown') for (const slot of rows.slots(0, rows.count)) addRow(slot);
  else walk(rows, ROOT, addRow);
  if (footer) addRow(ROOT);
  return lines.join('\r\n');
}
