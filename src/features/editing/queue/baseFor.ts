import { workingIndex } from '../../../core/state/data';
import type { Snapshot } from '../../../core/state/Snapshot';
import { stepsOf } from '../../../data/steps';
import type { Change, Key } from '../../../data/types';
import { slotTaken } from '../../../model/changes/repeats';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';

/**
 * The data that an edit to these nodes builds on. During a server search that is the loaded tree if it has them all,
 * since the results lack their siblings and some of their children.
 */
export function baseFor({ data }: Snapshot, keys: readonly Key[]): TreeIndex {
  const { index } = data.main;
  return data.results && keys.every((key) => index.find(key) !== NONE) ? index : workingIndex(data);
}

/** The keys that a change expects to find, without those of the nodes that it inserts itself. */
export function namedKeys(change: Change<Node>, keyField: string): Key[] {
  const inserted = new Set<unknown>();
  return stepsOf(change).flatMap((step) => {
    const keys = [
      'key' in step ? [step.key] : [],
      'keys' in step ? step.keys : [],
      'parentKey' in step ? [step.parentKey, step.beforeKey] : [],
    ].flat();
    const named = keys.filter((key): key is Key => key != null && !inserted.has(key));
    if (step.type === 'insert') for (const node of step.nodes) inserted.add(node?.[keyField]);
    return named;
  });
}

export function baseOfChange(state: Snapshot, change: Change<Node>): TreeIndex {
  const { main, results } = state.data;
  if (!results) return baseFor(state, []);
  // The loaded tree may have a shared key, but not the place of it that the results show.
  const isOnlyInResults = (key: Key, fromKey?: Key | null): boolean =>
    slotTaken(main.index, key, fromKey) === NONE && slotTaken(results.index, key, fromKey) !== NONE;
  return stepsOf(change).some((step) => 'keys' in step && step.keys.some((key) => isOnlyInResults(key, step.fromKey)))
    ? workingIndex(state.data)
    : baseFor(state, namedKeys(change, state.index.fields.key));
}
