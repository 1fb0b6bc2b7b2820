import { sameFields } from './EarlierNodes';
import { fillFieldNames } from './fields';
import { isKey } from './isKey';
import { childrenOf, type Loose, setField } from './nodes';
import { idColumnOf } from './rows';
import {
  type ById,
  expectStore,
  isMap,
  itemAt,
  keyIn,
  keysIn,
  type NormalizedStore,
  sameIds,
  sizeOf,
  type StoreOptions,
} from './store';
import { quote, TreeError } from './TreeError';
import type { Key } from './types';
import { traverse } from './walk';

/** A node without its children `C`, with their ids in the field `L`. */
export type StoreItem<T, C extends string = 'children', L extends string = 'childIds'> = Omit<T, C> & {
  [P in Exclude<L, Exclude<keyof T, C>>]?: Key[];
};

/** The keys of the items that the store's top level does not lead to. */
function unreachedIn({ byId, rootIds }: NormalizedStore<unknown>, listField: string): Key[] {
  const reached = new Set(rootIds.map(String));
  for (const id of reached) {
    const key = keyIn(byId, id);
    const ids = key === undefined ? undefined : itemAt(byId, key)?.[listField];
    if (Array.isArray(ids)) for (const each of ids) reached.add(String(each));
  }
  return keysIn(byId).filter((key) => !reached.has(String(key)));
}

/** `before` if it has just these items, and otherwise a new one of its kind. */
function byIdOf(entries: readonly (readonly [Key, Loose])[], before: ById | undefined): ById {
  if (before && entries.every(([key, item]) => itemAt(before, key) === item) && entries.length === sizeOf(before))
    return before;
  if (before && isMap(before)) return new Map(entries);
  const byId: Loose = {};
  for (const [key, item] of entries) setField(byId, String(key), item);
  return byId;
}

/** The store after an edit. It has the kind of `byId` that `previous` has, and all of its items that are unchanged. */
export function toStore<S extends NormalizedStore>(
  data: readonly object[],
  options: StoreOptions & { previous: S },
): Pick<S, 'byId' | 'rootIds'>;
/** One item for each id, which lists the ids of its children. A node that stands in several places is one item. */
export function toStore<T extends object, C extends string = 'children', L extends string = 'childIds'>(
  data: readonly T[],
  options?: StoreOptions<C, L>,
): { byId: Record<string, NoInfer<StoreItem<T, C, L>>>; rootIds: Key[] };
export function toStore(
  data: readonly object[],
  options: StoreOptions & { previous?: NormalizedStore } = {},
): NormalizedStore<unknown> {
  const { childIds: listField = 'childIds', previous, orphans } = options;
  if (previous !== undefined) expectStore(previous, 'option previous');
  const fields = fillFieldNames({ ...options.fieldNames, key: idColumnOf(options) });
  const entries = new Map<string, readonly [Key, Loose]>();
  const seen = new Set<Loose>();

  function idsOf(nodes: readonly Loose[], parentId?: Key): Key[] {
    return nodes.filter(Boolean).map((node) => {
      if (isKey(node[fields.key])) return node[fields.key] as Key;
      const where = parentId === undefined ? 'at the top level' : `under ${quote(parentId)}`;
      const message = `The node at index ${nodes.indexOf(node)} ${where} has no id in ${quote(fields.key)}.`;
      throw new TreeError('invalid-key', message, parentId);
    });
  }

  function entryOf(node: Loose, id: Key): readonly [Key, Loose] {
    const key = previous && keyIn(previous.byId, id);
    const old = previous && key !== undefined ? itemAt(previous.byId, key) : undefined;
    const { [fields.children]: own, ...item } = node;
    if (Array.isArray(own)) {
      const ids = idsOf(own, id);
      // An item that never had a list gets none for an empty array.
      if (ids.length || !old || old[listField] != null)
        setField(item, listField, sameIds(ids, old?.[listField]) ? old?.[listField] : ids);
    } else if (Array.isArray(item[listField]) && (item[listField] as Key[]).length) {
      // An edit has taken the children away, and left the ids that `fromStore` had copied.
      delete item[listField];
    }
    if (!old) return [id, item];
    if (fields.children in old && fields.children !== listField) setField(item, fields.children, old[fields.children]);
    // `fromStore` gives an id to an item that has none.
    if (!(fields.key in old)) delete item[fields.key];
    return [key as Key, sameFields(item, old) ? old : item];
  }

  const rootIds = Array.isArray(data) ? idsOf(data as Loose[]) : [];
  traverse(data as readonly Loose[], fields, (node) => {
    if (childrenOf(node, fields.children)?.length && seen.size === seen.add(node).size) return 'skip';
    const id = node[fields.key] as Key;
    const entry = entryOf(node, id);
    const first = entries.get(String(id));
    if (!first) entries.set(String(id), entry);
    else if (!sameFields(first[1], entry[1]))
      throw new TreeError('duplicate-key', `Two nodes have the id ${quote(id)}, but other fields or children.`, id);
    return undefined;
  });
  if (!previous) return { byId: byIdOf([...entries.values()], undefined), rootIds };
  // What the nodes never showed cannot have been deleted among them.
  for (const key of orphans === 'root' ? [] : unreachedIn(previous, listField))
    if (!entries.has(String(key))) entries.set(String(key), [key, itemAt(previous.byId, key)]);
  return {
    byId: byIdOf([...entries.values()], previous.byId),
    rootIds: sameIds(rootIds, previous.rootIds) ? previous.rootIds : rootIds,
  };
}
