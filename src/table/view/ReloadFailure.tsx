import { type ReactElement, useMemo } from 'react';
import { focusList } from '../../core/cursor';
import { sourceOf } from '../../core/state/data';
import { messageOf } from '../../core/state/messages';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { retryLevel } from '../../features/loading/loading';
import { ROOT } from '../../model/index/TreeIndex';
import { ownerOf } from '../../model/rows/rowIds';

/**
 * Says that an open level could not be loaded again, as for a new sort or filter. The header then shows an order that
 * the rows lack, and the level's own error row is at its end, which may be far out of sight.
 */
export function ReloadFailure({ store, state }: { store: Store; state: Snapshot }): ReactElement | null {
  const { props, index, rows } = state;
  const { pages } = sourceOf(state.data);
  const failed = useMemo(() => [...pages].filter(([, page]) => page.failed && page.stale), [pages]);
  const shown = failed.filter(([id]) => {
    const parent = ownerOf(index, id);
    return rows.isOpen(parent) && (parent === ROOT || rows.indexOf(parent) >= 0);
  });
  const retry = (): void => {
    // The button is about to go, and would take focus with it.
    focusList(store);
    for (const [id] of shown) retryLevel(store, id);
  };
  return shown.length ? (
    <div className={`${props.prefixCls}-notice`}>
      <span>{messageOf(props, 'loadFailed')}</span>{' '}
      <button type="button" className={`${props.prefixCls}-retry`} onClick={retry}>
        {messageOf(props, 'retry')}
      </button>
    </div>
  ) : null;
}
