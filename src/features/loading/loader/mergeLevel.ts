import { isKey } from '../../../data/isKey';
import { childrenOf, withField } from '../../../data/nodes';
import type { Key } from '../../../data/types';
import { withChildren, withLevels } from '../../../model/changes/levels';
import { childWithKey } from '../../../model/changes/place';
import { sameKey } from '../../../model/index/KeyTable';
import { NO_KIDS, type Node, NONE, ROOT, type TreeIndex } from '../../../model/index/TreeIndex';
import { statusRowId } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';

/** What has happened to a node that an answer may not know of. */
export interface Edit {
  deleted?: boolean;
  /** The parent that the node was put under. */
  parentKey?: Key | null;
  /** The levels that it has left, if the edits concern only those places. */
  left?: readonly RowId[];
  /** The node was put there after the request began, so the answer's order cannot be trusted for it. */
  justPlaced?: boolean;
  /** It was somewhere else before, and is no new node. */
  moved?: boolean;
  patch?: Node;
}

export interface MergeRules {
  /** A later page adds to the level. A first page or a reload sets the order; only a reload drops nodes. */
  kind: 'first' | 'more' | 'reload';
  editOf(key: Key): Edit | undefined;
  /** Have nodes been put under this one that the answer may lack? */
  hasNewChildren(key: Key): boolean;
  /** Is the place that the tree has for this node out of date? */
  isStale(key: Key): boolean;
  /** The level's nodes that wait at its end for the page that has them. */
  unplaced: ReadonlySet<string>;
  /** Do more pages follow the answer? */
  hasMore: boolean;
  /** The parent, if the answer is the first of several pages of its children. */
  firstPageOf?: number;
}

export interface Merged {
  index: TreeIndex;
  /** Nodes whose children are to be loaded again. Until then they keep those that they have. */
  outdated: Key[];
  /** Reloaded nodes whose children the answer has settled. */
  settled: Key[];
  /** Nodes that were left out because the tree has their key under another parent. */
  clashes: Key[];
  /** The nodes at the end of the level whose place no answer has given yet. */
  unplaced: Key[];
}

/** One list of children in the making. `parent` is `NONE` under a node that is new. */
interface Level {
  readonly parent: number;
  readonly key: Key | null;
  given: readonly Node[];
  readonly nodes: Node[];
}

/** A node of the answer that belongs in its level, and its slot if the tree has it there already. */
type Taken = [node: Node, slot: number];

/** Has a node that the tree lacks been deleted, or been put under another parent, since the answer was made? */
const hasLeft = (edit: Edit | undefined, parentKey: Key | null): boolean =>
  edit?.left?.includes(statusRowId(parentKey)) ??
  (!!edit?.deleted || (edit?.parentKey !== undefined && !sameKey(edit.parentKey, parentKey)));

/** May a key that is loaded elsewhere come here too? Otherwise a second place is taken for a move, or for a fault. */
const isShared = (index: TreeIndex, key: Key): boolean =>
  !!index.fields.sharedKeys || (index.repeats > 0 && index.places(index.find(key)).length > 1);

/** The slot that a node of an answer has already. For a shared key only a place in the same level counts. */
const knownSlot = (index: TreeIndex, parent: number, key: Key): number =>
  isShared(index, key) ? childWithKey(index, parent, key) : index.find(key);

/** Gives the children of each of these keys, where one of its places has them, to the places that lack them. */
function withSharedChildren(index: TreeIndex, keys: Iterable<string>): TreeIndex {
  const levels = new Map<number, readonly Node[]>();
  for (const key of keys) {
    const lists = index.places(index.find(key)).map((place) => index.childrenOf(place));
    const loaded = lists.find(Boolean);
    if (loaded && !lists.every(Boolean)) levels.set(index.find(key), loaded);
  }
  return levels.size ? withLevels(index, levels.keys(), (parent) => levels.get(parent) as readonly Node[]) : index;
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
      const slot = kind === 'more' ? knownSlot(index, at, key) : NONE;
      if (slot === NONE ? editOf(key)?.deleted && !editOf(key)?.left : index.parent(slot) !== at) continue;
      adds ||= slot === NONE && !seen.has(String(key));
      seen.add(String(key));
      if (kind !== 'reload') for (const kid of childrenOf(node, fields.children) ?? []) queue.set(kid, slot);
    }
    return adds;
  };
}

/** Adds a later page to a level. Where pages overlap, new nodes go in front of the known node that follows them. */
function addPage(index: TreeIndex, { parent, nodes }: Level, taken: Taken[], rules: MergeRules): Key[] {
  const replaced = new Map<number, Node[]>();
  let arriving: Node[] = [];
  for (const [node, slot] of taken) {
    const edit = slot === NONE ? undefined : rules.editOf(index.key(slot));
    if (slot === NONE || rules.unplaced.has(String(index.key(slot)))) {
      arriving.push(node);
      replaced.set(slot, []);
    } else if (edit?.justPlaced) replaced.set(slot, [node]);
    else {
      replaced.set(slot, [...arriving, node]);
      arriving = [];
    }
  }
  const waiting: number[] = [];
  for (const slot of parent === NONE ? NO_KIDS : index.kids(parent)) {
    const here = replaced.get(slot) ?? [index.node(slot)];
    if (here.length && rules.unplaced.size && rules.unplaced.has(String(index.key(slot)))) waiting.push(slot);
    else for (const node of here) nodes.push(node);
  }
  for (const node of arriving) nodes.push(node);
  for (const slot of waiting) for (const node of replaced.get(slot) ?? [index.node(slot)]) nodes.push(node);
  return waiting.map((slot) => index.key(slot));
}

