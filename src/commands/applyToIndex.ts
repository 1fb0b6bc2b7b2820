import { applyStep } from '../data/applyStep';
import { type Step, stepsOf } from '../data/steps';
import type { Change, Key } from '../data/types';
import { reindex } from '../model/reindex';
import { type Node, NONE, ROOT, type TreeIndex } from '../model/TreeIndex';

/** The index of the data after one step. It costs the touched paths and their siblings. */
export function applyStepTo(index: TreeIndex, step: Step<Node>): TreeIndex {
  const locate = (key: Key): number[] | undefined => {
    const slot = index.find(key);
    return slot === NONE ? undefined : index.path(slot).map((at) => index.positions.get(at));
  };
  const roots = applyStep(index.roots, step, locate, index.fields);
  return roots === index.roots ? index : reindex(index, roots, true);
}

export const applyChangeTo = (index: TreeIndex, change: Change<Node>): TreeIndex =>
  stepsOf(change).reduce(applyStepTo, index);

/** The index with other children under one parent. */
export function withChildren(index: TreeIndex, parent: number, children: readonly Node[]): TreeIndex {
  if (parent === ROOT) return reindex(index, children, true);
  const patch = { [index.fields.children]: children };
  return applyStepTo(index, { type: 'update', cause: 'edit', key: index.key(parent), patch });
}
