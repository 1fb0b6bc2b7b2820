import { isNodeRow, keyInRowId, nodeRowId, statusRowId } from '../model/rows/rowIds';
import type { RowId } from '../model/rows/RowList';
import type { ScrollOptions } from '../types';
import type { Snapshot } from './state/Snapshot';
import type { Store } from './Store';
import { untilUserActs } from './untilUserActs';

/** How long a request waits for its row, in milliseconds: the props that show it may come a few renders later. */
const PATIENCE = 1000;

type Target = ScrollOptions & { id?: RowId };

interface Request {
  target: Target;
  until?: number;
  /** Once the request is fulfilled, what the page showed at the last commit. */
  shown?: Snapshot;
  /** The view has had to move on, to keep the row in it. */
  pushed?: boolean;
}

/**
 * Holds the last request to scroll until the page can fulfil it, and then keeps its row in view while data arrives
 * above it. The user's own click or scroll ends both.
 */
export class Scroller {
  /** Called once the view no longer follows a row. */
  onFollowEnd: (() => void) | undefined;

  private readonly store: Store;
  private request: Request | undefined;
  private watching: AbortController | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  /** The row that the view has followed. A loading row above it stays in view, however many pages come. */
  get followed(): RowId | undefined {
    return this.request?.pushed && !this.watching?.signal.aborted ? this.request.target.id : undefined;
  }

  dispose(): void {
    this.watching?.abort();
    this.request = this.watching = undefined;
  }

  scrollTo(target: Target): void {
    this.dispose();
    this.request = { target: { ...target } };
    if (this.store.settled) this.go(target);
    this.store.afterCommit(() => {});
  }

  /** A view has mounted. A waiting request lands one commit later, when a list that fills its parent has its height. */
  awaitView(): void {
    if (this.request) this.store.update({});
  }

  /** The view has unmounted. Only a request that it never tried waits for the next view. */
  forgetView(): void {
    if (this.watching) this.dispose();
  }

  /** Called after each commit. */
  retry(): void {
    if (this.watching?.signal.aborted) this.dispose();
    const { request, store } = this;
    if (!request || !store.settled || !store.viewport.current) return;
    if (request.shown) return this.follow(request, request.shown);
    const { id, behavior } = request.target;
    request.until ??= Date.now() + PATIENCE;
    if (Date.now() > request.until) return this.dispose();
    const arrived = this.go(request.target);
    // The top level's loading row is pushed on by its own pages, unless it has the cursor, which stays behind.
    const stays = id && (id !== statusRowId(null) || id === store.state.cursor) && behavior !== 'smooth';
    if (arrived && !stays) return this.dispose();
    if (arrived) request.shown = store.state;
    this.watching?.abort();
    this.watching = untilUserActs(store, { ignoresKeys: arrived });
    this.watching.signal.addEventListener('abort', () => {
      if (request.pushed) store.afterCommit(() => this.onFollowEnd?.());
    });
  }

  private follow(request: Request, before: Snapshot): void {
    const { rows, index, cursor } = (request.shown = this.store.state);
    const viewport = this.store.viewport.current;
    if (cursor && request.target.id === before.cursor) request.target.id = cursor;
    const { id, offset } = request.target;
    if (!id || index === before.index || !viewport) return;
    const from = before.rows.indexOfId(id);
    const distance = rows.indexOfId(id) - from;
    // A row that has itself been moved is not followed.
    if (from < 0 || distance <= 0 || distance > rows.count - before.rows.count) return;
    // Nor is a folder's loading row that its own page has pushed on.
    const folder = isNodeRow(id) || id === cursor ? undefined : nodeRowId(keyInRowId(id));
    if (folder && rows.indexOfId(folder) === before.rows.indexOfId(folder)) return this.dispose();
    const top = viewport.getTop();
    const [topBefore, topNow] = [before.rows, rows].map((list) => (top ? list.indexOfId(top.id) : 0));
    // Data that came above the view has pushed nothing.
    if (topNow - topBefore === distance) return;
    // The page may have left the row behind in a way that cannot be told from the browser's own scrolling.
    const box = viewport.visibleBox();
    const below = from - topBefore;
    if (below < 0 || below > 2 * viewport.pageSize() || (!top && box.bottom <= box.top)) return this.dispose();
    this.go({ id, offset });
    request.pushed ||= viewport.getTop()?.id !== top?.id;
  }

  private go({ id, index, align, offset, top, left, behavior }: Target): boolean {
    const { rows } = this.store.state;
    const viewport = this.store.viewport.current;
    const row = id === undefined ? index : rows.indexOfId(id);
    if (row === undefined) viewport?.scrollTo({ top, left, behavior });
    else if (row < 0 || !rows.count) return false;
    else viewport?.scrollTo({ index: Math.min(row, rows.count - 1), align, offset, behavior });
    return true;
  }
}
