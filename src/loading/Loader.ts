import { type Merged, mergeLevel, type MergeRules, noveltyTest } from '../commands/mergeLevel';
import { keyOfParent } from '../commands/place';
import type { LevelLoader } from '../controller/LevelLoader';
import type { Store } from '../controller/Store';
import type { Change, Key } from '../data/types';
import { nodeRowId, ownerOf, rowIdOf, statusRowId } from '../model/rowIds';
import type { RowId } from '../model/RowList';
import { type Node, NONE, ROOT } from '../model/TreeIndex';
import { isUnloaded, sourceOf } from '../state/deriveData';
import type { Props } from '../state/props';
import { pageOf } from '../state/queries';
import { toggled } from '../state/Snapshot';
import { type Answer, fetchLevel } from './fetchLevel';
import { acceptLevel, failLevel, forgiveLevel } from './levels';
import { LoadLedger } from './LoadLedger';

type Kind = MergeRules['kind'];

/** As many as a browser opens to one host. */
const MAX_REQUESTS = 6;
/** A next page is asked for when its place is within this many rows below the screen. */
const LOOKAHEAD = 10;

/**
 * Decides which calls of `loadChildren` run. There is no queue: whenever a request ends or the rows change, `sync`
 * looks at what is open and not loaded, so what is no longer needed is never asked for. Levels are named by the id of
 * their status row.
 */
export class Loader implements LevelLoader {
  private readonly store: Store;
  private readonly ledger: LoadLedger;
  private readonly running = new Map<RowId, AbortController>();
  /** Calls of `reveal` and `reload`, each with the level that it waits for, open or not. */
  private readonly waiters = new Map<() => void, RowId>();
  /** The server term that all of the above are for. */
  private term: string | undefined;
  private range = [0, 0];
  /** The rows in which no open level was left to load. */
  private swept: unknown;
  /** The loading row that got a page while it was the top row. */
  private held: RowId | undefined;

  constructor(store: Store) {
    this.store = store;
    this.ledger = new LoadLedger(store);
  }

  readonly onRangeChange = (start: number, end: number): void => {
    this.range = [start, end];
    this.sync();
  };

  /** Loads more of a level, if there can be more. Resolves when that has come, failed or been dropped. */
  next(parent: number, signal?: AbortSignal): Promise<void> | undefined {
    const id = rowIdOf(this.store.state.index, ~parent);
    this.followTerm();
    this.forgive(parent);
    if (!this.store.mounted || !this.kindFor(parent, true)) return undefined;
    return new Promise((resolve) => {
      this.waiters.set(resolve, id);
      signal?.addEventListener('abort', () => {
        resolve();
        if (this.waiters.delete(resolve)) this.sync();
      });
      this.sync();
    });
  }

  reload(key: Key | null): Promise<void> | undefined {
    const { store, ledger } = this;
    const { index, data } = store.state;
    const id = statusRowId(key);
    const parent = ownerOf(index, id);
    this.followTerm();
    if (ownerOf(data.home.index, id) !== NONE) ledger.staleAtHome.add(id);
    if (parent === NONE) return undefined;
    this.expire(id);
    for (const [inner, { failed }] of sourceOf(data).pages) {
      if (failed && index.contains(parent, ownerOf(index, inner))) forgiveLevel(store, inner);
    }
    return this.next(parent);
  }

  forgive(parent: number): void {
    if (parent !== NONE) forgiveLevel(this.store, rowIdOf(this.store.state.index, ~parent));
  }

  noteEdit(change: Change<Node>): void {
    this.ledger.noteEdit(change);
  }

  dispose(): void {
    for (const id of this.running.keys()) this.stop(id);
    for (const id of this.waiters.values()) this.release(id);
  }

  sync(): void {
    const { store, running, waiters } = this;
    if (!store.mounted || !store.props.loadChildren) return this.dispose();
    this.followTerm();
    const { index, data, expanded, rows, search } = store.state;
    const awaited = new Set(waiters.values());
    const isShown = (slot: number): boolean => slot === ROOT || (rows.isOpen(slot) && rows.indexOf(slot) >= 0);
    // A local search neither ends loads nor starts them: only what the user has opened counts.
    const local = data.results ? undefined : search;
    const isExpanded = (slot: number): boolean => index.path(slot).every((at) => expanded.value.has(at));
    for (const id of running.keys()) {
      const parent = ownerOf(index, id);
      if (parent === NONE || !(awaited.has(id) || isShown(parent) || (local && isExpanded(parent)))) this.stop(id);
    }
    const tryStart = (parent: number, kind: Kind | undefined): boolean => {
      const starts = !!kind && running.size < MAX_REQUESTS && !running.has(rowIdOf(index, ~parent));
      if (starts) void this.start(parent, kind);
      return starts;
    };
    for (const id of awaited) {
      const parent = ownerOf(index, id);
      const kind = this.kindFor(parent, true);
      if (kind) tryStart(parent, kind);
      else if (!running.has(id)) this.release(id);
    }

    // A page that arrives above the top row leaves its loading row in place, so there it would call for page on page.
    const [start, end] = this.range;
    const { tails } = rows.levels.rules;
    const topId = tails.size ? store.viewport.current?.getTop()?.id : undefined;
    const top = topId ? rows.indexOfId(topId) : -1;
    if (topId !== this.held) this.held = undefined;
    for (const parent of tails) {
      const at = rows.indexOf(~parent);
      const near = at >= Math.max(0, top) && at < end + LOOKAHEAD && !(at === top && this.held);
      if (near && tryStart(parent, this.kindFor(parent, true)) && at === top && at) this.held = topId;
    }

    if (this.swept === rows) return;
    const open = search ? store.state.open.slotsWith(1) : expanded.value.list.slots;
    const source = sourceOf(data);
    const unsettled = new Set([...this.ledger.stale, ...source.pages.keys()].map((id) => ownerOf(index, id)));
    const isWhole = (slot: number): boolean =>
      index === source.index && !unsettled.has(slot) && !!index.childrenOf(slot);
    for (const slots of [[ROOT], rows.slots(start, Math.min(end, start + 200)), open]) {
      for (const slot of slots) {
        if (running.size === MAX_REQUESTS) return;
        if (!rows.isOpen(slot) || (slot !== ROOT && !index.has(slot)) || isWhole(slot)) continue;
        const kind = this.kindFor(slot, false);
        if (kind && isShown(slot) && (!local || local.toggled.get(String(index.key(slot))) || isExpanded(slot)))
          tryStart(slot, kind);
      }
    }
    this.swept = rows;
  }

