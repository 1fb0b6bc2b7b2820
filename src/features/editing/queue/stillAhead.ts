import type { Reported } from '../../../core/state/data';
import { stepsOf } from '../../../data/steps';
import type { Change } from '../../../data/types';
import { keysOf } from '../../../model/changes/keysOf';
import { keyOfParent } from '../../../model/changes/place';
import { planChange } from '../../../model/changes/plan';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { droppedBefore, isDropped, withReported } from './reported';

/**
 * A store that answers late and clones gives back data that is none of the reported versions by identity. This finds
 * the version that it agrees with about every edited node, and replays the later changes on it, so that the next edit
 * does not build on data that lacks them. Data that agrees with no version is taken as it is, and no change is replayed.
 */
export function stillAhead(reported: readonly Reported[], fresh: TreeIndex): Reported[] {
  if (isDropped(reported, fresh.roots)) return [...reported];
  if (reported.length < 2) return [];
  const { fields } = fresh;
  const dropped = droppedBefore(reported);
  const changes = dropped.changes.concat(reported.map(({ change }) => change));
  const steps = changes.flatMap(stepsOf);
  const keys = changes.flatMap((change) => keysOf(change, fields.key));
  const patched = steps.flatMap((step) => (step.type === 'update' ? Object.keys(step.patch) : []));
  const names = [...new Set([fields.title, ...patched])];
  const factsOf = (index: TreeIndex, slot: number): string | false =>
    slot !== NONE &&
    [
      keyOfParent(index, index.parent(slot)),
      index.positions.get(slot),
      ...names.map((name) => index.node(slot)[name]).filter((value) => typeof value !== 'object'),
    ].join('\n');
  // Neighbouring versions differ from the data in the same nodes, so each is first asked where the last one failed.
  let at = 0;
  const agrees = (index: TreeIndex): boolean => {
    for (let rest = keys.length; rest--; at = (at + 1) % keys.length)
      if (factsOf(index, index.find(keys[at])) !== factsOf(fresh, fresh.find(keys[at]))) return false;
    return true;
  };
  let shown = reported.findIndex(({ index }) => agrees(index));
  if (shown >= 0) shown += dropped.changes.length;
  let version = dropped.first?.index;
  for (let i = 0; version && shown < 0 && i < dropped.changes.length; i++) {
    if (i) version = after(version, changes[i]) ?? version;
    if (agrees(version)) shown = i;
  }
  let ahead: Reported[] = [];
  for (const change of shown < 0 ? [] : changes.slice(shown + 1)) {
    const index = after(ahead.at(-1)?.index ?? fresh, change);
    if (index) ahead = withReported(ahead, { index, roots: index.roots, change });
  }
  return ahead;
}

/** Gives nothing if the data has made the change impossible. */
function after(index: TreeIndex, change: Change<Node>): TreeIndex | undefined {
  try {
    return planChange(index, change, { mayBeShown: true }).after;
  } catch {
    return undefined;
  }
}
