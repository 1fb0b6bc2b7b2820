// What `fromStore` and `toStore` share: the shape of a normalised store, and how its items are found.
import type { Loose } from './nodes';
import { TreeError } from './TreeError';
import type { FieldNames, Key } from './types';
import { expectArray } from './walk';

/** Items by their id, and the ids of the top level. Each item lists the ids of its children. */
export interface NormalizedStore<I = object> {
  readonly byId: Readonly<Record<string, I>> | ReadonlyMap<Key, I>;
  readonly rootIds: readonly Key[];
}

/** The same options serve `fromStore` and `toStore`. */
export interface StoreOptions<C extends string = string, L extends string = string> {
  /** The field with an item's id. @default fieldNames.key, or else 'id' */
  id?: string;
  /** The field that lists the ids of an item's children. @default 'childIds' */
  childIds?: L;
  /** For items that `rootIds` does not lead to: `'root'` adds them to the top level, `'ignore'` leaves them out. @default 'error' */
  orphans?: 'error' | 'root' | 'ignore';
  fieldNames?: FieldNames & { children?: C };
}

export type ById = NormalizedStore<unknown>['byId'];

/** By its methods, since a store may have a `Map` of its own kind. The values of an object are items, never functions. */
export const isMap = (byId: ById): byId is ReadonlyMap<Key, unknown> => typeof byId.get === 'function';

export function expectStore(store: NormalizedStore<unknown> | undefined, what: string): void {
  if (!store?.byId || typeof store.byId !== 'object')
    throw new TreeError('invalid-node', `The ${what} must be { byId, rootIds }, where byId is an object or a Map.`);
  expectArray(store.rootIds, `rootIds of the ${what}`);
}

/** The key under which the store has an id, or `undefined`. Ids compare as strings, also in a `Map`. */
export function keyIn(byId: ById, id: Key): Key | undefined {
  if (!isMap(byId)) return Object.hasOwn(byId, id as string) ? id : undefined;
  if (byId.has(id)) return id;
  const text = String(id);
  const spellings = [text, Number(text), /^-?\d+$/.test(text) ? BigInt(text) : text];
  return spellings.find((key) => String(key) === text && byId.has(key));
}

export const itemAt = (byId: ById, key: Key): Loose => (isMap(byId) ? byId.get(key) : byId[key as string]) as Loose;

export const keysIn = (byId: ById): Key[] => (isMap(byId) ? [...byId.keys()] : Object.keys(byId));

export const sizeOf = (byId: ById): number => (isMap(byId) ? byId.size : Object.keys(byId).length);

export const sameId = (a: unknown, b: unknown): boolean => a === b || String(a) === String(b);

/** Are these the same lists of ids, or both no list? */
export const sameIds = (a: unknown, b: unknown): boolean =>
  a === b || (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((id, i) => sameId(id, b[i])));
