// What an edit does to the nodes of a lazy tree and to the state of its pages.
import type { Source } from '../../../core/state/data';
import type { Step } from '../../../data/steps';
import type { Key, Place } from '../../../data/types';
import { applyToLoaded } from '../../../model/changes/applyToLoaded';
import { keysOf } from '../../../model/changes/keysOf';
import { childWithKey, placeAfter } from '../../../model/changes/place';
import { slotTaken } from '../../../model/changes/repeats';
import { sameKey } from '../../../model/index/KeyTable';
import { type Node, NONE, ROOT, type TreeIndex } from '../../../model/index/TreeIndex';
import { ownerOf, statusRowId, statusRowOf } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import { outdated, shifted } from '../../loading/loader/pages';
import type { Page } from '../../loading/state';
import { waitsForPage } from './pagedPlace';

export interface Origin {
  /** The change came from the server. */
  readonly remote: boolean;
  /** The serial of the snapshot in which the server was asked about the change. */
  readonly since: number;
}

type Pages = Map<RowId, Page>;

/** Notes that nodes have been taken from their levels. */
function noteRemovals(
  pages: Pages,
  before: TreeIndex,
  { keys, fromKey }: Extract<Step<Node>, { keys: Key[] }>,
  { remote, since }: Origin,
): void {
  const byLevel = new Map<RowId, string[]>();
  for (const slot of keys.map((key) => slotTaken(before, key, fromKey))) {
    const id = slot !== NONE && statusRowOf(before, before.parent(slot));
    if (!id || !pages.has(id)) continue;
    if (!byLevel.has(id)) byLevel.set(id, []);
    byLevel.get(id)?.push(String(before.key(slot)));
  }
  for (const [id, taken] of byLevel) {
    const page = pages.get(id) as Page;
    const unplaced = new Set(page.unplaced);
    // A cursor that is no count may name the last node. If that turns up further on, the next page skips those between.
    const last = before.kids(ownerOf(before, id)).findLast((slot) => !unplaced.has(String(before.key(slot))));
    const movesCursor = page.status === 'more' && !page.pagesSoFar && taken.includes(String(before.key(last ?? ROOT)));
    const count = taken.filter((key) => !unplaced.delete(key)).length;
    let next = shifted({ ...page, unplaced, unsure: page.unsure || movesCursor }, count, since);
    // A page may have skipped nodes to get behind an unplaced one, and once that is gone no later page shows the gap.
    if (page.unsure && !page.pagesSoFar && count < taken.length) next = outdated(next);
    pages.set(
      id,
      remote || next.status === 'done' ? next : { ...next, removed: new Set([...(page.removed ?? []), ...taken]) },
    );
  }
}

/** Notes that later pages may bring a step's nodes again, if it puts them back into a level that they left. */
function noteReturns(pages: Pages, { fields }: TreeIndex, step: Step<Node> & Place): void {
  const id = statusRowId(step.parentKey);
  const page = pages.get(id);
  if (!page?.removed?.size) return;
  const removed = new Set(page.removed);
  for (const key of keysOf(step, fields.key)) removed.delete(String(key));
  pages.set(id, { ...page, removed });
}

/** Notes that nodes have been put into a level. */
function notePlacing(pages: Pages, before: TreeIndex, step: Step<Node> & Place): void {
  noteReturns(pages, before, step);
  const id = statusRowId(step.parentKey);
  const parent = ownerOf(before, id);
  const page = pages.get(id);
  const keys = keysOf(step, before.fields.key).map(String);
  // A folder that gets a child before it is loaded still has its first page to come.
  if (parent > ROOT && !before.childrenOf(parent) && !before.node(parent).isLeaf)
    pages.set(id, { ...page, status: 'first' });
  // A first page that is on its way may show these nodes where an earlier edit had put them.
  else if (page?.status === 'first' && (step.type === 'move' || step.cause !== 'edit')) pages.set(id, outdated(page));
  else if (page?.status === 'more' && waitsForPage(page, step))
    pages.set(id, { ...page, unplaced: new Set([...(page.unplaced ?? []), ...keys]) });
}

/** An outdated level with no nodes counts as unloaded. Its folder would otherwise be a leaf, which nobody can open. */
function withOpenable({ index, pages }: { index: TreeIndex; pages: Pages }): Source {
  for (const [id, page] of pages) {
    const parent = page.stale && page.status === 'done' ? ownerOf(index, id) : NONE;
    if (parent > ROOT && !index.hasKids(parent) && !index.node(parent).isLeaf)
      pages.set(id, { ...page, status: 'first' });
  }
  return { index, pages };
}

