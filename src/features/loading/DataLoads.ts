import { setOpenQuietly } from '../../core/expansion';
import { canLoad } from '../../core/state/queries';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import { quote, TreeError } from '../../data/TreeError';
import { type Node, NONE } from '../../model/index/TreeIndex';
import { nodeRowId } from '../../model/rows/rowIds';
import type { RowId } from '../../model/rows/RowList';
import { toggled } from '../../model/sets';
import type { EventDataNode, Key } from '../../types';

/** After this many failures a node counts as loaded, and `loadData` is no longer called for it. */
const MAX_FAILURES = 10;

/** Is `loadData` still to be called for this node? */
export const needsData = ({ props, index, loaded, loading, attempted }: Snapshot, slot: number, id: RowId): boolean =>
  !props.loadChildren &&
  canLoad(props, index, slot) &&
  !loaded.value.has(slot) &&
  !loading.has(id) &&
  !attempted.has(id);

/** rc-tree's `loadData`: the app adds the children, and the tree tracks which nodes are loading or loaded. */
export class DataLoads {
  private readonly store: Store;
  private readonly failures = new Map<RowId, number>();
  private readonly running = new Map<RowId, Promise<void>>();

  constructor(store: Store) {
    this.store = store;
  }

  /** Resolves when the load has succeeded or failed. */
  load(node: EventDataNode<Node>, byUser: boolean): Promise<void> | undefined {
    const { store } = this;
    const id = nodeRowId(node.key);
    const slot = store.state.index.find(node.key);
    if (slot === NONE || !needsData(store.state, slot, id)) return this.running.get(id);
    store.update({ loading: toggled(store.state.loading, id, true) });
    let resolve: (ending: Promise<void>) => void;
    const running = new Promise<void>((given) => (resolve = given));
    this.running.set(id, running);
    const end = async (then: () => void | Promise<void>): Promise<void> => {
      if (this.running.get(id) !== running) return;
      this.running.delete(id);
      if (store.mounted) await then();
    };
    const onLoaded = (): void => resolve(end(() => this.succeed(node)));
    // A failure waits a microtask. Within the render, the open row would try again before it could be closed.
    const onFailed = (cause: unknown): void =>
      resolve(Promise.resolve().then(() => end(() => this.fail(node, byUser, cause))));
    try {
      // A thenable is not wrapped in a promise, since the tests of apps give one that answers at once.
      const result = store.props.loadData?.(node);
      (typeof result?.then === 'function' ? result : Promise.resolve()).then(onLoaded, onFailed);
    } catch (cause) {
      onFailed(cause);
    }
    return running;
  }

  /** Ends the load and marks the node as loaded. Gives the loaded keys. */
  private finish(node: EventDataNode<Node>): Key[] {
    const { store } = this;
    const id = nodeRowId(node.key);
    const loaded = store.latest('loaded').add([store.state.index.reserve(node.key)]);
    store.propose('loaded', loaded);
    store.update({
      loading: toggled(store.state.loading, id, false),
      attempted: toggled(store.state.attempted, id, true),
    });
    return loaded.list.keys();
  }

  private succeed(node: EventDataNode<Node>): void {
    const keys = this.finish(node);
    this.store.props.onLoad?.(keys, { event: 'load', node });
  }

  private async fail(node: EventDataNode<Node>, byUser: boolean, cause: unknown): Promise<void> {
    const { store } = this;
    const id = nodeRowId(node.key);
    const failures = (this.failures.get(id) ?? 0) + 1;
    this.failures.set(id, failures);
    if (failures >= MAX_FAILURES) this.finish(node);
    else {
      store.update({ loading: toggled(store.state.loading, id, false) });
      // rc-tree closes the node two microtasks later. A browser renders both changes at once, but React's `act` renders
      // between them, so an app's tests count the same calls only if the gap is the same.
      await Promise.resolve().then();
      if (!store.mounted) return;
      const { index, search } = store.state;
      const slot = index.reserve(node.key);
      if (byUser && !search) setOpenQuietly(store, [slot], false);
      // A node that stays open tries again at once.
      if (store.state.rows.isOpen(slot) || store.state.loading.has(id)) return;
    }
    store.report(
      new TreeError('load-failed', `The children of ${quote(node.key)} could not be loaded.`, node.key, cause),
    );
  }
}
