// What follows when a change that a server has accepted is taken back.
import type { Store } from '../../../core/Store';
import { stepsOf } from '../../../data/steps';
import { quote, TreeError } from '../../../data/TreeError';
import type { Change, Key } from '../../../data/types';
import { keysOf } from '../../../model/changes/keysOf';
import type { Plan } from '../../../model/changes/plan';
import { assignedKeys } from '../../../model/changes/renameKeys';
import { type Node, NONE } from '../../../model/index/TreeIndex';
import { Answers } from '../queue/Answers';
import { rekey } from '../queue/applyApproved';
import { baseFor } from '../queue/baseFor';
import { followKeys } from '../queue/editFeedback';
import type { Task } from '../queue/task';
import { applyFromServer } from './applyFromServer';
import { reloadOldPlaces } from './reloadLevels';
import { firstUnloaded } from './unloaded';

/** The inverse of a change that a server had accepted, which it has accepted too. */
export interface PutBack {
  readonly change: Change<Node>;
  /** The keys that the server has given to the nodes that came back, by the keys that they had. */
  readonly keys: ReadonlyMap<string, Key>;
}

/** Puts such an inverse to `beforeChange`. Gives nothing for a plain no, and throws what that throws. */
export function* askToPutBack(store: Store, change: Change<Node>): Task<PutBack | undefined> {
  const verdict = yield* store.part(Answers).ask(change);
  if (verdict === false) return undefined;
  const answer = verdict && typeof verdict === 'object' && 'type' in verdict ? verdict : change;
  return { change, keys: assignedKeys(change, answer, store.state.index.fields) };
}

/** Makes the tree, which has not applied `asked`, agree with the server that has stored it and then its inverse. */
export function followPutBack(store: Store, asked: Plan, { change, keys }: PutBack): void {
  if (!store.mounted) return;
  // A page that was loaded while the server lacked the nodes may have skipped others.
  if (store.state.data.owner === 'server') reloadOldPlaces(store, asked);
  else followPlaces(store, change);
  followNewKeys(store, keys);
}

function followNewKeys(store: Store, given: ReadonlyMap<string, Key>): void {
  const before = store.state;
  const index = baseFor(before, []);
  const keys = new Map([...given].filter(([old, key]) => index.find(old) !== NONE && index.find(key) === NONE));
  if (!keys.size) return;
  const changes = Array.from(keys, ([old, key]) => ({
    type: 'update' as const,
    key: index.key(index.find(old)),
    patch: { [index.fields.key]: key },
  }));
  applyFromServer(store, { type: 'batch', changes }, before.serial);
  rekey(store, keys);
  followKeys(store, keys, before);
}

/** Moves nodes to where an insert has put them on the server, which may have changed their level while it lacked them. */
function followPlaces(store: Store, change: Change<Node>): void {
  for (const step of stepsOf(change)) {
    const index = baseFor(store.state, []);
    if (step.type !== 'insert' || index.repeats) continue;
    const { parentKey, beforeKey } = step;
    const keys = keysOf(step, index.fields.key).filter((key) => index.find(key) !== NONE);
    if (keys.length && (parentKey === null || index.find(parentKey) !== NONE))
      applyFromServer(store, { type: 'move', keys, parentKey, beforeKey }, store.state.serial);
  }
}

/** Why nodes went back to a server. It names a folder that went without its children, if the server needs them. */
export function withPartialFolder(store: Store, keys: readonly Key[], reason: unknown): unknown {
  const key = store.props.restoresByKey ? undefined : firstUnloaded(store, keys);
  if (key === undefined) return reason;
  const text = `The change was taken back, but the children of ${quote(key)} were not loaded and could not be sent back.`;
  return new TreeError('invalid-change', text, key, reason);
}