/** A source whose index has become `index` by these steps. */
export function edited(source: Source, index: TreeIndex, steps: readonly Step<Node>[], origin: Origin): Source {
  const pages = new Map(source.pages);
  for (const step of steps) {
    if ('keys' in step) noteRemovals(pages, source.index, step, origin);
    if ('parentKey' in step) notePlacing(pages, source.index, step);
  }
  if (steps.some(({ type }) => type === 'delete'))
    for (const id of pages.keys()) if (ownerOf(index, id) === NONE) pages.delete(id);
  return withOpenable({ index, pages });
}

/** A source in which the children of some parents are to be loaded again. */
export function withOutdated({ index, pages }: Source, parents: readonly (Key | null)[], addedCount = 0): Source {
  if (!parents.length) return { index, pages };
  const next = new Map(pages);
  for (const id of parents.map(statusRowId)) next.set(id, outdated(next.get(id), addedCount));
  return withOpenable({ index, pages: next });
}

/** A source in which some folders have only some of their children. */
export function withPartial({ index, pages }: Source, folders: readonly Key[]): Source {
  const next = folders.length ? new Map(pages) : (pages as Pages);
  for (const key of folders)
    if (index.find(key) !== NONE && index.childrenOf(index.find(key))) next.set(statusRowId(key), { status: 'first' });
  return { index, pages: next };
}

/** Does a move keep its nodes in a level with pages left, and put them behind those pages? */
function goesBehindPages({ index, pages }: Source, step: Extract<Step<Node>, { type: 'move' }>): boolean {
  const id = statusRowId(step.parentKey);
  const isHere = (key: Key): boolean => childWithKey(index, ownerOf(index, id), key) !== NONE;
  return pages.get(id)?.status === 'more' && waitsForPage(pages.get(id), step) && step.keys.every(isHere);
}

/**
 * Does a move put the last node of a page where it is already? Its cursor may have named it, and the next page may have
 * been made after the move. That page has then skipped the nodes in between.
 */
export function showsGap({ index, pages }: Source, step: Step<Node>): step is Extract<Step<Node>, { type: 'move' }> {
  if (step.type !== 'move') return false;
  const id = statusRowId(step.parentKey);
  const ends = new Set(pages.get(id)?.ends?.slice(0, -1));
  const moving = ends.size ? step.keys.map((key) => childWithKey(index, ownerOf(index, id), key)) : [];
  const stays = (slot: number): boolean =>
    step.beforeKey === undefined || sameKey(placeAfter(index, slot, moving).beforeKey, step.beforeKey);
  return moving.some((slot) => slot !== NONE && ends.has(String(index.key(slot))) && stays(slot));
}

/** Applies as much of a step as concerns a source's nodes. Gives the new source, and what was applied. */
export function editLoaded(source: Source, given: Step<Node>, origin: Origin): [Source, Step<Node>?] {
  const { index } = source;
  let { pages } = source;
  let step = given;
  if ('parentKey' in step && step.beforeKey !== null) {
    const id = statusRowId(step.parentKey);
    const page = pages.get(id);
    const parent = ownerOf(index, id);
    const isLater = ({ beforeKey, index: position }: Place): boolean =>
      beforeKey === undefined
        ? position >= index.kids(parent).length - (page?.unplaced?.size ?? 0)
        : childWithKey(index, parent, beforeKey) === NONE;
    // The next sibling is in a page that is still to come, and so is the node.
    if (page?.status === 'more' && isLater(step)) {
      step = { ...step, beforeKey: null };
      pages = new Map(pages).set(id, { ...page, unsure: true });
    }
  }
  const outcome = applyToLoaded(index, step);
  // The last loaded nodes may go behind the pages that are still to come, which changes the page and no row.
  const noted = outcome.step ?? (step.type === 'move' && goesBehindPages({ index, pages }, step) ? step : undefined);
  let next = noted ? edited({ index, pages }, outcome.after, [noted], origin) : source;
  // Nodes that are not loaded may come back too.
  if ('parentKey' in step && next.pages.get(statusRowId(step.parentKey))?.removed?.size) {
    const returned = new Map(next.pages);
    noteReturns(returned, index, step);
    next = { index: next.index, pages: returned };
  }
  if (showsGap(source, given)) next = withOutdated(next, [given.parentKey]);
  return [withOutdated(next, outcome.outdated, keysOf(given, index.fields.key).length), outcome.step];
}
