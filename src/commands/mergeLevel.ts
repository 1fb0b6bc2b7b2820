import { withField } from '../data/nodes';
import { stepsOf } from '../data/steps';
import type { Change, Key } from '../data/types';
import { isKey } from '../model/KeyTable';
import { NONE, type Node, ROOT, type TreeIndex } from '../model/TreeIndex';
import { applyStepTo, withChildren } from './applyToIndex';
import { planChange } from './plan';

export interface MergeRules {
  /** A later page is added at the end. A first page or a reload sets the order; only a reload drops nodes. */
  kind: 'first' | 'more' | 'reload';
  /** What was done to a node here that the answer may not know of. */
  editOf(key: Key): 'edited' | 'deleted' | undefined;
}

export interface Merged {
  index: TreeIndex;
  /** Reloaded nodes that keep the children they had, until those are reloaded too. */
  carried: Key[];
  /** Nodes that were left out because the tree has their key under another parent. */
  clashes: Key[];
}

/** Puts a server's answer under a parent, losing no local edit and repeating no node. */
export function mergeLevel(before: TreeIndex, parent: number, answer: readonly Node[], rules: MergeRules): Merged {
  const { kind, editOf } = rules;
  const { fields } = before;
  const old = before.childrenOf(parent) ?? [];
  const children = kind === 'more' ? old.slice() : [];
  const taken = new Set<string>();
  const carried: Key[] = [];
  const clashes: Key[] = [];
  const movedHere: Key[] = [];

  for (let node of answer) {
    const key = node?.[fields.key];
    if (isKey(key)) {
      const slot = before.find(key);
      const here = slot !== NONE && before.parent(slot) === parent;
      if (taken.has(String(key)) || (slot === NONE ? editOf(key) === 'deleted' : here ? kind === 'more' : editOf(key)))
        continue;
      if (slot !== NONE && !here) {
        const moved = kind === 'reload' && !before.contains(slot, parent);
        (moved ? movedHere : clashes).push(key);
        if (!moved) continue;
      }
      taken.add(String(key));
      const loaded = slot !== NONE && before.childrenOf(slot);
      if (here && editOf(key)) node = before.node(slot);
      else if (loaded && !node.isLeaf && !node[fields.children]) node = withField(node, fields.children, loaded);
      if (loaded && node[fields.children] === loaded && kind === 'reload') carried.push(key);
    }
    children.push(node);
  }
  if (kind !== 'more') {
    for (const slot of before.kids(parent)) {
      const key = before.key(slot);
      if (!taken.has(String(key)) && (kind === 'first' || editOf(key))) children.push(before.node(slot));
    }
  }

  const rest = applyStepTo(before, { type: 'delete', cause: 'edit', keys: movedHere });
  const index = withChildren(rest, parent === ROOT ? ROOT : rest.find(before.key(parent)), children);
  return { index, carried, clashes };
}

/** Applies as much of a change as concerns the nodes that are loaded. A node that goes to an unknown parent leaves. */
export function applyToLoaded(before: TreeIndex, change: Change<Node>): TreeIndex {
  return stepsOf(change).reduce((index, given) => {
    const knows = (key: Key | null): boolean => key === null || index.find(key) !== NONE;
    let step = 'keys' in given ? { ...given, keys: given.keys.filter(knows) } : given;
    if (step.type === 'move' && !knows(step.parentKey)) step = { type: 'delete', cause: step.cause, keys: step.keys };
    if (('key' in step && !knows(step.key)) || ('parentKey' in step && !knows(step.parentKey))) return index;
    return planChange(index, step, { mayBeShown: true, lazy: true }).after;
  }, before);
}
