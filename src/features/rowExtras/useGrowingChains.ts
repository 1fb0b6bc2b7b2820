import { useRef } from 'react';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { useLayoutEffect } from '../../dom/useLayoutEffect';
import { rowExtrasChunk } from './chunk';

/** Keeps a row of compact folders open as it grows. What grows before the code has come is opened then. */
export function useGrowingChains(store: Store, { props, index, open, loaded }: Snapshot): void {
  const last = useRef<Pick<Snapshot, 'index' | 'open' | 'loaded'>>(undefined);
  useLayoutEffect(() => {
    const before = last.current;
    last.current = props.compactFolders ? { index, open, loaded } : undefined;
    if (before && (before.index !== index || before.loaded !== loaded))
      void rowExtrasChunk.use(store, (code) => code.growChains(store, before));
  }, [store, props.compactFolders, index, open, loaded]);
}
