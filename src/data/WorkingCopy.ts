import type { Fields } from './fields';
import { isKey } from './isKey';
import { childrenOf, type Loose, withField, withPatch } from './nodes';
import { Siblings } from './Siblings';
import type { Step } from './steps';
import type { Key, Place } from './types';

/** A node that a working copy has looked at. The root stands for the top level. */
export class Item<T> {
  /** Its children are out of date while `changed` is set. */
  node: T;
  /** `null` for the root, and for a node that was taken out. */
  parent: Item<T> | null;
  /** Where it first stood among its siblings. */
  readonly origin: number;
  /** The items of the children, by `origin`. */
  below: Item<T>[] | undefined = undefined;
  /** The children, once any has come or gone. */
  level: Siblings<Item<T>> | undefined = undefined;
  block: Item<T>[] | undefined = undefined;
  /** Set if the array of children must be made anew. It holds the children that have changed. */
  changed: Set<Item<T>> | undefined = undefined;

  constructor(node: T, parent: Item<T> | null, origin: number) {
    this.node = node;
    this.parent = parent;
    this.origin = origin;
  }
}

/** The nodes that a move, an insert or a delete takes or brings, and where it puts them. */
export interface Shift<T> {
  readonly items: readonly Item<T>[];
  readonly parent?: Item<T>;
  /** The sibling that they come in front of. It is none of `items`. */
  readonly before?: Item<T>;
  /** They are there already. */
  readonly stays?: boolean;
  /** How many nodes are new, with their descendants. */
  readonly added?: number;
}

/**
 * Takes a run of steps without copying a level for each: the arrays are made when the data is asked for. It gives what
 * `applyStep` would, but only for the plain cases. Any other step, and so any faulty one, it declines and leaves undone.
 */
export class WorkingCopy<T> {
  readonly root: Item<T>;
  /** How many nodes have been inserted, with their descendants. */
  added = 0;
  private readonly fields: Fields;
  private readonly locate: (key: Key) => number[] | undefined;
  private readonly known = new Map<string, Item<T>>();

  /** `locate` gives the child indexes that lead to a key in `data`, where no key that a step names may be repeated. */
  constructor(data: readonly T[], locate: (key: Key) => number[] | undefined, fields: Fields) {
    this.root = new Item({ [fields.children]: data } as T, null, 0);
    this.locate = locate;
    this.fields = fields;
  }

  get data(): T[] {
    return this.listOf(this.root, this.nodeOf(this.root));
  }

  /** The item of a key that is in the data now, or the root for `null`. */
  find(key: Key | null | undefined): Item<T> | undefined {
    if (key == null) return key === null ? this.root : undefined;
    const item =
      this.known.get(String(key)) ?? this.locate(key)?.reduce((above, i) => this.childOf(above, i), this.root);
    let top = item;
    while (top?.parent) top = top.parent;
    return top === this.root ? item : undefined;
  }

  /** An item's node as it is now, with all that is below it. */
  nodeOf(top: Item<T>): T {
    const stale = top.changed ? [top] : [];
    for (const item of stale) for (const child of item.changed!) if (child.changed) stale.push(child);
    for (const item of stale.reverse()) {
      const list = item.level?.map(({ node }) => node) ?? this.listOf(item).slice();
      if (!item.level) for (const child of item.changed!) list[child.origin] = child.node;
      item.node = withField(item.node, this.fields.children, list);
      item.changed = undefined;
    }
    return top.node;
  }

  /** The children of an item, or nothing if their array has holes, which `applyStep` keeps. */
  levelOf(item: Item<T>): Siblings<Item<T>> | undefined {
    if (item.level) return item.level;
    const list = this.listOf(item);
    const items = new Array<Item<T>>(list.length);
    for (let i = 0; i < list.length; i++) {
      if (!list[i]) return undefined;
      items[i] = new Item(list[i], item, i);
    }
    // In a wide level `below` is sparse, and so slow to read by position.
    for (const child of Object.values(item.below ?? [])) items[child.origin] = child;
    return (item.level = new Siblings((item.below = items)));
  }

  /** Applies a step, unless it declines. Says which. */
  take(step: Step<T>): boolean {
    if (step.type === 'rename' || step.type === 'update') {
      const [item, patch] = [this.find(step.key), this.patchOf(step)];
      if (item && patch) this.update(item, patch);
      return !!(item && patch);
    }
    const shift = this.shiftOf(step);
    if (shift) this.shift(shift);
    return !!shift;
  }

  /** The fields that a step sets, unless the key or the children are among them. */
  patchOf(step: Step<T> & { key: Key }): Loose | undefined {
    const { key, title, children } = this.fields;
    const patch = step.type === 'update' ? (step.patch as Loose) : { [title]: (step as { title: string }).title };
    return key in patch || children in patch ? undefined : patch;
  }

