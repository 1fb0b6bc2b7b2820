import { applyStep } from '../../data/applyStep';
import { withField } from '../../data/nodes';
import type { Step } from '../../data/steps';
import type { Key } from '../../data/types';
import { reindex } from '../index/reindex';
import { type Node, NONE, ROOT, type TreeIndex } from '../index/TreeIndex';

/** Gives the child indexes that lead to a key. */
export const locatorOf =
  (index: TreeIndex) =>
  (key: Key): number[] | undefined => {
    const slot = index.find(key);
    return slot === NONE ? undefined : index.path(slot).map((at) => index.positions.get(at));
  };

/** The index of the data after one step. It costs the touched paths and their siblings. */
export function applyStepTo(index: TreeIndex, step: Step<Node>): TreeIndex {
  const roots = applyStep(index.roots, step, locatorOf(index), index.fields);
  return roots === index.roots ? index : reindex(index, roots, true);
}

/** The index with other children under one parent. Unlike an edit, it leaves bad nodes for the index to report. */
export function withChildren(index: TreeIndex, parent: number, children: readonly Node[]): TreeIndex {
  let nodes = children;
  for (let at = parent; at !== ROOT; at = index.parent(at)) {
    const siblings = (index.childrenOf(index.parent(at)) as readonly Node[]).slice();
    siblings[index.positions.get(at)] = withField(index.node(at), index.fields.children, nodes);
    nodes = siblings;
  }
  return reindex(index, nodes, true);
}
