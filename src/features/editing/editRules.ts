import { cursorSlot } from '../../core/cursor';
import { keptSelection } from '../../core/selection';
import { activeId, isDisabled } from '../../core/state/queries';
import type { Snapshot } from '../../core/state/Snapshot';
import { NONE, ROOT } from '../../model/index/TreeIndex';
import type { EditAction } from '../../types';

/**
 * May this edit be made to this node, or at all for `NONE` or `ROOT`? A key needs `editable` to turn it on; the ref
 * only needs it not to be turned off.
 */
export function allows(state: Snapshot, action: EditAction, slot: number, byKey = false): boolean {
  const { editable, disabled } = state.props;
  const rule = editable && typeof editable === 'object' ? editable[action] : editable;
  if (disabled || rule === false || (byKey && !rule)) return false;
  if (slot === NONE || slot === ROOT) return true;
  return !isDisabled(state, slot) && (typeof rule !== 'function' || rule(state.index.node(slot)));
}

/** What a key acts on: the selection if the active row is in it or there is no active row, and else the active row. */
export function keyTargetsOf(state: Snapshot): number[] {
  const selection = keptSelection(state);
  const slot = cursorSlot(state);
  if (activeId(state) === null || selection.includes(slot)) return selection;
  return slot === NONE ? [] : [slot];
}
