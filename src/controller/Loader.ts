import { openable } from '../commands/expand';
import { mergeLevel, type MergeRules } from '../commands/mergeLevel';
import { keyOfParent } from '../commands/place';
import { keysOf } from '../commands/plan';
import { stepsOf } from '../data/steps';
import { quote, TreeError } from '../data/TreeError';
import type { Change, Key } from '../data/types';
import { isKey } from '../model/KeyTable';
import type { RowId } from '../model/RowList';
import { nodeRowId, ownerOf, rowIdOf, statusRowId } from '../model/rowIds';
import { NONE, type Node, ROOT, type TreeIndex } from '../model/TreeIndex';
import { sourceOf, withSource } from '../state/deriveData';
import { messageOf } from '../state/props';
import { awaitsFirstPage, canLoad, pageOf, textOf } from '../state/queries';
import { type Page, toggled } from '../state/Snapshot';
import { type Answer, fetchLevel } from './fetchLevel';
import type { Store } from './Store';

/** As many as a browser opens to one host. */
const MAX_REQUESTS = 6;
/** A next page is asked for when its place is within this many rows of the screen. */
const LOOKAHEAD = 10;

interface Request {
  readonly parentKey: Key | null;
  readonly kind: MergeRules['kind'];
  readonly term: string | undefined;
  readonly controller: AbortController;
  /** The edit count when it began. */
  readonly since: number;
}

/**
 * `loadChildren`. There is no queue: whenever a request ends or the rows change, `sync` looks at what is open and not
 * loaded, so what is no longer needed is never asked for. Levels are named by the id of their status row.
 */
export class Loader {
  private readonly store: Store;
  private readonly running = new Map<RowId, Request>();
  /** Levels that `reveal` or `reload` waits for, open or not. */
  private readonly awaited = new Map<RowId, (() => void)[]>();
  /** Levels to load again once they are open. */
  private readonly stale = new Set<RowId>();
  private readonly cursors = new Map<string, Set<string>>();
  private readonly edits = new Map<string, { at: number; deleted: boolean }>();
  private editCount = 0;
  private range = [0, 0];

  constructor(store: Store) {
    this.store = store;
  }

  readonly onRangeChange = (start: number, end: number): void => {
    this.range = [start, end];
    this.sync();
  };

  /** Loads a level's next page. Resolves when it has come, failed or been dropped. */
  next(parent: number): Promise<void> {
    const id = rowIdOf(this.store.state.index, ~parent);
    const done = new Promise<void>((resolve) => this.awaited.set(id, [...(this.awaited.get(id) ?? []), resolve]));
    this.forgive(parent);
    this.sync();
    return done;
  }

  reload(parent: number): Promise<void> {
    const id = rowIdOf(this.store.state.index, ~parent);
    this.stop(id);
    this.stale.add(id);
    return this.next(parent);
  }

  /** Clears a failure, so that the level is tried again. */
  forgive(parent: number): void {
    const page = pageOf(this.store.state, parent);
    if (page?.failed) this.setPage(rowIdOf(this.store.state.index, ~parent), { ...page, failed: false });
  }

  /** Remembers an edit, which answers that are under way or pages still to come may not know of. */
  noteEdit(change: Change<Node>): void {
    const { index, data } = this.store.state;
    for (const step of stepsOf(change)) {
      const edit = { at: ++this.editCount, deleted: step.type === 'delete' };
      for (const key of keysOf(step, index.fields.key)) this.edits.set(String(key), edit);
      // What moves among a search's answers may be missing from the tree behind them.
      if (data.results && step.type === 'move') this.stale.add(statusRowId(step.parentKey));
    }
  }

  dispose(): void {
    for (const id of [...this.running.keys()]) this.stop(id);
    for (const id of [...this.awaited.keys()]) this.release(id);
  }

