import type { RowId } from '../model/RowList';
import type { ScrollOptions } from '../types';
import type { Store } from './Store';

/** How long a request waits for its row, in milliseconds: the props that show it may come a few renders later. */
const PATIENCE = 1000;

type Target = ScrollOptions & { id?: RowId };

/** Holds the last request to scroll until the page can fulfil it. */
export class Scroller {
  private readonly store: Store;
  private request: { target: Target; until?: number } | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  scrollTo(target: Target): void {
    this.request = { target };
    if (this.store.settled) this.go(target);
    this.store.afterCommit(() => {});
  }

  /** Called after each commit. */
  retry(): void {
    const { request, store } = this;
    if (!request || !store.settled) return;
    request.until ??= Date.now() + PATIENCE;
    if (Date.now() > request.until || this.go(request.target)) this.request = undefined;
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
