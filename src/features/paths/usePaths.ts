import { useChunk } from '../../core/chunks/useChunk';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { useLayoutEffect } from '../../dom/useLayoutEffect';
import { pathsChunk } from './chunk';
import type { PathFinder } from './finder/PathFinder';

/** This tree's finder, if it has `loadPaths` and the code is here. */
export const finderOf = (store: Store): PathFinder | undefined =>
  pathsChunk.code && store.props.loadPaths && store.part(pathsChunk.code);

/** Keeps the calls of `loadPaths` in step with the chosen keys and the loaded nodes. */
export function usePaths(store: Store, { props }: Snapshot): void {
  useChunk(store, pathsChunk, !!props.loadPaths);
  useLayoutEffect(() => finderOf(store)?.afterRender());
}
