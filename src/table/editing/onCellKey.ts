import { activeId } from '../../core/state/queries';
import type { Store } from '../../core/Store';
import type { Press } from '../../input/keymap';
import type { Column } from '../columns/Column';
import { cellsChunk } from './chunk';

/** Offers a key to the cursor's cell, and says whether it was used. It waits for the code, and is then played. */
export function onCellKey(store: Store, name: string, press: Press, column: Column | undefined): boolean {
  const { code } = cellsChunk;
  if (code) return store.part(code.CellKeys).onKey(name, press, column);
  const row = activeId(store.state);
  if (!store.props.editable || !column?.editor || !column.id || !row || press.ctrlKey || press.metaKey) return false;
  if (!/^(.|Enter|F2|Delete|Backspace|Escape)$/u.test(press.key ?? name)) return false;
  void cellsChunk.use(store, ({ EarlyKeys }) => store.part(EarlyKeys).play({ row, columnId: column.id }, name, press));
  return name !== 'Escape';
}
