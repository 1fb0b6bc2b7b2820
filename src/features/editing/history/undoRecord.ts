// What an edit left behind, so that its undo can tell whether someone else has changed that since.
import { sameValue } from '../../../data/sameValue';
import { type Step, stepsOf } from '../../../data/steps';
import { quote, TreeError } from '../../../data/TreeError';
import type { Change, Key } from '../../../data/types';
import { keysOf } from '../../../model/changes/keysOf';
import { childWithKey, keyOfParent } from '../../../model/changes/place';
import { hasOwnKey } from '../../../model/changes/planStep';
import { withKeys } from '../../../model/changes/renameKeys';
import { slotTaken } from '../../../model/changes/repeats';
import { type Stayed, stayedIn } from '../../../model/changes/returning';
import { sameKey } from '../../../model/index/KeyTable';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { walk } from '../../../model/index/walk';

/** A node's parent and its two neighbours. */
type Position = readonly [parent: Key | null, previous?: Key, next?: Key];

export interface UndoRecord {
  readonly change: Change<Node>;
  /** The folders that `change` inserts without all of their children. */
  readonly partial: readonly Key[];
  /** A node that `change` puts at the top level only because its real parent was not known. */
  readonly unknownParent?: Key;
  /** The nodes that `change` deletes, with their descendants. */
  readonly deleted: Map<string, Node>;
  /** The nodes that someone else has put below the deleted ones, and that were not loaded. */
  readonly unseen: Set<Key>;
  /** The deleted nodes whose children were still to be loaded. */
  readonly unloaded: Set<string>;
  /** The fields that `change` overwrites, by the key of their node. */
  readonly overwritten: ReadonlyMap<string, Node>;
  /** The nodes that `change` moves. */
  readonly moved: ReadonlyMap<string, Position>;
  /** The other places of the shared keys that `change` inserts. */
  readonly stayed: Stayed;
}

/** Visits the nodes that a change deletes, and their descendants. `visit` returns `false` to skip a subtree. */
function walkDeleted(
  index: TreeIndex,
  change: Change<Node>,
  visit: (slot: number, id: string) => boolean | void,
): void {
  const visitKeyed = (slot: number): boolean | void =>
    hasOwnKey(index, slot) ? visit(slot, String(index.key(slot))) : true;
  const tops = stepsOf(change).flatMap((step) =>
    step.type === 'delete' ? step.keys.map((key) => slotTaken(index, key, step.fromKey)) : [],
  );
  for (const top of tops) if (top !== NONE && visitKeyed(top) !== false) walk(index, top, visitKeyed);
}

function positionOf(index: TreeIndex, slot: number): Position {
  const kids = index.kids(index.parent(slot));
  const rank = index.positions.get(slot);
  const neighbour = (at: number): Key | undefined =>
    kids[rank] === slot && kids[at] && hasOwnKey(index, kids[at]) ? index.key(kids[at]) : undefined;
  return [keyOfParent(index, index.parent(slot)), neighbour(rank - 1), neighbour(rank + 1)];
}

/** `index` is the data that `change` would apply to. */
export function recordOf(
  index: TreeIndex,
  change: Change<Node>,
  partial: readonly Key[],
  unloaded: readonly Key[],
): UndoRecord {
  const deleted = new Map<string, Node>();
  const overwritten = new Map<string, Node>();
  const moved = new Map<string, Position>();
  walkDeleted(index, change, (slot, id) => void deleted.set(id, index.node(slot)));
  for (const step of stepsOf(change)) {
    for (const slot of step.type === 'move' ? step.keys.map((key) => slotTaken(index, key, step.fromKey)) : [])
      if (slot !== NONE) moved.set(String(index.key(slot)), positionOf(index, slot));
    if (!('key' in step) || index.find(step.key) === NONE) continue;
    const node = index.node(index.find(step.key));
    // The removal of an array of children is left out when its turn comes, if the array is in use.
    const names =
      step.type === 'rename'
        ? [index.fields.title]
        : Object.keys(step.patch).filter((name) => name !== index.fields.children || step.patch[name]);
    overwritten.set(String(step.key), {
      ...overwritten.get(String(step.key)),
      ...Object.fromEntries(names.map((name) => [name, node[name]])),
    });
  }
  return {
    change,
    partial,
    deleted,
    unseen: new Set(),
    unloaded: new Set(unloaded.map(String)),
    overwritten,
    moved,
    stayed: stayedIn(index, change),
  };
}

