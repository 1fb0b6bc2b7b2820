// A shortcut for a refused edit: it is taken out of the rows, so that the edits behind it need not be replayed.
import type { Step } from '../../../data/steps';
import type { Change, Key, Place } from '../../../data/types';
import { applyStepTo } from '../../../model/changes/apply';
import { keyOfParent } from '../../../model/changes/place';
import { type Node, NONE, ROOT, type TreeIndex } from '../../../model/index/TreeIndex';

type Simple = Extract<Step<Node>, { type: 'delete' | 'move' | 'rename' }>;

const isSimple = (change: Change<Node>): change is Simple =>
  change.type === 'delete' || change.type === 'move' || change.type === 'rename';

const keysIn = (step: Simple): readonly Key[] => (step.type === 'rename' ? [step.key] : step.keys);

const slotOf = (index: TreeIndex, key: Key | null): number => (key === null ? ROOT : index.find(key));

/** Would `other` do the same with or without `first`, which acts on the node in `slot`? */
function isApart(base: TreeIndex, slot: number, first: Simple, other: Change<Node>): boolean {
  const isInside = (key: Key | null): boolean => key !== null && base.contains(slot, base.find(key));
  if (!isSimple(other) || keysIn(other).some(isInside)) return false;
  if (other.type !== 'move') return true;
  const parent = slotOf(base, other.parentKey);
  if (isInside(other.parentKey) || parent === base.parent(slot)) return false;
  return first.type !== 'move' || parent !== slotOf(base, first.parentKey) || other.beforeKey === null;
}

/** The place in `index` that a node had in `base`. Its level must have gained no other node since. */
function oldPlace(index: TreeIndex, base: TreeIndex, slot: number): Place | undefined {
  const parent = base.parent(slot);
  const parentKey = keyOfParent(base, parent);
  const siblings = base.kids(parent);
  const now = slotOf(index, parentKey);
  if (now === NONE || siblings.length !== base.childrenOf(parent)?.length) return undefined;
  const stays = (each: number): boolean => {
    const found = index.find(base.key(each));
    return found !== NONE && index.parent(found) === now;
  };
  let next = base.positions.get(slot) + 1;
  while (next < siblings.length && !stays(siblings[next])) next++;
  return { parentKey, index: Infinity, beforeKey: next < siblings.length ? base.key(siblings[next]) : null };
}

function stepBack(index: TreeIndex, base: TreeIndex, slot: number, first: Simple): Step<Node> | undefined {
  const [key, node] = [base.key(slot), base.node(slot)];
  if (first.type !== 'delete' && index.find(key) === NONE) return undefined;
  if (first.type === 'rename') {
    const title = node[base.fields.title];
    return typeof title === 'string' ? { type: 'rename', cause: 'undo', key, title } : undefined;
  }
  const place = oldPlace(index, base, slot);
  if (first.type === 'delete') return place && { type: 'insert', cause: 'undo', nodes: [node], ...place };
  // A move gives its new parent an array of children, which would stay.
  const parent = slotOf(base, first.parentKey);
  const hadArray = parent !== NONE && !!base.childrenOf(parent);
  return place && hadArray ? { type: 'move', cause: 'undo', keys: [key], ...place } : undefined;
}

/**
 * Takes the first of some changes back out of `index`, which is `base` with them all. It gives nothing unless that one
 * deleted, moved or renamed a single node, which none of the others has to do with.
 */
export function withFirstBack(
  index: TreeIndex,
  base: TreeIndex,
  [first, ...rest]: readonly Change<Node>[],
): TreeIndex | undefined {
  if (!isSimple(first) || keysIn(first).length !== 1 || base.repeats || base.irregular || !base.complete)
    return undefined;
  const slot = base.find(keysIn(first)[0]);
  if (slot === NONE || !rest.every((other) => isApart(base, slot, first, other))) return undefined;
  const step = stepBack(index, base, slot, first);
  return step && applyStepTo(index, step);
}