  update(item: Item<T>, patch: Loose): void {
    item.node = withPatch(item.node, patch);
    this.touch(item.parent!, item);
  }

  /** What a step would do. It changes nothing yet. */
  shiftOf(step: Exclude<Step<T>, { key: Key }>): Shift<T> | undefined {
    const added = step.type === 'insert' ? this.countNew(step.nodes) : 0;
    const items =
      step.type === 'insert' ? step.nodes.map((node) => new Item(node, null, 0)) : this.separateItems(step.keys);
    if (step.type === 'insert' && !added) return undefined;
    if (!items?.length) return undefined;
    if (step.type === 'delete') return { items };
    const parent = this.find(step.parentKey);
    const level = parent && this.levelOf(parent);
    if (!level) return undefined;
    const moving = new Set(items);
    for (let at: Item<T> | null = parent; at; at = at.parent) if (moving.has(at)) return undefined;
    const named = step.beforeKey === null ? undefined : this.find(step.beforeKey);
    if (named && moving.has(named)) return undefined;
    const goesByIndex = step.beforeKey !== null && named?.parent !== parent;
    if (goesByIndex && Math.floor(step.index) !== step.index) return undefined;
    const ranks = items.map((item) => (item.parent === parent ? level.rankOf(item) : -1));
    const before = named?.parent === parent ? named : level.at(rankFor(step, ranks));
    const end = before ? level.rankOf(before) : level.length;
    const stays = ranks.every((rank, i) => rank >= 0 && rank === end - items.length + i);
    return { items, parent, before, stays, added };
  }

  shift({ items, parent, before, stays, added = 0 }: Shift<T>): void {
    if (stays) return;
    this.added += added;
    for (const item of items) {
      if (added) this.register(item);
      else {
        item.parent!.level!.remove(item);
        this.touch(item.parent!);
        item.parent!.changed!.delete(item);
      }
      item.parent = parent ?? null;
    }
    if (!parent?.level) return;
    parent.level.insert(items, before ? parent.level.rankOf(before) : parent.level.length);
    for (const item of items) this.touch(parent, item);
  }

  private listOf(item: Item<T>, node = item.node): T[] {
    return childrenOf(node, this.fields.children) ?? [];
  }

  /** The child that first stood at a position. Until a level has an item for each child, none has left its place. */
  private childOf(parent: Item<T>, origin: number): Item<T> {
    return ((parent.below ??= [])[origin] ??= new Item(this.listOf(parent)[origin], parent, origin));
  }

  /** Notes that a parent's array of children is out of date, and so are those above it. */
  private touch(parent: Item<T>, child?: Item<T>): void {
    for (let at: Item<T> | null = parent, below = child; at; below = at, at = at.parent) {
      const wasStale = !!at.changed;
      at.changed ??= new Set();
      if (below) at.changed.add(below);
      if (wasStale) return;
    }
  }

  /** The items of some keys, if each is in the data, is named once and lies in none of the others. */
  private separateItems(keys: readonly Key[]): Item<T>[] | undefined {
    const items = new Set(keys.map((key) => this.find(key)));
    if (items.size < keys.length) return undefined;
    for (const item of items) {
      if (!item?.parent || !this.levelOf(item.parent)) return undefined;
      for (let at: Item<T> | null = item.parent; at; at = at.parent) if (items.has(at)) return undefined;
    }
    return [...items] as Item<T>[];
  }

  /** Counts new nodes and all below them. Gives 0 unless each has a key that is not in use. */
  private countNew(nodes: readonly T[]): number {
    const seen = new Set<string>();
    const lists: unknown[] = [nodes];
    for (const list of lists) {
      if (!Array.isArray(list)) return 0;
      for (const node of list as Loose[]) {
        const key = typeof node === 'object' && node?.[this.fields.key];
        if (!isKey(key) || seen.has(String(key)) || this.find(key)) return 0;
        seen.add(String(key));
        if (node[this.fields.children]) lists.push(node[this.fields.children]);
      }
    }
    return seen.size;
  }

  private register(top: Item<T>): void {
    const items = [top];
    for (const item of items) {
      this.known.set(String((item.node as Loose)[this.fields.key]), item);
      this.listOf(item).forEach((_, i) => items.push(this.childOf(item, i)));
    }
  }
}

/** The rank of the child that a place without a next sibling comes in front of. `leaving` are ranks that do not count. */
function rankFor({ beforeKey, index }: Place, leaving: readonly number[]): number {
  let rank = beforeKey === null ? Infinity : Math.max(0, index);
  for (const gone of leaving.filter((each) => each >= 0).sort((a, b) => a - b)) if (gone <= rank) rank++;
  return rank;
}
