import type { Fields } from '../../../data/fields';
import { isKey } from '../../../data/isKey';
import { childrenOf } from '../../../data/nodes';
import type { Step } from '../../../data/steps';
import type { Key } from '../../../data/types';
import { keysOf } from '../../../model/changes/keysOf';
import type { Node } from '../../../model/index/TreeIndex';
import type { Edit } from './mergeLevel';

/** How long a server may take to learn of the user's edit, in milliseconds. An app may save it after it is applied. */
const SAVING_MS = 60_000;

interface Entry {
  readonly keys: Key[];
  readonly edit: Edit;
  /** Its place in the order of all edits and requests. */
  readonly turn: number;
  /** Until this time even a new request may get an answer without it. */
  unsavedUntil: number;
}

/** What an answer may not know of. */
export interface Missed {
  /** By key. */
  readonly edits: ReadonlyMap<string, Edit>;
  /** The parents that have got nodes since the request began. */
  readonly parents: ReadonlySet<string>;
}

function editOf(step: Step<Node>, { key, title, children }: Fields): Edit {
  if (step.type === 'delete') return { deleted: true };
  if ('parentKey' in step) return { deleted: false, parentKey: step.parentKey };
  if (step.type === 'rename') return { patch: { [title]: step.title } };
  const { [key]: _key, [children]: _children, ...patch } = step.patch;
  return { patch };
}

function keysBelow(nodes: readonly Node[], fields: Fields): Key[] {
  const kidsOf = (node: Node): Node[] => (node && childrenOf(node, fields.children)) || [];
  const below = new Set(nodes.flatMap(kidsOf));
  for (const node of below) for (const child of kidsOf(node)) below.add(child);
  return [...below].map((node) => node?.[fields.key]).filter(isKey);
}

/** The recent edits, the user's and the server's, for as long as an answer can come that does not know of them. */
export class EditLog {
  private entries: Entry[] = [];
  private turn = 0;

  /** The turn of a request that begins now. */
  begin(): number {
    return ++this.turn;
  }

  add(step: Step<Node>, fields: Fields, remote: boolean): void {
    const unsavedUntil = remote ? 0 : Date.now() + SAVING_MS;
    this.entries.push({ keys: keysOf(step, fields.key), edit: editOf(step, fields), turn: ++this.turn, unsavedUntil });
    // A node may come back inside another, and then where it went before no longer counts.
    const keys = step.type === 'insert' ? keysBelow(step.nodes, fields) : [];
    if (keys.length)
      this.entries.push({ keys, edit: { deleted: false, parentKey: undefined }, turn: this.turn, unsavedUntil });
  }

  /** From now on the server's word counts, also against the edits that the user has just made. */
  trustServer(): void {
    for (const entry of this.entries) entry.unsavedUntil = 0;
  }

  /** Forgets the oldest edits that no answer can lack. `oldest` is the turn of the oldest request under way. */
  prune(oldest: number): void {
    const now = Date.now();
    const first = this.entries.findIndex(({ turn, unsavedUntil }) => turn > oldest || unsavedUntil > now);
    if (first) this.entries = first < 0 ? [] : this.entries.slice(first);
  }

  /** The keys that have been deleted or put somewhere since that turn. */
  removedSince(start: number): string[] {
    return this.entries.flatMap(({ keys, edit, turn }) => (turn > start && !edit.patch ? keys.map(String) : []));
  }

  /** What the answer to the request of that turn may not know of. */
  missedBy(start: number): Missed {
    const now = Date.now();
    const edits = new Map<string, Edit>();
    const parents = new Set<string>();
    for (const { keys, edit, turn, unsavedUntil } of this.entries) {
      const placed = edit.parentKey !== undefined && { justPlaced: turn > start };
      if (edit.parentKey != null && turn > start) parents.add(String(edit.parentKey));
      for (const key of keys.map(String)) {
        const last = edits.get(key);
        // The server knows of this edit, and so of the earlier ones.
        if (turn < start && unsavedUntil <= now) edits.delete(key);
        else edits.set(key, { ...last, ...edit, ...placed, patch: { ...last?.patch, ...edit.patch } });
      }
    }
    return { edits, parents };
  }
}
