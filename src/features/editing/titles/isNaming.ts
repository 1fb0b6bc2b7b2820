import { keyOfRow } from '../../../core/state/queries';
import type { Snapshot } from '../../../core/state/Snapshot';
import { sameKey } from '../../../model/index/KeyTable';

/** Is a title being typed? A refused one may stay open while the user works on other rows. */
export function isNaming(state: Snapshot): boolean {
  const { editing, cursor } = state;
  return !!editing && (!editing.error || sameKey(keyOfRow(state, cursor), editing.key));
}
