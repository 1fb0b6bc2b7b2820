import { editedIndex } from '../../../core/state/data';
import type { Store } from '../../../core/Store';
import { stepsOf } from '../../../data/steps';
import type { Change, Key } from '../../../data/types';
import { deletedKeys } from '../../../model/changes/keysOf';
import { slotTaken } from '../../../model/changes/repeats';
import { subtreeOf, topmost } from '../../../model/index/subtrees';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { baseFor } from '../queue/baseFor';

/** The outermost of the nodes in these slots, in the order of the slots. */
function outermostNodes(index: TreeIndex, all: readonly number[]): Node[] {
  const slots = all.filter((slot) => slot !== NONE);
  const tops = new Set(topmost(index, slots));
  return slots.filter((slot) => tops.has(slot)).map((slot) => index.node(slot));
}

/** The outermost of the nodes that a tree still has of these, as they are now, in the order of the keys. */
export function nodesOf({ state }: Store, keys: readonly Key[]): Node[] {
  const index = baseFor(state, keys);
  return outermostNodes(
    index,
    keys.map((key) => index.find(key)),
  );
}

/**
 * The nodes that a transfer takes out of its source, and what that tree's server does to them meanwhile. Of a key with
 * several places, which may differ, only the one leaves that the delete names.
 */
export class LeavingNodes {
  /** The outermost of the delete's keys that the tree had at the start. */
  keys: Key[];
  /** The parents that the delete names, by the keys of the nodes. */
  private readonly fromKeys = new Map<string, Key | null | undefined>();
  /** The nodes that the server has deleted, as they last were. It may push the move's own delete. */
  private readonly deleted = new Map<string, Node>();
  /** The keys of those nodes, and of all that was below them. */
  private readonly inDeleted = new Set<string>();
  /** The keys that the server has moved out of the parents that the delete names. */
  private readonly moved = new Set<string>();

  constructor(
    private readonly store: Store,
    change: Change<Node>,
  ) {
    for (const step of stepsOf(change))
      if (step.type === 'delete') for (const key of step.keys) this.fromKeys.set(String(key), step.fromKey);
    const { state } = store;
    const keys = deletedKeys(change);
    const index = baseFor(state, keys);
    // A server's results may show a place that the loaded tree lacks.
    const slots = keys.map((key) => (state.data.results ? this.slotOf(index, key) : this.placeOf(index, key)));
    this.keys = outermostNodes(index, slots).map((node) => node[index.fields.key] as Key);
  }

  /** Call it before a change from the server enters the data. `after` has that change. */
  noteRemote(change: Change<Node>, after: TreeIndex): void {
    const before = editedIndex(this.store.state.data);
    const movedIds = new Set(stepsOf(change).flatMap((step) => (step.type === 'move' ? step.keys.map(String) : [])));
    const deletes = deletedKeys(change).length > 0;
    const gone: number[] = [];
    for (const key of deletes || movedIds.size ? this.keys : []) {
      if (this.placeOf(before, key) === NONE || this.placeOf(after, key) !== NONE) continue;
      if (movedIds.has(String(key)) && after.find(key) !== NONE) this.moved.add(String(key));
      else if (deletes) gone.push(this.placeOf(before, key));
    }
    for (const top of gone.length ? topmost(before, gone) : []) {
      this.deleted.set(String(before.key(top)), before.node(top));
      for (const slot of subtreeOf(before, top)) this.inDeleted.add(String(before.key(slot)));
    }
  }

  /** The nodes as the source has them, or as it had them when its server deleted them. `unloaded` may have the others. */
  latest(unloaded?: TreeIndex): Node[] {
    const { keys, index } = this;
    const slots = keys.map((key) => this.slotOf(index, key));
    const present = new Map(outermostNodes(index, slots).map((node) => [String(node[index.fields.key]), node]));
    const absent = (key: Key): Node | undefined =>
      this.deleted.get(String(key)) ?? unloaded?.nodes.get(unloaded.find(key));
    return keys
      .map((key, i) => (slots[i] === NONE ? absent(key) : present.get(String(key))))
      .filter((node) => node !== undefined);
  }

  /** Has the server deleted this key with one of the leaving nodes? */
  wasDeleted(key: Key): boolean {
    return this.inDeleted.has(String(key));
  }

  /** The keys whose delete by its server the source has followed. */
  gone(): Key[] {
    const { index } = this;
    return this.keys.filter((key) => this.wasDeleted(key) && this.placeOf(index, key) === NONE);
  }

  /** Are all of the nodes that are not deleted where the delete looks for them? */
  areInPlace(index: TreeIndex): boolean {
    return this.keys.every((key) => this.placeOf(index, key) !== NONE || this.wasDeleted(key));
  }

  /** The keys that the delete would miss, since the server has given them other parents than it names. */
  movedAway(): Key[] {
    const { index } = this;
    return this.keys.filter((key) => this.moved.has(String(key)) && this.placeOf(index, key) === NONE);
  }

  private get index(): TreeIndex {
    return baseFor(this.store.state, this.keys);
  }

  private placeOf(index: TreeIndex, key: Key): number {
    return slotTaken(index, key, this.fromKeys.get(String(key)));
  }

  /** Another place of a key stands for one that is merely not loaded. */
  private slotOf(index: TreeIndex, key: Key): number {
    const slot = this.placeOf(index, key);
    return slot === NONE && !this.deleted.has(String(key)) ? index.find(key) : slot;
  }
}
