// The entry of the chunk for `ellipsis`, `endRender`, `currentKey`, `isSection` and `compactFolders`.
import { useEffect } from 'react';
import { holderOf, partOf } from '../../../core/elements';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { useLayoutEffect } from '../../../dom/useLayoutEffect';
import { widen } from '../../../viewport/widen';
import { announceStep } from './announceStep';
import { handleEndKey, watchEnds } from './endControls';
import { growChains, useChainsAfterSearch } from './growChains';
import { TitleTooltip } from './TitleTooltip';
import { useCurrentPage } from './useCurrentPage';

/** Gives up the width that the list has kept for titles that are now cut. */
function narrow(store: Store): void {
  const holder = holderOf(store);
  const sizer = partOf(store, holder, 'list-holder-inner')?.parentElement;
  if (!holder || !sizer?.style.minWidth) return;
  sizer.style.minWidth = '';
  widen(holder, sizer, false);
}

function RowEffects({ store, state }: { store: Store; state: Snapshot }): null {
  const { ellipsis, endRender, prefixCls } = state.props;
  const hasEnds = !!endRender;
  useLayoutEffect(() => (hasEnds ? watchEnds(store, prefixCls) : undefined), [store, hasEnds, prefixCls]);
  useLayoutEffect(() => (ellipsis ? narrow(store) : undefined), [store, ellipsis]);
  useEffect(() => (ellipsis ? store.part(TitleTooltip).watch() : undefined), [store, ellipsis]);
  useEffect(() => {
    if (ellipsis) store.part(TitleTooltip).refresh();
  });
  useChainsAfterSearch(store, state);
  useCurrentPage(store, state);
  return null;
}

export const rowExtras = { RowEffects, announceStep, growChains, handleEndKey };
