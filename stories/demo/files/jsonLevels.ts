// Goes through nested JSON level by level, and finds the field that holds each level's children.
import { childrenByName } from './columns';
import { holdsObjects } from './jsonList';
import { isObject, isPlain, type JsonObject, textOf } from './jsonText';
import { FileError, type FileNode } from './types';

/** The field that holds the children of these records, if one does. */
export function guessChildren(records: readonly JsonObject[]): string | undefined {
  const names = (test: (value: unknown) => boolean): string[] => [
    ...new Set(records.flatMap((record) => Object.keys(record).filter((name) => test(record[name])))),
  ];
  const nesting = names(holdsObjects);
  return childrenByName(nesting) ?? childrenByName(names(Array.isArray)) ?? nesting[0];
}

interface Levels {
  nodes: FileNode[];
  all: FileNode[];
  /** By a node's `source`: its object or bare name, and the field of its children. */
  items: unknown[];
  fieldOf: string[];
  /** The field of children at each depth. The last holds for all below. */
  fields: string[];
}

/** Below a field with a name of its own, such as `countries`, each level may have another: `states`, `cities`. */
export function levelsIn(top: readonly unknown[], topField: string): Levels {
  const found: Levels = { nodes: [], all: [], items: [], fieldOf: [], fields: [] };
  const { all, items, fieldOf, fields } = found;
  for (let level: [readonly unknown[], FileNode[]][] = [[top, found.nodes]]; level.length;) {
    const records = level.flatMap(([list]) => list.filter(isObject));
    const above = fields.at(-1);
    const stays =
      above && (childrenByName([above]) || above === fields.at(-2) || records.some((record) => above in record));
    const field = stays ? above : above ? (guessChildren(records) ?? above) : topField;
    fields.push(field);
    const next: typeof level = [];
    for (const [list, siblings] of level)
      for (const item of list) {
        if (!isObject(item) && !isPlain(item))
          throw new FileError(
            `A list under "${above ?? field}" holds ${textOf(item).slice(0, 40) || 'an empty value'}, not an object or a name.`,
          );
        const children = isObject(item) ? item[field] : undefined;
        if (children != null && !Array.isArray(children))
          throw new FileError(
            `A "${field}" field holds ${textOf(children).slice(0, 40)}, not a list. Choose another field for the children.`,
          );
        const node: FileNode = { key: String(all.length), title: '', source: all.length };
        if (children) next.push([children, (node.children = [])]);
        else if (isObject(item) && item.isLeaf === true) node.isLeaf = true;
        items.push(item);
        fieldOf.push(field);
        all.push(node);
        siblings.push(node);
      }
    level = next;
  }
  return found;
}
