// The entry of the chunk for `ellipsis`, `endRender` and `currentKey`.
import { useEffect } from 'react';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { useLayoutEffect } from '../../../dom/useLayoutEffect';
import { handleEndKey, watchEnds } from './endControls';
import { TitleTooltip } from './TitleTooltip';
import { useCurrentPage } from './useCurrentPage';

function RowEffects({ store, state }: { store: Store; state: Snapshot }): null {
  const { ellipsis, endRender, prefixCls } = state.props;
  const hasEnds = !!endRender;
  useLayoutEffect(() => (hasEnds ? watchEnds(store, prefixCls) : undefined), [store, hasEnds, prefixCls]);
  useEffect(() => (ellipsis ? store.part(TitleTooltip).watch() : undefined), [store, ellipsis]);
  useEffect(() => {
    if (ellipsis) store.part(TitleTooltip).refresh();
  });
  useCurrentPage(store, state);
  return null;
}

export const rowExtras = { RowEffects, handleEndKey };
