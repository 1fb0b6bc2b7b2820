import { isNodeRow, keyInRowId, nodeRowId, statusRowId } from '../model/rows/rowIds';
import type { RowId } from '../model/rows/RowList';
import type { ScrollOptions } from '../types';
import type { Snapshot } from './state/Snapshot';
import type { Store } from './Store';
import { untilUserActs } from './untilUserActs';

/** How long a request waits for its row. The props that show it may come a few renders later. */
const MAX_WAIT_MS = 1000;

type Target = ScrollOptions & { id?: RowId };

interface Request {
  target: Target;
  /** The time at which it stops waiting for its row. */
  deadline?: number;
  /** Once the request is fulfilled, what the page showed at the last commit. */
  shown?: Snapshot;
  /** New rows above the row have made the view scroll, to keep it in sight. */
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

  /** The row that the view has scrolled to keep in sight. A loading row above it must not ask for page after page. */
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
    request.deadline ??= Date.now() + MAX_WAIT_MS;
    if (Date.now() > request.deadline) return this.dispose();
    const arrived = this.go(request.target);
    // Each page moves the top level's loading row down, so it is followed only if it has the cursor, which then goes
    // to the first new row.
    const isFollowed = id && (id !== statusRowId(null) || id === store.state.cursor) && behavior !== 'smooth';
    if (arrived && !isFollowed) return this.dispose();
    if (arrived) request.shown = store.state;
    this.watching?.abort();
    this.watching = untilUserActs(store, { ignoresKeys: arrived });
    this.watching.signal.addEventListener('abort', () => {
      if (request.pushed) store.afterCommit(() => this.onFollowEnd?.());
    });
  }

  /** Scrolls to the request's row again if new rows have moved it down. */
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
    // A folder's loading row is not followed when a page of that folder has moved it down.
    const folder = isNodeRow(id) || id === cursor ? undefined : nodeRowId(keyInRowId(id));
    if (folder && rows.indexOfId(folder) === before.rows.indexOfId(folder)) return this.dispose();
    const top = viewport.getTop();
    const [topBefore, topNow] = [before.rows, rows].map((list) => (top ? list.indexOfId(top.id) : 0));
    // Rows that came above the view have moved the top row just as far, so the row is where it was on screen.
    if (topNow - topBefore === distance) return;
    // The page may have been scrolled away from the row with no input event. The row is then no longer followed.
    const box = viewport.visibleBox();
    const below = from - topBefore;
    if (below < 0 || below > 2 * viewport.pageSize() || (!top && box.bottom <= box.top)) return this.dispose();
    this.go({ id, offset });
    request.pushed ||= viewport.getTop()?.id !== top?.id;
  }

  /** Scrolls to a target, and says whether its row is there. */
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
