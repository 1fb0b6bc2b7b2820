import type { Key } from '../../data/types';
import { Ints } from './Column';

/** Random, so that no set of keys collides everywhere. Slots do not depend on it. */
const SEED = (Math.random() * 2 ** 32) | 0;
const PRIME = 0x01000193;
/** The top six bits, which leaves room for 67 million slots. */
const TAG = -1 << 26;
/** Keys that are expected may turn out to be holes or repeats, so one step multiplies the room by at most this. */
const MAX_GROWTH = 64;

/** Reads from the last character, so that an integer hashes as its digits do without becoming a string. */
export function hashOf(key: Key): number {
  let hash = SEED;
  if (typeof key === 'number' && key > 0 && (key | 0) === key) {
    for (let rest = key; rest; rest = (rest / 10) | 0) hash = Math.imul(hash ^ (48 + (rest % 10)), PRIME);
  } else {
    const text = typeof key === 'string' ? key : String(key);
    for (let i = text.length - 1; i >= 0; i--) hash = Math.imul(hash ^ text.charCodeAt(i), PRIME);
  }
  hash = Math.imul(hash ^ (hash >>> 16), 0x45d9f3b);
  return hash ^ (hash >>> 15);
}

export const sameKey = (a: Key | null | undefined, b: Key | null | undefined): boolean =>
  a === b || (a != null && b != null && String(a) === String(b));

/**
 * Gives each key a slot, for good: state that is kept by slot follows its key across new data, and a key can have
 * state before it has a node. It only grows, so snapshots share it safely. Slot 0 is the root and has no key.
 *
 * A key that stands in several places has a further slot for each further place. Its own slot is called its item, and
 * stands for the key in lists.
 *
 * It is an open-addressed table in typed arrays, which fills several times faster than a `Map` and lets `42` and
 * `'42'` meet in one lookup.
 */
export class KeyTable {
  /** The keys by slot, each with the type that it first came with. */
  readonly keys: Key[] = [''];
  /** How many keys the table will hold once all is indexed. A full table makes room for them in one step. */
  expected = 0;
  /** All the slots of each key that has several, by its item, which comes first. An index may use only some of them. */
  readonly repeated = new Map<number, number[]>();
  /** A slot's position in its list in `repeated`. */
  readonly ranks = new Ints();
  /** How many slots stand for a further place. */
  extras = 0;
  private readonly items = new Ints();
  private hashes = new Int32Array(32);
  /** A slot, and in the `TAG` bits part of its hash, so that a probe passes other keys without another memory read. */
  private buckets = new Int32Array(64);

  /** 0 if the key has no slot. */
  find(key: Key): number {
    return this.buckets[this.bucketOf(key, hashOf(key))] & ~TAG;
  }

  /** The slot of a key, which is added if it has none. */
  intern(key: Key, hash = hashOf(key)): number {
    const bucket = this.bucketOf(key, hash);
    if (this.buckets[bucket]) return this.buckets[bucket] & ~TAG;
    const slot = this.keys.push(key) - 1;
    this.buckets[bucket] = slot | (hash & TAG);
    this.hashes[slot] = hash;
    if (slot + 1 === this.hashes.length) this.grow();
    return slot;
  }

  /** The slot that this slot's key was given first. */
  itemOf(slot: number): number {
    return (this.extras && this.items.get(slot)) || slot;
  }

  /** Has this slot's key had several places, in any index on this table? */
  isRepeated(slot: number): boolean {
    return this.extras > 0 && this.repeated.has(this.itemOf(slot));
  }

  /** Every slot that has this slot's key. */
  slotsLike(slot: number): readonly number[] {
    return this.repeated.get(this.itemOf(slot)) ?? [slot];
  }

  /** Adds a slot for one more place of an item. */
  repeat(item: number): number {
    const slots = this.repeated.get(item) ?? [item];
    const slot = this.keys.push(this.keys[item]) - 1;
    this.repeated.set(item, slots);
    this.extras++;
    this.items.set(slot, item);
    this.ranks.set(slot, slots.push(slot) - 1);
    if (slot + 1 === this.hashes.length) this.grow();
    return slot;
  }

  /** Gives a slot a key like its own that no other slot has, which frees the old one. */
  makeWay(slot: number): void {
    const key = this.unusedLike(this.keys[slot]);
    const hash = (this.hashes[slot] = hashOf(key));
    this.buckets[this.bucketOf(key, hash)] = slot | (hash & TAG);
    this.keys[slot] = key;
  }

  unusedLike(key: Key): string {
    let unused = String(key);
    while (this.find(unused)) unused += '~';
    return unused;
  }

  /**
   * Reads the buckets of hashes that are about to be interned. In a large table each is a cache miss, and read together
   * the misses overlap. The result only keeps the reads from being optimised away.
   */
  warm(hashes: Int32Array, count: number): number {
    const { buckets } = this;
    let read = 0;
    for (let i = 0; i < count; i++) read |= buckets[hashes[i] & (buckets.length - 1)];
    return (hashes[count] = read);
  }

  private bucketOf(key: Key, hash: number): number {
    const { buckets, keys } = this;
    const mask = buckets.length - 1;
    for (let bucket = hash & mask; ; bucket = (bucket + 1) & mask) {
      const entry = buckets[bucket];
      if (!entry) return bucket;
      if (!((entry ^ hash) & TAG) && this.hashes[entry & ~TAG] === hash && sameKey(keys[entry & ~TAG], key))
        return bucket;
    }
  }

  private grow(): void {
    const { length } = this.hashes;
    let room = length * 2;
    while (room <= this.expected + 1 && room < length * MAX_GROWTH) room *= 2;
    const hashes = new Int32Array(room);
    const buckets = new Int32Array(room * 2);
    const mask = buckets.length - 1;
    hashes.set(this.hashes);
    for (let slot = 1; slot < length; slot++) {
      if (this.itemOf(slot) !== slot) continue;
      let bucket = hashes[slot] & mask;
      while (buckets[bucket]) bucket = (bucket + 1) & mask;
      buckets[bucket] = slot | (hashes[slot] & TAG);
    }
    this.hashes = hashes;
    this.buckets = buckets;
  }
}
