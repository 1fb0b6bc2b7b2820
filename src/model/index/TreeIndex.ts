import type { Fields } from '../../data/fields';
import { isKey } from '../../data/isKey';
import { quote, type TreeError, type TreeErrorCode } from '../../data/TreeError';
import type { Key } from '../../data/types';
import { addProblem } from './addProblem';
import { Bytes, Ints, Refs } from './Column';
import { hashOf, KeyTable } from './KeyTable';
import { MAX_KEYLESS_DEPTH, MAX_NODES, RepeatLimit } from './limits';

/** The app's object, as the model sees it. */
export type Node = Readonly<Record<string, unknown>>;

/** How the data is read: the names of its fields, and whether a key may stand in several places with no fault. */
export type DataRules = Fields & { readonly sharedKeys?: boolean };

/** What is known of a tree before its leaves are indexed. */
export interface Outline {
  /** The nodes that have children, in tree order. */
  readonly parents: Int32Array;
  /** The nodes in the subtree of each, its own included. */
  readonly sizes: Ints;
  /** A level turned out to have another size, since a leaf was left out or the app changed it in place. */
  isWrong?: boolean;
}

/** The slot above the top level. */
export const ROOT = 0;
/** The slot of a key that is not in the data, and the parent of `ROOT`. */
export const NONE = -1;
export const NO_KIDS: readonly number[] = [];

/** A tree of up to this many nodes is indexed at once. */
const EAGER_NODES = 2000;

const BATCH = 32;
/** Scratch space for the hashes of one batch of siblings. */
const hashes = /* @__PURE__ */ new Int32Array(BATCH + 1);

/** A barrier is a node that checks do not cascade into, out of or through. */
export const isBarrier = (node: Node): boolean => !!(node.disabled || node.disableCheckbox) || node.checkable === false;

/**
 * The shape of the data, in columns by slot. It is immutable to its readers. A large tree is indexed level by level,
 * when a level is asked for or `advance` is called, and that only fills in what was already true.
 */
export class TreeIndex {
  readonly table: KeyTable;
  readonly fields: DataRules;
  readonly roots: readonly Node[];
  readonly nodes: Refs<Node>;
  /** The parent's slot plus one; 0 for a slot that is not in the data. */
  readonly parents: Ints;
  /** The position in the parent's array. Holes and bad entries have no slot, but do count here. */
  readonly positions: Ints;
  readonly childLists: Refs<readonly number[]>;
  readonly barriers: Bytes;
  /** How many of a slot's children are barriers. */
  readonly barrierCounts: Ints;
  problems: TreeError[] = [];
  /** The same object for as long as keys, their places and the barriers are the same, and no repeat comes to light. */
  shape: object;
  /** The same object for as long as no node can have been changed in place. */
  epoch: object;
  /** Nodes indexed so far, each counted in each of its places. */
  size: number;
  /** How many of them repeat the key of another. */
  repeats: number;
  complete: boolean;
  /** Some node has no key, or was left out. That depends on the rest of the data, so new data needs a fresh index. */
  irregular = false;
  /**
   * A node spells its key otherwise than the table does, as `'1'` for `1`. Other snapshots share the table, so it stays
   * as it is, and the data needs a table of its own.
   */
  respelled = false;
  /** Some node may have no children and yet say that it is no leaf. */
  hasEmptyFolders: boolean;
  outline: Outline | undefined;
  /** The parents that have been met, level by level. Those before `frontier` have their children indexed. */
  private readonly queue = [ROOT];
  private frontier = 0;
  /** By the first slot of a repeated key: how many of that key's slots are known to be in use. */
  private readonly usedSlots = new Ints();
  private readonly repeatLimit: RepeatLimit;
  /** Set once the data is known to expand past the limit. From then on each array of children is indexed only once. */
  private arraysMet: Set<unknown> | undefined;

  /** With `base`, a copy of that complete index for `reindex` to bring up to date. */
  constructor(roots: readonly Node[], fields: DataRules, base?: TreeIndex) {
    this.roots = roots;
    this.fields = fields;
    this.repeatLimit = new RepeatLimit(roots, fields.children);
    this.table = base?.table ?? new KeyTable();
    this.nodes = base?.nodes.fork() ?? new Refs();
    this.parents = base?.parents.fork() ?? new Ints();
    this.positions = base?.positions.fork() ?? new Ints();
    this.childLists = base?.childLists.fork() ?? new Refs();
    this.barriers = base?.barriers.fork() ?? new Bytes();
    this.barrierCounts = base?.barrierCounts.fork() ?? new Ints();
    this.shape = base?.shape ?? {};
    this.epoch = base?.epoch ?? {};
    this.size = base?.size ?? 0;
    this.repeats = base?.repeats ?? 0;
    this.hasEmptyFolders = !!base?.hasEmptyFolders;
    this.complete = !!base;
    if (!base && Array.isArray(roots)) this.table.expected = roots.length;
    // What a click does to a shared key depends on all of its places.
    while (!this.complete && (this.table.expected <= EAGER_NODES || fields.sharedKeys)) this.advance(1);
  }

