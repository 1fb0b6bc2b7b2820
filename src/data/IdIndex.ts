/** One value for all spellings of an id: a number for a small whole number, otherwise a string. */
function canonical(id: unknown): number | string {
  if (typeof id === 'number' && (id | 0) === id && id >= 0) return id;
  const text = typeof id === 'string' ? id : String(id);
  const { length } = text;
  if (!length || length > 10 || (length > 1 && text.charCodeAt(0) === 48)) return text;
  let value = 0;
  for (let i = 0; i < length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return text;
    value = value * 10 + digit;
  }
  return value > 0x7fffffff ? text : value;
}

/** Row numbers by id, where ids compare as strings. Serial ids, the usual kind, need no hashing. */
export class IdIndex {
  /** The row number plus one, by id. */
  private readonly serial: Int32Array;
  private readonly other = new Map<number | string, number>();

  constructor(size: number) {
    this.serial = new Int32Array(size * 4 + 16);
  }

  /** Returns false if the id was there before. */
  add(id: unknown, row: number): boolean {
    const key = canonical(id);
    if (typeof key === 'number' && key < this.serial.length) {
      const free = !this.serial[key];
      this.serial[key] = row + 1;
      return free;
    }
    const { size } = this.other;
    return this.other.set(key, row).size > size;
  }

  /** The row number, or -1. */
  get(id: unknown): number {
    const key = canonical(id);
    return typeof key === 'number' && key < this.serial.length ? this.serial[key] - 1 : (this.other.get(key) ?? -1);
  }
}
