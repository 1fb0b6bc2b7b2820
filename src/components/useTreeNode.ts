import { useContext, useMemo } from 'react';
import { textAt } from '../core/state/queries';
import { createReaders } from '../engine/readers';
import { marksIn } from '../features/search/marks';
import type { DataNode, TreeNodeContext } from '../types';
import { RowContext } from './RowContext';

/** Gives a component inside a row that row's node, its state, the search ranges and the ref's methods. */
export function useTreeNode<T = DataNode>(): TreeNodeContext<T> {
  const scope = useContext(RowContext);
  if (!scope) throw new Error('useTreeNode works only inside a row: in titleRender, rowRender, icon or switcherIcon.');
  return useMemo(() => {
    const { tree, snapshot, slot, state, term } = scope;
    const { store, api } = tree;
    const ranges = term ? marksIn(snapshot, slot, textAt(snapshot, slot), term) : [];
    // During a render the row is ahead of the store; in a later event it may be behind.
    const readers = createReaders(store, () =>
      store.state?.serial > scope.snapshot.serial ? store.state : scope.snapshot,
    );
    const methods = Object.defineProperties(
      {},
      { ...Object.getOwnPropertyDescriptors(api), state: { value: state, enumerable: true } },
    );
    return {
      ...methods,
      ...readers,
      node: snapshot.index.node(slot),
      ranges,
      tree: api,
    } as unknown as TreeNodeContext<T>;
  }, [scope]);
}
