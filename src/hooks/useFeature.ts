import { useEffect } from 'react';
import { type FeatureName, type Features, withFeature } from '../controller/features';
import type { Store } from '../controller/Store';

/** A feature's code while it is on, once it is here. `onFail` must keep its identity. */
export function useFeature<Name extends FeatureName>(
  store: Store,
  name: Name,
  on: boolean,
  onFail?: (store: Store) => void,
): Features[Name]['current'] {
  const code = store.features[name].current;
  useEffect(() => {
    if (!on || code) return;
    const came = withFeature(store, name, () => (store.update({}), true));
    void Promise.resolve(came).then((done) => done || onFail?.(store));
  }, [store, name, on, code, onFail]);
  return on ? code : undefined;
}