  has(slot: number): boolean {
    return slot > ROOT && this.parents.get(slot) > 0;
  }
  node(slot: number): Node {
    return this.nodes.get(slot) as Node;
  }
  key(slot: number): Key {
    return this.table.keys[slot];
  }
  parent(slot: number): number {
    return this.parents.get(slot) - 1;
  }
  standsAt(slot: number, parent: number, position: number): boolean {
    return this.parent(slot) === parent && this.positions.get(slot) === position;
  }
  isBarrier(slot: number): boolean {
    return this.barriers.get(slot) > 0;
  }
  kids(slot: number): readonly number[] {
    return this.childLists.get(slot) ?? (this.complete ? NO_KIDS : this.indexChildren(slot));
  }
  /** Unlike `kids`, this indexes nothing. */
  hasKids(slot: number): boolean {
    const kids = this.childLists.get(slot);
    return kids ? kids.length > 0 : !this.complete && !!this.childrenOf(slot)?.length;
  }
  /** The node's own children field. In bad data it may not be an array. */
  childrenOf(slot: number): readonly Node[] | undefined {
    return slot === ROOT ? this.roots : (this.node(slot)[this.fields.children] as Node[] | undefined);
  }

  /** The slots in the data that have this slot's key, as far as they are indexed. */
  places(slot: number): number[] {
    return this.table.slotsLike(slot).filter((place) => place === ROOT || this.has(place));
  }

  /** The slot of a key, or `NONE`. Of several places it is the key's first slot. Indexes as far as it must. */
  find(key: Key): number {
    let slot = this.table.find(key);
    while (!slot && !this.complete) {
      this.advance(EAGER_NODES);
      slot = this.table.find(key);
    }
    return this.has(slot) ? slot : NONE;
  }

  /** The slot of a key, whether or not it is in the data. */
  reserve(key: Key): number {
    const slot = this.find(key);
    return slot === NONE ? this.table.intern(key) : slot;
  }

  /** The slots from the top level down to this one. */
  path(slot: number): number[] {
    const path: number[] = [];
    for (let at = slot; at > ROOT; at = this.parent(at)) path.push(at);
    return path.reverse();
  }

  /** `'0'`, and `-index` for each level. */
  pos(slot: number): string {
    let pos = '';
    for (let at = slot; at > ROOT; at = this.parent(at)) pos = `-${this.positions.get(at)}${pos}`;
    return `0${pos}`;
  }

  /** Is `slot` that ancestor, or below it? */
  contains(ancestor: number, slot: number): boolean {
    let at = slot;
    while (at > ROOT && at !== ancestor) at = this.parent(at);
    return at === ancestor;
  }

  /** Indexes about `budget` more nodes. */
  advance(budget: number): void {
    const { queue } = this;
    const end = this.size + budget;
    for (let steps = budget; !this.complete && steps > 0 && this.size < end; steps--) {
      this.kids(queue[this.frontier]);
      this.complete = ++this.frontier === queue.length;
    }
    if (this.complete) queue.length = 0;
  }

  /** Places a node under a parent. The parent's own list is left to the caller. */
  attach(slot: number, node: Node, parent: number, position: number): void {
    this.nodes.set(slot, node);
    this.parents.set(slot, parent + 1);
    this.positions.set(slot, position);
    if (isBarrier(node)) this.makeBarrier(slot);
    this.noteFolder(node);
    this.size++;
    const children = !this.complete && node[this.fields.children];
    if (!children) return;
    this.queue.push(slot);
    if (Array.isArray(children)) this.table.expected += children.length;
  }

  noteFolder(node: Node): void {
    if (node.isLeaf === false && !(node[this.fields.children] as Node[] | undefined)?.[0]) this.hasEmptyFolders = true;
  }

  /** Only for an index that is still being built. */
  makeBarrier(slot: number): void {
    if (this.isBarrier(slot)) return;
    this.barriers.set(slot, 1);
    this.barrierCounts.add(this.parent(slot), 1);
  }

  /** The slot for a key that was read from a node. */
  claim(key: Key, hash?: number): number {
    const slot = this.table.intern(key, hash);
    if (this.table.keys[slot] !== key) this.respelled = true;
    return slot;
  }

