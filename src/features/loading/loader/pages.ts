// Questions about how much of a lazy tree is here, and the changes to its pages that edits and loads share.
import { canLoad } from '../../../core/state/queries';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Key } from '../../../data/types';
import { NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { walk } from '../../../model/index/walk';
import { statusRowId, statusRowOf } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import type { Page } from '../state';

/** The page of a level that is to be loaded again. */
export const outdated = (page: Page | undefined, addedCount = 0): Page => ({
  status: 'done',
  ...page,
  stale: { addedCount: (page?.stale?.addedCount ?? 0) + addedCount },
});

/**
 * The pages after a table's sort has changed or, with `isFiltered`, its filters. A level that came in pages starts again
 * from its first one. Other filters may change any level, and loading the top again outdates all below it.
 */
export function forNewQuery(old: ReadonlyMap<RowId, Page>, isFiltered: boolean): Map<RowId, Page> {
  const pages = new Map(old);
  const top = statusRowId(null);
  if (isFiltered && old.get(top)?.status !== 'first') pages.set(top, { ...outdated(old.get(top)), failed: false });
  for (const [id, page] of old) if (page.paged) pages.set(id, { ...outdated(page, -Infinity), failed: false });
  return pages;
}

/**
 * The page of a level that has lost `count` nodes. If its cursor is a count, the server's later nodes have moved up, and
 * the next page would skip some. So may any page that arrived after the snapshot `since`, when the server was asked.
 */
export function shifted(page: Page, count: number, since: number): Page {
  if (!count || !page.pagesSoFar) return page;
  const doubtful = page.pagesSoFar.filter(({ serial }, i) => i && serial > since);
  if (page.status === 'done' && !doubtful.length) return page;
  const shift = doubtful.reduce((sum, { size }) => sum + size, (page.shift ?? 0) + count);
  return { ...page, status: 'more', shift };
}

/** The nodes, among these and below them, of which the server may have children that `index` lacks. */
export function unloadedFolders(state: Snapshot, index: TreeIndex, keys: readonly Key[]): Key[] {
  const { props, data, loaded } = state;
  const folders: Key[] = [];
  const isUnloaded = (slot: number): boolean => {
    if (!props.loadChildren)
      return canLoad(props, index, slot) && !loaded.value.has(state.index.table.find(index.key(slot)));
    if (index.node(slot).isLeaf) return false;
    const page = data.main.pages.get(statusRowOf(index, slot));
    // Among a server's results, a folder has only the children that matched.
    return (
      index === data.results?.index || !index.childrenOf(slot) || (!!page && (page.status !== 'done' || !!page.stale))
    );
  };
  const visit = (slot: number): void => void (isUnloaded(slot) && folders.push(index.key(slot)));
  for (const key of props.loadChildren || props.loadData ? keys : []) {
    const top = index.find(key);
    if (top === NONE) continue;
    visit(top);
    walk(index, top, visit);
  }
  return folders;
}
