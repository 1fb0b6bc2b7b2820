import { applyStep } from '../../data/applyStep';
import { applyToPlaces } from '../../data/applyToPlaces';
import { withField } from '../../data/nodes';
import { Rewrite } from '../../data/Rewrite';
import type { Step } from '../../data/steps';
import type { Key } from '../../data/types';
import { reindex } from '../index/reindex';
import { type Node, NONE, ROOT, type TreeIndex } from '../index/TreeIndex';
import { involvesRepeat } from './repeats';

const pathTo = (index: TreeIndex, slot: number): number[] => index.path(slot).map((at) => index.positions.get(at));

const pathsTo = (index: TreeIndex, slot: number): number[][] => index.places(slot).map((place) => pathTo(index, place));

/** Gives the child indexes that lead to a key. */
export const locatorOf =
  (index: TreeIndex) =>
  (key: Key): number[] | undefined => {
    const slot = index.find(key);
    return slot === NONE ? undefined : pathTo(index, slot);
  };

/** The index of the data after one step. It costs the touched paths and their siblings. */
export function applyStepTo(index: TreeIndex, step: Step<Node>): TreeIndex {
  const roots = involvesRepeat(index, step)
    ? applyToPlaces(index.roots, step, (key) => pathsTo(index, index.find(key)), index.fields)
    : applyStep(index.roots, step, locatorOf(index), index.fields);
  return roots === index.roots ? index : reindex(index, roots, true);
}

/** The index with other children in every place of a parent. Unlike an edit, it leaves bad nodes for the index to report. */
export const withChildren = (index: TreeIndex, parent: number, children: readonly Node[]): TreeIndex =>
  parent === ROOT ? reindex(index, children, true) : withLevels(index, [[parent, children]]);

/** The same for several parents below the top level. */
export function withLevels(
  index: TreeIndex,
  levels: readonly [parent: number, children: readonly Node[]][],
): TreeIndex {
  const field = index.fields.children;
  const rewrite = new Rewrite(index.roots, field);
  for (const [parent, children] of levels)
    for (const path of pathsTo(index, parent)) rewrite.at(path).edit = (node) => withField(node, field, children);
  return reindex(index, rewrite.finish(), true);
}
