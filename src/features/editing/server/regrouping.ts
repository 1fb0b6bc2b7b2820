// A batch may delete nodes and insert them again inside a new one. If the data shows that already, as when an echo comes
// after its answer, the insert is skipped. The delete must be skipped too, or it would take them out of the new node.
import { childrenOf } from '../../../data/nodes';
import { stepsOf } from '../../../data/steps';
import type { Change, Key } from '../../../data/types';
import { deletedKeys } from '../../../model/changes/keysOf';
import { withoutKeys } from '../../../model/changes/withoutKeys';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';

/** A batch without the deletes of nodes that lie in one of its inserted nodes, both in the batch and in the data. */
export function withoutShownRegrouping(change: Change<Node>, index: TreeIndex): Change<Node> {
  const deleted = new Set(change.type === 'batch' ? deletedKeys(change).map(String) : []);
  if (!deleted.size) return change;
  const { key: keyField, children } = index.fields;
  const shown: Key[] = [];
  for (const top of stepsOf(change).flatMap((step) => (step.type === 'insert' ? step.nodes : []))) {
    const slot = top ? index.find(top[keyField] as Key) : NONE;
    if (slot === NONE || index.path(slot).some((each) => deleted.has(String(index.key(each))))) continue;
    const below = new Set<Node>(childrenOf(top, children));
    for (const node of below) {
      if (!node) continue;
      for (const child of childrenOf(node, children) ?? []) below.add(child);
      const key = node[keyField] as Key;
      if (deleted.has(String(key)) && index.contains(slot, index.find(key))) shown.push(key);
    }
  }
  if (!shown.length || index.fields.sharedKeys) return change;
  const changes = stepsOf(change).flatMap((step) =>
    step.type === 'delete' ? stepsOf(withoutKeys(step, shown, keyField)) : step,
  );
  return { type: 'batch', cause: change.cause, changes };
}
