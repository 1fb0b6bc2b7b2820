import { useEffect } from 'react';
import { type FeatureName, type Features, withFeature } from '../controller/features';
import type { Store } from '../controller/Store';

/** A feature's code while it is on, once it is here. */
export function useFeature<Name extends FeatureName>(store: Store, name: Name, on: boolean): Features[Name]['current'] {
  const code = store.features[name].current;
  useEffect(() => {
    if (on && !code) void withFeature(store, name, () => store.update({}));
  }, [store, name, on, code]);
  return on ? code : undefined;
}
