import { cursorRow, type Table } from '../Table';

/** Says the row's states if the key that is being handled changes them. A reader that is in a cell would not. */
export function announceStates(table: Table): void {
  const row = cursorRow(table);
  const before = row?.getAttribute('aria-description');
  table.store.afterCommit(() => {
    const now = row?.getAttribute('aria-description');
    if (now && now !== before) table.store.announce(now);
  });
}
