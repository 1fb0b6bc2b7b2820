import { isKey } from '../data/isKey';
import { childrenOf, withField } from '../data/nodes';
import { stepsOf } from '../data/steps';
import type { Change, Key } from '../data/types';
import { NO_KIDS, type Node, NONE, ROOT, type TreeIndex } from '../model/TreeIndex';
import { applyStepTo, withChildren } from './applyToIndex';
import { planChange } from './plan';

export interface MergeRules {
  /** A later page is added at the end. A first page or a reload sets the order; only a reload drops nodes. */
  kind: 'first' | 'more' | 'reload';
  /** What was done to a node here that the answer may not know of. */
  editOf(key: Key): 'edited' | 'deleted' | undefined;
  /** Is the place that the tree has for this node out of date? */
  isStale(key: Key): boolean;
}

export interface Merged {
  index: TreeIndex;
  /** Reloaded nodes that keep the children they had, until those are reloaded too. */
  carried: Key[];
  /** Reloaded nodes whose children the answer has settled. */
  settled: Key[];
  /** Nodes that were left out because the tree has their key under another parent. */
  clashes: Key[];
}

/** One list of children in the making. `parent` is `NONE` under a node that is new. */
interface Level {
  readonly parent: number;
  given: readonly Node[];
  readonly nodes: Node[];
}

/** Gives a test of whether a node of an answer adds anything, itself or below it, to the index and to earlier nodes. */
export function noveltyTest(index: TreeIndex, parent: number, { kind, editOf }: MergeRules): (node: Node) => boolean {
  const { fields } = index;
  const seen = new Set<string>();
  return (top) => {
    const queue = new Map([[top, parent]]);
    let adds = false;
    for (const [node, at] of queue) {
      const key = node?.[fields.key];
      adds ||= key == null && node === Object(node);
      if (!isKey(key)) continue;
      const slot = kind === 'more' ? index.find(key) : NONE;
      if (slot === NONE ? editOf(key) === 'deleted' : index.parent(slot) !== at) continue;
      adds ||= slot === NONE && !seen.has(String(key));
      seen.add(String(key));
      if (kind !== 'reload') for (const kid of childrenOf(node, fields.children) ?? []) queue.set(kid, slot);
    }
    return adds;
  };
}

/** Puts a server's answer, which may be nested, under a parent, losing no local edit and repeating no node. */
export function mergeLevel(before: TreeIndex, top: number, answer: readonly Node[], rules: MergeRules): Merged {
  const { kind, editOf, isStale } = rules;
  const { fields } = before;
  const more = kind === 'more';
  const levels: Level[] = [{ parent: top, given: answer, nodes: [] }];
  const taken = new Map<string, { level: Level; inner?: Level }>();
  const carried: Key[] = [];
  const settled: Key[] = [];
  const clashes: Key[] = [];
  const moved: Key[] = [];

  for (const level of levels) {
    const { parent, given, nodes } = level;
    if (more && parent !== NONE) for (const node of before.childrenOf(parent) ?? []) nodes.push(node);
    for (let node of given) {
      const key = node?.[fields.key];
      if (!isKey(key)) {
        nodes.push(node);
        continue;
      }
      const nested = childrenOf(node, fields.children);
      const first = taken.get(String(key));
      if (first) {
        // Pages of a search each repeat the ancestors of their own matches.
        if (first.level !== level) clashes.push(key);
        else if (first.inner && nested) first.inner.given = first.inner.given.concat(nested);
        continue;
      }
      const slot = before.find(key);
      const edit = editOf(key);
      if (slot === NONE ? edit === 'deleted' : before.parent(slot) !== parent) {
        if (!edit) ((kind === 'reload' || isStale(key)) && !before.contains(slot, top) ? moved : clashes).push(key);
        continue;
      }
      const known = slot !== NONE;
      const loaded = known && before.childrenOf(slot);
      const inner = nested && { parent: slot, given: nested, nodes: [] };
      if (known && (edit || more)) node = before.node(slot);
      if (inner) levels.push(inner);
      const children = inner ? inner.nodes : !node.isLeaf && loaded;
      if (children && children !== node[fields.children]) node = withField(node, fields.children, children);
      if (loaded && kind === 'reload') (children === loaded ? carried : settled).push(key);
      taken.set(String(key), { level, inner });
      nodes[known && more ? before.positions.get(slot) : nodes.length] = node;
    }
    for (const slot of more || parent === NONE ? NO_KIDS : before.kids(parent)) {
      const key = before.key(slot);
      if (!taken.has(String(key)) && (kind === 'first' || editOf(key))) nodes.push(before.node(slot));
    }
  }

  if (!moved.length) return { index: withChildren(before, top, levels[0].nodes), carried, settled, clashes };
  // What the server has moved here leaves its old place, and then arrives as new.
  const rest = applyStepTo(before, { type: 'delete', cause: 'edit', keys: moved });
  return mergeLevel(rest, top === ROOT ? ROOT : rest.find(before.key(top)), answer, rules);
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
