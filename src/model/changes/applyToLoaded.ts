import type { Step } from '../../data/steps';
import { TreeError } from '../../data/TreeError';
import type { Key } from '../../data/types';
import { type Node, NONE, type TreeIndex } from '../index/TreeIndex';
import { childWithKey, keyOfParent, slotOfParent } from './place';
import { planChange } from './plan';
import { slotTaken } from './repeats';

/** What a step did to an index that holds only some of the server's nodes. */
export interface Outcome {
  readonly after: TreeIndex;
  /** What was applied, if anything. A node that went to an unknown parent was deleted. */
  readonly step?: Step<Node>;
  /** Parents whose children are now other than the index has them, in a way that only the server can tell. */
  readonly outdated: readonly (Key | null)[];
}

/** Applies as much of a step as concerns the nodes that are loaded. */
export function applyToLoaded(index: TreeIndex, given: Step<Node>): Outcome {
  const knows = (key: Key | null): boolean => key === null || index.find(key) !== NONE;
  const fromKey = 'keys' in given ? given.fromKey : undefined;
  const takes = (key: Key): boolean => slotTaken(index, key, fromKey) !== NONE;
  const outdated: (Key | null)[] = [];
  let step = 'keys' in given ? { ...given, keys: given.keys.filter(takes) } : given;
  if (step.type === 'move' && !knows(step.parentKey))
    step = { type: 'delete', cause: step.cause, keys: step.keys, ...(fromKey !== undefined && { fromKey }) };
  if (('key' in step && !knows(step.key)) || ('parentKey' in step && !knows(step.parentKey)))
    return { after: index, outdated };

  if (step.type === 'insert') {
    const parentKey = step.shared || index.fields.sharedKeys ? step.parentKey : undefined;
    const isNew = (node: Node): boolean => slotTaken(index, (node[index.fields.key] ?? NaN) as Key, parentKey) === NONE;
    step = { ...step, nodes: step.nodes.filter((node) => node && isNew(node)) };
  }
  if ('parentKey' in step) {
    const lacksNodes = given.type === 'move' && !given.keys.every(takes);
    const lacksPlace =
      step.beforeKey != null && childWithKey(index, slotOfParent(index, step.parentKey), step.beforeKey) === NONE;
    if (lacksNodes || lacksPlace) outdated.push(step.parentKey);
  }
  try {
    const { after, change } = planChange(index, step, { mayBeShown: true, lazy: true });
    return { after, step: after === index ? undefined : (change as Step<Node>), outdated };
  } catch (error) {
    // Levels are loaded at different times, so a move that the server made may seem to put a node inside itself.
    if (step.type !== 'move' || !(error instanceof TreeError)) throw error;
    const parents = step.keys.map((key) => keyOfParent(index, index.parent(slotTaken(index, key, fromKey))));
    return { after: index, outdated: [...parents, step.parentKey] };
  }
}
