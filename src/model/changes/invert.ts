import type { Fields } from '../../data/fields';
import type { Step } from '../../data/steps';
import type { Change, ChangeCause, Key, Place } from '../../data/types';
import { topmost } from '../index/subtrees';
import { type Node, NONE, ROOT, type TreeIndex } from '../index/TreeIndex';
import { keyOfParent, slotOfParent } from './place';
import { holdsRepeat, involvesRepeat, slotTaken } from './repeats';

/** Groups slots that are in tree order into runs of neighbours, each with the place that it came from. */
function runsOf(index: TreeIndex, slots: readonly number[]): { slots: number[]; place: Place }[] {
  const runs: { slots: number[]; place: Place }[] = [];
  let next = NONE;
  for (const slot of slots) {
    const parent = index.parent(slot);
    const position = index.positions.get(slot);
    const kids = index.kids(parent);
    if (slot !== next) {
      runs.push({ slots: [], place: { parentKey: keyOfParent(index, parent), index: position, beforeKey: null } });
    }
    next = kids[(kids[position] === slot ? position : kids.indexOf(slot)) + 1];
    const run = runs[runs.length - 1];
    run.slots.push(slot);
    run.place.beforeKey = next ? index.key(next) : null;
  }
  return runs;
}

/** The step that gives a node its old fields again. */
export function invertUpdate(
  node: Node,
  step: Extract<Step<Node>, { key: Key }>,
  cause: ChangeCause,
  fields: Fields,
): Step<Node> {
  const title = node[fields.title];
  if (step.type === 'rename' && typeof title === 'string') return { type: 'rename', cause, key: step.key, title };
  const patch: Node = step.type === 'rename' ? { [fields.title]: step.title } : step.patch;
  const key = (patch[fields.key] as Key | undefined) ?? step.key;
  return { type: 'update', cause, key, patch: Object.fromEntries(Object.keys(patch).map((n) => [n, node[n]])) };
}

/**
 * The steps that take a step back, given the index from before it. A first child gives its parent a `children` array;
 * with `tidy`, the inverse removes that too.
 */
export function invert(index: TreeIndex, step: Step<Node>, cause: ChangeCause, tidy: boolean): Step<Node>[] {
  const { fields } = index;
  if (step.type === 'rename' || step.type === 'update') {
    const slot = index.find(step.key);
    const inverse = invertUpdate(index.node(slot), step, cause, fields);
    const bringsBack = inverse.type === 'update' && inverse.patch[fields.children] && holdsRepeat(index, slot);
    return [bringsBack ? { ...inverse, shared: true } : inverse];
  }
  const from = step.type !== 'delete' && involvesRepeat(index, step) && { fromKey: step.parentKey };

  let steps: Step<Node>[];
  if (step.type === 'insert') {
    steps = [{ type: 'delete', cause, keys: step.nodes.map((node) => node[fields.key] as Key), ...from }];
  } else {
    const taken = topmost(
      index,
      step.keys.map((key) => slotTaken(index, key, step.fromKey)),
    );
    steps = runsOf(index, taken).map(({ slots, place }) =>
      step.type === 'move'
        ? { type: 'move', cause, keys: slots.map((slot) => index.key(slot)), ...from, ...place }
        : {
            type: 'insert',
            cause,
            nodes: slots.map((slot) => index.node(slot)),
            ...(slots.some((slot) => holdsRepeat(index, slot)) && { shared: true }),
            ...place,
          },
    );
  }
  const parent = step.type === 'delete' ? ROOT : slotOfParent(index, step.parentKey);
  if (tidy && !index.childrenOf(parent)) {
    steps.push({
      type: 'update',
      cause,
      key: index.key(parent),
      patch: { [fields.children]: index.childrenOf(parent) },
    });
  }
  return steps;
}

export const asOneChange = (steps: Step<Node>[], cause: ChangeCause): Change<Node> =>
  steps.length === 1 ? steps[0] : { type: 'batch', cause, changes: steps };
