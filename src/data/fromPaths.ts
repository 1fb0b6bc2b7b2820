import { fillFieldNames } from './fields';
import { isKey } from './isKey';
import { hasOwnValue, type Loose, plainCopy, setField } from './nodes';
import { quote, TreeError } from './TreeError';
import type { FieldNames, Key } from './types';

/** A folder has children, and `isLeaf: false` keeps it a folder when it has none. */
export type PathNode<K extends string = 'key', T extends string = 'title', C extends string = 'children'> = {
  [P in K | T]: string;
} & { [P in C]?: PathNode<K, T, C>[] } & { isLeaf?: boolean };

export interface PathOptions<K extends string = string, T extends string = string, C extends string = string> {
  /** What stands between the names, in paths and in keys. @default either slash in paths, and '/' in keys */
  separator?: string;
  fieldNames?: FieldNames & { key?: K; title?: T; children?: C };
}

/** A row as a node. A folder that no row names has none of the rows' fields. */
export type PathRowNode<
  R,
  K extends string = 'key',
  T extends string = 'title',
  C extends string = 'children',
> = Partial<Omit<R, K | T | C | 'isLeaf'>> & {
  [P in K | T]: P extends keyof R ? NonNullable<R[P]> | string : string;
} & {
  [P in C]?: PathRowNode<R, K, T, C>[];
} & { isLeaf?: boolean };

export interface PathRowOptions<
  R,
  K extends string = string,
  T extends string = string,
  C extends string = string,
> extends PathOptions<K, T, C> {
  /** The field with a row's path, or a function that gives it. A path is text, or an array of names. */
  path: (keyof R & string) | ((row: R) => string | readonly Key[]);
}

interface Entry {
  readonly key: string;
  readonly title: string;
  /** The list that has its node, and its place in that. */
  readonly siblings: Loose[];
  readonly index: number;
  folder?: Folder;
  /** The row that has this path, and its index. */
  row?: Loose;
  rowIndex?: number;
}

interface Folder {
  list: Loose[];
  entries: Map<string, Entry>;
}

interface Path {
  names: string[];
  /** The last name is that of a folder. */
  isFolder: boolean;
}

function splitPath(text: string, separator: string | undefined): Path {
  const parts = text.split(separator || /[\\/]/);
  const names = parts.filter((name) => name && name !== '.');
  return { names, isFolder: parts.at(-1) !== names.at(-1) };
}

function pathOfRow(row: Loose, index: number, { path, separator }: PathRowOptions<Loose>, childrenField: string): Path {
  const fault = (what: string): TreeError => new TreeError('invalid-node', `The row at index ${index} ${what}.`);
  if (!row || typeof row !== 'object') throw fault(`is ${quote(row)}, not an object`);
  if (hasOwnValue(row, childrenField))
    throw fault(`has a field ${quote(childrenField)}. Set fieldNames.children to another name`);
  const value = typeof path === 'function' ? path(row) : row[path];
  let found: Path | undefined;
  if (typeof value === 'string') found = splitPath(value, separator);
  else if (Array.isArray(value)) {
    const bad = value.findIndex((name) => !isKey(name) || name === '');
    if (bad >= 0) throw fault(`has ${quote(value[bad])} as a name in its path`);
    found = { names: value.map(String), isFolder: false };
  }
  if (!found?.names.length) throw fault(`has no path${typeof path === 'string' ? ` in ${quote(path)}` : ''}`);
  found.isFolder ||= row.isLeaf === false;
  return found;
}

/** A name as it stands in a key. One that could be read as several is quoted, so that no two paths share a key. */
const nameInKey = (name: string, separator: string): string =>
  name[0] === '"' || (name + separator).indexOf(separator) < name.length ? JSON.stringify(name) : name;

/** Nests rows by their paths. A node has its row's fields, and the key and the title of its path if the row has none. */
export function fromPaths<
  R extends object,
  K extends string = 'key',
  T extends string = 'title',
  C extends string = 'children',
>(rows: Iterable<R>, options: PathRowOptions<NoInfer<R>, K, T, C>): NoInfer<PathRowNode<R, K, T, C>>[];
/**
 * Nests paths, adding the folders that they imply. A path that ends in a separator is a folder.
 * A key is the path without empty or `.` names. Siblings are in the order of first mention.
 */
export function fromPaths<K extends string = 'key', T extends string = 'title', C extends string = 'children'>(
  paths: Iterable<string>,
  options?: PathOptions<K, T, C>,
): NoInfer<PathNode<K, T, C>>[];
export function fromPaths(list: Iterable<unknown>, options: Partial<PathRowOptions<Loose>> = {}): Loose[] {
  if (typeof list === 'string' || !list?.[Symbol.iterator])
    throw new TreeError('invalid-node', 'fromPaths takes a list of paths. Split a text into its lines first.');
  const fields = fillFieldNames(options.fieldNames);
  const separator = options.separator || '/';
  const hasRows = options.path !== undefined;
  const top: Folder = { list: [], entries: new Map() };
  let index = 0;
  for (const each of list) {
    if (hasRows) addRow(each as Loose);
    else if (typeof each === 'string') add(splitPath(each, options.separator));
    else {
      const hint = each && typeof each === 'object' ? ' For rows, name the field with the option path.' : '';
      throw new TreeError('invalid-node', `The path at index ${index} is ${quote(each)}, not a string.${hint}`);
    }
    index++;
  }
  return top.list;

  function addRow(row: Loose): void {
    const entry = add(pathOfRow(row, index, options as PathRowOptions<Loose>, fields.children)) as Entry;
    if (entry.row) {
      const message = `The rows at index ${entry.rowIndex} and ${index} both have the path ${quote(entry.key)}.`;
      throw new TreeError('duplicate-key', message, entry.key);
    }
    entry.row = row;
    entry.rowIndex = index;
    writeNode(entry);
  }

  /** Gives the entry of the last name. */
  function add({ names, isFolder }: Path): Entry | undefined {
    const parts = hasRows ? names.map((name) => nameInKey(name, separator)) : names;
    // Keys are slices of one string, which share its memory. Copies would take quadratic room in a deep path.
    const whole = parts.join(separator);
    let end = -separator.length;
    let folder = top;
    let entry: Entry | undefined;
    for (let i = 0; i < names.length; i++) {
      const title = names[i];
      const isFile = !isFolder && i === names.length - 1;
      end += separator.length + parts[i].length;
      entry = folder.entries.get(title);
      if (!entry) {
        entry = { key: whole.slice(0, end), title, siblings: folder.list, index: folder.list.length };
        folder.entries.set(title, entry);
        if (isFile && !hasRows) writeNode(entry);
      }
      if (isFile) break;
      if (!entry.folder) {
        entry.folder = { list: [], entries: new Map() };
        writeNode(entry);
      }
      ({ folder } = entry as Required<Entry>);
    }
    return entry;
  }

  function writeNode({ key, title, siblings, index: at, folder, row }: Entry): void {
    const node = row ? plainCopy(row) : {};
    setField(node, fields.key, row?.[fields.key] ?? key);
    setField(node, fields.title, row?.[fields.title] ?? title);
    if (folder) setField(node, fields.children, folder.list);
    node.isLeaf = !folder;
    siblings[at] = node;
  }
}