/**
 * Does the answer have the nodes that were just placed where the level has them? Then it also knows where its new nodes
 * stand among them. The end of a page proves nothing, since a node there may have gone on to a later one.
 */
function agreesOnPlaces(index: TreeIndex, kids: readonly number[], taken: Taken[], rules: MergeRules): boolean {
  const known = taken.map(([, slot]) => slot).filter((slot) => slot !== NONE);
  const last = known.at(-1);
  if (rules.hasMore && last !== undefined && rules.editOf(index.key(last))?.justPlaced) return false;
  let at = 0;
  return known.every((slot) => (at = kids.indexOf(slot, at)) >= 0);
}

/** Gives a level the answer's order. A node that the answer cannot know of stays in front of the one that it precedes. */
function replaceLevel(index: TreeIndex, { parent, nodes }: Level, taken: Taken[], rules: MergeRules): Key[] {
  const given = new Map(taken.map(([node, slot]) => [slot, node]));
  const inFront = new Map<number, number[]>();
  const kept = new Set<number>();
  const later: number[] = [];
  let waiting: number[] = [];
  const kids = parent === NONE ? NO_KIDS : index.kids(parent);
  const mayBeOld = rules.kind === 'reload' && !agreesOnPlaces(index, kids, taken, rules);
  for (const slot of kids) {
    const key = index.key(slot);
    const edit = rules.editOf(key);
    const isAnswered = given.has(slot) && !(mayBeOld && edit?.justPlaced);
    if (isAnswered) {
      inFront.set(slot, waiting);
      waiting = [];
    } else if (rules.kind === 'first' || edit || rules.unplaced.has(String(key))) {
      // A node that was here before the request, and is not in the pages so far, is in a later one.
      const isLater = parent === rules.firstPageOf || rules.unplaced.has(String(key));
      waiting.push(slot);
      if (isLater && !edit?.justPlaced) for (const each of waiting.splice(0)) later.push(each);
      kept.add(slot);
    }
  }
  const add = (slot: number): unknown => nodes.push(given.get(slot) ?? index.node(slot));
  for (const [node, slot] of taken) {
    inFront.get(slot)?.forEach(add);
    if (!kept.has(slot)) nodes.push(node);
  }
  const atEnd = [...later, ...waiting];
  atEnd.forEach(add);
  return atEnd.map((slot) => index.key(slot));
}

/** Puts a server's answer, which may be nested, under a parent, losing no edit and repeating no node. */
export function mergeLevel(before: TreeIndex, top: number, answer: readonly Node[], rules: MergeRules): Merged {
  const { kind, editOf, isStale } = rules;
  const { fields } = before;
  const more = kind === 'more';
  const levels: Level[] = [{ parent: top, key: top === ROOT ? null : before.key(top), given: answer, nodes: [] }];
  const seen = new Map<string, { level: Level; inner?: Level }>();
  const outdated: Key[] = [];
  const settled: Key[] = [];
  const clashes: Key[] = [];
  const moved: Key[] = [];
  let unplaced: Key[] | undefined;

  for (const level of levels) {
    const taken: Taken[] = [];
    for (let node of level.given) {
      const key = node?.[fields.key];
      if (!isKey(key)) {
        taken.push([node, NONE]);
        continue;
      }
      const nested = childrenOf(node, fields.children);
      const first = seen.get(String(key));
      if (first && (first.level === level || !isShared(before, key))) {
        // Pages of a search each repeat the ancestors of their own matches.
        if (first.level !== level) clashes.push(key);
        else if (first.inner && nested) first.inner.given = first.inner.given.concat(nested);
        continue;
      }
      const slot = knownSlot(before, level.parent, key);
      const known = slot !== NONE;
      const edit = editOf(key);
      if (known ? before.parent(slot) !== level.parent : hasLeft(edit, level.key)) {
        if (!edit?.deleted && edit?.parentKey === undefined)
          ((kind === 'reload' || isStale(key)) && !before.contains(slot, top) ? moved : clashes).push(key);
        continue;
      }
      const loaded = known && before.childrenOf(slot);
      const inner = nested && { parent: slot, key, given: nested, nodes: [] };
      if (known && (edit || more)) node = before.node(slot);
      else for (const [name, value] of Object.entries(edit?.patch ?? {})) node = withField(node, name, value);
      if (inner) levels.push(inner);
      const children = inner ? inner.nodes : !node.isLeaf && loaded;
      if (children && children !== node[fields.children]) node = withField(node, fields.children, children);
      if (inner && rules.hasNewChildren(key)) outdated.push(key);
      else if (loaded && kind === 'reload') (children === loaded ? outdated : settled).push(key);
      seen.set(String(key), { level, inner });
      taken.push([node, slot]);
    }
    const waiting = (more ? addPage : replaceLevel)(before, level, taken, rules);
    unplaced ??= waiting;
  }

  if (!moved.length) {
    const index = withChildren(before, top, levels[0].nodes);
    return {
      index: index.repeats ? withSharedChildren(index, seen.keys()) : index,
      outdated,
      settled,
      clashes,
      unplaced: unplaced ?? [],
    };
  }
  // What the server has moved here leaves its old place, and then arrives as new.
  const ids = new Set(moved.map(String));
  const rest = withLevels(before, new Set(moved.map((key) => before.parent(before.find(key)))), (_, children) =>
    children.filter((node) => !ids.has(String(node?.[fields.key]))),
  );
  return mergeLevel(rest, top === ROOT ? ROOT : rest.find(before.key(top)), answer, rules);
}
