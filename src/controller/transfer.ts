import { copiesOf } from '../commands/copy';
import { slotOfParent } from '../commands/place';
import type { Change, Key, Place } from '../data/types';
import { NONE, type Node, ROOT } from '../model/TreeIndex';
import { appliesEdits } from '../state/props';
import type { Snapshot } from '../state/Snapshot';
import { EditQueue } from './EditQueue';
import { makeNode } from './editRules';
import type { Store } from './Store';

/** Nodes on their way to a place, by dragging or by the clipboard. */
export interface Cargo {
  readonly source: Store;
  readonly keys: readonly Key[];
  readonly nodes: readonly Node[];
  readonly copy: boolean;
}

function collides({ index }: Snapshot, nodes: readonly Node[]): boolean {
  const all = new Set(nodes);
  for (const node of all) {
    if (index.find(node[index.fields.key] as Key) !== NONE) return true;
    const children = node[index.fields.children];
    if (Array.isArray(children)) for (const child of children) if (child) all.add(child);
  }
  return false;
}

/** Does the source keep its nodes? */
export const staysBehind = ({ source, copy }: Cargo, target: Store): boolean =>
  copy || (source !== target && (source.props.dragOut === 'copy' || !appliesEdits(source.props)));

/** The change that brings cargo to a place in the target. */
export function changeFor(target: Store, cargo: Cargo, place: Place): Change<Node> {
  const { source, copy } = cargo;
  const keys = [...cargo.keys];
  if (source === target && !copy) return { type: 'move', cause: 'edit', keys, ...place };
  const { state } = target;
  let nodes = [...cargo.nodes];
  // Another tree's nodes keep their keys. If those are taken here, only `createNode` can make a copy.
  if (source === target || (state.props.createNode && collides(state, nodes))) {
    const slot = slotOfParent(state.index, place.parentKey);
    nodes = copiesOf(
      nodes,
      slot === ROOT ? null : state.index.node(slot),
      place.index,
      state.index.fields,
      (node, parent, index) => makeNode(state, { source: node, parent, index }),
    );
  }
  return { type: 'insert', cause: staysBehind(cargo, target) ? 'copy' : 'transfer', nodes, sourceKeys: keys, ...place };
}

/** Makes the change. Another tree gives its nodes up only after the target has taken them. */
export async function deliver(target: Store, cargo: Cargo, change: Change<Node>): Promise<boolean> {
  const { source } = cargo;
  const applied = await target.part(EditQueue).submit(change);
  const keys = cargo.keys.filter((key) => source.state.index.find(key) !== NONE);
  if (applied && source !== target && !staysBehind(cargo, target) && keys.length) {
    await source.part(EditQueue).submit({ type: 'delete', cause: 'transfer', keys });
  }
  return applied;
}
