import { type Data, editedIndex, type Source, workingIndex } from '../../../core/state/data';
import type { Store } from '../../../core/Store';
import { checkChange } from '../../../data/checkChange';
import { stepsOf } from '../../../data/steps';
import { TreeError } from '../../../data/TreeError';
import type { Change, Key, RemoteChange } from '../../../data/types';
import { deletedKeys, keysOf, parentKeys } from '../../../model/changes/keysOf';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { loaderOf } from '../../loading/loading';
import { History } from '../history/History';
import { ChecksAndSelection } from '../queue/ChecksAndSelection';
import { commitChange, dataAfter } from '../queue/commitChange';
import { followInPlans } from '../queue/followInPlans';
import { echoTest, planAgain } from '../queue/planAgain';
import { canEdit } from '../queue/prepare';
import { Turns } from '../queue/Turns';
import { withOutdated } from './editSource';
import { completed, Follower } from './Follower';
import { withoutShownRegrouping } from './regrouping';

/**
 * The loaded tree after a change that the server has made, and that change with all of its fields. A page that arrived
 * after the snapshot `since` may have been made after the change.
 */
export function followServer(
  store: Store,
  given: Change<Node>,
  remote: boolean,
  since: number,
): [Source, Change<Node>] {
  const { data } = store.state;
  const origin = data.owner === 'server' ? { remote, since } : undefined;
  const follower = new Follower({ ...data.main, index: editedIndex(data) }, stepsOf(given).length, origin);
  const change = completed(given, (step) => follower.take(step));
  return [follower.source, change];
}

/** Tells the waiting edits which of their nodes a change of the server has deleted, and which nodes it has moved. */
function tellWaitingEdits(store: Store, change: Change<Node>, { main, results }: Data): void {
  const deleted = new Set(deletedKeys(change).map(String));
  const liesInDeleted = (key: Key, index?: TreeIndex): boolean =>
    !!index?.path(index.find(key)).some((slot) => deleted.has(String(index.key(slot))));
  const isDeleted = (key: Key): boolean =>
    deleted.has(String(key)) || liesInDeleted(key, main.index) || liesInDeleted(key, results?.index);
  const { unfinished: jobs, jobs: pending } = store.part(Turns);
  for (const step of jobs.length ? stepsOf(change) : [])
    for (const key of 'keys' in step ? step.keys : []) (jobs[0].displaced ??= new Set()).add(String(key));
  for (const job of jobs.flatMap((each) => (each.repair ? [each, each.repair] : each))) {
    const steps = job.change ? stepsOf(job.change) : [];
    // A delete of nodes that have yet to be inserted is an older one, such as the echo of what an undo takes back.
    const isToCome = pending.includes(job) || !!job.planned;
    // The next sibling does not count, since an edit finds its place without it.
    const named = steps.flatMap((step) => [
      ...(step.type === 'insert' && isToCome ? [] : keysOf(step, main.index.fields.key)),
      ...('parentKey' in step && step.parentKey !== null ? [step.parentKey] : []),
    ]);
    const gone = named.filter(isDeleted).map(String);
    if (gone.length) job.namesDeleted = new Set([...(job.namesDeleted ?? []), ...gone]);
    for (const step of job.movedKeys ? stepsOf(change) : [])
      if (step.type === 'move') for (const key of step.keys) job.movedKeys?.add(String(key));
  }
}

/**
 * An answer that came while a change waited for the editing code may show later changes too. The change may then put its
 * nodes in the wrong order, so their levels are loaded again.
 */
function withLevelsInDoubt(store: Store, main: Source, change: Change<Node>, givenAt: number): Source {
  if ((loaderOf(store)?.answeredAt ?? -1) < givenAt) return main;
  const { index } = main;
  const isLoaded = (key: Key | null): boolean =>
    key === null || (index.find(key) !== NONE && index.hasKids(index.find(key)));
  return withOutdated(main, parentKeys(change).filter(isLoaded));
}

/** Takes a change that came from the server. `givenAt` is the serial of the snapshot in which the app gave it. */
export function applyFromServer(store: Store, given: RemoteChange<Node>, givenAt: number): void {
  if (!canEdit(store)) return;
  const { state } = store;
  const { data } = state;
  let main: Source;
  let change: Change<Node>;
  try {
    checkChange(given as Change<Node>, true);
    const rest = withoutShownRegrouping(given as Change<Node>, editedIndex(data));
    [main, change] = followServer(store, rest, true, givenAt);
  } catch (error) {
    if (!(error instanceof TreeError)) throw error;
    return store.report(error);
  }
  if (data.owner !== 'server' && main.index === workingIndex(data)) return;

  if (echoTest(store)(change)) planAgain(store);
  store.part(History).noteRemote(change, main.index, data.results?.index);
  for (const job of store.part(Turns).unfinished) job.onRemoteChange?.(change, main.index);
  if (data.owner === 'server') {
    tellWaitingEdits(store, change, data);
    followInPlans(store, change);
    main = withLevelsInDoubt(store, main, change, givenAt);
  }
  const checksAndSelection = store.part(ChecksAndSelection);
  checksAndSelection.note(change, state);
  commitChange(store, dataAfter(data, change, { remote: true, since: givenAt }, { main }), change, true);
  if (!store.state.checks.prop) checksAndSelection.settle();
}