/** The folder that a step puts nodes into and its known ancestors, and those of the nodes that the tree does not have there. */
function arrivalOf(step: Step<Node>, loaded: TreeIndex, results = loaded): { folders: string[]; missing: Key[] } {
  if (!('parentKey' in step) || step.parentKey === null) return { folders: [], missing: [] };
  const index = loaded.find(step.parentKey) === NONE ? results : loaded;
  const parent = index.find(step.parentKey);
  const isMissing = (key: Key): boolean =>
    index === loaded ? index.find(key) === NONE : childWithKey(index, parent, key) === NONE;
  return {
    folders: [step.parentKey, ...index.path(parent).map((slot) => index.key(slot))].map(String),
    missing: keysOf(step, index.fields.key).filter(isMissing),
  };
}

/**
 * Notes someone else's change in some records, where comparing the data later would miss it. `index` is the loaded tree
 * with that change. A folder that it lacks may be among the `results` of a server's search.
 */
export function noteForeign(
  records: readonly UndoRecord[],
  change: Change<Node>,
  index: TreeIndex,
  results?: TreeIndex,
): void {
  for (const step of stepsOf(change)) {
    const { folders, missing } = arrivalOf(step, index, results);
    for (const { deleted, unloaded, unseen } of records) {
      // From now on, a node that is loaded in one of these folders may be someone else's.
      for (const id of folders) unloaded.delete(id);
      if (folders.some((id) => deleted.has(id))) {
        for (const key of missing) if (!deleted.has(String(key))) unseen.add(key);
      } else if ('keys' in step) for (const key of step.keys) unseen.delete(key);
      const was = step.type === 'update' && deleted.get(String(step.key));
      if (!was) continue;
      const added = Object.keys(step.patch).map((name) => [name, undefined]);
      deleted.set(String(step.key), { ...Object.fromEntries(added), ...was });
    }
  }
}

/** The record after a further change of the user's own, from `before` to `after`. What others have changed stays theirs. */
export function withOwnChange(record: UndoRecord, before: TreeIndex, after: TreeIndex): UndoRecord {
  const [was, is] = [before, after].map((index) => recordOf(index, record.change, [], []).deleted);
  const deleted = new Map(record.deleted);
  for (const id of was.keys()) if (!is.has(id)) deleted.delete(id);
  for (const [id, node] of is) {
    const old = was.get(id);
    if (!old) deleted.set(id, node);
    else if (old !== node && deleted.has(id)) {
      const changed = Object.keys({ ...old, ...node }).filter((name) => old[name] !== node[name]);
      deleted.set(id, { ...deleted.get(id), ...Object.fromEntries(changed.map((name) => [name, node[name]])) });
    }
  }
  return { ...record, deleted };
}

/** Has a node left its position? If its neighbours have changed places instead, it has not. */
function hasMoved(index: TreeIndex, slot: number, [parentKey, previous, next]: Position): boolean {
  const parent = index.parent(slot);
  if (!sameKey(keyOfParent(index, parent), parentKey)) return true;
  const rankOf = (key: Key | undefined, otherwise: number): number => {
    const sibling = key === undefined ? NONE : index.find(key);
    return sibling !== NONE && index.parent(sibling) === parent ? index.positions.get(sibling) : otherwise;
  };
  const [low, high, rank] = [rankOf(previous, -1), rankOf(next, Infinity), index.positions.get(slot)];
  return low < high && (rank < low || rank > high);
}

/** Has a node other values in these fields? */
function differs(index: TreeIndex, slot: number, fields: Node, skipped?: string): boolean {
  return Object.keys(fields).some(
    (name) => name !== index.fields.key && name !== skipped && !sameValue(fields[name], index.node(slot)[name]),
  );
}

/**
 * Makes the test of whether a place that the record's change deletes has nothing newer than a place of its key that stays.
 * A new place must be the child of such a key, since it is someone's edit even if its node is elsewhere too.
 */
