// What other features may change about a search that is under way.
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import type { Key } from '../../data/types';
import type { Slots } from '../../model/index/KeyList';
import type { SearchState } from './state';

/** Opens or closes nodes until the search ends. Says whether there is a search. */
export function toggleDuringSearch(store: Store, slots: Slots, open: boolean): boolean {
  const { search, index } = store.state;
  if (!search) return false;
  const toggled = new Map(search.toggled);
  for (const slot of slots) toggled.set(String(index.key(slot)), open);
  store.update({ search: { ...search, toggled } });
  return true;
}

/** The patch that keeps some nodes in view until the term changes, whether they match or not. */
export function keepingVisible({ search }: Snapshot, keys: readonly Key[]): SearchState {
  const keptVisible = [...new Set(search?.keptVisible.concat(keys))];
  return { search: search && keptVisible.length > search.keptVisible.length ? { ...search, keptVisible } : search };
}
