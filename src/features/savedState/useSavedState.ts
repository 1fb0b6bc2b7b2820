import { useCallback, useEffect, useMemo, useRef } from 'react';
import { savedRow } from '../../core/state/places';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import type { KeyList } from '../../model/index/KeyList';
import type { ViewportProps } from '../../viewport/types';
import { restore } from './restore';
import { stateOf } from './stateOf';

const SCROLL_REPORT_MS = 150;

function useReports(store: Store): [now: () => void, soon: () => void] {
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  const report = useCallback(() => {
    clearTimeout(timer.current);
    timer.current = undefined;
    // Before the defaults are applied, a report would overwrite the saved state with an empty one.
    if (store.state.restored) store.props.onStateChange?.(stateOf(store.state, store.top));
  }, [store]);
  const reportSoon = useCallback(() => void (timer.current ??= setTimeout(report, SCROLL_REPORT_MS)), [report]);
  useEffect(() => () => clearTimeout(timer.current), []);
  return [report, reportSoon];
}

/** Calls `onStateChange`, and gives the viewport what it needs to restore and report its position. */
export function useSavedState(store: Store, state: Snapshot): Pick<ViewportProps, 'restoreTop' | 'onTopChange'> {
  const { props, restored, cursor } = state;
  const waiting = restored ? undefined : props.defaultState;
  const restoreTop = useMemo(() => {
    const top = (restored ?? restore(waiting)).state?.top;
    return top ? { id: savedRow(state, top.key, top.place), offset: top.offset } : undefined;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Later data must not restore the position again.
  }, [restored, waiting]);
  const [report, reportSoon] = useReports(store);

  const expanded = state.expanded.value.list;
  const selected = state.selected.value.list;
  const checked = state.checks.value.list;
  const listening = !!(restored && props.onStateChange);
  const last = useRef<{ lists: KeyList[]; cursor: unknown }>(undefined);
  useEffect(() => {
    const before = last.current;
    const lists = [expanded, selected, checked];
    last.current = listening ? { lists, cursor } : undefined;
    if (!before || !listening) return;
    // New data makes new lists of the same keys, and an app that renders on each report would render without end.
    const differs = (list: KeyList, i: number): boolean =>
      list !== before.lists[i] && !list.equals(before.lists[i].keys());
    if (cursor !== before.cursor || lists.some(differs)) report();
  }, [report, listening, expanded, selected, checked, cursor]);

  return { restoreTop, onTopChange: props.onStateChange && reportSoon };
}
