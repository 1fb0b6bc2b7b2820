import { fillFieldNames } from './fields';
import type { Loose } from './nodes';
import { quote, TreeError } from './TreeError';
import type { FieldNames } from './types';

/** A folder has children, and `isLeaf: false` keeps it a folder when it has none. */
export type PathNode<K extends string = 'key', T extends string = 'title', C extends string = 'children'> = {
  [P in K | T]: string;
} & { [P in C]?: PathNode<K, T, C>[] } & { isLeaf?: boolean };

export interface PathOptions<K extends string = string, T extends string = string, C extends string = string> {
  /** What stands between the names, in paths and in keys. @default either slash in paths, and '/' in keys */
  separator?: string;
  fieldNames?: FieldNames & { key?: K; title?: T; children?: C };
}

interface Entry {
  key: string;
  title: string;
  /** Among its siblings. */
  index: number;
  folder?: Folder;
}

interface Folder {
  list: Loose[];
  entries: Map<string, Entry>;
}

/**
 * Nests paths, adding the folders that they imply. A path that ends in a separator is a folder.
 * A key is the path without empty or `.` names. Siblings are in the order of first mention.
 */
export function fromPaths<K extends string = 'key', T extends string = 'title', C extends string = 'children'>(
  paths: Iterable<string>,
  options: PathOptions<K, T, C> = {},
): NoInfer<PathNode<K, T, C>>[] {
  if (typeof paths === 'string' || !paths?.[Symbol.iterator])
    throw new TreeError('invalid-node', 'fromPaths takes a list of paths. Split a text into its lines first.');
  const fields = fillFieldNames(options.fieldNames);
  const separator = options.separator || '/';
  const top: Folder = { list: [], entries: new Map() };
  let count = 0;
  for (const path of paths) {
    if (typeof path !== 'string')
      throw new TreeError('invalid-node', `The path at index ${count} is ${quote(path)}, not a string.`);
    count++;
    const parts = path.split(options.separator || /[\\/]/);
    const names = parts.filter((name) => name && name !== '.');
    const folders = names.length - (parts.at(-1) === names.at(-1) ? 1 : 0);
    // Keys are slices of one string, which share its memory. Copies would take quadratic room in a deep path.
    const whole = names.join(separator);
    let end = -separator.length;
    let { list, entries } = top;
    for (let i = 0; i < names.length; i++) {
      const title = names[i];
      end += separator.length + title.length;
      let entry = entries.get(title);
      if (!entry) {
        entries.set(title, (entry = { key: whole.slice(0, end), title, index: list.length }));
        if (i === folders) list.push(create(entry, 'isLeaf', true));
      }
      if (i === folders) break;
      if (!entry.folder) {
        entry.folder = { list: [], entries: new Map() };
        list[entry.index] = Object.assign(create(entry, fields.children, entry.folder.list), { isLeaf: false });
      }
      ({ list, entries } = entry.folder);
    }
  }
  return top.list as PathNode<K, T, C>[];

  function create({ key, title }: Entry, field: string, value: unknown): Loose {
    return { [fields.key]: key, [fields.title]: title, [field]: value };
  }
}
