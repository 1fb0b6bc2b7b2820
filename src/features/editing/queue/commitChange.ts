import { type Data, editedIndex, type Source } from '../../../core/state/data';
import type { Props } from '../../../core/state/props';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { type Step, stepsOf } from '../../../data/steps';
import { TreeError } from '../../../data/TreeError';
import type { Change, Key } from '../../../data/types';
import { deletedKeys, keysOf } from '../../../model/changes/keysOf';
import type { Plan } from '../../../model/changes/plan';
import { slotTaken } from '../../../model/changes/repeats';
import { type Node, NONE, ROOT, type TreeIndex } from '../../../model/index/TreeIndex';
import { withLoader } from '../../loading/loading';
import { finderOf } from '../../paths/usePaths';
import { keepingVisible } from '../../search/changeSearch';
import { edited, type Origin, withOutdated, withPartial } from '../server/editSource';
import { resultsDeletedWith } from '../server/flatResults';
import { Follower } from '../server/Follower';
import { NewFolders } from '../server/NewFolders';
import { LastReport } from './LastReport';
import { withReported } from './reported';

/** Do the rows show a change that has been made? An app that holds the data may store it late. */
export const isShown = ({ data }: Snapshot, change: Change<Node>): boolean =>
  !data.reported.some((each) => each.change === change);

/** A source that the change was not planned on may not show how the nodes nest, so a step can be impossible there. */
export function asFarAsItFits(source: Source, steps: readonly Step<Node>[], origin: Origin): Source {
  const follower = new Follower(source, steps.length, origin);
  for (const step of steps) {
    try {
      follower.take(step);
    } catch (error) {
      if (!(error instanceof TreeError)) throw error;
    }
  }
  return follower.source;
}

/**
 * What the results take of a step of the server's. Only the user's own edits add to them, and the server alone can tell
 * where it now shows a moved result. Until it has, that leaves its old folder, or it would be deleted and restored with it.
 */
function forResults(index: TreeIndex, step: Step<Node>): Step<Node>[] {
  if (step.type !== 'move') return step.type === 'insert' ? [] : [step];
  const parent = step.parentKey === null ? ROOT : index.find(step.parentKey);
  const keys = step.keys.filter((key) => {
    const slot = slotTaken(index, key, step.fromKey);
    return slot !== NONE && index.parent(slot) !== ROOT && index.parent(slot) !== parent;
  });
  const parentKey = parent > ROOT && index.childrenOf(parent) ? step.parentKey : null;
  return keys.length ? [{ ...step, keys, parentKey, beforeKey: null, index: Infinity }] : [];
}

/** The results of a server search after a change that was made in the loaded tree. */
export function inResults(results: Source, steps: readonly Step<Node>[], origin: Origin): Source {
  const isResult = (key: Key): boolean => results.index.find(key) !== NONE;
  const shown = origin.remote ? steps.flatMap((step) => forResults(results.index, step)) : steps;
  const { index } = asFarAsItFits(results, shown, origin);
  const moved = origin.remote && steps.some((step) => step.type === 'move' && step.keys.some(isResult));
  // A flat result goes back to a folder that the results lack, and only the server can tell whether it matches.
  const isBackUnseen = (step: Step<Node>): boolean =>
    step.type === 'insert' &&
    (step.cause === 'undo' || step.cause === 'redo') &&
    keysOf(step, index.fields.key).some((key) => index.find(key) === NONE);
  return withOutdated(
    edited(
      results,
      index,
      shown.filter((step) => !('parentKey' in step)),
      origin,
    ),
    moved || shown.some(isBackUnseen) ? [null] : [],
  );
}

/** The results without those that a deleted folder held, which a flat list does not show in it. */
function withoutDeleted(results: Source, before: Data, change: Change<Node>, origin: Origin): Source {
  const { gone, isUnsure } = resultsDeletedWith(before, results.index, deletedKeys(change));
  const rest = gone.length ? inResults(results, [{ type: 'delete', cause: 'edit', keys: gone }], origin) : results;
  return withOutdated(rest, isUnsure ? [null] : []);
}

/** The picked nodes after a step. One that goes to a parent that they lack stays known, but without a path. */
function inPicked(index: TreeIndex, given: Step<Node>, origin: Origin): TreeIndex {
  if (given.type === 'insert') return index;
  const isAway = given.type === 'move' && given.parentKey !== null && index.find(given.parentKey) === NONE;
  const step = isAway ? { ...given, parentKey: null, beforeKey: null } : given;
  return asFarAsItFits({ index, pages: new Map() }, [step], origin).index;
}

/**
 * The data after a change, given the loaded tree or the server's results as they are then. `partial` names the inserted
 * folders that lack some of their children.
 */
export function dataAfter(
  data: Data,
  change: Change<Node>,
  origin: Origin,
  made: { main: Source } | { results: Source },
  partial: readonly Key[] = [],
): Data {
  const steps = stepsOf(change);
  const main = withPartial('main' in made ? made.main : asFarAsItFits(data.main, steps, origin), partial);
  if (data.owner === 'app')
    return { ...data, reported: withReported(data.reported, { index: main.index, roots: main.index.roots, change }) };
  const results = data.results && {
    ...data.results,
    ...withoutDeleted('results' in made ? made.results : inResults(data.results, steps, origin), data, change, origin),
  };
  const picked = data.picked && steps.reduce((index, step) => inPicked(index, step, origin), data.picked);
  return { ...data, main, results, picked };
}

/** The data after a change of the user's. */
export function dataAfterPlan(
  { data }: Snapshot,
  { before, after, change }: Plan,
  since: number,
  partial: readonly Key[],
): Data {
  const origin = { remote: false, since };
  const name = before === data.results?.index ? 'results' : 'main';
  const source = data[name] as Source;
  const made = data.owner === 'server' ? edited(source, after, stepsOf(change), origin) : { ...source, index: after };
  return dataAfter(
    data,
    change,
    origin,
    name === 'main' ? { main: made } : { results: made },
    data.owner === 'server' ? partial : [],
  );
}

/**
 * Puts a change into the data. Every change comes through here, except those that a `Burst` gathers. `patch` goes into
 * the same update. Throws what `onTreeDataChange` throws; an app that holds the data then has not got the change, and
 * no later one builds on it.
 */
export function commitChange(
  store: Store,
  data: Data,
  change: Change<Node>,
  remote: boolean,
  patch?: Partial<Snapshot>,
): void {
  const { props, search, data: before, changeCount = 0 } = store.state;
  void withLoader(store, (loader) => loader.noteEdit(stepsOf(change), remote));
  store.part(NewFolders).note(change, editedIndex(before), editedIndex(data));
  const kept = search && !remote && keepingVisible(store.state, keysOf(change, data.main.index.fields.key));
  store.setData(data, { ...patch, ...kept, changeCount: changeCount + 1 });
  finderOf(store)?.noteEdit(stepsOf(change), editedIndex(before));
  if (remote && editedIndex(data) === editedIndex(before) && data.results?.index === before.results?.index) return;
  tellApp(store, props, editedIndex(data).roots, change, remote);
}

/** Calls `onTreeDataChange`. If that throws, an app that holds the data has not got the change. */
export function tellApp(
  store: Store,
  props: Props,
  roots: readonly Node[],
  change: Change<Node>,
  remote: boolean,
): void {
  store.part(LastReport).isEmpty = !roots.length;
  try {
    props.onTreeDataChange?.(roots as Node[], change, { remote });
  } catch (error) {
    const now = store.state.data;
    store.setData({ ...now, reported: now.reported.filter((each) => each.change !== change) });
    throw error;
  }
}
