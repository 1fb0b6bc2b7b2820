import type { Key } from '../../../data/types';
import type { Job } from '../queue/Turns';

/**
 * The target's keys by the source's, once an undo or a redo has put back nodes that have other keys in the two trees.
 * `ids` are the source's keys, and `given` those that the target's server has just assigned. There are none if a node
 * has no twin, as when its key has changed since the move.
 */
export function pairedKeys(
  ids: ReadonlySet<string>,
  sourceJob: Job,
  targetJob: Job,
  given: ReadonlyMap<string, Key>,
): Map<string, Key> | undefined {
  const field = targetJob.store.state.index.fields.key;
  const arrived = targetJob.entry?.record?.deleted;
  const pairs = new Map<string, Key>();
  for (const id of ids) {
    const former = sourceJob.entry?.formerKeys?.get(id) ?? id;
    const twin = arrived?.get(String(given.get(former) ?? former));
    if (!twin) return undefined;
    pairs.set(id, twin[field] as Key);
  }
  return pairs;
}