  indexChildren(parent: number): readonly number[] {
    const children = this.childrenOf(parent);
    if (!children) return NO_KIDS;
    let kids: number[] = [];
    if (!Array.isArray(children)) {
      this.leaveOut('invalid-node', parent, 'The children', 'they are not an array');
    } else if (this.size + children.length > MAX_NODES) {
      this.leaveOut('limit', parent, 'The children', `a tree holds at most ${MAX_NODES} nodes`);
    } else if (!this.arraysMet?.has(children)) {
      this.arraysMet?.add(children);
      kids = new Array<number>(children.length);
      let count = 0;
      for (let position = 0; position < children.length; position++) {
        if (position % BATCH === 0) this.hashAhead(children, position);
        const node: Node = children[position];
        if (!node) continue;
        const own = node[this.fields.key];
        const key = isKey(own) ? own : this.keyByPosition(node, parent, position);
        if (key === undefined) continue;
        let slot = this.claim(key, key === own ? hashes[position % BATCH] : undefined);
        // An outline has attached the parents already.
        if (this.standsAt(slot, parent, position)) {
          kids[count++] = slot;
          continue;
        }
        if (this.repeats || this.parents.get(slot)) slot = this.freeSlot(slot, node, parent);
        if (slot) this.attach((kids[count++] = slot), node, parent, position);
      }
      if (count < kids.length) kids.length = count;
    }
    const { outline } = this;
    if (outline) {
      let rest = outline.sizes.get(parent) || 1;
      for (const kid of kids) rest -= outline.sizes.get(kid) || 1;
      outline.isWrong ||= rest !== 1;
    }
    this.childLists.set(parent, kids);
    return kids;
  }

  /** The slot for a node whose key may be in the data already, or 0 if the node is left out. */
  freeSlot(item: number, node: Node, parent: number): number {
    const { table, fields } = this;
    if (!this.has(item) && !table.repeated.has(item)) return item;
    const key = this.key(item);
    // A position is only a stand-in for a key, so it gives way to a real key with the same text.
    if (!isKey(node[fields.key])) return table.intern(table.unusedLike(key));
    // What was worked out so far took this key for that of one node.
    this.shape = {};
    if (!this.complete && !isKey(this.node(item)[fields.key])) {
      table.makeWay(item);
      return table.intern(node[fields.key] as Key);
    }
    if (!this.fitsUnder(parent, node, item)) return 0;
    const slots = table.slotsLike(item);
    let rank = this.usedSlots.get(item);
    while (this.has(slots[rank])) rank++;
    this.usedSlots.set(item, rank);
    if (rank) this.repeats++;
    if (rank === 1 && !fields.sharedKeys)
      this.report(
        'duplicate-key',
        parent,
        `The node ${quote(key)}`,
        'repeats a key. If it should, set sharedKeys',
        key,
      );
    if (this.repeatLimit.countRepeat()) this.stopExpanding(parent);
    return slots[rank] ?? table.repeat(item);
  }

  private hashAhead(children: readonly Node[], start: number): void {
    const count = Math.min(BATCH, children.length - start);
    for (let i = 0; i < count; i++) {
      const key = children[start + i]?.[this.fields.key];
      if (isKey(key)) hashes[i] = hashOf(key);
    }
    this.table.warm(hashes, count);
  }

  private keyByPosition(node: Node, parent: number, position: number): string | undefined {
    const what = `Entry ${position}`;
    this.irregular = true;
    if (typeof node !== 'object') return this.leaveOut('invalid-node', parent, what, `it is a ${typeof node}`);
    if (node[this.fields.key] != null) {
      return this.leaveOut('invalid-key', parent, what, `its "${this.fields.key}" is not a string or a number`);
    }
    if (!this.fitsUnder(parent, node, NONE, what)) return undefined;
    if (this.repeatLimit.countKeyless(node)) this.stopExpanding(parent);
    return `${this.pos(parent)}-${position}`;
  }

  /**
   * Can a node with a repeated key, or with none, stand under a parent? It is left out if it or its key is among its
   * ancestors, or if it lies too deep. `item` is `NONE` for a node with no key.
   */
  private fitsUnder(
    parent: number,
    node: Node,
    item: number,
    what = `The node ${quote(this.key(item))}`,
  ): boolean | void {
    const key = this.table.keys[item];
    for (let at = parent, depth = 1; at > ROOT; at = this.parent(at)) {
      const isSame = this.node(at) === node;
      if (isSame || this.table.itemOf(at) === item) {
        if (this.repeatLimit.countCycle()) this.stopExpanding(parent);
        const code = isSame || this.fields.sharedKeys ? 'cycle' : 'duplicate-key';
        return this.leaveOut(code, parent, what, isSame ? 'it contains itself' : 'an ancestor has the same key', key);
      }
      if (++depth > MAX_KEYLESS_DEPTH)
        return this.leaveOut('limit', parent, what, `below ${MAX_KEYLESS_DEPTH} levels a node needs a key of its own`);
    }
    return true;
  }

  private stopExpanding(parent: number): void {
    if (!this.arraysMet)
      this.leaveOut('limit', parent, 'The repeated subtrees', `a tree holds at most ${MAX_NODES} nodes`);
    this.arraysMet ??= new Set();
  }

  private leaveOut(code: TreeErrorCode, parent: number, what: string, why: string, about?: Key): undefined {
    this.irregular = true;
    this.report(code, parent, what, `cannot be shown: ${why}`, about);
  }

  private report(code: TreeErrorCode, parent: number, what: string, fault: string, about?: Key): void {
    addProblem(this.problems, code, parent === ROOT ? undefined : this.key(parent), what, fault, about);
  }
}
