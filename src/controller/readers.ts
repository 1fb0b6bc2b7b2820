import { type Node, NONE, type TreeIndex } from '../model/TreeIndex';
import { workingIndex } from '../state/deriveData';
import { reportChecks } from '../state/homeChecks';
import type { Snapshot } from '../state/Snapshot';
import type { TreeRef } from '../types';
import { stateOf } from './savedState';
import type { Store } from './Store';

type Readers = 'getNode' | 'getParent' | 'getPath' | 'getCount' | 'getCheckedKeys' | 'getTreeData' | 'getState';

/** The ref's reading methods, over any snapshot. */
export function createReaders(store: Store, read: () => Snapshot): Pick<TreeRef<Node>, Readers> {
  const parentOf = (index: TreeIndex, slot: number): Node | null | undefined =>
    slot === NONE ? undefined : (index.nodes.get(index.parent(slot)) ?? null);
  return {
    getNode: (key) => read().index.nodes.get(read().index.find(key)),
    getParent: (key) => parentOf(read().index, read().index.find(key)),
    getPath(key) {
      const { index } = read();
      return index.path(index.find(key)).map((slot) => index.node(slot));
    },
    getCount() {
      const { index } = read();
      index.advance(Infinity);
      return index.size;
    },
    getCheckedKeys(strategy) {
      const state = read();
      return reportChecks(state, state.checks.value, strategy ?? state.props.checkStrategy).keys();
    },
    getTreeData: () => workingIndex({ ...read().data, results: undefined }).roots as Node[],
    getState: () => stateOf(read(), store.viewport.current?.getTop()),
  };
}
