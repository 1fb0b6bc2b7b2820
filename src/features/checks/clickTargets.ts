// What a click on a checkbox acts on.
import { canCheck, filterOf, stopsChecks } from '../../core/state/queries';
import type { Snapshot } from '../../core/state/Snapshot';
import { walk } from '../../model/index/walk';

/** Does a search show only some of this node's children, so that a click on its checkbox leaves the others alone? */
export const isPartlyShown = (state: Snapshot, slot: number): boolean =>
  !state.props.checkStrictly &&
  (state.data.results
    ? state.index.hasKids(slot)
    : !!filterOf(state)?.narrows(slot) && state.rows.kids(slot).length > 0);

/** The node itself, or else its topmost descendants that are shown whole. */
export function clickTargets(state: Snapshot, top: number): number[] {
  if (!isPartlyShown(state, top)) return [top];
  const slots: number[] = [];
  walk(state.rows, top, (slot) => {
    if (stopsChecks(state.props, state.index, slot)) return false;
    if (isPartlyShown(state, slot)) return true;
    if (canCheck(state, slot)) slots.push(slot);
    return false;
  });
  return slots;
}
