import { activeId } from '../../core/state/queries';
import type { Store } from '../../core/Store';
import type { Press } from '../../input/keymap';
import type { Column } from '../columns/Column';
import { cellsChunk } from './chunk';

/** The cell whose field will be open once the editing code has come and the waiting keys are played. */
class EarlyField {
  cell: string | undefined;
}

/** Offers a key to the cursor's cell, and says whether it was used. If the code is late, the key is played then. */
export function onCellKey(store: Store, name: string, press: Press, column: Column | undefined): boolean {
  const { code } = cellsChunk;
  if (code) return store.part(code.CellKeys).onKey(name, press, column);
  const row = activeId(store.state);
  if (!store.props.editable || !column?.editor || !column.id || !row || press.ctrlKey || press.metaKey) return false;
  const early = store.part(EarlyField);
  const cell = `${column.id} ${row}`;
  if (name === 'Tab' ? early.cell !== cell : !/^(.|Enter|F2|Delete|Backspace|Escape)$/u.test(press.key ?? name))
    return false;
  early.cell = name === 'Escape' ? undefined : cell;
  const played = cellsChunk.use(store, ({ EarlyKeys }) =>
    store.part(EarlyKeys).play({ row, columnId: column.id }, name, press),
  );
  // If the code does not come, Tab must leave the table again.
  void Promise.resolve(played).then(() => (early.cell = undefined));
  return name !== 'Escape';
}
