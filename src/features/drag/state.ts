import type { ReactNode } from 'react';
import type { RowId } from '../../model/rows/RowList';

/** What a drag shows in the rows. */
export interface DragView {
  /** Rows that must stay mounted. */
  readonly pinned: readonly RowId[];
  isDragged(id: RowId): boolean;
  classOf(id: RowId): string | undefined;
  /** The row that holds the indicator. */
  readonly over?: { readonly id: RowId; readonly position: -1 | 0 | 1; readonly indicator: ReactNode };
}

export interface DragState {
  readonly drag?: DragView;
}
