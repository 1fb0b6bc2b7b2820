import { cursorSlot } from '../../../core/cursor';
import { textAt } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { NONE } from '../../../model/index/TreeIndex';

/** Screen readers follow the active row, so they miss a heading that was skipped and a step from name to name. */
export function announceStep(store: Store, slot: number): void {
  const { state } = store;
  const { rows, index } = state;
  const from = cursorSlot(state);
  const section = rows.sections && rows.pathTo(rows.parentOf(slot)).findLast((at) => rows.isSection(at));
  if (section && !index.contains(section, from)) store.announce(textAt(state, section));
  else if (from !== slot && from !== NONE && rows.lastOf(from) === rows.lastOf(slot))
    store.announce(textAt(state, slot));
}
