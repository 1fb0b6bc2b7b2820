import { EarlierNodes, sameEntries, sameNode } from './EarlierNodes';
import { hasOwnValue, type Loose, plainCopy, setField } from './nodes';
import { idColumnOf } from './rows';
import {
  type ById,
  expectStore,
  isMap,
  type NormalizedStore,
  sameId,
  sameIds,
  sizeOf,
  type StoreOptions,
} from './store';
import { type StoreLayout, storeLayout } from './storeLayout';
import { quote, TreeError } from './TreeError';
import type { Key } from './types';

/** An item with its children under the field `C`. An item without a list of ids has none. */
export type StoreNode<I, C extends string = 'children'> = Omit<I, C> & { [P in C]?: StoreNode<I, C>[] };

export interface FromStoreOptions<C extends string = string> extends StoreOptions<C> {
  /** An earlier result. Its subtrees are used again where they are equal to the new ones. */
  previous?: readonly object[];
}

/** The options, with their defaults. */
interface Names {
  readonly id: string;
  readonly childIds: string;
  readonly children: string;
  readonly orphans: NonNullable<StoreOptions['orphans']>;
}

/** A result, and what it was made from. */
interface Nested extends StoreLayout {
  readonly names: Names;
  readonly rootIds: readonly Key[];
  readonly nodes: readonly Loose[];
}

/** By result. With it, the next call only has to look at each item's identity, unless the structure has changed. */
const nestings = new WeakMap<object, Nested>();

function nodeOf(key: Key, item: Loose, children: Loose[] | undefined, names: Names): Loose {
  const id = item[names.id];
  if (id != null && !sameId(id, key))
    throw new TreeError('invalid-key', `The item ${quote(key)} has ${quote(id)} as its ${quote(names.id)}.`, key);
  if (names.children !== names.childIds && hasOwnValue(item, names.children))
    throw new TreeError(
      'invalid-node',
      `The item ${quote(key)} has a field ${quote(names.children)}. ` +
        'Give that name as childIds if it lists ids, or else set fieldNames.children to another name.',
      key,
    );
  const node = plainCopy(item);
  if (id == null) setField(node, names.id, key);
  if (children) setField(node, names.children, children);
  return node;
}

/** The items of a layout as they are now, or `undefined` if they no longer nest that way. */
function itemsNow({ keys, items, names }: Nested, byId: ById): Loose[] | undefined {
  const now = items.slice();
  const map = isMap(byId) ? byId : undefined;
  for (let i = 0; i < keys.length; i++) {
    const item = (map ? map.get(keys[i]) : (byId as Loose)[keys[i] as string]) as Loose;
    if (item === items[i]) continue;
    // Under the id `__proto__`, an object that lacks the item gives its prototype.
    const isItem = !!item && typeof item === 'object' && item !== Object.prototype;
    if (!isItem || !sameIds(item[names.childIds], items[i][names.childIds])) return undefined;
    now[i] = item;
  }
  return now;
}

/** Makes new nodes for the changed items and their ancestors, if the structure is as it was. */
function update(last: Nested, { byId, rootIds }: NormalizedStore<unknown>, names: Names): Nested | undefined {
  if (!sameEntries(Object.values(names), Object.values(last.names)) || !sameIds(rootIds, last.rootIds))
    return undefined;
  const items = itemsNow(last, byId);
  if (!items || (names.orphans !== 'ignore' && sizeOf(byId) !== last.size)) return undefined;
  const nodes = last.nodes.slice();
  const isNew = (number: number): boolean => nodes[number] !== last.nodes[number];
  for (let i = 0; i < items.length; i++) {
    const children = last.children[i];
    if (items[i] === last.items[i] && !children?.some(isNew)) continue;
    const node = nodeOf(
      last.keys[i],
      items[i],
      children?.map((number) => nodes[number]),
      names,
    );
    if (!sameNode(node, nodes[i], names.children)) nodes[i] = node;
  }
  return { ...last, items, nodes };
}

function nest(store: NormalizedStore<unknown>, names: Names, previous: readonly object[] | undefined): Nested {
  const layout = storeLayout(store, names.childIds, names.orphans);
  const { keys, items, children } = layout;
  const earlier = previous && new EarlierNodes(previous, names.id, names.children, keys.length);
  const nodes = new Array<Loose>(keys.length);
  const nodeAt = (number: number): Loose => nodes[number];
  for (let i = 0; i < keys.length; i++) {
    const node = nodeOf(keys[i], items[i], children[i]?.map(nodeAt), names);
    nodes[i] = earlier ? earlier.reuse(node) : node;
  }
  return { ...layout, names, nodes, rootIds: store.rootIds.slice() };
}

/**
 * Nests a normalised store, as `{ ...item, children }`. An item that several parents list is one node in several places.
 * It keeps every item or throws, unless `orphans` says otherwise.
 */
export function fromStore<I extends object, C extends string = 'children'>(
  store: { readonly byId: ReadonlyMap<Key, I>; readonly rootIds: readonly Key[] },
  options?: FromStoreOptions<C>,
): NoInfer<StoreNode<I, C>>[];
export function fromStore<I extends object, C extends string = 'children'>(
  store: NormalizedStore<I>,
  options?: FromStoreOptions<C>,
): NoInfer<StoreNode<I, C>>[];
export function fromStore(store: NormalizedStore, options: FromStoreOptions = {}): readonly object[] {
  expectStore(store, 'store');
  const { childIds = 'childIds', orphans = 'error', previous } = options;
  const names = { id: idColumnOf(options), childIds, children: options.fieldNames?.children || 'children', orphans };
  const last = previous && nestings.get(previous);
  const nested = (last && update(last, store, names)) || nest(store, names, previous);
  const top = nested.top.map((number) => nested.nodes[number]);
  const result = previous && sameEntries(top, previous) ? previous : top;
  nestings.set(result, nested);
  return result;
}