  sync(): void {
    const { store, running, awaited } = this;
    if (!store.mounted) return;
    const { index, data, expanded, rows, search, props } = store.state;
    const isShown = (slot: number): boolean => slot === ROOT || (rows.isOpen(slot) && rows.indexOf(slot) >= 0);
    for (const [id, { term }] of running) {
      const parent = ownerOf(index, id);
      const keeps =
        awaited.has(id) || isShown(parent) || (search && index.path(parent).every((at) => expanded.value.has(at)));
      if (parent === NONE || term !== data.results?.term || !keeps || !props.loadChildren) this.stop(id);
    }
    const tryStart = (parent: number, kind: Request['kind'] | undefined): void => {
      if (kind && running.size < MAX_REQUESTS && !running.has(rowIdOf(index, ~parent))) void this.start(parent, kind);
    };
    for (const id of [...awaited.keys()]) {
      const parent = ownerOf(index, id);
      const kind = this.kindFor(parent, true);
      if (kind) tryStart(parent, kind);
      else if (!running.has(id)) this.release(id);
    }
    const [start, end] = this.range;
    for (const parent of rows.levels.rules.tails) {
      const at = rows.indexOf(~parent);
      if (at >= 0 && at >= start - LOOKAHEAD && at < end + LOOKAHEAD) tryStart(parent, this.kindFor(parent, true));
    }
    const open = search ? store.state.open.slotsWith(1) : expanded.value.list.slots;
    for (const slots of [[ROOT], rows.slots(start, Math.min(end, start + 200)), open]) {
      for (let i = 0; i < slots.length && running.size < MAX_REQUESTS; i++) {
        const kind = rows.isOpen(slots[i]) ? this.kindFor(slots[i], false) : undefined;
        if (kind && isShown(slots[i])) tryStart(slots[i], kind);
      }
    }
  }

  private kindFor(parent: number, more: boolean): Request['kind'] | undefined {
    const { state } = this.store;
    const source = sourceOf(state.data).index;
    if (!state.props.loadChildren || (parent !== ROOT && !state.index.has(parent))) return undefined;
    // A node that is only a draft, or shown optimistically, is not on the server yet.
    if (parent !== ROOT && source !== state.index && source.find(state.index.key(parent)) === NONE) return undefined;
    if (awaitsFirstPage(state, parent)) return 'first';
    const page = pageOf(state, parent);
    if (page?.failed) return undefined;
    if (this.stale.size && this.stale.has(rowIdOf(state.index, ~parent)) && (more || !state.data.results))
      return 'reload';
    return more && page?.status === 'more' ? 'more' : undefined;
  }

  private async start(parent: number, kind: Request['kind']): Promise<void> {
    const { store } = this;
    const { index, data } = store.state;
    const id = rowIdOf(index, ~parent);
    const parentKey = keyOfParent(index, parent);
    const term = data.results?.term;
    const controller = new AbortController();
    const { signal } = controller;
    const request: Request = { parentKey, kind, term, controller, since: this.editCount };
    const page = pageOf(store.state, parent);
    const level = `${term === undefined}${id}`;
    const used = (kind === 'more' && this.cursors.get(level)) || new Set<string>();
    const node = parent === ROOT ? null : index.node(parent);
    this.running.set(id, request);
    if (kind !== 'more') this.spin(parentKey, true);

    let answer: Answer | undefined;
    let cause: unknown;
    try {
      answer = await fetchLevel({
        load: async (cursor) =>
          (store.props.loadChildren as NonNullable<typeof store.props.loadChildren>)(node, { cursor, term, signal }),
        cursor: kind === 'more' ? page?.cursor : undefined,
        used,
        // A reload brings back as many rows as there were, so the view holds still.
        wanted: kind === 'reload' && page?.paged ? index.kids(parent).length : 1,
        isNew: ({ [index.fields.key]: key }) => kind !== 'more' || !isKey(key) || index.find(key) === NONE,
        signal,
      });
    } catch (error) {
      cause = error;
    }
    if (signal.aborted) return;
    this.running.delete(id);
    this.spin(parentKey, false);
    const now = store.state;
    const slot = ownerOf(sourceOf(now.data).index, id);
    try {
      if (slot === NONE || term !== now.data.results?.term) return;
      if (answer?.nextCursor === undefined) this.cursors.delete(level);
      if (answer ? answer.nextCursor !== undefined : kind === 'more') this.cursors.set(level, used);
      if (answer) this.accept(request, slot, answer);
      else this.fail(request, cause);
    } finally {
      this.release(id);
      this.sync();
    }
  }

