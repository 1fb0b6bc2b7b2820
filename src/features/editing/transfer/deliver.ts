import { appliesEdits } from '../../../core/state/props';
import { knownIndexes } from '../../../core/state/queries';
import type { Store } from '../../../core/Store';
import { unknownKey } from '../../../data/TreeError';
import type { Change, Key, Place } from '../../../data/types';
import { slotOfParent } from '../../../model/changes/place';
import { type Node, NONE, ROOT } from '../../../model/index/TreeIndex';
import type { Entry } from '../history/History';
import { baseFor } from '../queue/baseFor';
import { EditQueue, inTurn, keyInFront } from '../queue/EditQueue';
import { leaving } from '../queue/leaving';
import { canEdit } from '../queue/prepare';
import type { Task } from '../queue/task';
import type { Job, JobOptions } from '../queue/Turns';
import { firstUnloaded, loadWhole } from '../server/unloaded';
import { nodesOf } from './LeavingNodes';
import { copiesFor, needsNewKeys, takenIn, withDescendants } from './newKeys';
import { runTransfer } from './runTransfer';

/** Nodes on their way to a place, by dragging or by the clipboard. */
export interface SourceNodes {
  readonly source: Store;
  readonly keys: readonly Key[];
  readonly nodes: readonly Node[];
  /** Names their parent, where that is needed. */
  readonly from: { fromKey?: Key | null };
  readonly copy: boolean;
  /** Some of the nodes have children that were not loaded. */
  readonly partial: boolean;
  /** The target may have the keys already, in a folder that it has not loaded. */
  readonly mayBeTaken?: boolean;
}

/** Some of a tree's nodes, as it shows them now. `pointed` is the row that the user acts on. */
export function sourceNodesOf(source: Store, slots: readonly number[], copy: boolean, pointed = slots[0]): SourceNodes {
  const { index, data } = source.state;
  const keys = slots.map((slot) => index.key(slot));
  // Among a server's results a folder has only the children that matched.
  const known = data.results ? nodesOf(source, keys) : [];
  const nodes = known.length === keys.length ? known : slots.map((slot) => index.node(slot));
  return {
    source,
    keys,
    nodes,
    from: leaving(source.state, slots, pointed),
    copy,
    partial: firstUnloaded(source, keys) !== undefined,
  };
}

/** Has one of the copied nodes gained a child since it was copied? A server that copies by key then copies that too. */
function hasGrown({ source, nodes }: SourceNodes, target: Store): boolean {
  const all = withDescendants(source.state, nodes);
  const keys = new Set(all.map((node) => String(node[source.state.index.fields.key])));
  return [source, target]
    .flatMap(({ state }) => [baseFor(state, []), ...knownIndexes(state)])
    .some((index) =>
      [...keys].some((key) => {
        const slot = index.find(key);
        return slot !== NONE && index.kids(slot).some((kid) => !keys.has(String(index.key(kid))));
      }),
    );
}

/** Does the source keep its nodes? */
export const staysBehind = ({ source, copy }: Pick<SourceNodes, 'source' | 'copy'>, target: Store): boolean =>
  copy || (source !== target && (source.props.dragOut === 'copy' || !appliesEdits(source.props)));

/** The change that brings the source's nodes to a place in the target. `taken` has the keys that are in use there. */
export function changeFor(
  target: Store,
  sourceNodes: SourceNodes,
  place: Place,
  taken = knownIndexes(target.state),
): Change<Node> {
  const { source, copy } = sourceNodes;
  const keys = [...sourceNodes.keys];
  if (source === target && !copy) return { type: 'move', cause: 'edit', keys, ...sourceNodes.from, ...place };
  const { state } = target;
  let nodes = [...sourceNodes.nodes];
  if (source === target || (sourceNodes.mayBeTaken && state.props.createNode) || needsNewKeys(state, nodes, taken)) {
    const slot = slotOfParent(state.index, place.parentKey);
    nodes = copiesFor(state, nodes, slot === ROOT ? null : state.index.node(slot), place.index);
  }
  return {
    type: 'insert',
    cause: staysBehind(sourceNodes, target) ? 'copy' : 'transfer',
    nodes,
    sourceKeys: keys,
    ...place,
  };
}

/** Makes the change. Another tree gives its nodes up only after the target has taken them. */
export function deliver(
  target: Store,
  sourceNodes: SourceNodes,
  change: Change<Node>,
  options: JobOptions,
): Promise<boolean> {
  const { source, partial } = sourceNodes;
  const insertFor = (nodes: Node[], last: Change<Node>): Change<Node> => {
    const { state } = target;
    const taken = takenIn(state);
    const { parentKey, index, beforeKey, nodes: given } = last as Place & { nodes: Node[] };
    const isSame = nodes.length === sourceNodes.nodes.length && nodes.every((node, i) => node === sourceNodes.nodes[i]);
    if (isSame && (given[0] !== nodes[0] || !needsNewKeys(state, nodes, taken))) return last;
    const keys = nodes.map((node) => node[source.state.index.fields.key] as Key);
    return changeFor(target, { ...sourceNodes, keys, nodes }, { parentKey, index, beforeKey }, taken);
  };
  // A server can copy the rest by `sourceKeys`. Any other tree needs all of it.
  const loads = partial && source !== target && !target.props.loadChildren;
  function* prepare(last: Change<Node>): Task<Change<Node>> {
    if (!loads) return source === target ? last : insertFor([...sourceNodes.nodes], last);
    yield* loadWhole(source, sourceNodes.keys);
    const nodes = nodesOf(source, sourceNodes.keys);
    if (!nodes.length) throw unknownKey(sourceNodes.keys[0]);
    return insertFor(nodes, last);
  }

  if (source === target || staysBehind(sourceNodes, target)) {
    const isPartial = partial
      ? !loads
      : change.type === 'insert' && !!target.props.loadChildren && hasGrown(sourceNodes, target);
    return target.part(EditQueue).submit(change, { ...options, partial: isPartial, prepare });
  }
  if (!canEdit(target)) return Promise.resolve(false);
  const [given, taken]: Entry[] = [{}, {}];
  given.otherHalf = { store: target, entry: taken };
  taken.otherHalf = { store: source, entry: given };
  const sourceJob: Job = {
    store: source,
    entry: given,
    change: { type: 'delete', cause: 'transfer', keys: [...sourceNodes.keys], ...sourceNodes.from },
  };
  const targetJob: Job = {
    ...options,
    store: target,
    entry: taken,
    change,
    afterKey: keyInFront(target.state.index, change),
  };
  return inTurn([sourceJob, targetJob], () => runTransfer(sourceJob, targetJob, target, insertFor));
}
