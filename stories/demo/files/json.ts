// Finds the list of records in a JSON file, and tells nested nodes from rows and paths.
import { type Cells, childrenByName, idByName, linkByValues, parentByName, titleByName } from './columns';
import { isNumber, isObject, type JsonObject, numberFrom, parseJson, textOf } from './jsonText';
import { readNested } from './nestedJson';
import { readPaths } from './paths';
import { readTable } from './table';
import { FileError, type Findings, type Guess, type ListReading, type Reading } from './types';

const holdsObjects = (value: unknown): boolean => Array.isArray(value) && value.some(isObject);

/** The list, and a way to put another one in its place. */
function findList(value: unknown, corrections: Partial<Guess>): [unknown[], (list: unknown[]) => unknown] {
  if (Array.isArray(value)) return [value, (list) => list];
  if (!isObject(value)) throw new FileError('The JSON holds a single value, not a list or an object.');
  const names = Object.keys(value);
  const children = corrections.children ?? childrenByName(names);
  const holder = names.find((name) => holdsObjects(value[name]));
  const repeats = !!holder && (value[holder] as unknown[]).some((item) => isObject(item) && holder in item);
  const first = holder && (value[holder] as unknown[]).find(isObject);
  const holdsRows = !!first && !repeats && !!parentByName(Object.keys(first));
  if ((children ? children in value : repeats) && !holdsRows && (titleByName(names) ?? idByName(names)))
    return [[value], (list) => (list.length === 1 ? list[0] : list)];

  // An envelope such as { "meta": …, "data": { "items": […] } }: the longest list wins, and objects beat strings.
  let best: { list: unknown[]; wrap: (list: unknown[]) => unknown; score: number } | undefined;
  const queue = [{ object: value, wrap: (inner: unknown): unknown => inner, depth: 0 }];
  for (const { object, wrap: outer, depth } of queue) {
    for (const [name, inner] of Object.entries(object)) {
      const wrap = (replacement: unknown): unknown => outer({ ...object, [name]: replacement });
      if (isObject(inner) && depth < 4) {
        const root = Array.isArray(inner[childrenByName(Object.keys(inner)) ?? '']) && titleByName(Object.keys(inner));
        if (root) best = { list: [inner], wrap: (list) => wrap(list.length === 1 ? list[0] : list), score: Infinity };
        else queue.push({ object: inner, wrap, depth: depth + 1 });
      }
      if (!Array.isArray(inner)) continue;
      const score = inner.length + (holdsObjects(inner) ? 1e9 : 0);
      if (!best || score > best.score) best = { list: inner, wrap, score };
    }
  }
  if (!best) throw new FileError('The JSON has no list of nodes, rows or paths.');
  return [best.list, best.wrap];
}

function cellsOf(records: readonly JsonObject[]): Cells {
  const columns = new Set<string>();
  for (const record of records) for (const name in record) columns.add(name);
  return {
    columns: [...columns],
    count: records.length,
    cell: (row, column) => (Object.hasOwn(records[row], column) ? textOf(records[row][column]) : ''),
  };
}

function readRows(records: JsonObject[], cells: Cells, corrections: Partial<Guess>, findings: Findings): ListReading {
  const { nodes, roles, rowsOf } = readTable({ ...cells, where: (row) => `item ${row + 1}` }, corrections, findings);
  const holdsNumbers = (column: string, otherwise: boolean): boolean => {
    const sample = records.find((record) => textOf(record[column]));
    return sample ? isNumber(sample[column]) : otherwise;
  };
  const numeric = new Map([[roles.id, holdsNumbers(roles.id, true)]]);
  numeric.set(roles.parent, holdsNumbers(roles.parent, numeric.get(roles.id)!));
  if (roles.order) numeric.set(roles.order, holdsNumbers(roles.order, true));
  const noParent = records.some((record) => record[roles.parent] === '') ? '' : null;
  const valueOf = (column: string, text: string): unknown =>
    column === roles.parent && !text ? noParent : numeric.get(column) ? numberFrom(text) : text;
  return {
    nodes,
    listOf: (edited) =>
      rowsOf(edited).map(({ source, cells: changes }) => ({
        ...(source === undefined ? {} : records[source]),
        ...Object.fromEntries([...changes].map(([column, text]) => [column, valueOf(column, text)])),
      })),
  };
}

function readList(list: unknown[], corrections: Partial<Guess>, findings: Findings): ListReading {
  const strings = list.every((item): item is string => typeof item === 'string');
  if (strings && (corrections.format ?? (list.length ? 'paths' : '')) === 'paths') {
    findings.guess.format = 'paths';
    return readPaths(list, findings);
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
    !!(parentByName(cells.columns) ?? (!children && !cells.columns.some(nests) && linkByValues(cells)));
  const format = (findings.guess.format = corrections.format ?? (isRows() ? 'json-rows' : 'nested-json'));
  return format === 'json-rows'
    ? readRows(records, cells, corrections, findings)
    : readNested(records, corrections, findings);
}

export function readJson(text: string, corrections: Partial<Guess>, findings: Findings): Reading {
  const document = parseJson(text);
  const [list, wrap] = findList(document.value, corrections);
  const { nodes, listOf } = readList(list, corrections, findings);
  return { nodes, write: (edited) => document.write(wrap(listOf(edited))) };
}
