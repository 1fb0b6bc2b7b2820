import { subtreeOf } from '../commands/choose';
import { childWithKey } from '../commands/place';
import type { Plan } from '../commands/plan';
import { check } from '../controller/checking';
import type { Store } from '../controller/Store';
import { stepsOf } from '../data/steps';
import type { Key } from '../data/types';
import { type Node, NONE, ROOT } from '../model/TreeIndex';
import type { Snapshot } from '../state/Snapshot';

/** By key: `true` for a checked node, `false` for a half-checked one. */
type Marks = ReadonlyMap<string, boolean>;

function marksOf({ index, checks: { value } }: Snapshot, top: number): Marks {
  const marked = subtreeOf(index, top).filter((slot) => value.isChecked(slot) || value.isHalf(slot));
  return new Map(marked.map((slot) => [String(index.key(slot)), value.isChecked(slot)]));
}

/**
 * A checked parent checks whatever new data puts under it. A node that is moved, or comes back by an undo, must keep
 * the checks that it had instead, so they are put right once the rows show the edit.
 */
export class KeptChecks {
  private readonly store: Store;
  /** Lives as long as the history holds the deleted node. */
  private readonly deleted = new WeakMap<Node, Marks>();
  private due: { key: Key; parentKey: Key | null; marks: Marks }[] = [];

  constructor(store: Store) {
    this.store = store;
  }

  /** `seen` is a snapshot that does not show the edit yet. */
  note({ change, before }: Plan, seen: Snapshot): void {
    const { index, checks } = seen;
    for (const step of stepsOf(change)) {
      if (step.type === 'insert') {
        for (const node of step.cause === 'undo' || step.cause === 'redo' ? step.nodes : []) {
          const marks = this.deleted.get(node);
          if (marks) this.due.push({ key: node[index.fields.key] as Key, parentKey: step.parentKey, marks });
        }
      } else if (step.type === 'delete' || step.type === 'move') {
        const parentKey = step.type === 'move' ? step.parentKey : null;
        const intoChecked = parentKey !== null && checks.value.isChecked(index.find(parentKey));
        for (const key of step.keys) {
          const [slot, node] = [index.find(key), before.nodes.get(before.find(key))];
          if (slot === NONE || !node) continue;
          if (step.type === 'delete') this.deleted.set(node, marksOf(seen, slot));
          else if (intoChecked && !checks.value.isChecked(slot))
            this.due.push({ key, parentKey, marks: marksOf(seen, slot) });
        }
      }
    }
  }

  /** Runs after each commit. */
  settle(): void {
    const { store, due } = this;
    if (!due.length) return;
    const { index, data } = store.state;
    const [on, off]: number[][] = [[], []];
    this.due = due.filter(({ key, parentKey, marks }) => {
      const top = childWithKey(index, parentKey === null ? ROOT : index.find(parentKey), key);
      for (const slot of top === NONE ? [] : subtreeOf(index, top)) {
        const mark = marks.get(String(index.key(slot)));
        if (mark !== false) (mark ? on : off).push(slot);
      }
      return top === NONE && data.reported.length > 0;
    });
    check(store, off, false);
    check(store, on, true);
  }
}
