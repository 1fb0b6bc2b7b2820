import { useEffect } from 'react';
import type { Store } from '../../core/Store';
import type { ValueState } from './deriveValues';
import { inSlices } from './inSlices';
import { agree } from './Reader';

const PAUSE_MS = 1000;
const NODES_PER_STEP = 1000;

/** Compares the new `value` functions with the last checked ones on all nodes. Returns the function that stops it. */
function startCheck(store: Store, readers: ValueState['readers']): (() => void) | undefined {
  const due = [...readers.values()].filter(({ column, version }) => column.value !== version.checked);
  let slot = 0;
  const step = (): boolean => {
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
    return !due.length;
  };
  return due.length ? inSlices(step, PAUSE_MS) : undefined;
}

/** A sample misses a function whose result has changed for few nodes, so all are compared once renders have paused. */
export function useValueCheck(store: Store, { readers }: ValueState): void {
  useEffect(() => startCheck(store, readers), [store, readers]);
}
