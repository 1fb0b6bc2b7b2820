// Which levels are worth a request. A local search neither ends loads nor starts them: only what the user has opened counts.
import type { Snapshot } from '../../../core/state/Snapshot';
import { ROOT } from '../../../model/index/TreeIndex';

const isSearchedLocally = ({ data, search }: Snapshot): boolean => !data.results && !!search?.term;

const isShown = ({ index, rows }: Snapshot, slot: number): boolean =>
  slot === ROOT || index.places(slot).some((place) => rows.isOpen(place) && rows.indexOf(place) >= 0);

/** Would the level be shown if there were no search? */
const isExpanded = ({ index, rows, expanded }: Snapshot, slot: number): boolean =>
  index.places(slot).some((place) => index.path(place).every((at) => expanded.value.has(at) || rows.isSection(at)));

/** May a request for this parent's children go on? */
export const keepsLoading = (state: Snapshot, parent: number): boolean =>
  isShown(state, parent) || (isSearchedLocally(state) && isExpanded(state, parent));

/** May a request for this parent's children begin? */
export const startsLoading = (state: Snapshot, parent: number): boolean =>
  isShown(state, parent) &&
  (!isSearchedLocally(state) ||
    state.search?.toggled.get(String(state.index.key(parent))) ||
    isExpanded(state, parent));
