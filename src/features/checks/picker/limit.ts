// Whether a change to the checks is within `maxChecked`.
import { canLoad, isLeaf } from '../../../core/state/queries';
import type { Props } from '../../../core/state/props';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Checks } from '../Checks';
import { reportChecks } from '../fillChecks';

export const isValidLimit = (max: unknown): max is number => typeof max === 'number' && max >= 0;

export const limitOf = ({ maxChecked }: Props): number =>
  isValidLimit(maxChecked) ? Math.floor(maxChecked) : Infinity;

const countOf = (state: Snapshot, checks: Checks): number =>
  reportChecks(state, checks, state.props.checkStrategy).slots.length;

/** Does a checked parent add its descendants to the keys that are reported? */
export const reportsDescendants = ({ checkStrictly, checkStrategy }: Props): boolean =>
  !checkStrictly && checkStrategy !== 'parent';

/** May children still arrive under this node? They would take its check, so their number cannot be known. */
export const mayGrow = (state: Snapshot, slot: number): boolean =>
  state.index.hasKids(slot)
    ? !state.data.results && state.checks.value.rules.partial.has(slot)
    : !isLeaf(state, slot) && (canLoad(state.props, state.index, slot) || state.checks.value.rules.partial.has(slot));

/** Why `next` may not follow `before`, if it may not. Checks that are over the limit already may always become fewer. */
export function faultOf(state: Snapshot, before: Checks, next: Checks): 'tooMany' | 'notLoaded' | undefined {
  const max = limitOf(state.props);
  if (max === Infinity) return undefined;
  const count = countOf(state, next);
  if (count > max && count > countOf(state, before)) return 'tooMany';
  const isNewAndOpenEnded = (slot: number): boolean =>
    !before.isChecked(slot) && state.index.has(slot) && mayGrow(state, slot);
  return reportsDescendants(state.props) && next.list.slots.some(isNewAndOpenEnded) ? 'notLoaded' : undefined;
}
