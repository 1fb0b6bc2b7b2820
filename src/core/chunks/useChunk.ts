import { useEffect } from 'react';
import type { Store } from '../Store';
import { awaitFeature, type FeatureName, type Features } from './withChunk';

/** A feature's code while it is on, once it is here. `onFail` must keep its identity. */
export function useFeature<Name extends FeatureName>(
  store: Store,
  name: Name,
  on: boolean,
  onFail?: (store: Store) => void,
): Features[Name]['current'] {
  const code = store.features[name].current;
  useEffect(
    () => (on && !code ? awaitFeature(store, name, () => store.update({}), onFail) : undefined),
    [store, name, on, code, onFail],
  );
  return on ? code : undefined;
}
