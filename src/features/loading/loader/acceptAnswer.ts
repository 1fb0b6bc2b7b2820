// What an answer, a failure or a retry does to a level. Levels are named by the id of their status row.
import { cursorOn } from '../../../core/cursor';
import { setOpenQuietly } from '../../../core/expansion';
import { openable } from '../../../core/openSlots';
import { sourceOf, withSource } from '../../../core/state/data';
import { messageOf } from '../../../core/state/messages';
import { canLoad, eventNode, textAt } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { quote, TreeError } from '../../../data/TreeError';
import type { Key } from '../../../data/types';
import { childWithKey } from '../../../model/changes/place';
import { NONE, ROOT, type TreeIndex } from '../../../model/index/TreeIndex';
import { keyInRowId, nodeRowId, ownerOf, rowIdOf, statusRowId } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import type { Page } from '../state';
import type { Kind, MergedAnswer } from './LevelRequest';
import { outdated } from './pages';

/** The most repeated keys that are reported for one answer. */
const MAX_CLASHES = 10;

function report(store: Store, key: Key | null, what: string, cause?: unknown): void {
  const { results } = store.state.data;
  const top = results ? `The results for ${quote(results.term)}` : 'The top level';
  const level = key === null ? top : `The children of ${quote(key)}`;
  store.report(new TreeError('load-failed', `${level} ${what}`, key ?? undefined, cause));
}

function setPage(store: Store, id: RowId, page: Page): void {
  const { data } = store.state;
  store.setData(withSource(data, { pages: new Map(sourceOf(data).pages).set(id, page) }));
}

/** Opens the new nodes of a level that `defaultExpandDepth` reaches. */
function openToDefaultDepth(store: Store, parent: number, before: TreeIndex): void {
  const { props, index, expanded, restored } = store.state;
  if (!props.defaultExpandDepth || expanded.prop || restored?.state) return;
  const canOpen = (slot: number): boolean =>
    before.find(index.key(slot)) === NONE && (index.hasKids(slot) || canLoad(props, index, slot));
  const depth = props.defaultExpandDepth - index.path(parent).length;
  setOpenQuietly(store, openable(index, canOpen, depth, parent), true);
}

/** Shows a merged answer. With `quiet` it is not announced, so screen readers hear only the last of many answers. */
export function acceptLevel(
  store: Store,
  parentKey: Key | null,
  kind: Kind,
  { answer, index, page, settled, outdated: carried, clashes }: MergedAnswer,
  quiet: boolean,
): void {
  const { data, props, cursor } = store.state;
  const source = sourceOf(data);
  const id = statusRowId(parentKey);
  const pages = new Map(source.pages);
  for (const key of settled) pages.delete(statusRowId(key));
  for (const key of carried) pages.set(statusRowId(key), outdated(pages.get(statusRowId(key))));
  if (page) pages.set(id, page);
  else pages.delete(id);
  const opened = data.results && parentKey !== null && { opened: new Set(data.results.opened).add(String(parentKey)) };
  // The keyboard goes on from a loading row to the first of the rows that it waited for.
  const next =
    cursor === id &&
    index
      .kids(ownerOf(index, id))
      .find((slot) => childWithKey(source.index, ownerOf(source.index, id), index.key(slot)) === NONE);
  store.setData(withSource(data, { index, pages, ...opened }), next ? cursorOn(rowIdOf(index, next)) : undefined);

  const parent = ownerOf(store.state.index, id);
  if (!data.results && parent !== NONE) {
    if (kind !== 'reload') openToDefaultDepth(store, parent, source.index);
    const title = parent === ROOT ? '' : textAt(store.state, parent);
    if (!quiet) store.announce(messageOf(props, 'loaded')(answer.nodes.length, title));
    if (parent !== ROOT) {
      const loaded = store.latest('loaded').add([parent]);
      store.propose('loaded', loaded);
      props.onLoad?.(loaded.list.keys(), { event: 'load', node: eventNode(store.state, parent) });
    }
  }
  // A flat result is at the top of the results, and may come in its folder too.
  const repeats = clashes.filter(
    (key) => !data.results || (parentKey !== null && childWithKey(index, ROOT, key) === NONE),
  );
  for (const key of repeats.slice(0, MAX_CLASHES)) {
    const message = `The loaded node ${quote(key)} is in the tree already. To show it here too, set sharedKeys.`;
    store.report(new TreeError('duplicate-key', message, key));
  }
  if (answer.looped) report(store, parentKey, 'ended early: the server repeated a cursor');
}

export function failLevel(store: Store, parentKey: Key | null, kind: Kind, cause: unknown): void {
  const id = statusRowId(parentKey);
  const page = sourceOf(store.state.data).pages.get(id);
  setPage(store, id, { ...page, status: kind === 'first' ? 'first' : (page?.status ?? 'done'), failed: true });
  store.announce(messageOf(store.props, 'loadFailed'));
  report(store, parentKey, `could not be loaded${cause instanceof Error ? `: ${cause.message}` : ''}`, cause);
}

/** Clears a failure, so that the level is tried again. */
export function clearFailure(store: Store, id: RowId): void {
  const { data, cursor } = store.state;
  const page = sourceOf(data).pages.get(id);
  if (!page?.failed) return;
  // The error row gives way to the spinner in its folder's row.
  if (cursor === id && id !== statusRowId(null) && page.status !== 'more')
    store.update(cursorOn(nodeRowId(keyInRowId(id))));
  setPage(store, id, { ...page, failed: false });
}
