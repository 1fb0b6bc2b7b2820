import type { Key } from '../../data/types';

export interface PathProps<T> {
  /**
   * Fetches, for each key that is not loaded, the nodes from the top level down to it, or `null` if there is no such
   * node. They give half checks to unloaded folders, the way for `reveal(key)`, and the nodes for labels.
   */
  loadPaths?: (keys: Key[], options: { signal: AbortSignal }) => Promise<readonly (readonly T[] | null | undefined)[]>;
}
