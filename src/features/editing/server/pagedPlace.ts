// In a level with pages left, the sibling after the last loaded row is not known. A place there is left without a
// `beforeKey`, since `null` would mean the end of the whole level, and the next page is loaded before the edit is made.
import { type Data, isUnloaded } from '../../../core/state/data';
import type { Store } from '../../../core/Store';
import { type Step, stepsOf } from '../../../data/steps';
import { quote, TreeError } from '../../../data/TreeError';
import type { Change, Key, Place } from '../../../data/types';
import { childWithKey } from '../../../model/changes/place';
import { sameKey } from '../../../model/index/KeyTable';
import { type Node, NONE, ROOT, type TreeIndex } from '../../../model/index/TreeIndex';
import { ownerOf, statusRowId } from '../../../model/rows/rowIds';
import { withLoader } from '../../loading/loading';
import type { Page } from '../../loading/state';
import type { Task } from '../queue/task';

/** The most pages that are loaded to find one place. */
const MAX_PAGES = 100;

/** The children whose place the server has given, without those that are moving; nothing if the level is whole. */
function placedKids(
  { main }: Data,
  index: TreeIndex,
  parentKey: Key | null,
  moving: readonly Key[],
): number[] | undefined {
  const id = statusRowId(parentKey);
  const page = main.pages.get(id);
  const parent = ownerOf(index, id);
  if (parent === NONE) return undefined;
  if (page?.status === 'first' || (parentKey !== null && isUnloaded(main, parentKey))) return [];
  if (page?.status !== 'more') return undefined;
  const absent = new Set([...(page.unplaced ?? []), ...moving.map(String)]);
  return index.kids(parent).filter((slot) => !absent.has(String(index.key(slot))));
}

/** A place at `position`, without its `beforeKey` if that is among the nodes that are still to be loaded. */
export function withoutUnloadedSibling<P extends Place>(
  data: Data,
  index: TreeIndex,
  place: P,
  moving: readonly Key[] = [],
  position = place.index,
): P {
  const placed =
    data.owner === 'server' && index !== data.results?.index && placedKids(data, index, place.parentKey, moving);
  return placed && position >= placed.length && position < Infinity
    ? { ...place, index: position, beforeKey: undefined }
    : place;
}

/** A place that was chosen by the row in front of it, and so lies no further than just after the loaded rows. */
export function afterLoaded<P extends Place>(data: Data, index: TreeIndex, place: P, moving: readonly Key[] = []): P {
  const isPaged = data.main.pages.get(statusRowId(place.parentKey))?.status === 'more';
  return isPaged && placedKids(data, index, place.parentKey, moving)?.length === place.index
    ? withoutUnloadedSibling(data, index, place, moving)
    : place;
}

/** Does the node show after the loaded rows of its level, until a later page gives its place? */
export const isUnplaced = ({ main }: Data, parentKey: Key | null, key: Key): boolean =>
  !!main.pages.get(statusRowId(parentKey))?.unplaced?.has(String(key));

/** In a level with pages left, does a place lie behind those pages? */
export const waitsForPage = (page: Page | undefined, { beforeKey }: Place): boolean =>
  beforeKey === null || !!page?.unplaced?.has(String(beforeKey));

/** Does a step take the last loaded node behind the pages that are still to come? The rows alone would not change. */
function passesUnloaded(data: Data, step: Step<Node>): boolean {
  if (step.type !== 'move' || data.results) return false;
  const { index, pages } = data.main;
  const last =
    waitsForPage(pages.get(statusRowId(step.parentKey)), step) && placedKids(data, index, step.parentKey, [])?.at(-1);
  return !!last && step.keys.some((key) => sameKey(key, index.key(last)));
}

/** Has the next sibling of a place gone since it was chosen, so that only the loaded node in front of it tells where it is? */
function hasLostSibling(data: Data, { parentKey, beforeKey }: Place, afterKey: Key | null | undefined): boolean {
  if (beforeKey == null || afterKey == null || data.results) return false;
  const { index } = data.main;
  const isHere = (key: Key): boolean => childWithKey(index, ownerOf(index, statusRowId(parentKey)), key) !== NONE;
  return !isHere(beforeKey) && isHere(afterKey) && !isUnplaced(data, parentKey, afterKey);
}

/** While a server's search is being made again, a result at its top may have left the top level. */
function namesOldResult({ main, results }: Data, { parentKey, beforeKey }: Place): boolean {
  const page = results?.pages.get(statusRowId(null));
  const isUnknown = parentKey === null && beforeKey != null && childWithKey(main.index, ROOT, beforeKey) === NONE;
  return isUnknown && !!page?.stale && !page.failed;
}

/** Loads the pages that hold the next siblings of a change's open places, or of its moving nodes. Throws if they do not come. */
export function* loadPlaces(store: Store, change: Change<Node>, afterKey: Key | null | undefined): Task {
  for (const step of store.props.loadChildren ? stepsOf(change) : []) {
    if (!('parentKey' in step)) continue;
    if (namesOldResult(store.state.data, step)) yield withLoader(store, (loader) => loader.next(ROOT));
    const id = statusRowId(step.parentKey);
    for (let pages = 0; ; pages++) {
      const { data } = store.state;
      const { index, pages: levels } = data.main;
      const isOpen = step.beforeKey === undefined || hasLostSibling(data, step, afterKey);
      if (!isOpen && !passesUnloaded(data, step)) break;
      const placed = placedKids(data, index, step.parentKey, step.type === 'move' ? step.keys : []);
      const rank = placed?.indexOf(childWithKey(index, ownerOf(index, id), afterKey)) ?? -1;
      if (isOpen && (!placed || placed.length > (rank < 0 ? step.index : rank + 1))) break;
      const level = step.parentKey === null ? 'the top level' : quote(step.parentKey);
      if (pages === MAX_PAGES)
        throw new TreeError(
          'limit',
          `The place in ${level} is more than ${MAX_PAGES} pages away.`,
          step.parentKey ?? undefined,
        );
      if (data.results || !store.mounted || (pages && levels.get(id)?.failed))
        throw new TreeError(
          'load-failed',
          `The place in ${level} is not known, as its next page could not be loaded.`,
          step.parentKey ?? undefined,
        );
      yield withLoader(store, (loader) => loader.next(ownerOf(store.state.index, id)));
    }
  }
}
