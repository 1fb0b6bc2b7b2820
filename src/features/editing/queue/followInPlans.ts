// The nodes of a delete may leave the loaded data while its answer is awaited, as when a server's search ends. No later plan
// sees what is pushed about them then, so the last plan follows that. Its undo, or another tree, gets them as they were last.
import type { Store } from '../../../core/Store';
import { type Step, stepsOf } from '../../../data/steps';
import { TreeError } from '../../../data/TreeError';
import type { Change, Key } from '../../../data/types';
import { applyToLoaded } from '../../../model/changes/applyToLoaded';
import { deletedKeys } from '../../../model/changes/keysOf';
import { planChange } from '../../../model/changes/plan';
import { type Node, NONE } from '../../../model/index/TreeIndex';
import { type Planned, Turns } from './Turns';

/** `gone` has those of the `tops` that the server has deleted. */
function follow(planned: Planned, tops: ReadonlySet<string>, given: Step<Node>, gone?: ReadonlySet<string>): Planned {
  const { asked, followed = asked.before } = planned;
  const { fields } = followed;
  const isInside = (key: Key | null, folders = tops): key is Key =>
    key !== null && followed.path(followed.find(key)).some((slot) => folders.has(String(followed.key(slot))));
  const inPart = (key: Key): Planned => ({ ...planned, partial: [...planned.partial, key] });
  let step = given;
  if ('key' in step) {
    if (!isInside(step.key)) return planned;
    if (step.type === 'update' && (fields.key in step.patch || fields.children in step.patch)) return inPart(step.key);
  } else if ('parentKey' in step && isInside(step.parentKey)) {
    const isKnown = (key: Key): boolean => followed.find(key) !== NONE && !tops.has(String(key));
    if (step.type === 'move' && !step.keys.every(isKnown)) return inPart(step.parentKey);
  } else {
    // The echo of a folder's delete may name its children too, which went with it.
    const wentAlong = (key: Key): boolean => given.type === 'delete' && !!gone && isInside(key, gone);
    const leaves = (key: Key): boolean => !tops.has(String(key)) && !wentAlong(key) && isInside(key);
    const keys = 'keys' in step ? step.keys.filter(leaves) : [];
    if (!keys.length || followed.repeats) return planned;
    step = { type: 'delete', cause: step.cause, keys };
  }
  try {
    const { after } = applyToLoaded(followed, step);
    const { inverse } = planChange(after, asked.change, { mayBeShown: true, lazy: true });
    return { ...planned, asked: { ...asked, inverse }, followed: after };
  } catch (error) {
    // The step does not fit the nodes as they were last seen.
    if (error instanceof TreeError) return inPart(deletedKeys(asked.change)[0]);
    throw error;
  }
}

export function followInPlans(store: Store, pushed: Change<Node>): void {
  for (const job of store.part(Turns).unfinished) {
    const tops = new Set(job.planned ? deletedKeys(job.planned.asked.change).map(String) : []);
    for (const step of tops.size ? stepsOf(pushed) : [])
      job.planned &&= follow(job.planned, tops, step, job.namesDeleted);
  }
}
