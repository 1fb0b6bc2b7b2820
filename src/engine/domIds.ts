// The ids belong to the engine, so an input outside the view can name a row, and they stay when the view mounts again.
import { activeId } from '../core/state/queries';
import type { Snapshot } from '../core/state/Snapshot';

interface Identified {
  readonly id: string;
}

/** The DOM id of a slot's row or, with `column`, of one cell in that row. */
export const domIdOf = ({ id }: Identified, slot: number, column?: number): string =>
  `${id}${slot}${column === undefined ? '' : `-${column}`}`;

/** The value for `aria-activedescendant`: the active row, or its cell if the cursor has a column. */
export function activeDomId(tree: Identified, state: Snapshot): string | undefined {
  const { rows } = state;
  const id = activeId(state);
  if (!id || rows.indexOfId(id) < 0) return undefined;
  const slot = rows.lastOf(rows.slotOf(id) as number);
  return domIdOf(tree, slot, rows.kindOf(slot) === 'node' ? state.cursorColumn : undefined);
}