  private accept({ parentKey, kind, since }: Request, parent: number, answer: Answer): void {
    const { store } = this;
    const { data, props, restored } = store.state;
    const source = sourceOf(data);
    const id = statusRowId(parentKey);
    const editOf: MergeRules['editOf'] = (key) => {
      const edit = this.edits.get(String(key));
      return edit && (kind !== 'reload' || edit.at > since) ? (edit.deleted ? 'deleted' : 'edited') : undefined;
    };
    const { index, carried, clashes } = mergeLevel(source.index, parent, answer.nodes, { kind, editOf });
    const pages = new Map(source.pages);
    const more = answer.nextCursor !== undefined;
    if (!more && kind !== 'more' && answer.pages === 1) pages.delete(id);
    else pages.set(id, { status: more ? 'more' : 'done', cursor: answer.nextCursor, paged: true });
    if (!data.results || kind === 'reload') this.stale.delete(id);
    for (const key of carried) {
      this.stop(statusRowId(key));
      this.stale.add(statusRowId(key));
    }
    store.update({ data: withSource(store.state.data, { index, pages }) });

    if (kind !== 'reload' && !data.results && restored && !restored.state) this.openToDefaultDepth(id, source.index);
    const title = parent === ROOT ? '' : textOf(props, source.index, source.index.node(parent));
    if (!data.results) store.announce(messageOf(props, 'loaded')(answer.nodes.length, title));
    for (const key of clashes.slice(0, 10)) {
      store.report(new TreeError('duplicate-key', `The loaded node ${quote(key)} is in the tree already.`, key));
    }
    if (answer.looped) this.report(parentKey, 'ended early: the server repeated a cursor');
  }

  /** Opens the new nodes of a level that `defaultExpandDepth` reaches. */
  private openToDefaultDepth(id: RowId, before: TreeIndex): void {
    const { props, index, expanded } = this.store.state;
    if (!props.defaultExpandDepth || expanded.prop) return;
    const parent = ownerOf(index, id);
    const canOpen = (slot: number): boolean =>
      before.find(index.key(slot)) === NONE && (index.hasKids(slot) || canLoad(props, index, slot));
    const depth = props.defaultExpandDepth - index.path(parent).length;
    this.store.propose('expanded', expanded.value.add(openable(index, canOpen, depth, parent)));
  }

  private fail({ parentKey, kind }: Request, cause: unknown): void {
    const id = statusRowId(parentKey);
    const page = sourceOf(this.store.state.data).pages.get(id);
    this.setPage(id, { ...page, status: kind === 'first' ? 'first' : (page?.status ?? 'done'), failed: true });
    this.store.announce(messageOf(this.store.props, 'loadFailed'));
    this.report(parentKey, `could not be loaded${cause instanceof Error ? `: ${cause.message}` : ''}`, cause);
  }

  private report(key: Key | null, what: string, cause?: unknown): void {
    const level = key === null ? 'The top level' : `The children of ${quote(key)}`;
    this.store.report(new TreeError('load-failed', `${level} ${what}`, key ?? undefined, cause));
  }

  private setPage(id: RowId, page: Page): void {
    const { data } = this.store.state;
    this.store.update({ data: withSource(data, { pages: new Map(sourceOf(data).pages).set(id, page) }) });
  }

  private spin(key: Key | null, on: boolean): void {
    const { loading } = this.store.state;
    const next = key === null ? loading : toggled(loading, nodeRowId(key), on);
    if (next !== loading) this.store.update({ loading: next });
  }

  private stop(id: RowId): void {
    const request = this.running.get(id);
    if (!request) return;
    this.running.delete(id);
    request.controller.abort();
    this.spin(request.parentKey, false);
  }

  private release(id: RowId): void {
    for (const resolve of this.awaited.get(id) ?? []) resolve();
    this.awaited.delete(id);
  }
}
