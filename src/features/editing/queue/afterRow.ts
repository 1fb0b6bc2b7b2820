import type { Snapshot } from '../../../core/state/Snapshot';
import { stepsOf } from '../../../data/steps';
import type { Key, Place } from '../../../data/types';
import { sameKey } from '../../../model/index/KeyTable';
import { afterLoaded } from '../server/pagedPlace';
import type { Job } from './Turns';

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
  // An undo or a redo has no change of its own until its turn comes.
  const unshown = (pending as readonly Job[]).flatMap(
    ({ change, entry }) => (change ? !props.optimistic && change : entry?.record?.change) || [],
  );
  const isLeaving =
    beforeKey != null &&
    unshown.flatMap(stepsOf).some((step) => step.type === 'move' && step.keys.some((key) => sameKey(key, beforeKey)));
  return isLeaving ? { ...place, beforeKey: undefined } : afterLoaded(data, index, place, moving);
}
