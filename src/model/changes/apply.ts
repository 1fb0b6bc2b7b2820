import { applyStep } from '../../data/applyStep';
import { applyToPlaces } from '../../data/applyToPlaces';
import type { Step } from '../../data/steps';
import type { Key } from '../../data/types';
import { reindex } from '../index/reindex';
import { type Node, NONE, type TreeIndex } from '../index/TreeIndex';
import { pathsTo, pathTo } from './levels';
import { involvesRepeat } from './repeats';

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
