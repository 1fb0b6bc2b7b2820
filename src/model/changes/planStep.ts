import { notUnder } from '../../data/applyToPlaces';
import { isKey } from '../../data/isKey';
import type { Step } from '../../data/steps';
import { quote, TreeError, unknownKey } from '../../data/TreeError';
import type { ChangeCause, Key, Place } from '../../data/types';
import { topmost } from '../index/subtrees';
import { MAX_NODES } from '../index/limits';
import { type Node, NONE, ROOT, type TreeIndex } from '../index/TreeIndex';
import { applyStepTo } from './apply';
import { invert } from './invert';
import { keysOf } from './keysOf';
import {
  childWithKey,
  heightOf,
  limitError,
  type Limits,
  placeAfter,
  placeAt,
  placeBefore,
  slotOfParent,
} from './place';
import { addsRepeat, liesBelow, slotTaken } from './repeats';
import { type Stayed, withNewerItems } from './returning';

export interface PlanRules {
  /** What the user's own moves and inserts must obey. */
  limits?: Limits;
  /** The data may show the change already, as after a refetch. Such steps are skipped. */
  mayBeShown?: boolean;
  /** The sibling that the place followed when the user chose it; `null` if it was the first. */
  afterKey?: Key | null;
  /** A missing `children` array means "not loaded". */
  lazy?: boolean;
  /** For an undo or a redo: the other places of its shared keys, as they were after the edit. */
  stayed?: Stayed;
}

/** A step, fitted to the data. */
export interface Planned {
  /** Missing if the step has nothing to do. */
  readonly step?: Step<Node>;
  readonly inverse: Step<Node>[];
}

export const hasOwnKey = (index: TreeIndex, slot: number): boolean => isKey(index.node(slot)[index.fields.key]);

/** The slot of a node that a change names. One with no key goes by its position, which any edit may give to another. */
export function slotToEdit(index: TreeIndex, key: Key | null): number {
  const slot = slotOfParent(index, key);
  if (slot === ROOT || hasOwnKey(index, slot)) return slot;
  throw new TreeError('invalid-key', `The node at ${quote(key)} needs a "${index.fields.key}" to be edited.`, key!);
}

/** Each key once, without descendants of the others, which a server would otherwise move out of their parent. */
function outermost(index: TreeIndex, keys: Key[], fromKey: Key | null | undefined): Key[] {
  const items = new Set(keys.map((key) => slotToEdit(index, key)));
  const slots = keys.map((key) => slotTaken(index, key, fromKey));
  if (slots.includes(NONE)) throw notUnder(keys[slots.indexOf(NONE)], fromKey ?? null);
  const tops = new Set(topmost(index, slots));
  return keys.filter((_, i) => tops.delete(slots[i]) && (fromKey !== undefined || !liesBelow(index, slots[i], items)));
}

/** Under `sharedKeys`, new nodes may give further places to keys that the tree has. */
function withSharing(index: TreeIndex, step: Step<Node>, { stayed }: PlanRules): Step<Node> {
  const { fields } = index;
  if (!fields.sharedKeys || (step.type !== 'insert' && step.type !== 'update')) return step;
  if (!addsRepeat(index, step.type === 'insert' ? step.nodes : step.patch[fields.children])) return step;
  if (step.type === 'update' || !stayed) return { ...step, shared: true };
  return { ...step, shared: true, nodes: withNewerItems(index, step.nodes, stayed) };
}

/** Are these keys all children of a parent? */
const areUnder = (index: TreeIndex, keys: readonly Key[], parentKey: Key | null): boolean =>
  keys.every((key) => slotTaken(index, key, parentKey) !== NONE);

/** Finds the gap that was meant, by the sibling after it or else the one before. */
function refit(index: TreeIndex, step: Step<Node> & Place, moving: number[], { afterKey }: PlanRules): Place {
  const parent = slotOfParent(index, step.parentKey);
  const before = childWithKey(index, parent, step.beforeKey);
  if (before !== NONE && !hasOwnKey(index, before)) return placeAt(index, parent, step.index, moving);
  if (before !== NONE || step.beforeKey === null) return placeBefore(index, parent, before, moving);
  const after = childWithKey(index, parent, afterKey);
  if (after !== NONE) return placeAfter(index, after, moving);
  if (afterKey != null && step.type === 'move') {
    const [key] = step.keys;
    throw new TreeError('invalid-change', `The place where ${quote(key)} was to go is no longer there.`, key);
  }
  return placeAt(index, parent, afterKey === null ? 0 : step.index, moving);
}

