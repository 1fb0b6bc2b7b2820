/** A list of slots that grows without making work for the garbage collector. */
export class SlotBuffer {
  length = 0;
  private store: Int32Array;

  constructor(room = 0) {
    this.store = new Int32Array(room || 16);
  }

  push(slot: number): void {
    if (this.length === this.store.length) {
      const larger = new Int32Array(this.length * 4);
      larger.set(this.store);
      this.store = larger;
    }
    this.store[this.length++] = slot;
  }

  /** The slots as a view of the buffer, which keeps the whole buffer alive. */
  get slots(): Int32Array {
    return this.store.subarray(0, this.length);
  }
}
