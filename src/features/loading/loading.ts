import { canLoad, eventNode } from '../../core/state/queries';
import type { Store } from '../../core/Store';
import { ownerOf } from '../../model/rows/rowIds';
import type { RowId } from '../../model/rows/RowList';
import { loadingChunk } from './chunk';
import { DataLoads } from './DataLoads';
import type { Loader } from './loader/Loader';

/** This tree's loader, if it has `loadChildren` and the code is here. */
export function loaderOf(store: Store): Loader | undefined {
  const { code } = loadingChunk;
  return code && store.props.loadChildren && store.part(code.Loader);
}

/** Uses the loader: at once if its code is here, and otherwise once that has come. */
export const withLoader = <Result>(
  store: Store,
  use: (loader: Loader) => Result,
): Result | undefined | Promise<Result | undefined> =>
  store.props.loadChildren && loadingChunk.use(store, (code) => use(store.part(code.Loader)));

/** Asks again for the children that an error row stands for. */
export function retryLevel(store: Store, id: RowId | null): void {
  void withLoader(store, (loader) => loader.retry(ownerOf(store.state.index, id)));
}

/** Called before a node opens. It starts the node's `loadData`, or tries its failed `loadChildren` request again. */
export function loadOnOpen(store: Store, slot: number): void {
  const { state, props } = store;
  if (!state.index.has(slot)) return;
  if (props.loadChildren) loaderOf(store)?.retry(slot);
  else if (canLoad(props, state.index, slot)) {
    const node = eventNode(state, slot);
    store.afterCommit(() => store.mounted && store.part(DataLoads).load(node, true));
  }
}
