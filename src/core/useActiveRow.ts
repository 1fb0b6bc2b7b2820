import { useRef } from 'react';
import { useLayoutEffect } from '../dom/useLayoutEffect';
import { sameKey } from '../model/index/KeyTable';
import type { Key } from '../types';
import { Scroller } from './Scroller';
import { rowOfKey } from './state/places';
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
    else if (key !== null)
      store.part(Scroller).scrollTo({ id: rowOfKey(store.state, key), offset: props.itemScrollOffset });
  }, [store, key]);
}
