import type { Store } from '../../../core/Store';
import type { Key } from '../../../data/types';
import { parentKeys } from '../../../model/changes/keysOf';
import { keyOfParent } from '../../../model/changes/place';
import type { Plan } from '../../../model/changes/plan';
import { NONE } from '../../../model/index/TreeIndex';
import { withOutdated } from './editSource';

/** Loads the children of these parents again. */
export function reloadLevels(store: Store, parents: readonly (Key | null)[]): void {
  const { data } = store.state;
  store.setData({ ...data, main: withOutdated(data.main, parents) });
}

/** Loads again the levels that a plan takes nodes from, since the server may have made it although the tree has not. */
export function reloadOldPlaces(store: Store, { inverse }: Plan): void {
  const { data } = store.state;
  const loaded = parentKeys(inverse).filter((key) => key === null || data.main.index.find(key) !== NONE);
  reloadLevels(store, loaded);
}

/** Loads again the levels that have some of these nodes. */
export function reloadLevelsOf(store: Store, keys: readonly Key[]): void {
  const { index } = store.state.data.main;
  const slots = keys.map((key) => index.find(key)).filter((slot) => slot !== NONE);
  const parents = new Set(slots.map((slot) => keyOfParent(index, index.parent(slot))));
  if (parents.size) reloadLevels(store, [...parents]);
}
