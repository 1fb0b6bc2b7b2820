import { editedIndex, type Source, workingIndex } from '../../../core/state/data';
import type { Store } from '../../../core/Store';
import { checkChange } from '../../../data/checkChange';
import { type Step, stepsOf } from '../../../data/steps';
import { TreeError } from '../../../data/TreeError';
import type { Change, Key, RemoteChange } from '../../../data/types';
import { deletedKeys, keysOf } from '../../../model/changes/keysOf';
import { planChange } from '../../../model/changes/plan';
import type { Node, TreeIndex } from '../../../model/index/TreeIndex';
import { History } from '../history/History';
import { ChecksAndSelection } from '../queue/ChecksAndSelection';
import { commitChange, dataAfter } from '../queue/commitChange';
import { canEdit } from '../queue/prepare';
import { Turns } from '../queue/Turns';
import { editLoaded } from './editSource';

const isComplete = (step: Partial<Step<Node>>): boolean =>
  !!step.cause && !('parentKey' in step && (step.index === undefined || step.beforeKey === undefined));

/** A step with a cause, and with an index if it has a place. */
const withDefaults = (step: Step<Node>, cause: Step<Node>['cause']): Step<Node> =>
  'parentKey' in step
    ? { ...step, cause: step.cause ?? cause, index: step.index ?? Infinity }
    : { ...step, cause: step.cause ?? cause };

/** The loaded tree after a change that the server has made, and that change with all of its fields. */
export function followServer(store: Store, given: Change<Node>, remote: boolean): [Source, Change<Node>] {
  const { data, serial } = store.state;
  const cause = given.cause ?? 'edit';
  let source: Source = { ...data.main, index: editedIndex(data) };
  const steps = stepsOf(given).map((each) => {
    const step = withDefaults(each, cause);
    let fitted: Change<Node> | undefined;
    if (data.owner === 'server') [source, fitted] = editLoaded(source, step, { remote, since: serial });
    else {
      const plan = planChange(source.index, step, { mayBeShown: true });
      [source, fitted] = [{ ...source, index: plan.after }, plan.change];
    }
    if (!('parentKey' in step) || isComplete(each)) return step;
    const place = fitted && 'parentKey' in fitted ? fitted : step;
    return {
      ...step,
      index: (each as typeof step).index ?? place.index,
      beforeKey: step.beforeKey ?? place.beforeKey ?? null,
    };
  });
  if (given.cause && stepsOf(given).every(isComplete)) return [source, given];
  return [source, given.type === 'batch' ? { ...given, cause, changes: steps } : steps[0]];
}

/** Tells the waiting edits which of their nodes a change of the server has deleted, and which nodes it has moved. */
function tellWaitingEdits(store: Store, change: Change<Node>, before: TreeIndex): void {
  const deleted = new Set(deletedKeys(change).map((key) => before.find(key)));
  const isDeleted = (key: Key): boolean => before.path(before.find(key)).some((slot) => deleted.has(slot));
  for (const job of store.part(Turns).unfinished) {
    const steps = job.change ? stepsOf(job.change) : [];
    // The next sibling does not count, since an edit finds its place without it.
    const named = steps.flatMap((step) => [
      ...keysOf(step, before.fields.key),
      ...('parentKey' in step && step.parentKey !== null ? [step.parentKey] : []),
    ]);
    job.namesDeleted ||= named.some(isDeleted);
    for (const step of job.movedKeys ? stepsOf(change) : [])
      if (step.type === 'move') for (const key of step.keys) job.movedKeys?.add(String(key));
  }
}

/** Takes a change that came from the server. */
export function applyFromServer(store: Store, given: RemoteChange<Node>): void {
  if (!canEdit(store)) return;
  const { state } = store;
  const { data } = state;
  let main: Source;
  let change: Change<Node>;
  try {
    checkChange(given as Change<Node>, true);
    [main, change] = followServer(store, given as Change<Node>, true);
  } catch (error) {
    if (!(error instanceof TreeError)) throw error;
    return store.report(error);
  }
  if (data.owner !== 'server' && main.index === workingIndex(data)) return;

  store.part(History).noteRemote(change, main.index);
  if (data.owner === 'server') tellWaitingEdits(store, change, data.main.index);
  const checksAndSelection = store.part(ChecksAndSelection);
  checksAndSelection.note(change, state);
  commitChange(store, dataAfter(data, change, { remote: true, since: state.serial }, { main }), change, true);
  if (!store.state.checks.prop) checksAndSelection.settle();
}
