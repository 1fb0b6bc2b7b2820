import type { ReactNode } from 'react';
import { useChunk } from '../../core/chunks/useChunk';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { rowExtrasChunk } from './chunk';

/** An element that runs the effects of `ellipsis`, `endRender` and `currentKey`, where one is on. It draws nothing. */
export function useRowExtras(store: Store, state: Snapshot): ReactNode {
  const { ellipsis, endRender, currentKey } = state.props;
  const code = useChunk(store, rowExtrasChunk, !!(ellipsis || endRender) || currentKey !== undefined);
  return code && <code.RowEffects store={store} state={state} />;
}
