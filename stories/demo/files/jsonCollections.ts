// The lists and objects near the top of a JSON file that could hold records.
import { isObject, type JsonObject, textOf } from './jsonText';

export interface Collection {
  items: unknown[];
  /** The items' names, if they stand in an object. */
  names?: string[];
  /** The other fields of the object that it stands in. */
  neighbours: JsonObject;
  /** The names of all the fields around it. */
  beside: string[];
  /** The document with another collection in its place, and perhaps other neighbours. */
  wrap(collection: unknown, neighbours?: JsonObject): unknown;
}

/** The names in the first items. Records have few; where there are more, the names are data. */
export const fieldsIn = (items: readonly JsonObject[]): string[] =>
  [...new Set(items.slice(0, 2000).flatMap(Object.keys))].slice(0, 100);

/** The outermost come first. */
export function collectionsIn(root: unknown): Collection[] {
  type Place = Omit<Collection, 'items' | 'names'> & { value: unknown; depth: number };
  const queue: Place[] = [{ value: root, depth: 0, neighbours: {}, beside: [], wrap: (collection) => collection }];
  const found: Collection[] = [];
  for (const { value, depth, ...place } of queue) {
    if (Array.isArray(value)) found.push({ ...place, items: value });
    if (!isObject(value)) continue;
    const names = Object.keys(value);
    found.push({ ...place, items: Object.values(value), names: names.map(textOf) });
    // An envelope has a few fields. An object with many is data.
    for (const name of depth < 3 && names.length <= 12 ? names : []) {
      const { [name]: inner, ...neighbours } = value;
      queue.push({
        value: inner,
        depth: depth + 1,
        neighbours,
        beside: place.beside.concat(Object.keys(neighbours).map(textOf)),
        wrap: (collection, others) => place.wrap({ ...value, ...others, [name]: collection }),
      });
    }
  }
  return found.filter(({ items }) => items.length > 0);
}