function keptElsewhere(index: TreeIndex, record: UndoRecord): (slot: number) => boolean {
  if (!index.repeats) return () => false;
  const { children } = index.fields;
  const going = new Set<number>();
  walkDeleted(index, record.change, (slot) => void going.add(slot));
  return (slot) => {
    const node = index.node(slot);
    const was = record.deleted.get(String(index.key(slot)));
    const newer = Object.keys(was ?? node).filter((name) => !was || !sameValue(was[name], node[name]));
    const fields = Object.fromEntries(newer.map((name) => [name, node[name]]));
    const parentKey = keyOfParent(index, index.parent(slot));
    const isTwin = (place: number): boolean => !!was || sameKey(keyOfParent(index, index.parent(place)), parentKey);
    return index
      .places(slot)
      .some((place) => !going.has(place) && isTwin(place) && !differs(index, place, fields, children));
  };
}

/**
 * Why the record's change would now take back someone else's edit too, if it would. With `isLocal`, the deleted nodes go to
 * no other tree, so a change to a shared key is safe in its other places.
 */
export function conflictOf(
  index: TreeIndex,
  record: UndoRecord,
  action: string,
  isLocal = false,
): TreeError | undefined {
  const isKept = isLocal ? keptElsewhere(index, record) : undefined;
  const { children } = index.fields;
  const conflict = (key: Key, what: string): TreeError =>
    new TreeError('invalid-change', `To ${action} this would ${what}.`, key);
  let found: TreeError | undefined;

  walkDeleted(index, record.change, (slot, id) => {
    const key = index.key(slot);
    const was = record.deleted.get(id);
    // Fields that the app's store has added are no edit, so only those that the node had are compared.
    if ((!was || differs(index, slot, was, children)) && !isKept?.(slot))
      found ??= conflict(
        key,
        was ? `delete ${quote(key)}, which has changed since` : `also delete ${quote(key)}, which is newer`,
      );
    return !found && !record.unloaded.has(id);
  });
  for (const key of record.unseen) found ??= conflict(key, `also delete ${quote(key)}, which is newer`);
  for (const [id, fields] of record.overwritten) {
    const slot = index.find(id);
    if (slot !== NONE && differs(index, slot, fields))
      found ??= conflict(index.key(slot), `overwrite a newer change to ${quote(index.key(slot))}`);
  }
  for (const [id, position] of record.moved) {
    const slot = index.find(id);
    if (slot !== NONE && index.places(slot).every((place) => hasMoved(index, place, position)))
      found ??= conflict(index.key(slot), `take back a newer move of ${quote(index.key(slot))}`);
  }
  return found;
}

/** The outermost nodes that the record's change would delete although they came, or were changed, after it. */
export function newerNodes(index: TreeIndex, record: UndoRecord, isLocal: boolean): Node[] {
  const nodes: Node[] = [];
  const isKept = isLocal ? keptElsewhere(index, record) : undefined;
  walkDeleted(index, record.change, (slot, id) => {
    const was = record.deleted.get(id);
    const isNewer = (!was || differs(index, slot, was, index.fields.children)) && !isKept?.(slot);
    if (isNewer) nodes.push(index.node(slot));
    return !isNewer && !record.unloaded.has(id);
  });
  return nodes;
}

/** The record with the keys that the server has given since. */
export function rekeyed(record: UndoRecord, keys: ReadonlyMap<string, Key>): UndoRecord {
  const now = <K extends Key | null | undefined>(key: K): K | Key =>
    key == null ? key : (keys.get(String(key)) ?? key);
  const byKey = <V>(map: ReadonlyMap<string, V>, change = (value: V): V => value): Map<string, V> =>
    new Map(Array.from(map, ([id, value]) => [String(now(id)), change(value)]));
  return {
    ...record,
    change: withKeys(record.change, keys),
    deleted: byKey(record.deleted),
    unloaded: new Set(Array.from(record.unloaded, (id) => String(now(id)))),
    overwritten: byKey(record.overwritten),
    stayed: byKey(record.stayed),
    moved: byKey(record.moved, ([parent, previous, next]) => [now(parent), now(previous), now(next)]),
  };
}
