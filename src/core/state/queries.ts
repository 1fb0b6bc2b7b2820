// Questions about one node in a snapshot.
import { eventNodeOf } from '../../compat/eventNode';
import { literalText, titleOf } from '../../compat/title';
import type { Key } from '../../data/types';
import type { Page } from '../../features/loading/state';
import { type Node, NONE, ROOT, type TreeIndex } from '../../model/index/TreeIndex';
import type { Filter } from '../../model/rows/Filter';
import { isNodeRow, keyInRowId, nodeRowId, rowIdOf, slotOfRow, statusRowOf } from '../../model/rows/rowIds';
import type { RowId } from '../../model/rows/RowList';
import type { EventDataNode, NodeFlags } from '../../types';
import { sourceOf, workingIndex } from './data';
import type { Props } from './props';
import type { Snapshot } from './Snapshot';

export const textOf = (props: Pick<Props, 'textOf'>, index: TreeIndex, node: Node): string =>
  props.textOf ? String(props.textOf(node) ?? '') : literalText(titleOf(node, index.fields));

export const textAt = ({ props, index }: Snapshot, slot: number): string => textOf(props, index, index.node(slot));

/** Might a loader have children for this node? */
export function canLoad(props: Props, index: TreeIndex, slot: number): boolean {
  if (index.node(slot).isLeaf) return false;
  return props.loadChildren ? !index.childrenOf(slot) : !!props.loadData && !index.hasKids(slot);
}

export const pageOf = ({ data, index }: Snapshot, parent: number): Page | undefined =>
  sourceOf(data).pages.get(statusRowOf(index, parent));

/** Has `loadChildren` still to be asked for this level's first page? */
function awaitsFirstPage(state: Snapshot, parent: number): boolean {
  const page = state.props.loadChildren && pageOf(state, parent);
  if (!state.props.loadChildren || page?.failed) return false;
  return page?.status === 'first' || (parent !== ROOT && canLoad(state.props, state.index, parent));
}

export const isLoading = (state: Snapshot, slot: number): boolean =>
  state.loading.has(nodeRowId(state.index.key(slot))) || (state.rows.isOpen(slot) && awaitsFirstPage(state, slot));

export function isLeaf(state: Snapshot, slot: number): boolean {
  const { props, index, loaded } = state;
  const own = index.node(slot).isLeaf;
  if (own || own === false) return !!own;
  if (index.hasKids(slot)) return false;
  if (!props.loadChildren) return !props.loadData || loaded.value.has(slot);
  const page = pageOf(state, slot);
  return !canLoad(props, index, slot) && (!page || page.status === 'done');
}

export const isDisabled = ({ props, index }: Snapshot, slot: number): boolean =>
  !!(
    props.disabled ||
    index.node(slot).disabled ||
    props.nodeDisabled?.(index.node(slot)) ||
    props.isDisabled?.(index.node(slot))
  );

/** Is it a node that checks do not cascade into, out of or through? */
export const stopsChecks = (props: Props, index: TreeIndex, slot: number): boolean =>
  index.isBarrier(slot) || !!props.isDisabled?.(index.node(slot));

/** Does `leavesOnly` keep this node from being checked or selected? A server's results may show a parent empty. */
export function onlyOpens(state: Snapshot, slot: number): boolean {
  const { props, data, index } = state;
  if (!props.leavesOnly) return false;
  const loaded = data.results ? data.main.index.find(index.key(slot)) : NONE;
  return !isLeaf(state, slot) || (loaded !== NONE && data.main.index.hasKids(loaded));
}

export function isSelectable(state: Snapshot, slot: number): boolean {
  const { props, index, rows } = state;
  if (rows.isSection(slot) || onlyOpens(state, slot)) return false;
  const own = index.node(slot).selectable;
  return typeof own === 'boolean' ? own : props.selectable;
}

export const canSelect = (state: Snapshot, slot: number): boolean =>
  isSelectable(state, slot) && !isDisabled(state, slot);

export const hasCheckbox = (state: Snapshot, slot: number): boolean => {
  const { props, index, rows } = state;
  return !!props.checkable && !rows.isSection(slot) && index.node(slot).checkable !== false && !onlyOpens(state, slot);
};

export const canCheck = (state: Snapshot, slot: number): boolean =>
  hasCheckbox(state, slot) && !state.index.node(slot).disableCheckbox && !isDisabled(state, slot);

/** The filter that hides rows, if there is one. */
export const filterOf = ({ rows }: Snapshot): Filter | undefined => rows.filter;

/** The row that shows as active. */
export const activeId = ({ cursor, cursorMode }: Snapshot): RowId | null => (cursorMode === 'hidden' ? null : cursor);

export function keyOfRow({ index }: Snapshot, id: RowId | null): Key | null {
  if (!id || !isNodeRow(id)) return null;
  const slot = slotOfRow(index, id);
  return slot === NONE ? keyInRowId(id) : index.key(slot);
}

export function flagsOf(state: Snapshot, slot: number): NodeFlags {
  const id = rowIdOf(state.index, slot);
  const over = state.drag?.over?.id === id ? state.drag.over.position : undefined;
  return {
    expanded: state.rows.isOpen(slot),
    selected: state.selected.value.has(slot),
    checked: state.checks.value.isChecked(slot),
    halfChecked: state.checks.value.isHalf(slot),
    loaded: state.loaded.value.has(slot),
    loading: isLoading(state, slot),
    active: activeId(state) === id,
    dragOver: over === 0,
    dragOverGapTop: over === -1,
    dragOverGapBottom: over === 1,
  };
}

export const eventNode = (state: Snapshot, slot: number): EventDataNode<Node> =>
  eventNodeOf(state.rows, slot, flagsOf(state, slot));

/** The indexes that may know a key, the one that is shown first. */
export const knownIndexes = ({ index, data, paths }: Snapshot): TreeIndex[] =>
  [index, data.results && data.main.index, paths.index, data.picked].filter((each) => !!each);

/** A node by its key, from the data on screen, the tree that a server search hides, the paths, or chosen earlier results. */
export function knownNode(state: Snapshot, key: Key): Node | undefined {
  for (const index of knownIndexes(state)) if (index.find(key) !== NONE) return index.node(index.find(key));
  return undefined;
}

/** The data that drafts and optimistic edits are laid over. */
export const confirmedIndex = ({ props, data }: Snapshot): TreeIndex =>
  props.optimistic ? workingIndex(data) : sourceOf(data).index;
