import { useRef } from 'react';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import { NONE } from '../model/index/TreeIndex';
import { setOpen } from './expansion';
import type { Snapshot } from './state/Snapshot';
import type { Store } from './Store';

/** A server may answer with one more folder for ever, as it does for a link to its own parent. */
const MAX_OPENED = 32;

/** When an open folder gets its first child and shares its row with it, the row stays open, and so loads on. */
export function useGrowingChains(store: Store, { props, rows, open }: Snapshot): void {
  const last = useRef<Pick<Snapshot, 'rows' | 'open'>>(undefined);
  useLayoutEffect(() => {
    const before = last.current;
    last.current = props.compactFolders ? { rows, open } : undefined;
    if (!before || before.rows.index.shape === rows.index.shape) return;
    const old = before.rows.index;
    const now = store.state.rows;
    const { index } = now;
    const changed = old.table === index.table ? index.childLists.diff(old.childLists) : before.open.slotsWith(1);
    const grown = changed
      .filter((slot) => old.has(slot) && !old.hasKids(slot) && before.rows.isOpen(slot))
      .map((slot) => index.find(old.key(slot)))
      .filter((slot) => slot !== NONE && store.state.open.get(slot))
      .filter((slot) => now.lastOf(slot) !== slot && now.chainOf(slot).length <= MAX_OPENED);
    if (grown.length) setOpen(store, grown, true);
  }, [store, props.compactFolders, rows, open]);
}
