import type { Store } from '../../../core/Store';
import type { Press } from '../../../input/keymap';
import { ShownColumns } from '../../columns/ShownColumns';
import { CellDrafts } from './CellDrafts';
import { CellKeys, type CellPlace } from './CellKeys';
import { takesText } from './editors';

/** Plays the keys that were pressed on cells before this code had come, as their fields would have taken them. */
export class EarlyKeys {
  private last: CellPlace | undefined;

  constructor(private readonly store: Store) {}

  /** `place` is where the cursor was. An Enter or a Tab among these keys has not moved it. */
  play(place: CellPlace, name: string, press: Press): void {
    const { store, last } = this;
    const keys = store.part(CellKeys);
    const drafts = store.part(CellDrafts);
    if (!store.mounted || store.state.rows.indexOfId(place.row) < 0) return;
    if (last?.row !== place.row || last.columnId !== place.columnId) {
      // The user has left these fields, which never had the focus to lose.
      for (const draft of drafts.drafts) {
        draft.focus = undefined;
        drafts.commit(draft, false);
      }
      keys.goTo(place);
    }
    this.last = place;
    const { cursor, cursorColumn } = store.state;
    const column = store.part(ShownColumns).columns.find(({ id }) => id === cursorColumn);
    const draft = column && drafts.at(cursor, column);
    if (!draft || draft.saving) keys.onKey(name, press, column);
    else if (name === 'Enter' || name === 'Tab') keys.commitAndGo(draft, column, name, press.shiftKey ? -1 : 1);
    else if (name === 'Escape') drafts.close(draft);
    else if (takesText(column) && name !== 'F2') {
      const kept = draft.focus === 'select' ? '' : String(draft.input);
      const input = name === 'Backspace' ? kept.slice(0, -1) : name === 'Delete' ? kept : kept + press.key;
      Object.assign(drafts.open(draft.row, column), { input, focus: 'end', touched: true });
    }
  }
}