  /** Has the next `sync` look at every open level. */
  wake(): void {
    this.swept = undefined;
  }

  /** Drops whatever was under way for another server term. */
  private followTerm(): void {
    const term = this.store.state.data.results?.term;
    if (term === this.term) return;
    this.term = term;
    this.ledger.staleInResults.clear();
    this.dispose();
  }

  private kindFor(parent: number, more: boolean): Kind | undefined {
    const { state } = this.store;
    const { index } = state;
    const source = sourceOf(state.data);
    const page = parent === NONE ? undefined : pageOf(state, parent);
    if (parent === NONE || page?.failed) return undefined;
    if (parent !== ROOT) {
      const key = index.key(parent);
      // A node that is only a draft, or shown optimistically, is not on the server yet.
      if (index.node(parent).isLeaf || source.index.find(key) === NONE) return undefined;
      // A level that arrived now would push the field of a new node out of sight.
      if (isUnloaded(source, key)) return state.editing?.draft && index.childrenOf(parent) ? undefined : 'first';
    }
    if (page?.status === 'first') return 'first';
    if (this.ledger.stale.has(rowIdOf(index, ~parent))) return 'reload';
    return more && page?.status === 'more' ? 'more' : undefined;
  }

  private async start(parent: number, kind: Kind): Promise<void> {
    const { store, term, ledger } = this;
    const { index } = store.state;
    const id = rowIdOf(index, ~parent);
    const parentKey = keyOfParent(index, parent);
    const page = pageOf(store.state, parent);
    const node = parent === ROOT ? null : index.node(parent);
    const rules = ledger.rulesFor(kind);
    const controller = new AbortController();
    const { signal } = controller;
    this.running.set(id, controller);
    if (kind !== 'more') this.spin(id, true);

    const isCurrent = (): boolean => {
      if (!signal.aborted) this.followTerm();
      if (!store.props.loadChildren || ownerOf(sourceOf(store.state.data).index, id) === NONE) controller.abort();
      return !signal.aborted;
    };
    let result: [Answer, Merged] | undefined;
    let cause: unknown;
    try {
      const answer = await fetchLevel({
        load: async (cursor) =>
          (store.props.loadChildren as NonNullable<Props['loadChildren']>)(node, { cursor, term, signal }),
        cursor: kind === 'more' ? page?.cursor : undefined,
        // A reload brings back as many rows as there were, so the view holds still.
        wanted: Math.max(1, kind === 'reload' ? index.kids(parent).length : 0),
        isNew: noveltyTest(index, parent, rules),
        signal,
      });
      const source = isCurrent() && sourceOf(store.state.data).index;
      if (source) result = [answer, mergeLevel(source, ownerOf(source, id), answer.nodes, rules)];
    } catch (error) {
      cause = error;
    }
    const current = isCurrent();
    if (this.running.get(id) !== controller) return;
    this.running.delete(id);
    try {
      this.spin(id, false);
      if (result) {
        const [answer, merged] = result;
        ledger.stale.delete(id);
        for (const key of merged.carried) this.expire(statusRowId(key));
        for (const key of merged.settled) {
          this.stop(statusRowId(key));
          ledger.stale.delete(statusRowId(key));
        }
        // The app's callbacks may ask for this level anew, and must then wait for that.
        this.release(id);
        acceptLevel(store, parentKey, kind, answer, merged, this.running.size > 0);
      } else {
        this.release(id);
        if (current) failLevel(store, parentKey, kind, cause);
      }
    } finally {
      this.sync();
    }
  }

  private spin(id: RowId, on: boolean): void {
    const { loading } = this.store.state;
    const next = id === statusRowId(null) ? loading : toggled(loading, nodeRowId(id.slice(1)), on);
    if (next !== loading) this.store.update({ loading: next });
  }

  private expire(id: RowId): void {
    this.stop(id);
    this.ledger.stale.add(id);
    this.wake();
  }

  private stop(id: RowId): void {
    const controller = this.running.get(id);
    if (!controller) return;
    this.running.delete(id);
    controller.abort();
    this.spin(id, false);
  }

  private release(id: RowId): void {
    for (const [resolve, awaited] of this.waiters) {
      if (awaited === id && this.waiters.delete(resolve)) resolve();
    }
  }
}
