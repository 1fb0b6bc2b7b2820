import { useEffect } from 'react';
import { useChunk } from '../../core/chunks/useChunk';
import type { Store } from '../../core/Store';
import { upkeepChunk } from './chunk';
import type { ValueState } from './deriveValues';

/** Fetches the code that follows changes, if any column is sorted, filtered or totalled. */
export function useUpkeep(store: Store, { readers }: ValueState): void {
  const code = useChunk(store, upkeepChunk, readers.size > 0);
  useEffect(() => code && store.part(code.ValueCheck).start(readers), [store, code, readers]);
}
