import { useRef } from 'react';
import { setOpen } from '../../../core/expansion';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { useLayoutEffect } from '../../../dom/useLayoutEffect';

type Seen = Pick<Snapshot, 'index' | 'open' | 'loaded'>;

/** A server may answer with one more folder for ever, as it does for a link to its own parent. */
const MAX_OPENED = 32;

/** The nodes that have been loaded, or have got their first children, since `before`. */
function filledSince({ index: old, open, loaded }: Seen, { index, loaded: { value } }: Seen): number[] {
  const changed = old.table === index.table ? index.childLists.diff(old.childLists) : open.slotsWith(1);
  return changed
    .filter((slot) => old.has(slot) && !old.hasKids(slot))
    .map((slot) => index.find(old.key(slot)))
    .concat(value.flags.diff(loaded.value.in(index).flags));
}

/** When an open folder gets its first child and shares its row with it, the row stays open, and so loads on. */
export function growChains(store: Store, before: Seen): void {
  const { state } = store;
  const grown = filledSince(before, state).filter(
    (slot) => state.open.get(slot) && state.rows.lastOf(slot) !== slot && state.rows.chainOf(slot).length <= MAX_OPENED,
  );
  if (grown.length && store.mounted) setOpen(store, grown, true);
}

/** What opens during a search closes as it ends, so an open row that has grown meanwhile is opened once more. */
export function useChainsAfterSearch(store: Store, { props, index, open, loaded, search }: Snapshot): void {
  const last = useRef<{ seen?: Seen; searched?: boolean }>({});
  const isSearching = !!search;
  useLayoutEffect(() => {
    const { seen, searched } = last.current;
    if (!props.compactFolders) last.current = {};
    else if (isSearching) last.current = { seen, searched: true };
    else {
      last.current = { seen: { index, open, loaded } };
      if (seen && searched) growChains(store, seen);
    }
  }, [store, props.compactFolders, index, open, loaded, isSearching]);
}
