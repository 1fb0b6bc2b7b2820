import { IdIndex } from './IdIndex';
import { isKey } from './isKey';
import type { Loose } from './nodes';
import { itemAt, keyIn, keysIn, type NormalizedStore, type StoreOptions } from './store';
import { quote, TreeError } from './TreeError';
import type { Key } from './types';

/** How the items of a store nest. They are numbered children first, and each once, however many parents it has. */
export interface StoreLayout {
  /** Each item's key in `byId`. */
  readonly keys: readonly Key[];
  readonly items: readonly Loose[];
  /** The numbers of each item's children, if it has a list of them. */
  readonly children: readonly (readonly number[] | undefined)[];
  readonly top: readonly number[];
  /** How many items the store has. */
  readonly size: number;
}

/** An item whose children are being numbered. */
interface Pending {
  readonly key: Key;
  readonly item: Loose;
  readonly ids: readonly unknown[] | undefined;
  readonly children: number[];
}

/** In the index, for an item that is still pending. */
const PENDING = 2 ** 30;

/** Reads and checks a store's structure. */
export function storeLayout(
  { byId, rootIds }: NormalizedStore<unknown>,
  listField: string,
  orphans: StoreOptions['orphans'],
): StoreLayout {
  const all = keysIn(byId);
  const numbers = new IdIndex(all.length);
  const keys: Key[] = [];
  const items: Loose[] = [];
  const children: (number[] | undefined)[] = [];

  function open(id: unknown, parent: Pending | undefined): Pending {
    const key = isKey(id) ? keyIn(byId, id) : undefined;
    if (key === undefined) {
      const lister = parent ? `The item ${quote(parent.key)}` : 'rootIds';
      if (isKey(id)) throw new TreeError('unknown-key', `${lister} lists ${quote(id)}, which is not in byId.`, id);
      throw new TreeError('invalid-key', `${lister} lists ${quote(id)}, which is not an id.`, parent?.key);
    }
    const item = itemAt(byId, key);
    if (!item || typeof item !== 'object')
      throw new TreeError('invalid-node', `The item ${quote(key)} is ${quote(item)}, not an object.`, key);
    const ids = item[listField] ?? undefined;
    if (ids !== undefined && !Array.isArray(ids))
      throw new TreeError('invalid-node', `The ${quote(listField)} of the item ${quote(key)} must be an array.`, key);
    if (ids?.length) numbers.add(key, PENDING);
    return { key, item, ids, children: [] };
  }

  /** Numbers some items and all below them. */
  function numberFrom(ids: readonly unknown[]): number[] {
    const top: number[] = [];
    const path: Pending[] = [];
    for (;;) {
      const at = path.at(-1);
      const list = at ? at.ids : ids;
      const done = at ? at.children : top;
      if (list && done.length < list.length) {
        const id = list[done.length];
        const number = isKey(id) ? numbers.get(id) : -1;
        if (number === PENDING) {
          const message = `The item ${quote(id)} is its own ancestor, by way of its parent ${quote(at?.key)}.`;
          throw new TreeError('cycle', message, id as Key);
        }
        if (number >= 0) done.push(number);
        else path.push(open(id, at));
        continue;
      }
      if (!at) return top;
      path.pop();
      numbers.add(at.key, keys.length);
      (path.at(-1)?.children ?? top).push(keys.length);
      keys.push(at.key);
      items.push(at.item);
      children.push(at.ids && at.children);
    }
  }

  let top = numberFrom(rootIds);
  if (keys.length < all.length && orphans !== 'ignore') {
    const reached = keys.length;
    const rest = numberFrom(all.filter((key) => numbers.get(key) < 0));
    const listed = new Set(children.slice(reached).flat());
    const tops = rest.filter((number) => !listed.has(number));
    if (keys.length < all.length) {
      const key = all.find((each) => keys[numbers.get(each)] !== each);
      throw new TreeError('duplicate-key', `byId has the id ${quote(key)} twice, as text and as a number.`, key);
    }
    if (orphans !== 'root')
      throw new TreeError(
        'missing-parent',
        `The item ${quote(keys[tops[0]])} is neither in rootIds nor in the ${quote(listField)} of another. ` +
          `Set orphans to 'root' to show such items at the top level, or to 'ignore' to leave them out.`,
        keys[tops[0]],
      );
    top = top.concat(tops);
  }
  return { keys, items, children, top, size: all.length };
}
