// Tells nested nodes in JSON from rows, paths and names.
import { type Cells, childrenByName, linkByValues, parentByName } from './columns';
import { findList, type FoundList, holdsObjects } from './jsonList';
import { findStore } from './jsonStore';
import { isNumber, isObject, type JsonDocument, type JsonObject, numberFrom, parseJson, textOf } from './jsonText';
import { readKeyed } from './keyedJson';
import { findNamedRows } from './namedRows';
import { readNested } from './nestedJson';
import { readPaths } from './paths';
import { readRows } from './readRows';
import { readStore } from './storeJson';
import { guessLinks } from './tableShapes';
import { FileError, type Findings, type Format, type Guess, type ListReading, type Reading } from './types';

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
  const hasChildren = list.some((item) => isObject(item) && childrenByName(Object.keys(item)));
  if (hasChildren && corrections.format !== 'json-rows' && !list.every(isObject)) {
    findings.guess.format = 'nested-json';
    return readNested(list, corrections, findings);
  }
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

/** Names the fields around the tree, and keeps their text for a copy in another shape. */
function restOf(beside: readonly string[], findings: Findings, text: () => string): string | undefined {
  if (!beside.length) return undefined;
  findings.notes.push(`Not shown, and saved as they are: "${beside.slice(0, 8).join('", "')}".`);
  return text();
}

function readFound(
  { list, wrap, beside }: FoundList,
  document: JsonDocument,
  corrections: Partial<Guess>,
  findings: Findings,
): Reading {
  const around = restOf(beside, findings, () => document.write(wrap([], [])));
  const { listOf, ...shown } = readList(list, corrections, findings);
  return {
    ...shown,
    rest: [around, shown.rest].filter(Boolean).join('\n'),
    write: (edited, notes) => document.write(wrap(listOf(edited, notes), notes)),
  };
}

export function readJson(text: string, corrections: Partial<Guess>, findings: Findings): Reading {
  const { format } = corrections;
  const mayBe = (one: Format): boolean => !format || format === one;
  const document = parseJson(text);
  // Where ids are the names in an object, their order counts, and that takes a slower parse.
  if (mayBe('json-ids') && findStore(document.value, !!format)) {
    findings.guess.format = 'json-ids';
    const { value, write } = parseJson(text, true);
    const { documentOf, beside, ...shown } = readStore(findStore(value, !!format)!, findings);
    const rest = restOf(beside, findings, () => write(documentOf([])));
    return { ...shown, rest, write: (edited) => write(documentOf(edited)) };
  }
  if (format === 'json-ids') throw new FileError("The JSON has no records that list their children's ids.");
  if (mayBe('json-rows') && findNamedRows(document.value)) {
    const ordered = parseJson(text, true);
    const found = findNamedRows(ordered.value)!;
    return readFound(found, ordered, { id: found.id, ...corrections, format: 'json-rows' }, findings);
  }
  const found = format === 'keyed-json' ? undefined : findList(document.value, corrections);
  if (found) return readFound(found, document, corrections, findings);
  if (!mayBe('keyed-json')) throw new FileError('The JSON has no list of nodes, rows or paths.');
  findings.guess.format = 'keyed-json';
  return readKeyed(text);
}
