import { topmost } from '../commands/choose';
import { withField } from '../data/nodes';
import { TreeError } from '../data/TreeError';
import type { Key } from '../data/types';
import { NONE, type Node, ROOT } from '../model/TreeIndex';
import { appliesEdits } from '../state/props';
import { filterOf, isDisabled } from '../state/queries';
import type { Snapshot } from '../state/Snapshot';
import type { CreateNodeOptions, EditAction } from '../types';
import { cursorSlot } from './cursor';
import type { Store } from './Store';

/**
 * May this edit be made to this node, or at all for `NONE` or `ROOT`? A key needs `editable` to turn it on; the ref
 * only needs it not to be turned off.
 */
export function allows(state: Snapshot, action: EditAction, slot: number, byKey = false): boolean {
  const { editable, disabled } = state.props;
  const rule = editable && typeof editable === 'object' ? editable[action] : editable;
  if (disabled || rule === false || (byKey && !rule)) return false;
  if (slot === NONE || slot === ROOT) return true;
  return !isDisabled(state, slot) && (typeof rule !== 'function' || rule(state.index.node(slot)));
}

/** Reports it if the tree has no way to change the data. */
export function canEdit(store: Store): boolean {
  const advice = 'To edit, the tree needs defaultTreeData, loadChildren or onTreeDataChange.';
  if (!appliesEdits(store.props)) store.report(new TreeError('invalid-props', advice));
  return appliesEdits(store.props);
}

/** The selected nodes that the search keeps. */
export function keptSelection(state: Snapshot): number[] {
  const { index, selected } = state;
  const filter = filterOf(state);
  return Array.from(selected.value.list.slots).filter(
    (slot) => index.has(slot) && (!filter || filter.keeps(index, slot)),
  );
}

/** What a command without keys acts on: the selection, or else the active row. */
export function targetsOf(state: Snapshot): number[] {
  const selection = keptSelection(state);
  return selection.length ? selection : [cursorSlot(state)].filter((slot) => slot !== NONE);
}

/** Those of the slots that allow an edit and are not inside another of them, in tree order. */
export const editableTops = (state: Snapshot, action: EditAction, slots: readonly number[]): number[] =>
  topmost(
    state.index,
    slots.filter((slot) => allows(state, action, slot)),
  );

const randomKey = (): Key =>
  Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join('');

export function makeNode({ props, index: { fields } }: Snapshot, options: CreateNodeOptions<Node>): Node {
  if (props.createNode) return props.createNode(options);
  if (options.source) return withField(options.source, fields.key, randomKey());
  return { [fields.key]: randomKey(), [fields.title]: '', ...options.init };
}
