import { cursorRow, type Table } from '../Table';

/** Announces the row's states if the current key changes them, which a screen reader in a cell would miss. */
export function announceStates(table: Table): void {
  const row = cursorRow(table);
  const before = row?.getAttribute('aria-description');
  table.store.afterCommit(() => {
    const now = row?.getAttribute('aria-description');
    if (now && now !== before) table.store.announce(now);
  });
}
