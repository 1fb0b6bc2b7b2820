// Guesses which columns of a table are its levels, and in which order.
import { type Cells, isDateOrAddress, isWord, sampleOf } from './columns';
import { share } from './separators';

const REMARK_NAME = /descr|note|comment|remark|owner|manager|status|code|id$/i;

export const isLevelName = (column: string): boolean =>
  /^(level|lvl|lv|l|tier|ebene|niveau|nivel|category|cat)[\s_-]*\d+$/i.test(column);

interface Column {
  name: string;
  values: string[];
  filled: number;
  distinct: number;
}

/** The columns in this order, for as long as each splits the rows further. */
function splitting(columns: readonly Column[]): Column[] {
  const levels: Column[] = [];
  let paths: string[] = [];
  let groups = 0;
  for (const column of columns) {
    const { name, values, filled, distinct } = column;
    const isFull = filled === values.length;
    const longer = values.map((value, row) => `${paths[row] ?? ''}\0${value}`);
    const count = new Set(longer).size;
    // Before the levels may stand an id, and among them a second name for the same group.
    if (levels.length ? count === groups && groups < values.length && isFull : count === values.length) continue;
    // Once the rows are told apart, only a column of distinct names is one more level.
    if (groups === values.length && (REMARK_NAME.test(name) || (isFull && distinct < filled))) break;
    levels.push(column);
    [paths, groups] = [longer, count];
    if (groups === values.length && /^(full |employee |account )?name$/i.test(name)) break;
  }
  return levels;
}

export function guessLevels(cells: Cells): string[] {
  const numbered = cells.columns.filter(isLevelName);
  const numberIn = (column: string): number => Number(/\d+$/.exec(column)![0]);
  if (numbered.length > 1) return numbered.sort((a, b) => numberIn(a) - numberIn(b));

  const names = cells.columns.filter(isWord).slice(0, 60);
  const samples = names.map((name) => sampleOf(cells, name));
  const isName = (value: string): boolean => isWord(value) && !isDateOrAddress(value);
  const ofWords = [...names.keys()].filter((i) => share(samples[i].filter(Boolean), isName) >= 0.5);
  const columns = ofWords.map((i): Column => {
    const values = samples[i].filter((_, row) => ofWords.some((other) => samples[other][row]));
    const filled = values.filter(Boolean);
    return { name: names[i], values, filled: filled.length, distinct: new Set(filled).size };
  });

  const fromLeft = splitting(columns);
  const isFull = ({ values, filled }: Column): boolean => filled >= values.length * 0.9;
  const [first, second] = fromLeft;
  // An address starts with its smallest part: city, state, country.
  const narrows = second && !(isFull(first) && isFull(second) && first.distinct > second.distinct * 2);
  if (narrows) return fromLeft.map(({ name }) => name);
  const isLeaves = ({ values, filled, distinct }: Column): boolean =>
    distinct === filled && filled > values.length * 0.7;
  const bySize = columns
    .filter((column) => (isFull(column) || isLeaves(column)) && column.distinct > 1 && !REMARK_NAME.test(column.name))
    .sort((a, b) => a.distinct - b.distinct);
  const leaves = bySize.findIndex(isLeaves);
  const sorted = splitting(leaves < 0 ? bySize : bySize.slice(0, leaves + 1));
  return (sorted.length > 1 ? sorted : fromLeft).map(({ name }) => name);
}
