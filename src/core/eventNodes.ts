import type { Node } from '../model/index/TreeIndex';
import type { EventDataNode } from '../types';
import { eventNode, knownIndexes, knownNode } from './state/queries';
import type { Snapshot } from './state/Snapshot';
import type { Store } from './Store';

/** The `node` for a callback. A node that is not among the rows has no state, and an unknown one only its key. */
export const nodeForCallback = (state: Snapshot, slot: number): EventDataNode<Node> =>
  state.index.has(slot)
    ? eventNode(state, slot)
    : ({ ...knownNode(state, state.index.key(slot)), key: state.index.key(slot) } as EventDataNode<Node>);

/** One click may open a node and then choose it. Both callbacks get the node as the user saw it. */
export const nodeAsClicked = ({ state, shown }: Store, slot: number, event?: Event): EventDataNode<Node> =>
  nodeForCallback(event && shown.index === state.index ? shown : state, slot);

/** The nodes of some slots, without the unknown ones. */
export function knownNodes(state: Snapshot, slots: Int32Array): Node[] {
  const { index } = state;
  if (knownIndexes(state).length === 1) return mapKnown(state, slots, (slot) => index.node(slot));
  return Array.from(slots, (slot) => knownNode(state, index.key(slot))).filter((node) => !!node);
}

/** Something for each of the slots that is in the data. */
export function mapKnown<V>({ index }: Snapshot, slots: Int32Array, read: (slot: number) => V): V[] {
  const values = new Array<V>(slots.length);
  let count = 0;
  for (let i = 0; i < slots.length; i++) if (index.has(slots[i])) values[count++] = read(slots[i]);
  values.length = count;
  return values;
}
