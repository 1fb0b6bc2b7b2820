// What the user or the server does to the leaving nodes while a transfer is under way, where the transfer cannot follow it.
import { stepsOf } from '../../../data/steps';
import { quote, TreeError } from '../../../data/TreeError';
import type { Key } from '../../../data/types';
import { deletedKeys, keysOf } from '../../../model/changes/keysOf';
import type { Plan } from '../../../model/changes/plan';
import { slotTaken } from '../../../model/changes/repeats';
import { NONE } from '../../../model/index/TreeIndex';
import { baseFor, namedKeys } from '../queue/baseFor';
import { type Job, Turns } from '../queue/Turns';

/** `edited` is the node whose edit has changed it, such as a new child. */
export const changedMeanwhile = (key: Key, edited = key): TreeError =>
  new TreeError(
    'invalid-change',
    `${quote(key)} changed during the move, so it stays in the tree that it came from.`,
    edited,
  );

/** Can a node that the job names, and that its tree lacks, still be on that tree's server? */
export const mayBeUnloaded = ({ store, namesDeleted }: Job): boolean =>
  store.state.data.owner === 'server' && !namesDeleted;

/** Throws if an edit that waits behind the transfer is about one of the leaving nodes. */
export function checkQueue(sourceJob: Job, keys: readonly Key[]): void {
  const { state } = sourceJob.store;
  const index = baseFor(state, keys);
  const tops = new Set(keys.map((key) => index.find(key)));
  const isLeaving = (key: Key): boolean => index.path(index.find(key)).some((slot) => tops.has(slot));
  for (const { change } of sourceJob.store.part(Turns).jobs) {
    for (const step of change ? stepsOf(change) : []) {
      const named =
        step.type === 'delete'
          ? []
          : namedKeys('parentKey' in step ? { ...step, beforeKey: null } : step, index.fields.key);
      const key = named.find(isLeaving);
      if (key !== undefined) throw changedMeanwhile(key, keysOf(step, index.fields.key)[0]);
    }
  }
}

/** Tells of a delete that waits behind the transfer and names a node which has now left, as it will find nothing there. */
export function refuseLateDelete({ store }: Job, { before, after }: Plan): void {
  const turns = store.part(Turns);
  const hasLeft = (key: Key, fromKey?: Key | null): boolean =>
    slotTaken(before, key, fromKey) !== NONE && slotTaken(after, key, fromKey) === NONE;
  const [key] = turns.jobs
    .flatMap(({ change }) => (change ? stepsOf(change) : []))
    .flatMap((step) => (step.type === 'delete' ? step.keys.filter((each) => hasLeft(each, step.fromKey)) : []));
  if (key === undefined) return;
  const text = `${quote(key)} was not deleted, as it has moved to the other tree.`;
  turns.faults.push({ reason: new TreeError('invalid-change', text, key), key });
}

/** Tells of a node that the server has moved out of sight, as it has its leaving folder. It may or may not have gone along. */
export function tellOfUnsure({ store, movedKeys }: Job, { before, after, change }: Plan): void {
  const isUnseen = (key: Key): boolean => baseFor(store.state, [key]).find(key) === NONE;
  const folders = new Set(
    deletedKeys(change)
      .filter((key) => movedKeys?.has(String(key)) && isUnseen(key))
      .map((key) => before.find(key)),
  );
  const slot = [...(movedKeys ?? [])]
    .filter((key) => after.find(key) === NONE && isUnseen(key))
    .map((key) => before.find(key))
    .find((each) => !folders.has(each) && before.path(each).some((above) => folders.has(above)));
  if (slot === undefined) return;
  const key = before.key(slot);
  const text = `${quote(key)} may be in both trees, as it was moved to a place that is not loaded during the move.`;
  store.part(Turns).faults.push({ reason: new TreeError('change-failed', text, key), key });
}
