import type { Store } from '../../../core/Store';
import { inSlices } from '../inSlices';
import type { Reader } from '../Reader';
import { agree } from './sample';

const DELAY_MS = 1000;
const NODES_PER_STEP = 1000;

/**
 * Compares new `value` functions with the last checked ones on all nodes, since a sample misses one whose result has
 * changed for few. Later renders do not put it off.
 */
export class ValueCheck {
  dispose: (() => void) | undefined;
  private latest!: ReadonlyMap<string, Reader>;

  constructor(private readonly store: Store) {}

  start(readers: ReadonlyMap<string, Reader>): void {
    const { store } = this;
    this.latest = readers;
    const due = [...readers.values()].filter(
      ({ column, version }) => column.value !== version.checked && !version.outdated,
    );
    if (this.dispose || !due.length) return;
    let slot = 0;
    this.dispose = inSlices(() => {
      const { index } = store.state;
      const [{ column, version }] = due;
      const end = Math.min(slot + NODES_PER_STEP, index.table.keys.length);
      for (; slot < end && !version.outdated; slot++)
        version.outdated = index.has(slot) && !agree(version.checked!, column.value!, index.node(slot));
      if (version.outdated) store.update({});
      else if (slot < index.table.keys.length) return false;
      else version.checked = column.value;
      slot = 0;
      due.shift();
      if (due.length) return false;
      this.dispose = undefined;
      this.start(this.latest);
      return true;
    }, DELAY_MS);
  }
}
