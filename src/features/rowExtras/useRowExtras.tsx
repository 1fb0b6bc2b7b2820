import type { ReactNode } from 'react';
import { useChunk } from '../../core/chunks/useChunk';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { rowExtrasChunk } from './chunk';

/** An element that runs the effects of the props below, where one is on. It draws nothing. */
export function useRowExtras(store: Store, state: Snapshot): ReactNode {
  const { ellipsis, endRender, currentKey, isSection, compactFolders } = state.props;
  const wanted = !!(ellipsis || endRender || isSection || compactFolders) || currentKey !== undefined;
  const code = useChunk(store, rowExtrasChunk, wanted);
  return code && <code.RowEffects store={store} state={state} />;
}
