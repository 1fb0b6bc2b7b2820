import type { Store } from '../../core/Store';
import { useLayoutEffect } from '../../dom/useLayoutEffect';
import type { Column } from '../columns/Column';
import type { ColumnSort } from '../types';
import { cellMessage } from '../values/messages';

/** The column whose heading the user has pressed, until its sort is announced. */
export class LastSorted {
  column: Column | undefined;
}

/** Announces the user's sort once it has taken effect, which an app that controls it may refuse. */
export function useSortAnnouncement(store: Store, sort: readonly ColumnSort[]): void {
  useLayoutEffect(() => {
    const last = store.part(LastSorted);
    const { column } = last;
    if (!column) return;
    last.column = undefined;
    const direction = sort.find(({ key }) => key === column.key)?.direction;
    const name = direction === 'asc' ? 'sortAscending' : direction ? 'sortDescending' : 'sortRemoved';
    store.announce(cellMessage(store.props, name)(column.label));
  }, [store, sort]);
}
