import type { Data } from '../../../core/state/data';
import type { Fields } from '../../../data/fields';
import { isKey } from '../../../data/isKey';
import { childrenOf } from '../../../data/nodes';
import type { Step } from '../../../data/steps';
import type { Key } from '../../../data/types';
import { keysOf } from '../../../model/changes/keysOf';
import { type DataRules, type Node, NONE, ROOT } from '../../../model/index/TreeIndex';
import { statusRowId } from '../../../model/rows/rowIds';
import type { Edit } from './mergeLevel';

/** How long a server may take to learn of the user's edit, in milliseconds. An app may save it after it is applied. */
const SAVING_MS = 60_000;

interface Entry {
  readonly keys: Key[];
  readonly edit: Edit;
  /** The deleted nodes that took these along. */
  readonly holders?: ReadonlySet<string>;
  /** The edit's number. Edits and requests are numbered together, in the order in which they happen. */
  readonly sequence: number;
  /** Until this time even a new request may get an answer without the edit. */
  unsavedUntil: number;
}

/** What an answer may not know of. */
export interface Missed {
  /** What has happened to each node, by key. */
  readonly edits: ReadonlyMap<string, Edit>;
  /** The parents that have got nodes since the request began. */
  readonly parents: ReadonlySet<string>;
}

function editOf(step: Step<Node>, { key, title, children, sharedKeys }: DataRules): Edit {
  if ('keys' in step) {
    const left = step.fromKey === undefined ? undefined : [statusRowId(step.fromKey)];
    return step.type === 'move'
      ? { deleted: false, moved: true, parentKey: step.parentKey, left }
      : { deleted: true, left };
  }
  // A shared node that gets a place loses none.
  if (step.type === 'insert') return { deleted: false, parentKey: step.parentKey, left: sharedKeys ? [] : undefined };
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

/**
 * The keys of a move that may lie in another of its keys, and so stay there. The tree cannot tell for a flat result, nor
 * for a node that has left the loaded tree since the move was asked about.
 */
export function mayGoAlong({ main: { index }, results }: Data, step: Step<Node>): Key[] {
  if (step.type !== 'move' || step.keys.length < 2 || step.fromKey !== undefined) return [];
  const found = results?.index ?? index;
  const isLeaf = (key: Key): boolean => [index, found].some((each) => each.nodes.get(each.find(key))?.isLeaf);
  const folders = step.keys.filter((key) => !isLeaf(key));
  const moving = new Set(folders.map((key) => index.find(key)));
  return step.keys.filter((key) => {
    const slot = index.find(key);
    if (slot !== NONE) return index.path(slot).some((above) => above !== slot && moving.has(above));
    const isNested = found.find(key) !== NONE && found.parent(found.find(key)) !== ROOT;
    return !isNested && folders.some((folder) => folder !== key);
  });
}

/** The loaded keys below those of a delete. A flat result does not say that it lay there. */
export function deletedAlong({ main: { index }, results }: Data, keys: readonly Key[]): Key[] {
  if (!results || index.repeats || index.fields.sharedKeys) return [];
  const slots = keys.map((key) => index.find(key)).filter((slot) => slot !== NONE);
  return keysBelow(slots.map(index.node, index), index.fields);
}

/** The recent edits, the user's and the server's, for as long as an answer can come that does not know of them. */
export class EditLog {
  private entries: Entry[] = [];
  private sequence = 0;

  /** Gives the number of a request that begins now. */
  begin(): number {
    return ++this.sequence;
  }

  /** `along` are the keys that a delete takes along, or those of a move whose parent only the server can tell. */
  add(step: Step<Node>, fields: DataRules, remote: boolean, along: Key[]): void {
    const unsavedUntil = remote ? 0 : Date.now() + SAVING_MS;
    const tops = keysOf(step, fields.key);
    // A server that restores a folder by its key brings back more than the insert lists.
    if (step.type === 'insert' && step.cause !== 'edit')
      this.entries = this.entries.filter(({ holders }) => !holders || !tops.some((key) => holders.has(String(key))));
    this.entries.push({
      keys: tops,
      edit: editOf(step, fields),
      sequence: ++this.sequence,
      unsavedUntil,
    });
    // A node may come back inside another, and then where it went before no longer counts.
    const keys = step.type === 'insert' ? keysBelow(step.nodes, fields) : along;
    if (keys.length)
      this.entries.push({
        keys,
        edit: { deleted: step.type === 'delete', parentKey: undefined },
        holders: step.type === 'delete' ? new Set(tops.map(String)) : undefined,
        sequence: this.sequence,
        unsavedUntil,
      });
  }

  /** From now on an answer is believed, even where it contradicts an edit that the user has just made. */
  trustServer(): void {
    for (const entry of this.entries) entry.unsavedUntil = 0;
  }

  /** Forgets the oldest edits that no answer can lack. `oldest` is the number of the oldest request under way. */
  prune(oldest: number): void {
    const now = Date.now();
    const first = this.entries.findIndex(({ sequence, unsavedUntil }) => sequence > oldest || unsavedUntil > now);
    if (first) this.entries = first < 0 ? [] : this.entries.slice(first);
  }

  /** The keys that have been deleted or put somewhere since the request with the number `start`. */
  removedSince(start: number): string[] {
    return this.entries.flatMap(({ keys, edit, sequence }) =>
      sequence > start && !edit.patch ? keys.map(String) : [],
    );
  }

  /** What the answer to the request with the number `start` may not know of. */
  missedBy(start: number): Missed {
    const now = Date.now();
    const edits = new Map<string, Edit>();
    const parents = new Set<string>();
    for (const { keys, edit, sequence, unsavedUntil } of this.entries) {
      const placed = edit.parentKey !== undefined && { justPlaced: sequence > start };
      if (edit.parentKey != null && sequence > start) parents.add(String(edit.parentKey));
      for (const key of keys.map(String)) {
        const last = edits.get(key);
        const left = edit.left && {
          left: [...(last?.left ?? []), ...edit.left].filter((id) => !placed || id !== statusRowId(edit.parentKey!)),
        };
        // The server knows of this edit, and so of the earlier ones.
        if (sequence < start && unsavedUntil <= now) edits.delete(key);
        else edits.set(key, { ...last, ...edit, ...placed, ...left, patch: { ...last?.patch, ...edit.patch } });
      }
    }
    return { edits, parents };
  }
}
