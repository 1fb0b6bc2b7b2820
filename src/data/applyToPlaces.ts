// Changes to data in which keys repeat. A key is one item, so a change to it or to its children goes to all of its places.
import { checkNodes, duplicateKey } from './checkNodes';
import type { Fields } from './fields';
import { isKey } from './isKey';
import { childrenOf, type Loose, withField, withPatch } from './nodes';
import { Rewrite, type Spot } from './Rewrite';
import type { Step } from './steps';
import { quote, TreeError, unknownKey } from './TreeError';
import type { Key } from './types';
import { idOf } from './walk';

/** Gives the child indexes that lead to each place of a key. */
export type PathsOf = (key: Key) => number[][];

const refusal = (key: Key, why: string): TreeError => new TreeError('invalid-change', `${quote(key)} ${why}.`, key);

const where = (parentKey: Key | null): string =>
  parentKey === null ? 'at the top level' : `under ${quote(parentKey)}`;

export const notUnder = (key: Key, parentKey: Key | null): TreeError => refusal(key, `is not ${where(parentKey)}`);

/** Does a step itself say that it is about one of several places? */
export const namesPlace = <T>(step: Step<T>): boolean =>
  !!(step as { shared?: boolean }).shared || (step as { fromKey?: unknown }).fromKey !== undefined;

/** The places above some others, and those themselves. */
function withAncestors<T>(spots: readonly Spot<T>[]): Set<Spot<T>> {
  const all = new Set(spots);
  for (const { parent } of all) if (parent) all.add(parent);
  return all;
}

class SharedStep<T> {
  readonly rewrite: Rewrite<T>;
  private readonly pathsOf: PathsOf;
  private readonly fields: Fields;
  /** The places of each parent whose children change, by its id. */
  private readonly levels = new Map<string | null, Spot<T>[]>();

  constructor(data: readonly T[], pathsOf: PathsOf, fields: Fields) {
    this.rewrite = new Rewrite(data, fields.children);
    this.pathsOf = pathsOf;
    this.fields = fields;
  }

  update(key: Key, patch: Loose, shared?: boolean): void {
    const { fields } = this;
    const places = this.placesOf(key);
    const newKey = Object.hasOwn(patch, fields.key) ? patch[fields.key] : key;
    if (!isKey(newKey))
      throw new TreeError('invalid-key', `The node ${quote(key)} needs a string or a number as its key.`, key);
    if (String(newKey) !== String(key) && this.pathsOf(newKey).length) throw duplicateKey(newKey);
    if (patch[fields.children]) {
      const own = new Set(places);
      const isOutside = (path: number[]): boolean =>
        ![...withAncestors([this.rewrite.at(path.slice(0, -1))])].some((spot) => own.has(spot));
      this.checkArrivals(patch[fields.children], key, shared, (each) => this.pathsOf(each).some(isOutside));
    }
    for (const place of places) place.edit = (node) => withPatch(node, patch);
  }

  /** Takes some keys from their parents, and gives their nodes. What lies inside one of them goes along with it. */
  take(keys: readonly Key[], fromKey: Key | null | undefined): T[] {
    const chosen = [...new Map(keys.map((key) => [String(key), key])).values()].map((key) => {
      const all = this.placesOf(key);
      const isFrom = ({ parent }: Spot<T>): boolean =>
        this.idAt(parent!) === (fromKey === null ? null : String(fromKey));
      const places = fromKey === undefined ? all : all.filter(isFrom);
      if (!places.length) throw notUnder(key, fromKey ?? null);
      return { key, places };
    });
    const taken = new Set(chosen.flatMap(({ places }) => places));
    const leaving = new Map<Spot<T>, Set<string | undefined>>();
    const nodes: T[] = [];
    for (const { key, places } of chosen) {
      const parents = places.map(({ parent }) => parent!);
      if (new Set(parents.map((parent) => this.idAt(parent))).size > 1)
        throw refusal(key, 'stands in several places, and the change does not say which one is meant');
      if (new Set(parents).size < places.length) throw refusal(key, 'stands twice among the same siblings');
      if ([...withAncestors(parents)].some((spot) => taken.has(spot))) continue;
      const id = this.idAt(parents[0]);
      for (const parent of typeof id === 'string' ? this.levelOf(id) : parents)
        leaving.set(parent, (leaving.get(parent) ?? new Set<string>()).add(String(key)));
      nodes.push(places[0].node);
    }
    for (const [parent, ids] of leaving)
      this.editList(parent, (list) => Array.from(list).filter((node) => !ids.has(idOf(node, this.fields))));
    return nodes;
  }

