const BLOCK = 256;

/** An entry of `Siblings`, which keeps `block` up to date. */
interface Sibling {
  block?: Sibling[];
}

/** A list in blocks, so that finding, adding or removing an entry costs about the root of its length. */
export class Siblings<S extends Sibling> {
  length = 0;
  private blocks: S[][] = [[]];

  constructor(entries: readonly S[]) {
    this.insert(entries, 0);
  }

  rankOf(entry: S): number {
    let rank = entry.block!.indexOf(entry);
    for (let i = 0; this.blocks[i] !== entry.block; i++) rank += this.blocks[i].length;
    return rank;
  }

  at(rank: number): S | undefined {
    const [number, offset] = this.locate(rank);
    return this.blocks[number][offset];
  }

  remove(entry: S): void {
    entry.block!.splice(entry.block!.indexOf(entry), 1);
    this.length--;
  }

  insert(entries: readonly S[], rank: number): void {
    const { blocks } = this;
    const [number, offset] = this.locate(rank);
    const block = blocks[number];
    this.length += entries.length;
    if (block.length + entries.length <= 2 * BLOCK) {
      block.splice(offset, 0, ...entries);
      for (const entry of entries) entry.block = block;
      return;
    }
    const all = block.slice(0, offset).concat(entries, block.slice(offset));
    const parts: S[][] = [];
    for (let i = 0; i < all.length; i += BLOCK) parts.push(all.slice(i, i + BLOCK));
    for (const part of parts) for (const entry of part) entry.block = part;
    this.blocks = blocks.slice(0, number).concat(parts, blocks.slice(number + 1));
  }

  map<V>(valueOf: (entry: S) => V): V[] {
    const values: V[] = [];
    for (const block of this.blocks) for (const entry of block) values.push(valueOf(entry));
    return values;
  }

  /** The block that holds a rank, and the offset in it. The end lies in the last block. */
  private locate(rank: number): [number: number, offset: number] {
    const { blocks } = this;
    let number = 0;
    let offset = rank;
    while (number < blocks.length - 1 && offset >= blocks[number].length) offset -= blocks[number++].length;
    return [number, offset];
  }
}
