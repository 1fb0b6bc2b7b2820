// Finds JSON records that list the ids of their children, as in a normalised store.
import { idByName, parentByName, titleByName } from './columns';
import { type Collection, collectionsIn, fieldsIn } from './jsonCollections';
import { isObject, isPlain, type JsonObject, textOf } from './jsonText';
import { share } from './separators';

const LIST_NAME = /child|contains|reports$|^sub(?!j|scr)|members|^(nodes|items|kids|contents)$/i;

export interface Store extends Collection {
  ids: string[];
  /** Each item's children, as the file spells their ids. */
  lists: (unknown[] | undefined)[];
  /** The names of the items' fields. There is no `list` where an item is itself the list: `{ "a": ["b"] }`. */
  fields: { list?: string; id?: string; parent?: string; title?: string };
}

const isIdList = (value: unknown): value is unknown[] => Array.isArray(value) && value.every(isPlain);

function storeOf(collection: Collection): Store | undefined {
  const { items, names } = collection;
  if (names && items.every(isIdList)) return { ...collection, ids: names, lists: items, fields: {} };
  if (!items.every(isObject)) return undefined;
  const columns = fieldsIn(items);
  const having = (column: string, test: (value: unknown) => boolean): boolean =>
    items.some((item) => test(item[column]));
  const list = columns.find((column) => LIST_NAME.test(column) && having(column, isIdList));
  if (!list || having(list, (value) => value != null && !isIdList(value))) return undefined;
  const plain = columns.filter((column) => having(column, isPlain));
  const id = names
    ? plain.find((column) => !titleByName([column]) && items.every((item, i) => textOf(item[column]) === names[i]))
    : (idByName(plain) ?? titleByName(plain));
  const ids = names ?? items.map((item: JsonObject) => textOf(item[id!]));
  if (ids.includes('') || new Set(ids).size < ids.length) return undefined;
  const rest = plain.filter((column) => column !== id);
  const title = titleByName(rest) ?? rest.find((column) => /^(data|value|content)$/.test(column));
  const lists = items.map((item) => (item[list] ?? undefined) as unknown[] | undefined);
  return { ...collection, ids, lists, fields: { list, id, title, parent: parentByName(columns) } };
}

/** Unless it is `chosen`, the lists must name many of the items: words in a list are ids by chance only now and then. */
export function findStore(value: unknown, chosen: boolean): Store | undefined {
  const stores = collectionsIn(value).flatMap((collection) => storeOf(collection) ?? []);
  const linked = stores.find(({ ids, lists }) => {
    const listed = new Set(lists.flatMap((list, i) => list?.map(textOf).filter((id) => id !== ids[i]) ?? []));
    return share(ids, (id) => listed.has(id)) >= 0.4;
  });
  return linked ?? (chosen ? stores[0] : undefined);
}
