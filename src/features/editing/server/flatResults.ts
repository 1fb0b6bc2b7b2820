// A server's search may give its results as a flat list. A result at the top may then really lie somewhere deeper.
import type { Data } from '../../../core/state/data';
import type { Snapshot } from '../../../core/state/Snapshot';
import { stepsOf } from '../../../data/steps';
import { quote, TreeError } from '../../../data/TreeError';
import type { Key } from '../../../data/types';
import { deletedKeys } from '../../../model/changes/keysOf';
import { childWithKey, nodeIn } from '../../../model/changes/place';
import type { Plan } from '../../../model/changes/plan';
import { NONE, ROOT, type TreeIndex } from '../../../model/index/TreeIndex';
import { statusRowId } from '../../../model/rows/rowIds';
import { unloadedFolders } from '../../loading/loader/pages';

const isAtTop = (index: TreeIndex, key: Key): boolean => childWithKey(index, ROOT, key) !== NONE;

/** Does a plan see this node at the top of the results, although the loaded tree shows that it lies deeper? */
function liesDeeper({ main, results }: Data, { before }: Plan, key: Key): boolean {
  const isTopWhole = (main.pages.get(statusRowId(null))?.status ?? 'done') === 'done';
  return before === results?.index && isTopWhole && isAtTop(before, key) && !isAtTop(main.index, key);
}

/** One of these results that may lie in another of them. An undo would bring it back twice: in there, and beside that. */
function mayBeInAnother({ main, results }: Data, { before }: Plan, keys: readonly Key[]): Key | undefined {
  if (before !== results?.index) return undefined;
  const folders = keys.filter((key) => before.find(key) !== NONE && !before.node(before.find(key)).isLeaf);
  return keys.find((key) => isAtTop(before, key) && !isAtTop(main.index, key) && folders.some((each) => each !== key));
}

/** A result that a plan moves or deletes while its real parent is not known, so that an undo could not put it back. */
export const withUnknownParent = (data: Data, plan: Plan): Key | undefined =>
  stepsOf(plan.change)
    .flatMap((step) => ('keys' in step ? step.keys : []))
    .find((key) => liesDeeper(data, plan, key)) ?? mayBeInAnother(data, plan, deletedKeys(plan.change));

/** May a result lie in another node, although the results do not show it there? */
function mayLieIn(state: Snapshot, plan: Plan, key: Key, folder: Key): boolean {
  const { before } = plan;
  const { index } = state.data.main;
  if ([key, folder].some((each) => before.find(each) === NONE) || before.node(before.find(folder)).isLeaf) return false;
  const top = before.key(before.path(before.find(key))[0]);
  const isUnplaced = before === state.data.results?.index && isAtTop(before, key) && !isAtTop(index, key);
  if (!isUnplaced && !liesDeeper(state.data, plan, top)) return false;
  if (index.find(top) !== NONE) return index.contains(index.find(folder), index.find(top));
  return index.find(folder) === NONE || unloadedFolders(state, index, [folder]).length > 0;
}

/**
 * What the delete of some keys means for the results. `gone` are those that the loaded tree shows in a deleted folder.
 * `isUnsure` says that others, whose place is not known, may have gone with one too.
 */
export function resultsDeletedWith(
  before: Data,
  results: TreeIndex,
  keys: readonly Key[],
): { gone: Key[]; isUnsure: boolean } {
  const main = before.main.index;
  const isLeaf = (key: Key): boolean =>
    [main, before.results?.index ?? results].some((index) => nodeIn(index, key)?.isLeaf);
  const folders = new Set(keys.filter((key) => !isLeaf(key)).map((key) => main.find(key)));
  const tops = folders.size ? results.kids(ROOT).map((slot) => results.key(slot)) : [];
  return {
    gone: tops.filter((key) => main.path(main.find(key)).some((slot) => folders.has(slot))),
    isUnsure: folders.size > 0 && (!tops.length || tops.some((key) => main.find(key) === NONE)),
  };
}

/** May this result have gone with a folder, which the search that is under way will tell? */
function mayBeGone({ main, results }: Data, { before }: Plan, key: Key): boolean {
  if (before !== results?.index || before.find(key) === NONE || !results.pages.get(statusRowId(null))?.stale)
    return false;
  return main.index.find(before.key(before.path(before.find(key))[0])) === NONE;
}

/**
 * Throws if a plan puts nodes in front of a result whose real parent is not known, puts them into a result that may be
 * gone, or moves a folder into a result that may lie in that folder.
 */
export function checkPlaceAmongResults(state: Snapshot, plan: Plan): void {
  for (const step of state.data.results ? stepsOf(plan.change) : []) {
    if (!('parentKey' in step)) continue;
    const { parentKey, beforeKey } = step;
    if (beforeKey != null && liesDeeper(state.data, plan, beforeKey)) {
      const message = `Nothing can be put beside ${quote(beforeKey)}: its parent is not known.`;
      throw new TreeError('invalid-change', message, beforeKey);
    }
    if (parentKey !== null && mayBeGone(state.data, plan, parentKey)) {
      const message = `Nothing can be put into ${quote(parentKey)} until the results have been loaded again.`;
      throw new TreeError('invalid-change', message, parentKey);
    }
    if (step.type !== 'move' || parentKey === null) continue;
    const folder = step.keys.find((key) => mayLieIn(state, plan, parentKey, key));
    if (folder !== undefined) {
      const message = `${quote(folder)} cannot go into ${quote(parentKey)}, which may lie in it. End the search first.`;
      throw new TreeError('invalid-change', message, folder);
    }
  }
}
