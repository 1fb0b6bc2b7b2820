import { isKey } from '../../data/isKey';
import type { Key } from '../../data/types';
import { Bytes } from './Column';
import type { KeyTable } from './KeyTable';
import type { TreeIndex } from './TreeIndex';

export type Slots = readonly number[] | Int32Array;

/** Keys in order, held as slots. Keys that are not in the data have slots too. */
export class KeyList {
  readonly table: KeyTable;
  readonly slots: Int32Array;

  constructor(table: KeyTable, slots: Slots = []) {
    this.table = table;
    this.slots = slots instanceof Int32Array ? slots : new Int32Array(slots);
  }

  /** Reads an app's array. Where it runs alongside `like`, no key is looked up. */
  static read(index: TreeIndex, keys: readonly unknown[], like?: KeyList): KeyList {
    const known = like?.table === index.table ? like.slots : [];
    const slots = new Int32Array(keys.length);
    let count = 0;
    let next = 0;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      if (next + 1 < known.length && key !== index.key(known[next]) && key === index.key(known[next + 1])) next++;
      if (next < known.length && key === index.key(known[next])) slots[count++] = known[next++];
      else if (isKey(key)) slots[count++] = index.reserve(key);
    }
    return new KeyList(index.table, slots.subarray(0, count));
  }

  /** A new array, which the app may change. */
  keys(): Key[] {
    const { slots } = this;
    const all = this.table.keys;
    const keys = new Array<Key>(slots.length);
    for (let i = 0; i < slots.length; i++) keys[i] = all[slots[i]];
    return keys;
  }

  equals(keys: readonly unknown[]): boolean {
    const { slots } = this;
    const all = this.table.keys;
    if (keys.length !== slots.length) return false;
    // Unlike `===`, `Object.is` does not read a string from memory when both sides point to it.
    for (let i = 0; i < slots.length; i++) if (!Object.is(keys[i], all[slots[i]])) return false;
    return true;
  }

  /** The same keys, by the slots of that index. */
  in(index: TreeIndex): KeyList {
    return this.table === index.table ? this : KeyList.read(index, this.keys());
  }

  concat(more: Slots): KeyList {
    const slots = new Int32Array(this.slots.length + more.length);
    slots.set(this.slots);
    slots.set(more, this.slots.length);
    return new KeyList(this.table, slots);
  }

  /** Leaves out the `gone` slots. They are all in the list, and `marks` holds `kept` for the others only. */
  without(gone: Slots, marks: Bytes, kept: number): KeyList {
    const before = this.slots;
    const slots = new Int32Array(before.length - gone.length);
    if (gone.length === 1) {
      const at = before.indexOf(gone[0]);
      slots.set(before.subarray(0, at));
      slots.set(before.subarray(at + 1), at);
    } else {
      for (let i = 0, count = 0; count < slots.length; i++)
        if (marks.get(before[i]) === kept) slots[count++] = before[i];
    }
    return new KeyList(this.table, slots);
  }
}

/** A list with no repeats that also answers "is this slot in it?" at once. All places of a listed key are in it. */
export class KeySet {
  readonly list: KeyList;
  readonly flags: Bytes;
  /** The table's `extras` that the flags cover. */
  private readonly extras: number;

  private constructor(list: KeyList, flags: Bytes, extras: number) {
    this.extras = extras;
    this.list = list;
    this.flags = flags;
  }

  static of(table: KeyTable, slots: Slots = []): KeySet {
    return new KeySet(new KeyList(table), new Bytes(), table.extras).add(slots);
  }

  get size(): number {
    return this.list.slots.length;
  }

  has(slot: number): boolean {
    return this.flags.get(slot) > 0;
  }

  in(index: TreeIndex): KeySet {
    const { table } = index;
    return this.list.table === table && this.extras === table.extras
      ? this
      : KeySet.of(table, this.list.in(index).slots);
  }

  add(slots: Slots): KeySet {
    const [flags, added] = this.flip(slots, 1);
    return added.length ? new KeySet(this.list.concat(added), flags, this.extras) : this;
  }

  remove(slots: Slots): KeySet {
    const [flags, gone] = this.flip(slots, 0);
    return gone.length ? new KeySet(this.list.without(gone, flags, 1), flags, this.extras) : this;
  }

  private flip(slots: Slots, value: number): [Bytes, Slots] {
    const { table } = this.list;
    const flags = this.flags.fork();
    const flipped = new Int32Array(slots.length);
    let count = 0;
    for (let i = 0; i < slots.length; i++) {
      const item = table.itemOf(slots[i]);
      if (flags.get(item) === value) continue;
      flags.set(item, value);
      if (table.extras) for (const place of table.slotsLike(item)) flags.set(place, value);
      flipped[count++] = item;
    }
    return [flags, flipped.subarray(0, count)];
  }
}
