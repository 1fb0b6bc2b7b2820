// Guesses what a column holds, by its name and failing that by its values.
import { FileError, type Findings, type Guess } from './types';

const ID = /^(id|key|uu?id|guid|nodeid|itemid|childid|child|code|pk|node|no|nr)$/;
const PARENT =
  /^(parent|manager|supervisor|boss|reportsto|belongsto|childof|pid$|ppid$|inherits$|idparent)|parent(id|key|code)?$/;
const MANAGER = /^(manager|supervisor|boss|reportsto)/;
const TITLE = /^(title|name|label|text|displayname|fullname|caption)$/;
const ORDER = /^(order|sort|sortorder|sortindex|displayorder|position|pos|seq|sequence)$/;
const CHILDREN = /^(children|nodes|items|childnodes|kids|subitems|contents|subcategories)$/;

const plain = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const named = (columns: readonly string[], ...patterns: RegExp[]): string[] =>
  patterns.flatMap((pattern) => columns.filter((column) => pattern.test(plain(column))));

export const parentByName = (columns: readonly string[]): string | undefined =>
  named(columns, /^parent(id|key|code)$/, PARENT)[0];

export function idByName(columns: readonly string[]): string | undefined {
  const others = columns.filter((column) => !PARENT.test(plain(column)));
  return (
    named(others, /^id$/, ID)[0] ?? others.find((column) => /([\s_-]id|[a-z]I[dD])\s*$|[\s_-]I[dD]\s*$/.test(column))
  );
}

export const titleByName = (columns: readonly string[]): string | undefined =>
  named(
    columns.filter((column) => !PARENT.test(plain(column))),
    /^title$/,
    /^name$/,
    TITLE,
    /(name|title|label)$/,
  )[0];

export const childrenByName = (columns: readonly string[]): string | undefined =>
  named(columns, /^children$/, CHILDREN)[0];

/** Rows of cells, as text. */
export interface Cells {
  columns: string[];
  count: number;
  cell(row: number, column: string): string;
  /** The spaces that `cell` leaves out before a text. */
  indent?(row: number, column: string): string;
}

export interface Table extends Cells {
  /** "line 7" or "item 7". */
  where(row: number): string;
}

const SAMPLE = 20_000;

export const sampleOf = (cells: Cells, column: string): string[] =>
  Array.from({ length: Math.min(cells.count, SAMPLE) }, (_, row) => cells.cell(row, column).trim());

export const isNumeric = (text: string): boolean => text !== '' && Number.isFinite(Number(text));

/** Has letters, and is neither a number such as `1.2E+03` nor a list or an object of JSON. */
export const isWord = (text: string): boolean =>
  /\p{L}/u.test(text) && !isNumeric(text.replace(',', '.')) && !/^\[?[[{]"/.test(text);

export const isDateOrAddress = (text: string): boolean =>
  /^\d{1,4}[./-]\d\d?[./-]\d{4}\b|^\d{4}[./-]\d\d?[./-]\d\d?\b|@|^https?:/.test(text);

/** Checks a corrected column. `undefined` asks for a guess. */
export function chosenColumn(name: string | null | undefined, columns: readonly string[]): string | null | undefined {
  if (name == null || columns.includes(name)) return name;
  throw new FileError(`There is no column "${name}". The columns are: ${columns.join(', ')}.`);
}

/** The pair of columns in which most values of one are found in the other, whose values all differ. */
export function linkByValues(cells: Cells, id?: string | null, parent?: string | null): [string, string] | undefined {
  const columns = cells.columns.slice(0, 60);
  const length = Math.min(cells.count, SAMPLE);
  const valuesOf = (column: string): string[] => Array.from({ length }, (_, row) => cells.cell(row, column).trim());
  const candidates = (parent ? [parent] : columns).map((column) => ({ column, values: valuesOf(column) }));
  let best: [string, string] | undefined;
  let bestScore = 0.5;
  for (const idColumn of id ? [id] : columns) {
    const own = valuesOf(idColumn);
    const given = own.filter(Boolean);
    const ids = new Set(given);
    // A few rows, such as a total, may have no id.
    if (ids.size < given.length || given.length < length * 0.75) continue;
    for (const { column, values } of candidates) {
      const linked = values.filter((value, row) => ids.has(value) && value !== own[row]).length;
      const filled = values.filter((value, row) => value && value !== '0' && value !== own[row]).length;
      // A tree has a top level, so some row links to no other.
      const score = linked && linked < length ? linked / Math.max(filled, linked) + linked / length / 10 : 0;
      if (column !== idColumn && score > bestScore) [best, bestScore] = [[idColumn, column], score];
    }
  }
  return best;
}

/** The column of titles, among all but `taken`. */
export function guessTitle(cells: Cells, corrections: Partial<Guess>, taken: string): string | undefined {
  const rest = cells.columns.filter((column) => column !== taken);
  const hasWords = (column: string): boolean => sampleOf(cells, column).some(isWord);
  return chosenColumn(corrections.title, rest) ?? titleByName(rest) ?? rest.find(hasWords);
}

export interface Roles {
  id: string;
  parent: string;
  title: string;
  order: string | null;
}

export function guessRoles(cells: Cells, corrections: Partial<Guess>, findings: Findings): Roles {
  const { columns } = cells;
  findings.columns = columns;
  const chosen = (role: keyof Roles): string | null | undefined => chosenColumn(corrections[role], columns);
  const sample = (column: string): string[] => sampleOf(cells, column);

  let parent = chosen('parent') ?? parentByName(columns);
  let id = chosen('id') ?? idByName(columns.filter((column) => column !== parent));
  if (!id || !parent) [id, parent] = linkByValues(cells, id, parent) ?? [id, parent];
  if (parent) id ??= titleByName(columns);
  if (id && parent && !corrections.id) {
    // Parents may be given by name, though the rows have ids.
    const ids = new Set(sample(id));
    if (!sample(parent).some((value) => ids.has(value))) id = linkByValues(cells, null, parent)?.[0] ?? id;
  }
  Object.assign(findings.guess, { id: id ?? null, parent: parent ?? null });
  if (!id || !parent)
    throw new FileError(
      `No column looks like the ${id ? "parent's id" : parent ? 'id' : "id or the parent's id"}, nor like paths or levels. Choose among: ${columns.join(', ')}.`,
    );
  if (id === parent) throw new FileError(`"${id}" cannot be both the id and the parent. Choose two columns.`);

  const rest = columns.filter((column) => column !== id && column !== parent);
  const hasWords = (column: string): boolean => sample(column).some(isWord);
  // Among people, a title is a job.
  const person = MANAGER.test(plain(parent)) ? named([...rest, id], /^(full|display|employee)?name$/)[0] : undefined;
  const title = chosen('title') ?? person ?? titleByName(rest) ?? titleByName([id]) ?? rest.find(hasWords) ?? id;
  let order = chosen('order');
  if (order === undefined)
    order =
      named(rest, ORDER).find(
        (column) =>
          column !== title &&
          sample(column).some(isNumeric) &&
          sample(column).every((value) => !value || isNumeric(value)),
      ) ?? null;
  Object.assign(findings.guess, { title, order });
  if (title === parent) throw new FileError(`"${title}" cannot be both the title and the parent.`);
  if (order && [id, parent, title].includes(order)) throw new FileError(`"${order}" cannot be the order as well.`);
  return { id, parent, title, order };
}
