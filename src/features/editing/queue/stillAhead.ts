import type { Reported } from '../../../core/state/data';
import { stepsOf } from '../../../data/steps';
import { keysOf } from '../../../model/changes/keysOf';
import { keyOfParent } from '../../../model/changes/place';
import { planChange } from '../../../model/changes/plan';
import { NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { isDropped } from './reported';

/**
 * A store that answers late and clones gives back data that is none of the reported versions by identity. This finds
 * the version that it agrees with about every edited node, and replays the later changes on it, so that the next edit
 * does not build on data that lacks them. Data that agrees with no version is taken as it is, and no change is replayed.
 */
export function stillAhead(reported: readonly Reported[], fresh: TreeIndex): Reported[] {
  if (isDropped(reported, fresh.roots)) return [...reported];
  if (reported.length < 2) return [];
  const { fields } = fresh;
  const changes = reported.map(({ change }) => change);
  const steps = changes.flatMap(stepsOf);
  const keys = changes.flatMap((change) => keysOf(change, fields.key));
  const names = [fields.title, ...steps.flatMap((step) => (step.type === 'update' ? Object.keys(step.patch) : []))];
  const factsOf = (index: TreeIndex, slot: number): string | false =>
    slot !== NONE &&
    [
      keyOfParent(index, index.parent(slot)),
      index.positions.get(slot),
      ...names.map((name) => index.node(slot)[name]).filter((value) => typeof value !== 'object'),
    ].join('\n');
  const shown = reported.findIndex(({ index }) =>
    keys.every((key) => factsOf(index, index.find(key)) === factsOf(fresh, fresh.find(key))),
  );
  const ahead: Reported[] = [];
  for (const change of shown < 0 ? [] : changes.slice(shown + 1)) {
    try {
      const { after } = planChange(ahead.at(-1)?.index ?? fresh, change, { mayBeShown: true });
      ahead.push({ index: after, roots: after.roots, change });
    } catch {
      // The new data has made it impossible.
    }
  }
  return ahead;
}
