import { useEffect } from 'react';
import type { Store } from '../Store';
import type { Chunk } from './Chunk';

/** A chunk's code while it is wanted, once it is here. `onFail` must keep its identity. */
export function useChunk<Code>(
  store: Store,
  chunk: Chunk<Code>,
  wanted: boolean,
  onFail?: (store: Store) => void,
): Code | undefined {
  const { code } = chunk;
  useEffect(
    () => (wanted && !code ? chunk.whenHere(store, () => store.update({}), onFail) : undefined),
    [store, chunk, wanted, code, onFail],
  );
  return wanted ? code : undefined;
}
