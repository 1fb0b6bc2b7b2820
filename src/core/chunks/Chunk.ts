import type { LazyCode } from './withChunk';

/** Code that is fetched on first use. A fetch that failed is made again by the next `load`. */
export function lazyFeature<Code>(fetch: () => Promise<Code>): LazyCode<Code> {
  let fetching: Promise<void> | undefined;
  const feature = {
    current: undefined as Code | undefined,
    waiting: new Set<() => void>(),
    load: (): Promise<void> =>
      (fetching ??= fetch().then(
        (code) => {
          feature.current = code;
          for (const task of feature.waiting) task();
          feature.waiting.clear();
        },
        (error: unknown) => {
          fetching = undefined;
          throw error;
        },
      )),
  };
  return feature;
}