/** The step for this data, or `undefined` if it has nothing left to do. */
function fit(index: TreeIndex, given: Step<Node>, rules: PlanRules): Step<Node> | undefined {
  const { fields } = index;
  const mayHaveMoved = given.type === 'move' && given.fromKey !== undefined && rules.mayBeShown;
  if (mayHaveMoved && !areUnder(index, given.keys, given.fromKey!) && areUnder(index, given.keys, given.parentKey))
    return undefined;
  const step =
    given.type === 'move'
      ? { ...given, keys: outermost(index, given.keys, given.fromKey) }
      : withSharing(index, given, rules);
  if (step.type === 'delete') {
    const keys = outermost(
      index,
      step.keys.filter((key) => slotTaken(index, key, step.fromKey) !== NONE),
      step.fromKey,
    );
    if (!keys.length && step.keys.length && !rules.mayBeShown)
      throw step.fromKey === undefined ? unknownKey(step.keys[0]) : notUnder(step.keys[0], step.fromKey);
    return keys.length ? { ...step, keys } : undefined;
  }
  if (step.type === 'rename' || step.type === 'update') {
    const slot = slotToEdit(index, step.key);
    const patch: Node = step.type === 'rename' ? { [fields.title]: step.title } : step.patch;
    // An undo removes the array that its edit made, but never children that have come since.
    const tidies =
      (step.cause === 'undo' || step.cause === 'redo') && fields.children in patch && !patch[fields.children];
    if (tidies && index.hasKids(slot)) return undefined;
    const hasIt = (place: number): boolean =>
      Object.keys(patch).every((name) => index.node(place)[name] === patch[name]);
    return index.places(slot).every(hasIt) ? undefined : step;
  }

  const parent = slotToEdit(index, step.parentKey);
  const moving = step.type === 'move' ? step.keys.map((key) => slotTaken(index, key, step.fromKey)) : [];
  const nodes = step.type === 'move' ? moving.map((slot) => index.node(slot)) : step.nodes;
  if (step.type === 'insert') {
    const keys = nodes.map((node) => node?.[fields.key]);
    if (!keys.every(isKey)) throw new TreeError('invalid-key', `A new node has no "${fields.key}".`);
    const isThere = (key: Key): boolean => slotTaken(index, key, step.shared ? step.parentKey : undefined) !== NONE;
    if (rules.mayBeShown && keys.every(isThere)) return undefined;
  }
  const reorders = step.type === 'move' && moving.every((slot) => index.parent(slot) === parent);
  const error =
    !reorders && rules.limits && limitError(index, parent, () => heightOf(nodes, fields.children), rules.limits);
  if (error) throw error;
  return { ...step, ...refit(index, step, moving, rules) };
}

/** An index leaves out the levels that pass the limit, so an edit that adds too many nodes would hide others. */
function checkSize(before: TreeIndex, after: TreeIndex, step: Step<Node>): void {
  if (after.table === before.table) return;
  after.advance(Infinity);
  const isPast = ({ problems }: TreeIndex): boolean => problems.some(({ code }) => code === 'limit');
  if (!isPast(after) || isPast(before)) return;
  const [key] = keysOf(step, after.fields.key);
  throw new TreeError('limit', `With ${quote(key)} the tree would have more than ${MAX_NODES} nodes.`, key);
}

/** Fits a step to the data and applies it. `back` is the cause of its inverse. Throws a `TreeError` if it cannot be done. */
export function planStep(
  before: TreeIndex,
  given: Step<Node>,
  rules: PlanRules,
  back: ChangeCause,
): Planned & { after: TreeIndex } {
  const step = fit(before, given, rules);
  const after = step ? applyStepTo(before, step) : before;
  if (!step || after === before) return { after, inverse: [] };
  if (step.type === 'insert' || (step.type === 'update' && step.patch[before.fields.children]))
    checkSize(before, after, step);
  return { after, step, inverse: invert(before, step, back, !rules.lazy) };
}
