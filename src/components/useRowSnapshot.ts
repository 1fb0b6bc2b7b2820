import { type RefObject, useInsertionEffect, useMemo, useRef } from 'react';
import type { Snapshot } from '../core/state/Snapshot';

/**
 * How a row reaches its snapshot. A row that has not changed keeps its props, so each row would keep another old version
 * of the index alive. Once a later snapshot is on the page, this gives that one, in which such a row has the same facts.
 */
export interface RowSnapshot {
  own: Snapshot | undefined;
  readonly shown: RefObject<Snapshot>;
}

export const snapshotIn = ({ own, shown }: RowSnapshot): Snapshot => own ?? shown.current;

const releaseOf = (held: RowSnapshot) => (): void => (held.own = undefined);

export function useRowSnapshot(state: Snapshot): RowSnapshot {
  const shown = useRef(state);
  const held = useMemo((): RowSnapshot => ({ own: state, shown }), [state]);
  useInsertionEffect(() => {
    shown.current = state;
    return releaseOf(held);
  }, [state, held]);
  return held;
}
