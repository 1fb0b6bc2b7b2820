// A batch may delete nodes and insert them again inside a new one. If the data shows that already, as when an echo comes
// after its answer, the insert is skipped. The delete must be skipped too, or it would take them out of the new node.
import { childrenOf } from '../../../data/nodes';
import { stepsOf } from '../../../data/steps';
import type { Change, Key } from '../../../data/types';
import { deletedKeys } from '../../../model/changes/keysOf';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';

/** A batch without the deletes of nodes that a later step of it inserts inside a node, where the data has them already. */
export function withoutShownRegrouping(change: Change<Node>, index: TreeIndex): Change<Node> {
  const deleted = new Set(change.type === 'batch' ? deletedKeys(change).map(String) : []);
  if (!deleted.size || index.fields.sharedKeys) return change;
  const { key: keyField, children } = index.fields;
  const steps = stepsOf(change);
  /** By key, the position of the step that inserts it. */
  const shown = new Map<string, number>();
  steps.forEach((step, at) => {
    for (const top of step.type === 'insert' ? step.nodes : []) {
      const slot = top ? index.find(top[keyField] as Key) : NONE;
      if (slot === NONE || index.path(slot).some((each) => deleted.has(String(index.key(each))))) continue;
      const below = new Set<Node>(childrenOf(top, children));
      for (const node of below) {
        if (!node) continue;
        for (const child of childrenOf(node, children) ?? []) below.add(child);
        const key = node[keyField] as Key;
        if (deleted.has(String(key)) && index.contains(slot, index.find(key))) shown.set(String(key), at);
      }
    }
  });
  if (!shown.size) return change;
  const changes = steps.flatMap((step, at) => {
    if (step.type !== 'delete') return step;
    const keys = step.keys.filter((key) => (shown.get(String(key)) ?? -1) < at);
    return keys.length ? { ...step, keys } : [];
  });
  return { type: 'batch', cause: change.cause, changes };
}
