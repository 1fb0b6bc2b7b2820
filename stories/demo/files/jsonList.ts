// Finds the list of records in a JSON file.
import { childrenByName, idByName, parentByName, titleByName } from './columns';
import { isObject, type JsonObject, textOf } from './jsonText';
import { share } from './separators';
import type { Guess } from './types';

export const holdsObjects = (value: unknown): boolean => Array.isArray(value) && value.some(isObject);

export interface FoundList {
  list: unknown[];
  /** The document with another list in its place. */
  wrap(list: unknown[], notes: string[]): unknown;
  /** The names of the fields around it. */
  beside: string[];
}

/** A root's name in its object. A symbol survives the copying of a record, and is never written. */
const NAME = Symbol('name');

function oneRoot(list: unknown[], notes: string[]): unknown {
  if (list.length !== 1) notes.push(`The file had one root object. It now has a list of ${list.length}.`);
  return list.length === 1 ? list[0] : list;
}

/** Each gets a list in `field`, by which it is known as a root. */
function namedRoots(list: unknown[], field: string): JsonObject {
  const roots: JsonObject = Object.create(null);
  for (const root of list as (JsonObject & { [NAME]?: string })[]) {
    let name = root[NAME] ?? textOf(root[titleByName(Object.keys(root)) ?? '']);
    while (name in roots) name += '_';
    roots[name] = { ...root, [field]: root[field] ?? [] };
  }
  return roots;
}

const isRoot = (value: unknown): value is JsonObject =>
  isObject(value) &&
  Array.isArray(value[childrenByName(Object.keys(value)) ?? '']) &&
  !!titleByName(Object.keys(value));

const areRows = (list: unknown[]): boolean => !!parentByName(Object.keys(list.find(isObject) ?? {}));
const arePaths = (list: unknown[]): boolean =>
  share(list, (item) => typeof item === 'string' && /[\\/>]/.test(item)) > 0.5;

/** In an envelope such as { "meta": …, "data": { "items": […] } }, the one list of objects or paths, or the rows. */
function inEnvelope(value: JsonObject): FoundList | undefined {
  const found: FoundList[] = [];
  let otherLists = 0;
  const queue = [{ object: value, wrap: (inner: unknown): unknown => inner, beside: [] as string[], depth: 0 }];
  for (const { object, wrap: outer, beside: around, depth } of queue) {
    const entries = Object.entries(object);
    // The bookmarks of Chrome are { "roots": { "bookmark_bar": {…}, "other": {…} } }.
    if (entries.length > 1 && entries.every(([, inner]) => isRoot(inner))) {
      const list = entries.map(([name, root]) => ({ ...(root as JsonObject), [NAME]: name }));
      const field = childrenByName(Object.keys(list[0]))!;
      found.push({ list, wrap: (roots) => outer(namedRoots(roots, field)), beside: around });
      continue;
    }
    // An envelope has a few fields. An object with many is data.
    if (entries.length > 50) return undefined;
    for (const [name, inner] of entries) {
      const wrap = (replacement: unknown): unknown => outer({ ...object, [name]: replacement });
      const beside = around.concat(Object.keys(object).filter((other) => other !== name));
      if (isRoot(inner)) found.push({ list: [inner], wrap: (...edit) => wrap(oneRoot(...edit)), beside });
      else if (isObject(inner) && depth < 4) queue.push({ object: inner, wrap, beside, depth: depth + 1 });
      else if (!Array.isArray(inner)) continue;
      else if (inner.length && (inner.every(isObject) || arePaths(inner))) found.push({ list: inner, wrap, beside });
      else if (inner.length) otherLists++;
    }
  }
  const isTree = ({ list }: FoundList): boolean => areRows(list) || list.some(isRoot);
  const trees = found.filter(isTree);
  if (trees.length) return trees.length === 1 ? trees[0] : undefined;
  return found.length === 1 && !otherLists ? found[0] : undefined;
}

/** Gives `undefined` for JSON in which the names are the hierarchy. */
export function findList(value: unknown, corrections: Partial<Guess>): FoundList | undefined {
  if (Array.isArray(value)) {
    const isNamed = (item: unknown): boolean =>
      Array.isArray(item) ||
      (isObject(item) &&
        Object.keys(item).length === 1 &&
        typeof Object.values(item)[0] === 'object' &&
        !childrenByName(Object.keys(item)));
    return !corrections.format && value.some(isNamed) ? undefined : { list: value, wrap: (list) => list, beside: [] };
  }
  if (!isObject(value)) return undefined;
  const names = Object.keys(value);
  const children = corrections.children ?? childrenByName(names);
  const holder = names.find((name) => holdsObjects(value[name]));
  const repeats = !!holder && (value[holder] as unknown[]).some((item) => isObject(item) && holder in item);
  const holdsRows = !!holder && !repeats && areRows(value[holder] as unknown[]);
  const nests = children ? children in value && !isObject(value[children]) : repeats;
  if (nests && !holdsRows && (titleByName(names) ?? idByName(names)))
    return { list: [value], wrap: oneRoot, beside: [] };
  return inEnvelope(value);
}
