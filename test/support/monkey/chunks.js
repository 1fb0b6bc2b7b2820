// Holds back the code that a browser loads on demand. This is the monkey's only use of the tree's internals.
import { lazyFeature } from '../../../src/core/chunks/Chunk';

/** `features` is the list that the tree uses in this environment. */
export async function holdChunks(features) {
  const real = { ...features };
  const code = {};
  for (const [name, feature] of Object.entries(real)) {
    await feature.load?.();
    code[name] = feature.current;
  }
  /** The fetches under way, by name. */
  const asked = new Map();

  const late = (name) =>
    lazyFeature(async () => {
      const fetched = new Promise((resolve, reject) => asked.set(name, { resolve, reject }));
      await Promise.all([fetched, name === 'dragging' && features.editing.load()]);
      return code[name];
    });

  return {
    /** Starts a visit to the page, on which each chunk is either late or there from the start. */
    reset(isLate) {
      asked.clear();
      for (const name in real) features[name] = isLate ? late(name) : { current: code[name] };
    },
    has: (name) => !!features[name].current,
    asked: () => [...asked.keys()],
    end(name, fails) {
      const { resolve, reject } = asked.get(name);
      asked.delete(name);
      if (fails) reject(new Error('offline'));
      else resolve();
    },
    restore: () => void Object.assign(features, real),
  };
}
