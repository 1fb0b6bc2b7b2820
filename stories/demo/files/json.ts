// Tells nested nodes in JSON from rows, paths and names.
import { type Cells, childrenByName, linkByValues, parentByName } from './columns';
import { findList, holdsObjects } from './jsonList';
import { isNumber, isObject, type JsonObject, numberFrom, parseJson, textOf } from './jsonText';
import { readKeyed } from './keyedJson';
import { readNested } from './nestedJson';
import { readPaths } from './paths';
import { readRows } from './readRows';
import { guessLinks } from './tableShapes';
import { FileError, type Findings, type Guess, type ListReading, type Reading } from './types';

function cellsOf(records: readonly JsonObject[]): Cells {
  const columns = new Set<string>();
  for (const record of records) for (const name in record) columns.add(name);
  return {
    columns: [...columns],
    count: records.length,
    cell: (row, column) => (Object.hasOwn(records[row], column) ? textOf(records[row][column]) : ''),
  };
}

function readRecords(
  records: JsonObject[],
  cells: Cells,
  corrections: Partial<Guess>,
  findings: Findings,
): ListReading {
  const { rowsOf, ...shown } = readRows({ ...cells, where: (row) => `item ${row + 1}` }, corrections, findings);
  const { id, parent, order } = findings.guess;
  const samples = new Map(
    cells.columns.map((column) => [column, records.find((each) => textOf(each[column]))?.[column]]),
  );
  const noParent = records.some((record) => record[parent!] === '') ? '' : null;

  /** A value of the type that its column has. */
  function valueOf(column: string, text: string): unknown {
    if (column === parent && !text) return noParent;
    const sample = samples.get(column) ?? (column === parent ? samples.get(id!) : undefined);
    if (typeof sample === 'boolean' && /^(true|false)$/.test(text)) return text === 'true';
    return (sample === undefined ? [id, parent, order].includes(column) : isNumber(sample)) ? numberFrom(text) : text;
  }
  return {
    ...shown,
    listOf: (edited, notes) =>
      rowsOf(edited, notes).map(({ source, cells: changes }) => ({
        ...(source === undefined ? {} : records[source]),
        ...Object.fromEntries([...changes].map(([column, text]) => [column, valueOf(column, text)])),
      })),
  };
}

function readList(list: unknown[], corrections: Partial<Guess>, findings: Findings): ListReading {
  const strings = list.every((item): item is string => typeof item === 'string');
  if (strings && (corrections.format ?? (list.length ? 'paths' : '')) === 'paths') {
    findings.guess.format = 'paths';
    return readPaths(list, corrections, findings);
  }
  if (corrections.format === 'paths')
    throw new FileError('The JSON is not a list of paths: not all items are strings.');
  const odd = list.findIndex((item) => !isObject(item));
  if (odd >= 0)
    throw new FileError(`Item ${odd + 1} of the list is ${textOf(list[odd]).slice(0, 40) || 'empty'}, not an object.`);
  const records = list as JsonObject[];
  const cells = cellsOf(records);
  const children = childrenByName(cells.columns);
  const nests = (column: string): boolean => records.some((record) => holdsObjects(record[column]));
  const isRows = (): boolean =>
    !(children && nests(children)) &&
    (!!parentByName(cells.columns) ||
      (!children &&
        !cells.columns.some(nests) &&
        (!!linkByValues(cells) || guessLinks(cells, corrections) !== 'parent')));
  const format = (findings.guess.format = corrections.format ?? (isRows() ? 'json-rows' : 'nested-json'));
  return format === 'json-rows'
    ? readRecords(records, cells, corrections, findings)
    : readNested(records, corrections, findings);
}

export function readJson(text: string, corrections: Partial<Guess>, findings: Findings): Reading {
  const document = parseJson(text);
  const found = corrections.format === 'keyed-json' ? undefined : findList(document.value, corrections);
  if (!found) {
    if (corrections.format && corrections.format !== 'keyed-json')
      throw new FileError('The JSON has no list of nodes, rows or paths.');
    findings.guess.format = 'keyed-json';
    return readKeyed(text);
  }
  const { list, wrap, beside } = found;
  if (beside.length) findings.notes.push(`Not shown, and saved as they are: "${beside.slice(0, 8).join('", "')}".`);
  const { listOf, ...shown } = readList(list, corrections, findings);
  return {
    ...shown,
    rest: beside.length ? document.write(wrap([], [])) : undefined,
    write: (edited, notes) => document.write(wrap(listOf(edited, notes), notes)),
  };
}