  put(nodes: readonly T[], step: Extract<Step<T>, { index: number }>): void {
    const { fields } = this;
    const { parentKey = null, beforeKey, index } = step;
    const mayRepeat = step.type === 'move' || step.shared;
    this.checkArrivals(nodes, parentKey, mayRepeat, (key) => this.pathsOf(key).length > 0);
    const ids = new Set(nodes.map((node) => idOf(node, fields)));
    ids.delete(undefined);
    for (const parent of this.levelOf(parentKey)) {
      this.editList(parent, (list) => {
        const twin = (list as Loose[]).find((node) => ids.has(idOf(node, fields)))?.[fields.key] as Key | undefined;
        if (twin !== undefined)
          throw new TreeError('duplicate-key', `${quote(twin)} is ${where(parentKey)} already.`, twin);
        let at = beforeKey === null ? list.length : -1;
        if (beforeKey != null) at = list.findIndex((node) => idOf(node, fields) === String(beforeKey));
        if (at < 0) at = Math.max(0, index);
        return list.slice(0, at).concat(nodes, list.slice(at));
      });
    }
  }

  private placesOf(key: Key | null): Spot<T>[] {
    const paths = key === null ? [[]] : this.pathsOf(key);
    if (!paths.length) throw unknownKey(key as Key);
    return paths.map((path) => this.rewrite.at(path));
  }

  /** `null` for the top level. A node without a key counts as itself. */
  private idAt({ node, parent }: Spot<T>): string | null | T {
    return parent ? (idOf(node, this.fields) ?? node) : null;
  }

  /** The places of a parent. Unless they have the same children, no change could name one, nor its undo restore them. */
  private levelOf(key: Key | null): Spot<T>[] {
    const id = key === null ? key : String(key);
    if (!this.levels.has(id)) {
      const places = this.placesOf(key);
      const [{ list: first }] = places;
      const agrees = ({ list }: Spot<T>): boolean =>
        list === first ||
        (list.length === first.length &&
          list.every((node, i) => idOf(node, this.fields) === idOf(first[i], this.fields)));
      if (!places.every(agrees)) throw refusal(key as Key, 'has other children in another of its places');
      this.levels.set(id, places);
    }
    return this.levels.get(id) as Spot<T>[];
  }

  /** Throws unless a tree could show these nodes in every place of their parent. */
  private checkArrivals(
    nodes: unknown,
    parentKey: Key | null,
    mayRepeat: boolean | undefined,
    isTaken: (key: Key) => boolean,
  ): void {
    const above = new Set([...withAncestors(this.placesOf(parentKey))].map((spot) => this.idAt(spot)));
    const test = (key: Key): boolean => {
      if (!mayRepeat && isTaken(key)) return true;
      if (above.has(String(key))) throw refusal(key, 'cannot go into itself');
      return false;
    };
    checkNodes(nodes, parentKey, this.fields, test, mayRepeat);
  }

  /** Adds to what is done to a node's children. If they end up as they were, the node stays the same object. */
  private editList(spot: Spot<T>, change: (list: readonly T[]) => T[]): void {
    const { children } = this.fields;
    const earlier = spot.edit;
    spot.edit = (node) => {
      const old = childrenOf(node, children) ?? [];
      const list = change(childrenOf(earlier?.(node) ?? node, children) ?? []);
      const isSame = list.length === old.length && list.every((each, i) => each === old[i]);
      return isSame ? node : withField(node, children, list);
    };
  }
}

/** Applies one step in every place that it concerns. It costs the paths to those places and the arrays along them. */
export function applyToPlaces<T>(data: readonly T[], step: Step<T>, pathsOf: PathsOf, fields: Fields): T[] {
  const shared = new SharedStep(data, pathsOf, fields);
  if (step.type === 'rename') shared.update(step.key, { [fields.title]: step.title });
  else if (step.type === 'update') shared.update(step.key, step.patch as Loose, step.shared);
  else {
    const nodes = step.type === 'insert' ? step.nodes : shared.take(step.keys, step.fromKey);
    if (step.type !== 'delete') shared.put(nodes, step);
  }
  return shared.rewrite.finish();
}
