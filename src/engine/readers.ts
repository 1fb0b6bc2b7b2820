import { editedIndex } from '../core/state/data';
import { knownIndexes, knownNode } from '../core/state/queries';
import type { Snapshot } from '../core/state/Snapshot';
import type { Store } from '../core/Store';
import type { Key } from '../data/types';
import { reportChecks } from '../features/checks/fillChecks';
import { stateOf } from '../features/savedState/stateOf';
import { type Node, NONE, ROOT } from '../model/index/TreeIndex';
import { walk } from '../model/index/walk';
import type { TreeRef } from '../types';

type Readers = 'getNode' | 'getParent' | 'getPath' | 'getCount' | 'getCheckedKeys' | 'getTreeData' | 'getState';

/** The ref's reading methods, over any snapshot. */
export function createReaders(store: Store, read: () => Snapshot): Pick<TreeRef<Node>, Readers> {
  const getPath = (key: Key): Node[] => {
    const state = read();
    // A server's results may be flat, so the loaded tree and the paths are asked first.
    const indexes = state.data.results
      ? [state.data.main.index, state.paths.index, ...knownIndexes(state)]
      : knownIndexes(state);
    const index = indexes.find((each) => each && each.find(key) !== NONE);
    return index?.path(index.find(key)).map((slot) => index.node(slot)) ?? [];
  };
  return {
    getNode: (key) => knownNode(read(), key),
    getParent(key) {
      const path = getPath(key);
      return path.length ? (path.at(-2) ?? null) : undefined;
    },
    getPath,
    getCount() {
      const [largest, ...others] = knownIndexes(read()).sort((a, b) => b.size - a.size);
      const more = new Set<string>();
      for (const index of others)
        walk(index, ROOT, (slot) => void (largest.find(index.key(slot)) === NONE && more.add(String(index.key(slot)))));
      largest.advance(Infinity);
      return largest.size - largest.repeats + more.size;
    },
    getCheckedKeys(strategy) {
      const state = read();
      return reportChecks(state, state.checks.value, strategy ?? state.props.checkStrategy).keys();
    },
    getTreeData: () => editedIndex(read().data).roots as Node[],
    getState: () => stateOf(read(), store.top),
  };
}
