import { keptSelection } from '../../../core/selection';
import { appliesEdits } from '../../../core/state/props';
import { eventNode, isDisabled } from '../../../core/state/queries';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import type { Key } from '../../../data/types';
import { heightOf } from '../../../model/changes/place';
import { topmost } from '../../../model/index/subtrees';
import type { Node, TreeIndex } from '../../../model/index/TreeIndex';
import { rowIdOf, statusRowOf } from '../../../model/rows/rowIds';
import type { RowId } from '../../../model/rows/RowList';
import type { EventDataNode } from '../../../types';
import { isDraggable } from '../isDraggable';

/** The nodes that a drag carries. New data may number slots and places otherwise. */
export interface DraggedNodes {
  readonly source: Store;
  /** The row on which the drag began, and its node at that moment. */
  readonly id: RowId;
  readonly node: EventDataNode<Node>;
  readonly data: Node;
  /** The topmost nodes, in the order shown. */
  readonly keys: readonly Key[];
  readonly nodes: readonly Node[];
  readonly ids: ReadonlySet<RowId>;
  /** The data in which `id` and `ids` name their rows. */
  readonly index: TreeIndex;
  /** Names the parent that they all have in the data, if they have the same. */
  readonly sharedParentId: RowId | undefined;
  readonly startX: number;
  /** How many levels deep the nodes are, with their descendants. It is counted once. */
  height(): number;
}

/** Something that is no node of a linked tree: files, text, or the page's own draggables. */
export interface ExternalItem {
  readonly source?: undefined;
  readonly types: readonly string[];
  /** Set for a source in the app's react-dnd. */
  readonly hosted?: { item: unknown; itemType: string | symbol };
}

export type Payload = DraggedNodes | ExternalItem;

export const canDrag = (state: Snapshot, slot: number): boolean =>
  state.index.has(slot) &&
  !state.rows.isSection(slot) &&
  isDraggable(state.props, state.index.node(slot)) &&
  !isDisabled(state, slot);

export function draggedNodesFrom(source: Store, slot: number, startX: number): DraggedNodes {
  const { state } = source;
  const { index } = state;
  const together = appliesEdits(state.props) && state.selected.value.has(slot);
  const chosen = together
    ? keptSelection({ ...state, cursor: rowIdOf(index, slot) }).filter((each) => canDrag(state, each))
    : [];
  const slots = topmost(index, chosen.includes(slot) ? chosen : [slot], state.rows);
  const keys = slots.map((each) => index.key(each));
  const nodes = slots.map((each) => index.node(each));
  const parent = index.parent(slots[0]);
  let height: number | undefined;
  return {
    source,
    id: rowIdOf(index, slot),
    node: eventNode(state, slot),
    data: index.node(slot),
    keys,
    nodes,
    index,
    ids: new Set(slots.map((each) => rowIdOf(index, each))),
    sharedParentId: slots.every((each) => index.parent(each) === parent) ? statusRowOf(index, parent) : undefined,
    startX,
    height: () => (height ??= heightOf(nodes, index.fields.children)),
  };
}
