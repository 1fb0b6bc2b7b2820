const SHIFT = 10;
const PAGE = 1 << SHIFT;
const MASK = PAGE - 1;

interface Page<V> {
  [offset: number]: V;
  slice(): this;
}

/**
 * One value per slot, in pages that are copied on write. A fork costs one pointer per page, and neither side sees
 * the other's later writes. A page that was never written does not exist.
 */
abstract class Column<V, P extends Page<V>> {
  protected pages: (P | undefined)[] = [];
  /** The pages that no fork shares. */
  protected owned: (P | undefined)[] = [];

  protected abstract blank(): P;
  abstract get(slot: number): V;

  protected own(number: number): P {
    return (this.owned[number] = this.pages[number] = this.pages[number]?.slice() ?? this.blank());
  }

  fork(): this {
    const copy = new (this.constructor as new () => this)();
    copy.pages = this.pages.slice();
    this.owned = [];
    return copy;
  }

  /** The slots whose values differ. Shared pages are skipped, so comparing forks costs only what changed. */
  diff(other: this): number[] {
    const slots: number[] = [];
    let blank: P | undefined;
    for (let number = 0; number < this.pages.length || number < other.pages.length; number++) {
      if (this.pages[number] === other.pages[number]) continue;
      const ours = this.pages[number] ?? (blank ??= this.blank());
      const theirs = other.pages[number] ?? (blank ??= this.blank());
      // Unlike `!==`, `Object.is` does not read a node from memory when both sides point to it.
      for (let i = 0; i < PAGE; i++) if (!Object.is(ours[i], theirs[i])) slots.push(number * PAGE + i);
    }
    return slots;
  }
}

// Each kind has its own `get` and `set`, so that the engine sees one kind of array in each.

export class Bytes extends Column<number, Uint8Array & Page<number>> {
  protected blank(): Uint8Array & Page<number> {
    return new Uint8Array(PAGE) as Uint8Array & Page<number>;
  }
  get(slot: number): number {
    const page = this.pages[slot >> SHIFT];
    return page === undefined ? 0 : page[slot & MASK];
  }
  set(slot: number, value: number): void {
    (this.owned[slot >> SHIFT] ?? this.own(slot >> SHIFT))[slot & MASK] = value;
  }
  slotsWith(value: number): number[] {
    const slots: number[] = [];
    this.pages.forEach((page, number) => {
      for (let i = -1; page && (i = page.indexOf(value, i + 1)) >= 0;) slots.push(number * PAGE + i);
    });
    return slots;
  }
}

export class Ints extends Column<number, Page<number>> {
  protected blank(): Page<number> {
    return new Int32Array(PAGE);
  }
  get(slot: number): number {
    const page = this.pages[slot >> SHIFT];
    return page === undefined ? 0 : page[slot & MASK];
  }
  set(slot: number, value: number): void {
    (this.owned[slot >> SHIFT] ?? this.own(slot >> SHIFT))[slot & MASK] = value;
  }
  add(slot: number, amount: number): void {
    if (amount) this.set(slot, this.get(slot) + amount);
  }
}

export class Refs<V> extends Column<V | undefined, Page<V | undefined>> {
  protected blank(): Page<V | undefined> {
    return new Array<V | undefined>(PAGE).fill(undefined);
  }
  get(slot: number): V | undefined {
    const page = this.pages[slot >> SHIFT];
    return page === undefined ? undefined : page[slot & MASK];
  }
  set(slot: number, value: V | undefined): void {
    (this.owned[slot >> SHIFT] ?? this.own(slot >> SHIFT))[slot & MASK] = value;
  }
}
