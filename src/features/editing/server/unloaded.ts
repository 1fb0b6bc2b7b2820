// Edits that would lose the nodes that a lazy tree has not loaded.
import { knownNode } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { quote, TreeError } from '../../../data/TreeError';
import type { Key } from '../../../data/types';
import { NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { unloadedFolders } from '../../loading/loader/pages';
import { withLoader } from '../../loading/loading';
import { baseFor } from '../queue/baseFor';
import type { Task } from '../queue/task';
import { NewFolders } from './NewFolders';

/** The most requests that are made to load the nodes of one move or copy between trees. */
const MAX_REQUESTS = 1000;

/** The most requests that are made to find the checked keys in the folders of one delete. */
const MAX_SEARCHES = 100;

/** The folders, among these nodes and below them, that have children on the server which `index` lacks. */
export function unloadedIn(store: Store, index: TreeIndex, keys: readonly Key[]): Key[] {
  return unloadedFolders(store.state, index, keys).filter((key) => !store.part(NewFolders).isWhole(index, key));
}

export const firstUnloaded = (store: Store, keys: readonly Key[]): Key | undefined =>
  unloadedIn(store, baseFor(store.state, keys), keys)[0];

/**
 * Loads the folders that are to be deleted, if some checked keys have no known node. Those nodes may lie in the folders,
 * and nobody could uncheck them after the delete.
 */
export function* findChecked(store: Store, keys: readonly Key[]): Task {
  const { props, data, checks, paths } = store.state;
  if (!props.loadChildren || !props.checkable || data.results || firstUnloaded(store, keys) === undefined) return;
  const deleted = new Set(keys.map(String));
  const needsNoLoad = (key: Key): boolean => {
    if (data.main.index.find(key) !== NONE || paths.unknown.has(String(key))) return true;
    const { index } = paths;
    if (!index || index.find(key) === NONE) return !!knownNode(store.state, key);
    // An undo gives their checks back only to the nodes that were loaded.
    return (
      paths.placed.has(String(key)) && !index.path(index.find(key)).some((at) => deleted.has(String(index.key(at))))
    );
  };
  if (checks.value.list.keys().every(needsNoLoad)) return;
  yield withLoader(store, (loader) => loader.loadBelow(keys, MAX_SEARCHES));
}

/** Loads all that is below some nodes, before they go to another tree. Throws if that cannot be done. */
export function* loadWhole(store: Store, keys: readonly Key[]): Task {
  if (firstUnloaded(store, keys) === undefined) return;
  const { loadChildren } = store.props;
  const outcome = loadChildren && (yield withLoader(store, (loader) => loader.loadBelow(keys, MAX_REQUESTS)));
  const key = firstUnloaded(store, keys);
  if (key === undefined) return;
  const refusal = (code: TreeError['code'], why: string): TreeError =>
    new TreeError(code, `${quote(key)} cannot go to another tree, since ${why}.`, key);
  if (outcome === 'limit')
    throw refusal('limit', `loading all that goes along would take more than ${MAX_REQUESTS} requests`);
  if (store.state.data.results) throw refusal('invalid-change', 'not all of it is loaded. End the search first');
  throw loadChildren
    ? refusal('load-failed', 'its children could not be loaded')
    : refusal('invalid-change', 'it is not loaded. Open it first');
}
