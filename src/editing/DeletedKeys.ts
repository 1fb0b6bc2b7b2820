import { setChecks } from '../controller/checking';
import { deselect } from '../controller/selection';
import type { Store } from '../controller/Store';
import type { Key } from '../data/types';
import { NONE, type TreeIndex } from '../model/TreeIndex';
import { workingIndex } from '../state/deriveData';
import { fillChecks } from '../state/homeChecks';

/**
 * A key that the data lacks stays selected, and may stay checked, as its node may yet come. A deleted node will not, and
 * nobody could clear it, so its key is dropped once the rows show the edit.
 */
export class DeletedKeys {
  private readonly store: Store;
  private due: Key[] = [];

  constructor(store: Store) {
    this.store = store;
  }

  /** Called before the data becomes `after`. */
  note(after: TreeIndex): void {
    const { data, selected, checks } = this.store.state;
    const before = workingIndex(data);
    const { rules, list } = checks.value;
    for (const chosen of rules.strict || rules.keepUnknown ? [selected.value.list, list] : [selected.value.list]) {
      for (const slot of chosen.in(before).slots) {
        if (!before.has(slot)) continue;
        const key = before.key(slot);
        if (after.table === before.table ? !after.has(slot) : after.find(key) === NONE) this.due.push(key);
      }
    }
  }

  /** Runs after each commit. */
  settle(): void {
    const { store, due } = this;
    if (!due.length) return;
    const { index, data } = store.state;
    const gone = new Set(store.slotsOf(due, true).filter((slot) => !index.has(slot)));
    this.due = data.reported.length ? due.filter((key) => index.find(key) !== NONE) : [];
    deselect(store, [...gone]);
    const checks = store.latest('checks');
    const first = checks.list.slots.find((slot) => gone.has(slot));
    if (!first) return;
    const kept = checks.list.slots.filter((slot) => !gone.has(slot));
    const half = checks.rules.strict ? checks.half(index).slots : [];
    setChecks(store, fillChecks(store.state, checks.rules, kept, half), first, false, undefined, []);
  }
}
