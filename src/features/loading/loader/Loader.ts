import { Scroller } from '../../../core/Scroller';
import { isUnloaded, type Source, sourceOf } from '../../../core/state/data';
import type { Props } from '../../../core/state/props';
import type { RowRules, Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import type { Step } from '../../../data/steps';
import type { Key } from '../../../data/types';
import { keyOfParent } from '../../../model/changes/place';
import { type Node, NONE, ROOT } from '../../../model/index/TreeIndex';
import { keyInRowId, nodeRowId, ownerOf, statusRowId, statusRowOf, statusSlot } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import { forNewQuery, outdated, unloadedFolders } from './pages';
import { acceptLevel, clearFailure, failLevel } from './acceptAnswer';
import { deletedAlong, EditLog, mayGoAlong } from './EditLog';
import { type Kind, LevelRequest, type MergedAnswer } from './LevelRequest';
import { keepsLoading, startsLoading } from './neededLevels';

/** The most requests at one time: as many as the connections that a browser opens to one host. */
const MAX_REQUESTS = 6;
/** A next page is asked for when its place is within this many rows below the screen. */
const LOOKAHEAD = 10;

/**
 * Decides which calls of `loadChildren` run. There is no queue: whenever a request ends or the rows change, `sync`
 * looks at what is open and not loaded, so what is no longer needed is never asked for. Levels are named by the id of
 * their status row.
 */
export class Loader {
  /** The serial of the snapshot in which the latest answer arrived. */
  answeredAt = -1;

  private readonly store: Store;
  private readonly log = new EditLog();
  private readonly running = new Map<RowId, LevelRequest>();
  /** Calls of `reveal` and `reload`, each with the level that it waits for, open or not. */
  private readonly waiters = new Map<() => void, RowId>();
  /** The term of the server search that the log, the requests and the waiters belong to. */
  private term: string | undefined;
  /** The sort and the filters of a table that the loaded levels and the requests belong to. */
  private query: RowRules['query'] | undefined;
  private range = [0, 0];
  /** The `rows` in which `sync` last found no open level to load. It does not look through the same ones again. */
  private checkedRows: unknown;
  /** The loading row that got a page while it was the top row. It gets no other until the user scrolls. */
  private loadedAtTop: RowId | undefined;

  constructor(store: Store) {
    this.store = store;
    // While the view follows the active row, no page is loaded above that row. When it stops, those pages can load.
    store.part(Scroller).onFollowEnd = () => this.sync();
  }

  readonly onRangeChange = (start: number, end: number): void => {
    this.range = [start, end];
    this.sync();
  };

  /** Loads more of a level, if there can be more. Resolves when that has come, failed or been dropped. */
  next(parent: number, signal?: AbortSignal): Promise<void> | undefined {
    return this.wait(statusRowOf(this.store.state.index, parent), signal);
  }

  /**
   * Loads all that lies below some nodes, open or not. With `ancestors`, a node that is not loaded is looked for in the
   * top level and among their children. A level that has failed gets one new try.
   */
  async loadBelow(
    keys: readonly Key[],
    maxRequests: number,
    signal?: AbortSignal,
    ancestors?: readonly Key[],
  ): Promise<'whole' | 'failed' | 'limit'> {
    const { store } = this;
    for (let requests = 0; !signal?.aborted && store.mounted && !store.state.data.results;) {
      const { index } = store.state.data.main;
      const way = ancestors && keys.some((key) => index.find(key) === NONE) ? [null, ...ancestors] : [];
      const folders = [
        ...way.filter((key) => this.kindFor(statusRowId(key), true, true)),
        ...unloadedFolders(store.state, index, keys),
      ];
      if (!folders.length) return 'whole';
      if ((requests += folders.length) > maxRequests) return 'limit';
      await Promise.all(folders.map((key) => this.wait(statusRowId(key), signal)));
      if (folders.some((key) => store.state.data.main.pages.get(statusRowId(key))?.failed)) break;
    }
    return 'failed';
  }

  reload(key: Key | null): Promise<void> | undefined {
    const { store } = this;
    const { index, data } = store.state;
    const id = statusRowId(key);
    const parent = ownerOf(index, id);
    const expire = <S extends Source>(source: S): S =>
      ownerOf(source.index, id) === NONE
        ? source
        : {
            ...source,
            pages: new Map(source.pages).set(id, { ...outdated(source.pages.get(id)), removed: undefined }),
          };
    this.followTerm();
    this.log.trustServer();
    store.setData({ ...data, main: expire(data.main), results: data.results && expire(data.results) });
    if (parent === NONE) return undefined;
    this.stop(id);
    this.recheckLevels();
    for (const [inner, { failed }] of sourceOf(data).pages) {
      if (failed && index.contains(parent, ownerOf(index, inner))) clearFailure(store, inner);
    }
    return this.next(parent);
  }

  retry(parent: number): void {
    if (parent !== NONE) clearFailure(this.store, statusRowOf(this.store.state.index, parent));
  }

  noteEdit(steps: readonly Step<Node>[], remote: boolean): void {
    const { index, data } = this.store.state;
    for (const step of steps) {
      const along = step.type === 'delete' ? deletedAlong(data, step.keys) : remote ? [] : mayGoAlong(data, step);
      this.log.add(step, index.fields, remote, along);
    }
    this.prune();
  }

  dispose(): void {
    for (const id of this.running.keys()) this.stop(id);
    for (const id of this.waiters.values()) this.release(id);
  }

  sync(): void {
    const { store, running, waiters } = this;
    if (!store.mounted || !store.props.loadChildren) return this.dispose();
    this.followTerm();
    this.followQuery();
    this.prune();
    const { state } = store;
    const { index, data } = state;
    const awaited = new Set(waiters.values());
    for (const id of running.keys()) {
      const parent = ownerOf(index, id);
      const isNeeded = awaited.has(id) || (parent !== NONE && keepsLoading(state, parent));
      if (!isNeeded || ownerOf(sourceOf(data).index, id) === NONE) this.stop(id);
    }
    for (const id of awaited) {
      const kind = this.kindFor(id, true, true);
      if (kind) this.tryStart(id, kind);
      else if (!running.has(id)) this.release(id);
    }
    const { range } = this;
    this.loadNearPages(state, range);
    this.loadOpenLevels(state, range);
  }

  /** Makes the next `sync` look at every open level. */
  recheckLevels(): void {
    this.checkedRows = undefined;
  }

  /** Asks for the next page of each level whose loading row is on screen, or just below it. */
  private loadNearPages({ index, rows }: Snapshot, [, end]: readonly number[]): void {
    const { store } = this;
    // A page that arrives above the top row leaves its loading row where it is, which would then ask for every page.
    const unfinished = rows.unfinished;
    const topId = unfinished.size ? store.viewport.current?.getTop()?.id : undefined;
    const top = topId ? rows.indexOfId(topId) : -1;
    if (topId !== this.loadedAtTop) this.loadedAtTop = undefined;
    // A loading row above the active row also stays where it is, while the view follows the active row.
    const { followed } = store.part(Scroller);
    const from = Math.max(0, top, followed ? rows.indexOfId(followed) : 0);
    for (const parent of unfinished) {
      const at = rows.indexOf(statusSlot(parent));
      const near = at >= from && at < end + LOOKAHEAD && !(at === top && this.loadedAtTop);
      const id = statusRowOf(index, parent);
      if (near && this.tryStart(id, this.kindFor(id, true)) && at === top && at) this.loadedAtTop = topId;
    }
  }

  /** Asks for the open levels that are missing or outdated, those on screen first. */
  private loadOpenLevels(state: Snapshot, [start, end]: readonly number[]): void {
    const { store, running } = this;
    const { index, data, expanded, rows, search } = state;
    // Sections are open but not listed as such, so each one loads when it comes on screen.
    const isChecked = this.checkedRows === rows;
    if (isChecked && !rows.sections) return;
    const onScreen = rows.slots(start, rows.sections ? end : Math.min(end, start + 200));
    const open = isChecked ? [] : search ? store.state.open.slotsWith(1) : expanded.value.list.slots;
    const source = sourceOf(data);
    const unsettled = new Set([...source.pages.keys()].map((id) => ownerOf(index, id)));
    const isWhole = (slot: number): boolean =>
      index === source.index && !unsettled.has(slot) && !!index.childrenOf(slot);
    for (const slots of [[ROOT], onScreen, open]) {
      for (const slot of slots) {
        if (running.size === MAX_REQUESTS) return;
        if (!rows.isOpen(slot) || (slot !== ROOT && !index.has(slot)) || isWhole(slot)) continue;
        const id = statusRowOf(index, slot);
        const kind = this.kindFor(id, false);
        if (kind && startsLoading(state, slot)) this.tryStart(id, kind);
      }
    }
    this.checkedRows = rows;
  }

  private tryStart(id: RowId, kind: Kind | undefined): boolean {
    const starts = !!kind && this.running.size < MAX_REQUESTS && !this.running.has(id);
    if (starts) void this.start(id, kind);
    return starts;
  }

  /** Loads a level, open or not, and waits for it. The loaded data decides, since a pending edit may hide its row. */
  private wait(id: RowId, signal?: AbortSignal): Promise<void> | undefined {
    this.followTerm();
    clearFailure(this.store, id);
    if (!this.store.mounted || !this.kindFor(id, true, true)) return undefined;
    return new Promise((resolve) => {
      this.waiters.set(resolve, id);
      signal?.addEventListener('abort', () => {
        resolve();
        if (this.waiters.delete(resolve)) this.sync();
      });
      this.sync();
    });
  }

  private prune(): void {
    this.log.prune(Math.min(...Array.from(this.running.values(), ({ sequence }) => sequence)));
  }

  /** Drops whatever was under way for another server term. */
  private followTerm(): void {
    const term = this.store.state.data.results?.term;
    if (term === this.term) return;
    this.term = term;
    this.dispose();
  }

  /** Asks again for whatever a table's new sort or filters may change. */
  private followQuery(): void {
    const { store, query: old } = this;
    const { data, rowRules } = store.state;
    this.query = rowRules?.query;
    if (!old || old === this.query) return;
    const isFiltered = old.filters !== this.query?.filters;
    const renew = <S extends Source>(source: S): S => ({ ...source, pages: forNewQuery(source.pages, isFiltered) });
    store.setData({ ...data, main: renew(data.main), results: data.results && renew(data.results) });
    for (const id of this.running.keys()) this.stop(id);
    this.recheckLevels();
  }

  /** `more` allows a next page. `isAwaited` says that a command or a search for checked keys needs the level. */
  private kindFor(id: RowId, more: boolean, isAwaited?: boolean): Kind | undefined {
    const { index: shown, data, editing } = this.store.state;
    const source = sourceOf(data);
    const { index } = source;
    const parent = ownerOf(index, id);
    const page = source.pages.get(id);
    // A node that is only a draft, or shown optimistically, is not on the server yet.
    if (parent === NONE || page?.failed || (parent !== ROOT && index.node(parent).isLeaf)) return undefined;
    if (parent !== ROOT && isUnloaded(source, index.key(parent))) {
      // A level that arrived now would push the field of a new node out of sight.
      const slot = ownerOf(shown, id);
      return !isAwaited && editing?.draft && slot !== NONE && shown.childrenOf(slot) ? undefined : 'first';
    }
    if (page?.status === 'first') return 'first';
    if (page?.stale) return 'reload';
    return more && page?.status === 'more' ? 'more' : undefined;
  }

  private async start(id: RowId, kind: Kind): Promise<void> {
    const { store, term, query } = this;
    const source = sourceOf(store.state.data);
    const parent = ownerOf(source.index, id);
    const parentKey = keyOfParent(source.index, parent);
    const node = parent === ROOT ? null : source.index.node(parent);
    const request = new LevelRequest(store.state, id, kind, this.log);
    const { controller } = request;
    const { signal } = controller;
    this.running.set(id, request);
    this.showSpinners();

    const isCurrent = (): boolean => {
      if (!signal.aborted) this.followTerm();
      if (!signal.aborted) this.followQuery();
      if (!store.props.loadChildren || ownerOf(sourceOf(store.state.data).index, id) === NONE) controller.abort();
      return !signal.aborted;
    };
    let arrival: MergedAnswer | undefined;
    let cause: unknown;
    try {
      const answer = await request.fetch(async (cursor) =>
        (store.props.loadChildren as NonNullable<Props['loadChildren']>)(node, { cursor, term, signal, ...query }),
      );
      if (isCurrent()) arrival = request.merge(store.state, answer);
    } catch (error) {
      cause = error;
    }
    const current = isCurrent();
    if (this.running.get(id) !== request) return;
    this.running.delete(id);
    try {
      this.showSpinners();
      for (const key of arrival ? [...arrival.outdated, ...arrival.settled] : []) this.stop(statusRowId(key));
      // The app's callbacks may ask for this level anew, and must then wait for that.
      this.release(id);
      this.recheckLevels();
      if (arrival) this.answeredAt = store.state.serial;
      if (arrival) acceptLevel(store, parentKey, kind, arrival, this.running.size > 0);
      else if (current) failLevel(store, parentKey, kind, cause);
    } finally {
      this.sync();
    }
  }

  /** Sets `state.loading` from the running requests. A further page shows in its status row, and the top has no row. */
  private showSpinners(): void {
    const { loading } = this.store.state;
    const ids = [...this.running]
      .filter(([id, { kind }]) => kind !== 'more' && id !== statusRowId(null))
      .map(([id]) => nodeRowId(keyInRowId(id)));
    if (ids.length !== loading.size || ids.some((id) => !loading.has(id))) this.store.update({ loading: new Set(ids) });
  }

  private stop(id: RowId): void {
    const request = this.running.get(id);
    if (!request) return;
    this.running.delete(id);
    request.controller.abort();
    this.showSpinners();
  }

  private release(id: RowId): void {
    for (const [resolve, awaited] of this.waiters) {
      if (awaited === id && this.waiters.delete(resolve)) resolve();
    }
  }
}
