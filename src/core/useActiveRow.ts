import { useRef } from 'react';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import { sameKey } from '../model/index/KeyTable';
import { nodeRowId } from '../model/rows/rowIds';
import type { Key } from '../types';
import { Scroller } from './Scroller';
import { activeId, keyOfRow } from './state/queries';
import type { Snapshot } from './state/Snapshot';
import type { Store } from './Store';

/** Reports an uncontrolled active row, whatever moved it, and scrolls to a controlled one. */
export function useActiveRow(store: Store, state: Snapshot): void {
  const { activeKey } = state.props;
  const key = activeKey === undefined ? keyOfRow(state, activeId(state)) : activeKey;
  const last = useRef<Key | null>(null);

  useLayoutEffect(() => {
    if (sameKey(key, last.current)) return;
    last.current = key;
    const { props } = store;
    if (props.activeKey === undefined) props.onActiveChange?.(key);
    else if (key !== null) store.part(Scroller).scrollTo({ id: nodeRowId(key), offset: props.itemScrollOffset });
  }, [store, key]);
}
