// What every edit needs before it can be asked for.
import { appliesEdits } from '../../../core/state/props';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { withField } from '../../../data/nodes';
import { TreeError } from '../../../data/TreeError';
import type { Key } from '../../../data/types';
import { topmost } from '../../../model/index/subtrees';
import type { Node } from '../../../model/index/TreeIndex';
import type { CreateNodeOptions, EditAction } from '../../../types';
import { allows } from '../editRules';

/** Reports it if the tree has no way to change the data. */
export function canEdit(store: Store): boolean {
  const advice = 'To edit, the tree needs defaultTreeData, loadChildren or onTreeDataChange.';
  if (!appliesEdits(store.props)) store.report(new TreeError('invalid-props', advice));
  return appliesEdits(store.props);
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
