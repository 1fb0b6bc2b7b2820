// JSON whose names are the titles, such as { "Europe": { "France": ["Lyon"] } }. Any JSON can be read so.
import { walk } from 'react-espalier/data';
import { titleByName } from './columns';
import { isObject, type JsonObject, orderedName, parseJson, textOf } from './jsonText';
import { FileError, type FileNode, type Reading } from './types';

/** Where a node's title came from: its name in an object, the item itself, a field of the item, or its position. */
interface Entry {
  from: 'name' | 'item' | 'field' | 'position';
  value: unknown;
  title: string;
  field?: string;
}

const holds = (value: unknown): value is object => !!value && typeof value === 'object';

function entriesIn(value: object, titleField?: string): Entry[] {
  if (!Array.isArray(value))
    return Object.entries(value)
      .filter(([name]) => name !== titleField)
      .map(([name, inner]) => ({ from: 'name', value: inner, title: textOf(name) }));
  return value.map((item, i): Entry => {
    if (!holds(item)) return { from: 'item', value: item, title: textOf(item) };
    const names = isObject(item) ? Object.keys(item) : [];
    const field = titleByName(names.filter((name) => !holds((item as JsonObject)[name])));
    if (field) return { from: 'field', value: item, title: textOf((item as JsonObject)[field]), field };
    if (names.length === 1) return { from: 'name', value: (item as JsonObject)[names[0]], title: textOf(names[0]) };
    return { from: 'position', value: item, title: `Item ${i + 1}` };
  });
}

export function readKeyed(text: string): Reading {
  const document = parseJson(text, true);
  const root = document.value;
  if (!holds(root)) throw new FileError('The JSON holds a single value, not a list or an object.');
  const entries: Entry[] = [];
  const nodes: FileNode[] = [];
  const queue: [Entry[], FileNode[]][] = [[entriesIn(root), nodes]];
  for (const [level, siblings] of queue)
    for (const entry of level) {
      const { from, value, title, field } = entry;
      const node: FileNode = { key: String(entries.length), title, source: entries.length };
      if (holds(value)) queue.push([entriesIn(value, field), (node.children = [])]);
      else if (from === 'name') node.detail = textOf(value) || undefined;
      entries.push(entry);
      siblings.push(node);
    }
  /** What a name with nothing under it holds. */
  const blank = entries.some(({ value }) => isObject(value) && !Object.keys(value).length) ? {} : null;

  function write(edited: readonly FileNode[]): string {
    const open: (unknown[] | JsonObject)[] = [Array.isArray(root) ? [] : Object.create(null)];
    walk(edited, ({ title, source, children }, { depth }) => {
      const entry = entries[source!] as Entry | undefined;
      const parent = open[depth - 1];
      const old = entry?.from === 'item' ? undefined : entry?.value;
      if (children?.length && old != null && old !== '' && !holds(old))
        throw new FileError(`"${title}" cannot have both a value and children.`);
      const isList = holds(old) ? Array.isArray(old) : Array.isArray(parent);
      const value = holds(old) || children?.length ? (open[depth] = isList ? [] : Object.create(null)) : old;
      const asItem = Array.isArray(parent) && entry?.title === title;
      if (entry?.field) value[entry.field] = entry.title === title ? (old as JsonObject)[entry.field] : title;
      if (!Array.isArray(parent)) parent[orderedName(title)] = value === undefined ? blank : value;
      else if (value === undefined) parent.push(asItem ? entry.value : title);
      else parent.push(entry?.field || (asItem && entry.from === 'position') ? value : { [title]: value });
    });
    return document.write(open[0]);
  }
  return { nodes, write, fieldsOf: ({ source }) => ({ value: valueOf(entries[source!]) }) };
}

const valueOf = (entry: Entry | undefined): unknown =>
  entry?.from === 'name' && !holds(entry.value) ? entry.value : undefined;
