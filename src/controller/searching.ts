import type { Levels } from '../model/Levels';
import { nodeRowId } from '../model/rowIds';
import { NONE, ROOT } from '../model/TreeIndex';
import { walk } from '../model/walk';
import { messageOf } from '../state/props';
import { pageOf, textAt } from '../state/queries';
import type { Snapshot } from '../state/Snapshot';
import type { SearchResult } from '../types';
import { setCursor } from './cursor';
import { openAncestors } from './expansion';
import { Scroller } from './Scroller';
import type { Store } from './Store';

const orders = new WeakMap<Levels, { filter: unknown; slots: number[] }>();
/** A step to a match that was asked for before the result of that term was there. */
const early = new WeakMap<Store, [term: string, by: 1 | -1]>();

/** The matches in the order of the screen. */
function orderedMatches({ search, rows: { levels } }: Snapshot): number[] {
  const filter = search?.found?.filter;
  const known = orders.get(levels);
  if (!filter || known?.filter === filter) return (filter && known?.slots) || [];
  const slots: number[] = [];
  walk(levels, ROOT, (slot) => {
    if (filter.isMatch(slot)) slots.push(slot);
    return filter.open.get(slot) > 0;
  });
  orders.set(levels, { filter, slots });
  return slots;
}

/** The result for the current term; `undefined` while it is still being worked out. */
export function searchResultOf(state: Snapshot): SearchResult | undefined {
  const { search, index } = state;
  if (!search) return { count: 0, index: -1, key: null };
  if (search.found?.query.term !== search.term) return undefined;
  if (state.props.loading || pageOf(state, ROOT)?.status === 'first') return undefined;
  const slot = search.current === undefined ? NONE : index.find(search.current);
  const at = slot === NONE ? -1 : orderedMatches(state).indexOf(slot);
  return { count: search.found.filter.matches.length, index: at, key: at < 0 ? null : index.key(slot) };
}

export function goToMatch(store: Store, by: 1 | -1): boolean {
  const { state } = store;
  const result = searchResultOf(state);
  if (!state.search) return false;
  if (!result) return !!early.set(store, [state.search.term, by]);
  const matches = orderedMatches(state);
  if (!matches.length) return false;
  const from = result.index;
  const at = from < 0 && by < 0 ? matches.length - 1 : (from + by + matches.length) % matches.length;
  const key = state.index.key(matches[at]);
  store.update({ search: { ...state.search, current: key } });
  openAncestors(store, matches[at]);
  // The row must show as active while focus stays in the search field.
  setCursor(store, nodeRowId(key), 'keyboard');
  store.part(Scroller).scrollTo({ id: nodeRowId(key) });
  store.announce(messageOf(state.props, 'match')(at + 1, matches.length, textAt(state, matches[at])));
  return true;
}

/** Takes the step that had to wait for the result. */
export function catchUp(store: Store): void {
  const [term, by] = early.get(store) ?? [];
  early.delete(store);
  if (by && term === store.state.search?.term) goToMatch(store, by);
}
