import type { Node } from '../model/TreeIndex';
import { eventNode } from '../state/queries';
import type { Snapshot } from '../state/Snapshot';
import type { EventDataNode } from '../types';

/** The `node` for a callback. A key that is not in the data has nothing but its key. */
export const nodeForCallback = (state: Snapshot, slot: number): EventDataNode<Node> =>
  state.index.has(slot) ? eventNode(state, slot) : ({ key: state.index.key(slot) } as EventDataNode<Node>);

export const knownSlots = ({ index }: Snapshot, slots: Int32Array): number[] =>
  Array.from(slots.filter((slot) => index.has(slot)));
