// Puts the cursor on the chosen node when the popup opens, and on the first match when a search has its result.
import { setCursor } from '../core/cursor';
import { openAncestors } from '../core/expansion';
import { awaitsTop } from '../core/state/data';
import { activeId } from '../core/state/queries';
import type { Snapshot } from '../core/state/Snapshot';
import type { Store } from '../core/Store';
import type { Key } from '../data/types';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import { Reveal } from '../features/loading/Reveal';
import { searchStatusOf } from '../features/search/matches';
import { goTo } from '../input/navigation';
import { sameKey } from '../model/index/KeyTable';
import { NONE, ROOT } from '../model/index/TreeIndex';
import { walk } from '../model/index/walk';
import { nodeRowId, rowIdOf } from '../model/rows/rowIds';
import { canPick, pickActive } from './commands';
import { type Select, takesSeveral } from './Select';
import { pathOf } from './useLabels';

/** After this many matches that cannot be picked, the very first one gets the cursor. */
const MAX_MATCHES_TRIED = 1000;
/** The most pages that are loaded on each level, on the way to the chosen node. */
const MAX_PAGES = 20;

/** What the cursor has yet to do, once the rows are there. The user's next key or click in the popup ends each. */
export class CursorGoals {
  /** The key to show. */
  key: Key | undefined;
  /** The end of the list to go to, if there is no key. */
  end: 'first' | 'last' | undefined;
  /** Enter was pressed before the search had its result. */
  picksMatch = false;
  /** The term whose first match got the cursor. It is `''` once another term has taken those rows away. */
  term: string | undefined;
  termWithoutMatch: string | undefined;
  wasOpen = false;
  /** The first key of the value when the popup last closed. It is not set if the popup closed on a search. */
  lastKey: Key | undefined;

  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
  }

  cancel(): void {
    this.key = this.end = undefined;
    this.picksMatch = false;
    this.store.part(Reveal).dispose();
  }
}

/** Do the rows show an older search than the input does? */
export const awaitsResult = ({ search, tree }: Select): boolean =>
  search.text.trim() !== search.term.trim() || searchStatusOf(tree.store.state) === 'searching';

/** The first match on the screen that can be picked, or else the very first, or else `NONE`. */
function firstMatch(state: Snapshot): number {
  const filter = state.search?.found?.filter;
  const tried: number[] = [];
  let best = NONE;
  if (!filter) return NONE;
  walk(state.rows, ROOT, (slot) => {
    if (best !== NONE || tried.length === MAX_MATCHES_TRIED) return false;
    if (filter.isMatch(slot)) {
      tried.push(slot);
      if (canPick(state, slot)) best = slot;
    }
    return filter.open.get(slot) > 0;
  });
  return best === NONE ? (tried[0] ?? NONE) : best;
}

function goToFirstMatch(select: Select, goals: CursorGoals): void {
  const { store } = select.tree;
  const { state } = store;
  const term = state.search?.term;
  if (!term) goals.term = goals.termWithoutMatch = undefined;
  else if (goals.term && goals.term !== term) goals.term = '';
  if (!term || awaitsResult(select)) return;
  if (searchStatusOf(state) === 'failed') return goals.cancel();
  if (term !== goals.term) {
    const slot = firstMatch(state);
    // An app that searches by itself may have its matches in later data.
    if (slot !== NONE) {
      goals.term = term;
      setCursor(store, rowIdOf(state.index, slot), 'keyboard');
    } else if (term !== goals.termWithoutMatch) {
      goals.term = undefined;
      setCursor(store, null, 'hidden');
    }
    goals.termWithoutMatch = slot === NONE ? term : undefined;
  }
  if (!goals.picksMatch) return;
  goals.picksMatch = false;
  pickActive(select);
}

function goToChosen(select: Select, goals: CursorGoals): void {
  const { store, api } = select.tree;
  const { key, end } = goals;
  const { index, rows, data, props, search } = store.state;
  if (search || props.loading || awaitsTop(data)) return;
  const slot = key === undefined ? NONE : index.find(key);
  const goToEnd = (): unknown => goTo(store, end === 'first' ? 0 : Infinity);
  if (slot !== NONE) {
    goals.key = goals.end = undefined;
    openAncestors(store, slot);
    setCursor(store, rowIdOf(index, slot), 'keyboard');
  } else if (key !== undefined && props.loadChildren && (props.loadPaths || pathOf(select, key).length)) {
    goals.key = goals.end = undefined;
    const path = props.loadPaths ? key : pathOf(select, key).map((node) => node[index.fields.key] as Key);
    void api.reveal(path, { maxPages: MAX_PAGES }).then((found) => {
      const { state } = store;
      if (!goals.wasOpen || state.search) return;
      const hasNoPath = state.paths.unknown.has(String(key)) || state.paths.failed.has(String(key));
      if (found) setCursor(store, nodeRowId(key), 'keyboard');
      else if (end && hasNoPath && !activeId(state)) goToEnd();
    });
  } else if (end && rows.count) {
    goals.key = goals.end = undefined;
    goToEnd();
  }
}

/** Runs after each commit. */
function followGoals(select: Select): void {
  const { open, chosen, props, tree } = select;
  const { store } = tree;
  const goals = store.part(CursorGoals);
  if (open !== goals.wasOpen) {
    const first = chosen.slots.length ? chosen.table.keys[chosen.slots[0]] : undefined;
    const wasSearching = goals.term !== undefined;
    goals.wasOpen = open;
    goals.term = undefined;
    if (!open) {
      goals.cancel();
      goals.lastKey = wasSearching ? undefined : first;
      setCursor(store, store.state.cursor, 'hidden');
    }
    // A typed letter has opened the popup, and has its row already.
    else if (activeId(store.state)) goals.end = undefined;
    else if (first !== undefined && !(takesSeveral(props) && sameKey(first, goals.lastKey))) goals.key = first;
    // Among several values, the user goes on where they were.
    else if (goals.end && store.state.cursor) {
      goals.end = undefined;
      setCursor(store, store.state.cursor, 'keyboard');
    }
  }
  if (!open) return;
  goToChosen(select, goals);
  goToFirstMatch(select, goals);
}

export function useCursor(select: Select): void {
  useLayoutEffect(() => followGoals(select));
}
