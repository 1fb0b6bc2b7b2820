// What follows when a change that a server has accepted is taken back.
import type { Store } from '../../../core/Store';
import { stepsOf } from '../../../data/steps';
import { quote, TreeError } from '../../../data/TreeError';
import type { Change, Key } from '../../../data/types';
import { keysOf } from '../../../model/changes/keysOf';
import { keyOfParent } from '../../../model/changes/place';
import { type Node, NONE } from '../../../model/index/TreeIndex';
import { reloadLevels } from '../queue/applyApproved';
import { baseFor } from '../queue/baseFor';
import { applyFromServer } from './applyFromServer';
import { firstUnloaded } from './unloaded';

/** Moves nodes to where an insert has put them on the server, which may have changed their level while it lacked them. */
export function followPutBack(store: Store, change: Change<Node>): void {
  for (const step of stepsOf(change)) {
    const index = baseFor(store.state, []);
    if (step.type !== 'insert' || index.repeats) continue;
    const { parentKey, beforeKey } = step;
    const keys = keysOf(step, index.fields.key).filter((key) => index.find(key) !== NONE);
    if (keys.length && (parentKey === null || index.find(parentKey) !== NONE))
      applyFromServer(store, { type: 'move', keys, parentKey, beforeKey }, store.state.serial);
  }
}

/** Loads again the levels that have some of these nodes. */
export function reloadLevelsOf(store: Store, keys: readonly Key[]): void {
  const { index } = store.state.data.main;
  const slots = keys.map((key) => index.find(key)).filter((slot) => slot !== NONE);
  const parents = new Set(slots.map((slot) => keyOfParent(index, index.parent(slot))));
  if (parents.size) reloadLevels(store, [...parents]);
}

/** Why nodes went back to a server. It names a folder that went without its children, if the server needs them. */
export function withPartialFolder(store: Store, keys: readonly Key[], reason: unknown): unknown {
  const key = store.props.restoresByKey ? undefined : firstUnloaded(store, keys);
  if (key === undefined) return reason;
  const text = `The change was taken back, but the children of ${quote(key)} were not loaded and could not be sent back.`;
  return new TreeError('invalid-change', text, key, reason);
}
