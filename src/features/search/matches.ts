import { setCursor } from '../../core/cursor';
import { openAncestors } from '../../core/expansion';
import { Scroller } from '../../core/Scroller';
import { messageOf } from '../../core/state/messages';
import { pageOf, textAt } from '../../core/state/queries';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { untilUserActs } from '../../core/untilUserActs';
import { NONE, ROOT } from '../../model/index/TreeIndex';
import { walk } from '../../model/index/walk';
import { rowIdOf, slotOfRow } from '../../model/rows/rowIds';
import type { SearchResult, SearchStatus } from '../../types';

const orders = new WeakMap<object, { filter: unknown; slots: number[] }>();

/** A step to a match that was asked for before the result of that term was there. The user's next input cancels it. */
class EarlyStep {
  wanted: { term: string; by: 1 | -1; wait: AbortController } | undefined;

  dispose(): void {
    this.wanted?.wait.abort();
    this.wanted = undefined;
  }
}

/** The matches in the order of the screen. */
function orderedMatches({ search, rows }: Snapshot): number[] {
  const filter = search?.found?.filter;
  const known = orders.get(rows.order);
  if (!filter || known?.filter === filter) return (filter && known?.slots) || [];
  const slots: number[] = [];
  walk(rows, ROOT, (slot) => {
    if (filter.isMatch(slot)) slots.push(slot);
    return filter.open.get(slot) > 0;
  });
  orders.set(rows.order, { filter, slots });
  return slots;
}

/** The result for the current term; `undefined` while it is still being worked out. */
export function searchResultOf(state: Snapshot): SearchResult | undefined {
  const { search, index } = state;
  if (!search?.term) return { count: 0, index: -1, key: null };
  if (search.found?.query.term !== search.term || search.found.early) return undefined;
  if (state.props.loading || pageOf(state, ROOT)?.status === 'first') return undefined;
  const slot = slotOfRow(index, search.current);
  const at = slot === NONE ? -1 : orderedMatches(state).indexOf(slot);
  return {
    count: search.shownCount ?? search.found.filter.matches.length,
    index: at,
    key: at < 0 ? null : index.key(slot),
  };
}

export function searchStatusOf(state: Snapshot): SearchStatus {
  if (state.data.results && pageOf(state, ROOT)?.failed) return 'failed';
  return searchResultOf(state) ? 'done' : 'searching';
}

export function goToMatch(store: Store, by: 1 | -1): boolean {
  const { state } = store;
  const result = searchResultOf(state);
  if (!state.search) return false;
  if (!result) {
    const early = store.part(EarlyStep);
    early.dispose();
    early.wanted = { term: state.search.term, by, wait: untilUserActs(store) };
    return true;
  }
  const matches = orderedMatches(state);
  if (!matches.length) return false;
  const from = result.index;
  const at = from < 0 && by < 0 ? matches.length - 1 : (from + by + matches.length) % matches.length;
  const id = rowIdOf(state.index, matches[at]);
  store.update({ search: { ...state.search, current: id } });
  openAncestors(store, matches[at]);
  // The row must show as active while focus stays in the search field.
  setCursor(store, id, 'keyboard');
  store.part(Scroller).scrollTo({ id });
  store.announce(messageOf(state.props, 'match')(at + 1, matches.length, textAt(state, matches[at])));
  return true;
}

/** Takes the step that had to wait for the result. */
export function takeEarlyStep(store: Store): void {
  const early = store.part(EarlyStep);
  const step = early.wanted?.wait.signal.aborted ? undefined : early.wanted;
  early.dispose();
  if (step && step.term === store.state.search?.term) goToMatch(store, step.by);
}
