import type { Snapshot } from '../../../core/state/Snapshot';
import type { Step } from '../../../data/steps';
import type { Key } from '../../../data/types';
import { keyOf, traverse } from '../../../data/walk';
import type { Item, WorkingCopy } from '../../../data/WorkingCopy';
import { isBarrier, type Node } from '../../../model/index/TreeIndex';

/** The fields that say whether checks pass through a node. */
const BARRIER_FIELDS = ['disabled', 'disableCheckbox', 'checkable'];

type Shifting = Exclude<Step<Node>, { key: Key }>;

/** What is checked or selected in a snapshot, for a run of steps after which the checks are filled only once. */
export class Chosen {
  private readonly state: Snapshot;
  /** The keys that the run has inserted, moved or deleted among checked nodes, and whether each is sure to be checked. */
  private readonly shifted = new Map<string, boolean>();

  constructor(state: Snapshot) {
    this.state = state;
  }

  /** Says whether the checks and the selection can wait, and notes the step if so. `copy` is the data that it applies to. */
  admit(copy: WorkingCopy<Node>, step: Step<Node>): boolean {
    const { index, selected, checks, pending } = this.state;
    const hasChecks = checks.value.list.slots.length > 0;
    if (step.type === 'rename' || (!hasChecks && !selected.value.size)) return true;
    if (step.type === 'update') return !hasChecks || !BARRIER_FIELDS.some((name) => name in step.patch);
    // The checks are those of the rows, which may show a node elsewhere than the data has it.
    if (hasChecks && pending.length) return false;
    if (step.type !== 'delete' && !hasChecks) return true;

    const parents = 'parentKey' in step ? [copy.find(step.parentKey)] : [];
    const items = 'keys' in step ? step.keys.map((key) => copy.find(key)) : [];
    const parentKeys = [...parents, ...items.map((item) => item?.parent)].flatMap((item) =>
      item?.parent ? [this.keyOf(item.node)] : [],
    );
    // A key can be chosen before its node is loaded.
    const keys = 'keys' in step ? [...step.keys] : [];
    const met = new Set<Node>();
    let repeats = false;
    let checksPass = !checks.value.rules.disabled && !parents.some((item) => item && isBarrier(item.node));
    const nodes = step.type === 'insert' ? step.nodes : items.flatMap((item) => (item ? [copy.nodeOf(item)] : []));
    traverse(nodes, index.fields, (node) => {
      // New nodes have not been checked for repeats yet, and a few shared objects can stand for any number.
      repeats = met.size === met.add(node).size;
      keys.push(this.keyOf(node));
      checksPass &&= !isBarrier(node);
      return repeats && 'stop';
    });
    if (repeats || (step.type === 'delete' && keys.some((key) => selected.value.has(index.table.find(key)))))
      return false;
    if (!parentKeys.some(this.isMarked) && !keys.some(this.isMarked)) return true;
    if (!parentKeys.every(this.isChecked) || !this.staysAmongChecked(step, items, keys)) return false;
    // A node that this run has inserted has its check only from its parent, so it would lose it at a barrier.
    if (!checksPass && keys.some((key) => this.shifted.has(String(key)))) return false;
    for (const key of keys) this.shifted.set(String(key), checksPass && step.type !== 'delete');
    return true;
  }

  /** New nodes come, or checked leaves move or go. Under checked parents that changes no other mark, and fires no `onCheck`. */
  private staysAmongChecked(step: Shifting, items: readonly (Item<Node> | undefined)[], keys: readonly Key[]): boolean {
    const { index, checks } = this.state;
    const { strict, keepUnknown, leavesOnly } = checks.value.rules;
    if (strict || keepUnknown || leavesOnly || index.repeats) return false;
    if (step.type === 'insert') return !keys.some(this.isMarked);
    return items.every((item) => item && !item.node[index.fields.children]) && keys.every(this.isChecked);
  }

  private keyOf(node: Node): Key {
    return keyOf(node, this.state.index.fields) as Key;
  }

  private readonly isChecked = (key: Key): boolean => {
    const slot = this.state.index.table.find(key);
    return this.shifted.get(String(key)) ?? (slot > 0 && this.state.checks.value.isChecked(slot));
  };

  private readonly isMarked = (key: Key): boolean => {
    const slot = this.state.index.table.find(key);
    const { value } = this.state.checks;
    return (slot > 0 && (value.isChecked(slot) || value.isHalf(slot))) || this.shifted.has(String(key));
  };
}
