import { sourceOf } from '../../../core/state/data';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Key } from '../../../data/types';
import { childWithKey } from '../../../model/changes/place';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { ownerOf, statusRowOf } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import { NOTHING } from '../../../model/sets';
import type { LoadResult } from '../../../types';
import type { Page } from '../state';
import type { EditLog } from './EditLog';
import { type Answer, fetchLevel } from './fetchLevel';
import { type Edit, type Merged, mergeLevel, type MergeRules, noveltyTest } from './mergeLevel';
import { outdated, shifted } from './pages';

export type Kind = MergeRules['kind'];

/** An answer, fitted to the data as it is when it arrives. */
export interface MergedAnswer extends Merged {
  readonly answer: Answer;
  /** `undefined` for a level that is whole and came in one answer. */
  readonly page: Page | undefined;
}

const isCount = (cursor: unknown): boolean =>
  typeof cursor === 'number' || (typeof cursor === 'string' && /^\d+$/.test(cursor));

/** An answer may have a node that stays unplaced, since it was moved meanwhile. Perhaps no later page has it again. */
function hasAnyOf({ nodes }: Answer, keys: readonly Key[], keyField: string): boolean {
  const wanted = new Set(keys.map(String));
  return nodes.some((node) => wanted.has(String(node?.[keyField])));
}

function endsOf({ nodes, pages }: Answer, keyField: string): string[] {
  let count = 0;
  return pages.map(({ size }) => String(nodes[(count += size) - 1]?.[keyField]));
}

/** Has an answer placed a node that these unplaced ones were in front of? They do not belong at the end then. */
function wereOvertaken(before: TreeIndex, parent: number, unplaced: readonly Key[]): boolean {
  const last = before.kids(parent).slice(-unplaced.length);
  return last.some((slot, i) => slot !== childWithKey(before, parent, unplaced[i]));
}

/** One load of a level, from the state in which it began to its merged answer. */
export class LevelRequest {
  readonly controller = new AbortController();
  readonly sequence: number;
  private readonly page: Page | undefined;
  /** The pages that this request goes on from. */
  private readonly pagesSoFar: NonNullable<Page['pagesSoFar']>[number][];
  private readonly cursor: unknown;
  /** How many nodes the pages had that it asks for again. A skipped node finds its place only among them all. */
  private readonly repeated: number = 0;
  /** The answer has a new result that has been moved since it was asked for, and may show that in its old place. */
  private hasMovedResult = false;

  constructor(
    private readonly began: Snapshot,
    private readonly id: RowId,
    readonly kind: Kind,
    private readonly log: EditLog,
  ) {
    this.sequence = log.begin();
    const page = (this.page = sourceOf(began.data).pages.get(id));
    this.pagesSoFar = kind === 'more' ? [...(page?.pagesSoFar ?? [])] : [];
    this.cursor = kind === 'more' ? page?.cursor : undefined;
    for (let shift = page?.shift ?? 0; shift > 0 && this.pagesSoFar.length;) {
      const [last] = this.pagesSoFar.splice(-1);
      this.cursor = last.cursor;
      shift -= last.size;
      this.repeated += last.size;
    }
  }

  fetch(load: (cursor: unknown) => Promise<LoadResult<Node>>): Promise<Answer> {
    const { began, kind, page } = this;
    const { index } = sourceOf(began.data);
    const parent = ownerOf(index, this.id);
    // A reload brings back as many rows as there were, so the view holds still.
    const had = index.kids(parent).length - (page?.unplaced?.size ?? 0) + (page?.stale?.addedCount ?? 0);
    return fetchLevel({
      load,
      cursor: this.cursor,
      wanted: Math.max(1, kind === 'reload' ? had : 0),
      atLeast: this.repeated,
      isNew: noveltyTest(index, parent, this.rules(began, true)),
      signal: this.controller.signal,
    });
  }

