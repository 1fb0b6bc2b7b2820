import type { Store } from '../../../core/Store';
import type { Change, Key } from '../../../data/types';
import type { Node, TreeIndex } from '../../../model/index/TreeIndex';
import type { Marks } from '../queue/ChecksAndSelection';
import { noteForeign, rekeyed, type UndoRecord } from './undoRecord';

const MAX_ENTRIES = 100;

export type Way = 'undo' | 'redo';

/** One edit of the user. It exists from the moment the edit is asked for, so that an undo can be bound to it. */
export interface Entry {
  /** For nodes that came from another tree: the keys that they had there, by those that they have here, where they differ. */
  formerKeys?: ReadonlyMap<string, string>;
  /** What takes the edit back, or makes it again. There is none until the edit is applied. */
  record?: UndoRecord;
  /** The checks that the nodes had which the record would bring back. */
  marks?: Marks;
  /** The other tree's half of a transfer. */
  otherHalf?: { readonly store: Store; readonly entry: Entry };
  /** The edit's change, if it changed nothing. If it only repeated the edit before, an undo is meant for that one. */
  skipped?: Change<Node>;
}

const opposite = (way?: Way): Way => (way === 'undo' ? 'redo' : 'undo');

/** The edits that can be undone, and those that can be made again. */
export class History {
  private stacks: Record<Way, readonly Entry[]> = { undo: [], redo: [] };

  /** The entry that an undo or a redo is for, if it is asked for now and all `jobs` succeed. */
  next(way: Way, jobs: readonly { entry?: Entry; way?: Way }[] = []): Entry | undefined {
    const stacks = { undo: [...this.stacks.undo], redo: [...this.stacks.redo] };
    for (const job of jobs) {
      if (!job.entry) continue;
      stacks[job.way ?? 'redo'] = job.way ? stacks[job.way].filter((entry) => entry !== job.entry) : [];
      stacks[opposite(job.way)].push(job.entry);
    }
    return stacks[way].at(-1);
  }

  has(way: Way, entry: Entry): boolean {
    return this.stacks[way].includes(entry);
  }

  /** Forgets an edit, in both trees if it is a transfer. */
  drop(entry: Entry): void {
    this.remove(entry);
    entry.otherHalf?.store.part(History).remove(entry.otherHalf.entry);
  }

  /** Notes that an edit has been made, undone or redone. */
  record(entry: Entry, record: UndoRecord, way?: Way): void {
    this.remove(entry);
    entry.record = record;
    const { stacks } = this;
    this.stacks = {
      ...stacks,
      ...(!way && { redo: [] }),
      [opposite(way)]: [...stacks[opposite(way)], entry].slice(-MAX_ENTRIES),
    };
  }

  /** Gives the function that brings the history, and one entry, back to what they are now. */
  save(entry: Entry = {}): () => void {
    const [{ stacks }, { record, marks }] = [this, entry];
    return () => {
      this.stacks = stacks;
      Object.assign(entry, { record, marks });
    };
  }

  /** A node that an undo or a redo brings back may get a new key from the server. */
  rekey(keys: ReadonlyMap<string, Key>): void {
    for (const entry of this.entries()) entry.record &&= rekeyed(entry.record, keys);
  }

  /** Notes a change from the server. `index` is the loaded tree after it, and `results` a server's search before it. */
  noteRemote(change: Change<Node>, index: TreeIndex, results?: TreeIndex): void {
    const records = this.entries().flatMap(({ record }) => (record?.deleted.size ? record : []));
    if (records.length) noteForeign(records, change, index, results);
  }

  private entries(): Entry[] {
    return [...this.stacks.undo, ...this.stacks.redo];
  }

  private remove(entry: Entry): void {
    const { undo, redo } = this.stacks;
    this.stacks = { undo: undo.filter((each) => each !== entry), redo: redo.filter((each) => each !== entry) };
  }
}
