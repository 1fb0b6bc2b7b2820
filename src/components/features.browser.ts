// Each feature as a chunk of its own, fetched when a tree first turns it on.
import type { Features } from '../controller/features';

function lazy<Code>(fetch: () => Promise<Code>): { current?: Code; load(): Promise<Code> } {
  let fetching: Promise<Code> | undefined;
  const feature = {
    current: undefined as Code | undefined,
    load: (): Promise<Code> =>
      (fetching ??= fetch().then(
        (code) => (feature.current = code),
        (error: unknown) => {
          fetching = undefined;
          throw error;
        },
      )),
  };
  return feature;
}

const editing = /* @__PURE__ */ lazy(async () => (await import('../editing')).editing);

export const FEATURES: Features = {
  editing,
  loading: /* @__PURE__ */ lazy(async () => (await import('../loading/Loader')).Loader),
  // A drop is an edit.
  dragging: /* @__PURE__ */ lazy(async () => (await Promise.all([import('../dnd'), editing.load()]))[0].dragging),
};
