// Another tree's nodes keep their keys. If the target has some of those, only `createNode` can make a copy.
import { workingIndex } from '../../../core/state/data';
import { knownIndexes } from '../../../core/state/queries';
import type { Snapshot } from '../../../core/state/Snapshot';
import { childrenOf } from '../../../data/nodes';
import { stepsOf } from '../../../data/steps';
import type { Change, Key } from '../../../data/types';
import { copiesOf } from '../../../model/changes/copy';
import { asOneChange } from '../../../model/changes/invert';
import { deletedKeys } from '../../../model/changes/keysOf';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { baseFor } from '../queue/baseFor';
import { makeNode } from '../queue/prepare';

/** Some nodes and all that is below them. */
export function withDescendants({ index }: Snapshot, nodes: readonly Node[]): Node[] {
  const all = new Set(nodes);
  for (const node of all) for (const child of childrenOf(node, index.fields.children) ?? []) if (child) all.add(child);
  return [...all];
}

/** Where the keys in use are. The rows may show the very insert, or lack an earlier one, so these are the data. */
export const takenIn = (state: Snapshot): TreeIndex[] => [
  baseFor(state, []),
  workingIndex(state.data),
  ...knownIndexes(state).slice(1),
];

/** Has one of `indexes` a key of these nodes, outside the subtrees of the keys `deleted`? */
export function needsNewKeys(
  state: Snapshot,
  nodes: readonly Node[],
  indexes: readonly TreeIndex[],
  deleted?: ReadonlySet<string>,
): boolean {
  const isTaken = (index: TreeIndex, node: Node): boolean => {
    const slot = index.find(node[index.fields.key] as Key);
    return slot !== NONE && !(deleted && index.path(slot).some((above) => deleted.has(String(index.key(above)))));
  };
  return (
    !!state.props.createNode &&
    withDescendants(state, nodes).some((node) => indexes.some((index) => isTaken(index, node)))
  );
}

export const copiesFor = (state: Snapshot, nodes: readonly Node[], parent: Node | null, at: number): Node[] =>
  copiesOf(nodes, parent, at, state.index.fields, (source, parent, index) =>
    makeNode(state, { source, parent, index }),
  );

/** A change that brings arrived nodes up to date, with copies of the new nodes whose keys the target has. */
export function withFreeKeys(state: Snapshot, change: Change<Node>): Change<Node> {
  // A known key is one more place there.
  if (state.index.fields.sharedKeys) return change;
  const deleted = new Set(deletedKeys(change).map(String));
  const steps = stepsOf(change).map((step) => {
    if (step.type !== 'insert' || !needsNewKeys(state, step.nodes, takenIn(state), deleted)) return step;
    const index = baseFor(state, [step.parentKey as Key]);
    const parent = index.find(step.parentKey as Key);
    if (parent === NONE) return step;
    const kids = index.kids(parent);
    const at = step.beforeKey == null ? -1 : kids.indexOf(index.find(step.beforeKey));
    return { ...step, nodes: copiesFor(state, step.nodes, index.node(parent), at < 0 ? kids.length : at) };
  });
  return asOneChange(steps, change.cause);
}
