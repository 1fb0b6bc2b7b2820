import type { Store } from '../../../core/Store';
import { stepsOf } from '../../../data/steps';
import type { Change, Key } from '../../../data/types';
import { insertedKeys } from '../../../model/changes/keysOf';
import { subtreeOf } from '../../../model/index/subtrees';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { statusRowId } from '../../../model/rows/rowIds';

/** The nodes that a change has inserted into `index`, and all below them, unless they are marked as leaves. */
export function insertedFolders(index: TreeIndex, change: Change<Node>): Key[] {
  const keys = insertedKeys(change, index.fields.key);
  const slots = keys.map((key) => index.find(key)).flatMap((top) => (top === NONE ? [] : subtreeOf(index, top)));
  return slots.filter((slot) => !index.node(slot).isLeaf).map((slot) => index.key(slot));
}

/** The user's new nodes in a lazy tree. They look unloaded, but have no other children than the tree gave them. */
export class NewFolders {
  /** For each new node's key, whether the node has had a child. */
  private readonly filled = new Map<string, boolean>();

  constructor(private readonly store: Store) {}

  add(index: TreeIndex, keys: readonly Key[]): void {
    for (const key of keys) this.filled.set(String(key), index.hasKids(index.find(key)));
  }

  /** Notes a change by the user or the server. A node that leaves the loaded tree is forgotten, as it may come back with other children. */
  note(change: Change<Node>, before: TreeIndex, after: TreeIndex): void {
    const { filled } = this;
    for (const step of filled.size ? stepsOf(change) : []) {
      if ('parentKey' in step && filled.has(String(step.parentKey))) filled.set(String(step.parentKey), true);
      for (const key of 'keys' in step ? step.keys : []) {
        if (before.find(key) === NONE || after.find(key) !== NONE) continue;
        for (const slot of subtreeOf(before, before.find(key))) filled.delete(String(before.key(slot)));
      }
    }
  }

  /** Is this a new node, with all of its children in `index`? */
  isWhole(index: TreeIndex, key: Key): boolean {
    const { data, props } = this.store.state;
    const filled = this.filled.get(String(key));
    const page = data.main.pages.get(statusRowId(key));
    if (filled === undefined || page?.status === 'more' || page?.stale || index === data.results?.index) return false;
    // A node that has lost its array of children has been loaded anew.
    return !(filled && props.loadChildren && !index.childrenOf(index.find(key)));
  }
}
