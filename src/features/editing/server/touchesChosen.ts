import type { Snapshot } from '../../../core/state/Snapshot';
import type { Step } from '../../../data/steps';
import type { Key } from '../../../data/types';
import { keyOf, traverse } from '../../../data/walk';
import type { Item, WorkingCopy } from '../../../data/WorkingCopy';
import type { Node } from '../../../model/index/TreeIndex';

/** The fields that say whether checks pass through a node. */
const BARRIER_FIELDS = ['disabled', 'disableCheckbox', 'checkable'];

/** May a step change what is checked or selected in a snapshot? `copy` is the data that the step applies to. */
export function touchesChosen(state: Snapshot, copy: WorkingCopy<Node>, step: Step<Node>): boolean {
  const { index, selected, checks, pending } = state;
  const hasChecks = checks.value.list.slots.length > 0;
  if (step.type === 'rename' || (!hasChecks && !selected.value.size)) return false;
  if (step.type === 'update') return hasChecks && BARRIER_FIELDS.some((name) => name in step.patch);
  // The checks are those of the rows, which may show a node elsewhere than the data has it.
  if (hasChecks && pending.length) return true;

  const keyIn = (node: Node): Key => keyOf(node, index.fields) as Key;
  const isMarked = (key: Key): boolean => {
    const slot = index.table.find(key);
    return slot > 0 && (checks.value.isChecked(slot) || checks.value.isHalf(slot));
  };
  const isChosen = (key: Key): boolean =>
    isMarked(key) || (step.type === 'delete' && selected.value.has(index.table.find(key)));
  // A key can be chosen before its node is loaded.
  if ('keys' in step && step.keys.some(isChosen)) return true;
  const isMarkedParent = (item?: Item<Node> | null): boolean => !!item?.parent && isMarked(keyIn(item.node));
  const items = 'keys' in step ? step.keys.flatMap((key) => copy.find(key) ?? []) : [];
  if (items.some(({ parent }) => isMarkedParent(parent))) return true;
  if ('parentKey' in step && isMarkedParent(copy.find(step.parentKey))) return true;
  if (step.type !== 'delete' && !hasChecks) return false;

  const met = new Set<Node>();
  let found = false;
  traverse(step.type === 'insert' ? step.nodes : items.map((item) => copy.nodeOf(item)), index.fields, (node) => {
    // New nodes have not been checked for repeats yet, and a few shared objects can stand for any number.
    found = met.size === met.add(node).size || isChosen(keyIn(node));
    return found && 'stop';
  });
  return found;
}
