import type { Snapshot } from '../../../core/state/Snapshot';
import type { Key, Place } from '../../../data/types';
import { sameKey } from '../../../model/index/KeyTable';
import { afterLoaded } from '../server/pagedPlace';

/**
 * A place that the user chose by the row in front of it. It has no `beforeKey` if the next sibling is not loaded, or if a
 * move that the rows do not show yet is about to take that sibling away.
 */
export function afterRow<P extends Place>(
  { data, index, pending, props }: Snapshot,
  place: P,
  moving: readonly Key[],
): P {
  const { beforeKey } = place;
  const isLeaving =
    beforeKey != null &&
    !props.optimistic &&
    pending.some(({ change }) => change?.type === 'move' && change.keys.some((key) => sameKey(key, beforeKey)));
  return isLeaving ? { ...place, beforeKey: undefined } : afterLoaded(data, index, place, moving);
}
