import { knownIndexes, stopsChecks } from '../../../core/state/queries';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import type { Key } from '../../../data/types';
import type { KeyList } from '../../../model/index/KeyList';
import { NONE, ROOT, type TreeIndex } from '../../../model/index/TreeIndex';
import { unloadedFolders } from '../../loading/loader/pages';
import { loaderOf } from '../../loading/loading';
import type { Checks } from '../Checks';
import type { Unchecked } from '../state';

/** The most requests that are made to find the checked keys in the folders of one uncheck. */
const MAX_REQUESTS = 100;

interface Search {
  readonly controller: AbortController;
  /** How many of its folders were in the loaded tree when it ended. It starts again when more of them are. */
  foldersAtEnd?: number;
}

/** A key, followed by those of its known ancestors that a check passes up to. */
function keyAndAncestors(state: Snapshot, key: Key): string[] {
  // A server's results may be flat, so they are asked after the loaded tree and the paths.
  const indexes = [state.data.main.index, state.paths.index, ...knownIndexes(state)].filter((each) => !!each);
  const keys = new Set([String(key)]);
  for (const at of keys) {
    const index = indexes.find((each) => each.find(at) !== NONE);
    if (!index) continue;
    for (const slot of index.places(index.find(at))) {
      const parent = index.parent(slot);
      if (parent !== ROOT && ![slot, parent].some((each) => stopsChecks(state.props, index, each)))
        keys.add(String(index.key(parent)));
    }
  }
  return [...keys];
}

/**
 * Makes an uncheck reach the checked keys that the rows lack. Where a key's place is known, from the loaded tree,
 * `loadPaths` or a server search, that happens at once. Otherwise the folder is noted in `state.unchecked` and
 * loaded, and the keys that arrive in it are unchecked then.
 */
export class UnloadedChecks {
  private readonly store: Store;
  /** The loads that look for keys, by the `folders` of an entry of `state.unchecked`. */
  private readonly searches = new Map<Key[], Search>();
  /** The nodes as they were at an uncheck, by the same `folders`. A restored entry has none. */
  private readonly nodesThen = new WeakMap<Key[], TreeIndex>();
  private reported: KeyList | undefined;
  private last: Snapshot | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  /** The slots that are still checked in `next` although they lie above or below the unchecked `slots`. */
  relatives(slots: readonly number[], next: Checks): Set<number> {
    const { state } = this.store;
    const { index, data, paths } = state;
    const name = (slot: number): string => String(index.key(slot));
    const unloaded = Array.from(next.list.slots.filter((slot) => !!data.results || !index.has(slot)));
    // The checks have not been passed up from a key that the rows lack.
    const holders = slots
      .flatMap((slot) => (index.has(slot) ? [] : keyAndAncestors(state, name(slot))))
      .map((key) => index.table.find(key))
      .filter((slot) => next.isChecked(slot));
    if (!unloaded.length) return new Set(holders);
    const cleared = new Set(slots.map(name));
    const above = new Set(slots.flatMap((slot) => keyAndAncestors(state, name(slot))));
    const related = new Set(
      unloaded.filter(
        (slot) => above.has(name(slot)) || keyAndAncestors(state, name(slot)).some((key) => cleared.has(key)),
      ),
    );
    for (const slot of holders) related.add(slot);
    const mayLieAnywhere = (key: string): boolean =>
      data.main.index.find(key) === NONE && !paths.placed.has(key) && !paths.unknown.has(key);
    const keys = unloaded.filter((slot) => !related.has(slot) && mayLieAnywhere(name(slot)));
    const folders = [...cleared].filter((key) => unloadedFolders(state, index, [key]).length);
    if (keys.length && folders.length) {
      const unseen = folders.filter((key) => data.main.index.find(key) === NONE);
      const ancestors = [...new Set(unseen.flatMap((key) => index.path(index.find(key)).slice(0, -1).map(name)))];
      const entry = { folders, keys: keys.map((slot) => index.key(slot)), ...(unseen.length > 0 && { ancestors }) };
      this.nodesThen.set(folders, data.results ? data.main.index : index);
      this.store.update({ unchecked: [...state.unchecked, entry] });
    }
    return related;
  }

  /**
   * Notes the keys that `onCheck` reports. A key is no longer to be unchecked when its node arrives if it is in
   * `checkedAnew`, or if its folders are checked again. Without that list the checks were replaced as a whole, and all
   * of `state.unchecked` is dropped.
   */
  noteReport(report: KeyList, next: Checks, checkedAnew?: readonly number[]): void {
    this.reported = report;
    if (!this.store.state.unchecked.length) return;
    const anew = new Set(checkedAnew?.map((slot) => String(report.table.keys[slot])));
    const isChecked = (folder: Key): boolean => next.isChecked(report.table.find(folder));
    const outdated = new Set(this.store.state.unchecked.filter(({ folders }) => anew.size && folders.every(isChecked)));
    this.keepKeys((key, entry) => !!checkedAnew && !anew.has(String(key)) && !outdated.has(entry));
  }