  merge(state: Snapshot, answer: Answer): MergedAnswer {
    const { index, pages } = sourceOf(state.data);
    const more = answer.nextCursor !== undefined;
    const counts = isCount(answer.nextCursor ?? answer.pages.at(-1)?.cursor);
    const left = counts || answer.pages.length > 1 ? this.countLeft(state, answer) : 0;
    // A removal between two pages makes a reload by count skip a node, which must not be taken for deleted. Pages that
    // are asked for again may then skip the node that a new one goes in front of. Any other cursor may have named the
    // removed node.
    const isReload = this.kind === 'reload';
    const hasGap = (isReload || this.repeated > 0 || !counts) && left > 0 && answer.pages.length > 1;
    const rules = { ...this.rules(state, more), ...(hasGap && isReload && { kind: 'first' as const }) };
    const merged = mergeLevel(index, ownerOf(index, this.id), answer.nodes, rules);
    const now = pages.get(this.id);
    let page: Page | undefined;
    if (more || this.kind === 'more' || answer.pages.length > 1) {
      page = {
        status: more ? 'more' : 'done',
        cursor: answer.nextCursor,
        paged: true,
        // A removal may show later that the last page by count has skipped them.
        unplaced: more || counts ? new Set(merged.unplaced.map(String)) : undefined,
        // A whole level is loaded again only once for one doubt, since the server may never give those nodes.
        unsure:
          merged.unplaced.length > 0 &&
          ((now?.unsure && now.status !== 'done') ||
            hasAnyOf(answer, merged.unplaced, index.fields.key) ||
            (this.kind === 'more' && wereOvertaken(index, ownerOf(index, this.id), merged.unplaced))),
        removed: now?.removed,
        pagesSoFar: counts
          ? [...this.pagesSoFar, ...answer.pages.map((each) => ({ ...each, serial: state.serial + 1 }))]
          : undefined,
        ends: counts
          ? undefined
          : [...((this.kind === 'more' && now?.ends) || []), ...endsOf(answer, index.fields.key)],
      };
      // A node that came and left again during the request shows only in the level's own count.
      const noted = (now?.shift ?? 0) - (this.page?.shift ?? 0);
      page = shifted(page, Math.max(left, noted), this.began.serial);
    }
    // The level has changed on the server since this request began.
    if (now?.stale && now.stale !== this.page?.stale) page = outdated(page, now.stale.addedCount);
    else if (hasGap || this.hasMovedResult || (page?.unsure && page.status === 'done')) page = outdated(page);
    return { ...merged, answer, page };
  }

  /** How many of the level's nodes, old or just arrived, have been deleted or moved while the request was under way. */
  private countLeft({ index }: Snapshot, answer: Answer): number {
    const old = sourceOf(this.began.data).index;
    const arrived = new Set(answer.nodes.map((node) => String(node?.[index.fields.key])));
    const wasHere = (key: string): boolean => childWithKey(old, ownerOf(old, this.id), key) !== NONE;
    return this.log.removedSince(this.sequence).filter((key) => arrived.has(key) || wasHere(key)).length;
  }

  private rules({ data }: Snapshot, hasMore: boolean): MergeRules {
    const { kind } = this;
    const { index, pages } = sourceOf(data);
    const page = pages.get(this.id);
    const { edits, parents } = this.log.missedBy(this.sequence);
    const editOf = (key: Key): Edit | undefined => {
      if (kind === 'more' && page?.removed?.has(String(key))) return { deleted: true };
      const edit = edits.get(String(key));
      // A server's results may be flat, so a node's parent says nothing about where it belongs among them.
      if (!edit || !data.results || index.find(key) !== NONE) return edit;
      this.hasMovedResult ||= !!edit.moved && !!edit.justPlaced && !edit.deleted;
      return { ...edit, parentKey: undefined };
    };
    return {
      kind,
      editOf,
      hasNewChildren: (key) => !data.results && parents.has(String(key)),
      isStale: (key) =>
        index.path(index.find(key)).some((slot) => pages.get(statusRowOf(index, index.parent(slot)))?.stale),
      unplaced: ((hasMore || kind === 'more') && page?.unplaced) || NOTHING,
      hasMore,
      firstPageOf: kind === 'first' && hasMore ? ownerOf(index, this.id) : undefined,
    };
  }
}
