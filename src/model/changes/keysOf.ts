import { stepsOf } from '../../data/steps';
import type { Change, Key } from '../../data/types';
import type { Node } from '../index/TreeIndex';

/** The keys of the nodes that a change is about, without their descendants. */
export function keysOf(change: Change<Node>, keyField: string): Key[] {
  return stepsOf(change).flatMap((step) => {
    if (step.type === 'insert') return step.nodes.flatMap((node) => (node ? [node[keyField] as Key] : []));
    return 'keys' in step ? step.keys : [step.key];
  });
}

export const insertedKeys = (change: Change<Node>, keyField: string): Key[] =>
  stepsOf(change).flatMap((step) => (step.type === 'insert' ? keysOf(step, keyField) : []));

export const deletedKeys = (change: Change<Node>): Key[] =>
  stepsOf(change).flatMap((step) => (step.type === 'delete' ? step.keys : []));

/** The parents that a change puts nodes into. `null` is the top level. */
export const parentKeys = (change: Change<Node>): (Key | null)[] =>
  stepsOf(change).flatMap((step) => ('parentKey' in step ? [step.parentKey] : []));
