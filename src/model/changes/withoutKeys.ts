import { type Step, stepsOf } from '../../data/steps';
import type { Change, Key } from '../../data/types';
import type { Node } from '../index/TreeIndex';
import { asOneChange } from './invert';
import { keysOf } from './keysOf';

/** A change that neither inserts, moves nor deletes the nodes with these keys. */
export function withoutKeys(change: Change<Node>, keys: readonly Key[], keyField: string): Change<Node> {
  if (!keys.length) return change;
  const ids = new Set(keys.map(String));
  const stays = (key: unknown): boolean => !ids.has(String(key));
  const rest = (step: Step<Node>): Step<Node> => {
    if (step.type === 'insert') return { ...step, nodes: step.nodes.filter((node) => stays(node[keyField])) };
    return 'keys' in step ? { ...step, keys: step.keys.filter(stays) } : step;
  };
  const steps = stepsOf(change)
    .map(rest)
    .filter((step) => keysOf(step, keyField).length);
  return asOneChange(steps, change.cause);
}