  /** Called after each change of the nodes or the checks. Gives the slots that arrived under an unchecked folder. */
  review(): number[] {
    const { state } = this.store;
    const { index, data, checks, paths } = state;
    const before = this.last;
    this.last = state;
    const arrived: number[] = [];
    // Keys that the app has set by itself are not the ones that the user meant to clear.
    const setByApp = state.unchecked.length && checks.prop && !this.reported?.equals(checks.source?.keys() ?? []);
    // A checked ancestor that is not waiting for an uncheck itself has been checked since, whether or not it is loaded.
    const waiting = new Set(state.unchecked.flatMap(({ keys }) => keys.map(String)));
    const wasChecked = (key: string): boolean =>
      !!before?.checks.value.isChecked((waiting.has(key) ? before.index : before.index.table).find(key));
    const isWhole = (folders: Key[]): boolean =>
      folders.every((key) => data.main.index.find(key) !== NONE) &&
      !unloadedFolders(state, data.main.index, folders).length;
    const whole = new Set(state.unchecked.map(({ folders }) => folders).filter(isWhole));
    this.keepKeys((key, { folders }) => {
      if (setByApp || !checks.value.isChecked(index.table.find(key))) return false;
      const isPlaced = paths.placed.has(String(key));
      // A key that a folder does not hold once it is loaded whole lies elsewhere.
      if (!isPlaced && index.find(key) === NONE)
        return !paths.unknown.has(String(key)) && !(whole.has(folders) && data.main.index.find(key) === NONE);
      const ancestors = keyAndAncestors(state, key).slice(1);
      const inside = this.liesIn(folders, ancestors);
      if (!inside || ancestors.some(wasChecked)) return !inside && !isPlaced && !!data.results;
      arrived.push(index.table.find(key));
      // It is noted until it is unchecked, so that `maxChecked` can tell this from a new uncheck.
      return true;
    });
    this.loadFolders();
    return arrived;
  }

  dispose(): void {
    for (const { controller } of this.searches.values()) controller.abort();
  }

  /** Does a node with these ancestors lie in one of the folders, and not in a node that has been moved there since? */
  private liesIn(folders: Key[], ancestors: readonly string[]): boolean {
    const isFolder = (key: Key): boolean => folders.some((folder) => String(folder) === String(key));
    const depth = ancestors.findIndex(isFolder);
    const then = this.nodesThen.get(folders);
    const wasOutside = (key: string): boolean =>
      !!then && then.find(key) !== NONE && !then.path(then.find(key)).some((slot) => isFolder(then.key(slot)));
    // With repeated keys, the ancestors are those of all places.
    return depth >= 0 && (!!then?.repeats || !ancestors.slice(0, depth).some(wasOutside));
  }

  private keepKeys(test: (key: Key, entry: Unchecked) => boolean): void {
    const { unchecked } = this.store.state;
    const kept = unchecked.map((entry) => ({ ...entry, keys: entry.keys.filter((key) => test(key, entry)) }));
    if (kept.some(({ keys }, i) => keys.length < unchecked[i].keys.length))
      this.store.update({ unchecked: kept.filter(({ keys }) => keys.length) });
  }

  /** Loads each noted folder once it is there, for as long as some of its keys are missing. */
  private loadFolders(): void {
    const { store, searches } = this;
    const { unchecked, data } = store.state;
    const wanted = data.results ? [] : unchecked;
    const countLoaded = (keys: Key[]): number =>
      keys.filter((key) => store.state.data.main.index.find(key) !== NONE).length;
    for (const [folders, { controller, foldersAtEnd = Infinity }] of searches) {
      const goesOn = wanted.some((entry) => entry.folders === folders) && countLoaded(folders) <= foldersAtEnd;
      if (!goesOn && searches.delete(folders)) controller.abort();
    }
    for (const { folders, ancestors } of wanted) {
      if (searches.has(folders) || !(ancestors || countLoaded(folders))) continue;
      const search: Search = { controller: new AbortController() };
      const loading = loaderOf(store)?.loadBelow(folders, MAX_REQUESTS, search.controller.signal, ancestors);
      if (loading) searches.set(folders, search);
      void loading?.then(() => (search.foldersAtEnd = countLoaded(folders)));
    }
  }
}
