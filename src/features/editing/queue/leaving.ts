import type { Snapshot } from '../../../core/state/Snapshot';
import type { Key } from '../../../data/types';
import { keyOfParent } from '../../../model/changes/place';
import { hasOtherPlace } from '../../../model/changes/repeats';
import { ROOT } from '../../../model/index/TreeIndex';

/**
 * Names the parent that some rows leave, where their keys alone may not say it. `pointed` is the row that the user acts
 * on: if it is none of them, they were given by key, and a key with several parents has no place to name.
 */
export function leaving(
  { index, data }: Snapshot,
  slots: readonly number[],
  pointed: number,
): { fromKey?: Key | null } {
  const [parent, ...others] = new Set(slots.map((slot) => index.table.itemOf(index.parent(slot))));
  // A server's results may be flat, and then do not tell the parent.
  if (parent === undefined || others.length || (data.results && parent === ROOT)) return {};
  const isNamed = slots.some((slot) => hasOtherPlace(index, slot)) ? slots.includes(pointed) : index.fields.sharedKeys;
  return isNamed ? { fromKey: keyOfParent(index, parent) } : {};
}
