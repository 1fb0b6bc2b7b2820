import type { Column } from './Column';
import type { Layout } from './layout';

/** A part of the store, which tells commands how the page shows the columns. It is set as the table commits. */
export class ShownColumns {
  layout!: Layout;

  /** The columns that are not hidden, in their order on screen. */
  get columns(): Column[] {
    return this.layout.placed.map(({ column }) => column);
  }
}
