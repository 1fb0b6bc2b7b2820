// Finds the rows of a sheet that are there for its readers. A name can look the same, so they stay nodes.
import { isNumeric, type Table } from './columns';
import { share } from './separators';

const TOTAL = /^((grand|sub)[ -]?)?totals?\b|\stotals?:?$|^(sum|(zwischen|gesamt)?summe|gesamt(ergebnis)?):?$/i;
const SAMPLE = 2000;

export const isTotal = (name: string): boolean => TOTAL.test(name);

const isAmount = (text: string): boolean => /\d/.test(text) && isNumeric(text.replace(/[\s,.'%()$€£¥]/g, ''));

/** `names` are the columns that make the tree, and `aside` the rows that are not in it. */
export function noteOddRows(
  table: Table,
  names: readonly string[],
  aside: ReadonlySet<number>,
  hasHeader: boolean,
  notes: string[],
): void {
  const below = Array.from({ length: Math.min(table.count - 1, SAMPLE) }, (_, i) => i + 1);
  const ofNumbers = table.columns.filter((column) => {
    const values = below.map((row) => table.cell(row, column)).filter(Boolean);
    return share(values, isAmount) >= 0.9;
  });

  const tops = ofNumbers.map((column) => table.cell(0, column)).filter(Boolean);
  const repeatsHeader = names.some((column) => table.count && table.cell(0, column) === column);
  if (
    hasHeader &&
    !aside.has(0) &&
    (repeatsHeader || (tops.some((text) => /[\p{L}%$€£¥]/u.test(text)) && !tops.some(isAmount)))
  )
    notes.push(`The row in ${table.where(0)} may be a second header. It is shown as a node, which you can delete.`);

  const totals: [row: number, name: string][] = [];
  for (let row = 0; row < table.count && ofNumbers.some((column) => !names.includes(column)); row++) {
    const name = names.map((column) => table.cell(row, column)).find(isTotal);
    if (name && !aside.has(row)) totals.push([row, name]);
  }
  if (totals.length)
    notes.push(
      `Rows that look like totals, such as "${totals[0][1]}" in ${table.where(totals[0][0])}, are shown as nodes, ` +
        `so sums count them too and edits do not change them: ${totals.length}.`,
    );
}
