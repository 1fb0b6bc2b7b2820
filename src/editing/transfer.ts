import { copiesOf } from '../commands/copy';
import { slotOfParent } from '../commands/place';
import type { Store } from '../controller/Store';
import { childrenOf } from '../data/nodes';
import { quote, TreeError } from '../data/TreeError';
import type { Change, Key, Place } from '../data/types';
import { type Node, NONE, ROOT } from '../model/TreeIndex';
import { workingIndex } from '../state/deriveData';
import { appliesEdits } from '../state/props';
import { textOf } from '../state/queries';
import type { Snapshot } from '../state/Snapshot';
import { EditQueue, type SubmitOptions } from './EditQueue';
import { makeNode } from './prepare';

/** Nodes on their way to a place, by dragging or by the clipboard. */
export interface Cargo {
  readonly source: Store;
  readonly keys: readonly Key[];
  readonly nodes: readonly Node[];
  readonly copy: boolean;
}

/** Some nodes and all that is below them. */
function withDescendants({ index }: Snapshot, nodes: readonly Node[]): Node[] {
  const all = new Set(nodes);
  for (const node of all) for (const child of childrenOf(node, index.fields.children) ?? []) if (child) all.add(child);
  return [...all];
}

const collides = (state: Snapshot, nodes: readonly Node[]): boolean =>
  withDescendants(state, nodes).some((node) => state.index.find(node[state.index.fields.key] as Key) !== NONE);

/** A node of the source that was added or renamed after the cargo left, and so is not in the other tree. */
function leftOut({ source: { state }, nodes }: Cargo, now: readonly Node[]): Key | undefined {
  const { index, props } = state;
  const keyOf = (node: Node): Key => node[index.fields.key] as Key;
  const nameOf = (node: Node): string => `${keyOf(node)}\n${textOf(props, index, node)}`;
  if (now.every((node, i) => node === nodes[i])) return undefined;
  const sent = new Set(withDescendants(state, nodes).map(nameOf));
  const newer = withDescendants(state, now).find((node) => !sent.has(nameOf(node)));
  return newer && keyOf(newer);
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
export async function deliver(
  target: Store,
  cargo: Cargo,
  change: Change<Node>,
  onRefused?: SubmitOptions['onRefused'],
): Promise<boolean> {
  const { source } = cargo;
  const applied = await target.part(EditQueue).submit(change, { onRefused });
  if (!applied || source === target || staysBehind(cargo, target)) return applied;
  const index = workingIndex(source.state.data);
  const keys = cargo.keys.filter((key) => index.find(key) !== NONE);
  const newer = leftOut(
    cargo,
    keys.map((key) => index.node(index.find(key))),
  );
  const queue = source.part(EditQueue);
  if (newer !== undefined) {
    const message = `${quote(newer)} changed during the move, so the original stays here.`;
    queue.refuse(new TreeError('invalid-change', message, newer));
  } else if (keys.length) await queue.submit({ type: 'delete', cause: 'transfer', keys });
  return true;
}
