import { deselect } from '../../../core/selection';
import { workingIndex } from '../../../core/state/data';
import { knownIndexes, knownNode, stopsChecks } from '../../../core/state/queries';
import type { Snapshot } from '../../../core/state/Snapshot';
import type { Store } from '../../../core/Store';
import { childrenOf } from '../../../data/nodes';
import { stepsOf } from '../../../data/steps';
import type { Change, Key } from '../../../data/types';
import { deletedKeys, insertedKeys } from '../../../model/changes/keysOf';
import { subtreeOf } from '../../../model/index/subtrees';
import { type Node, NONE, type TreeIndex } from '../../../model/index/TreeIndex';
import { setChecks } from '../../checks/checking';
import { fillChecks } from '../../checks/fillChecks';
import { faultOf } from '../../checks/picker/limit';
import type { Pending } from '../state';
import { isShown } from './commitChange';

/** By key: `true` for a checked node, `false` for a half-checked one. */
export type Marks = ReadonlyMap<string, boolean>;

/** The checks of some nodes and of all below them. `later` may have nodes that were loaded after `state`. */
export function marksOf(state: Snapshot, keys: readonly Key[], later?: TreeIndex): Marks {
  const { index: shown, checks, props } = state;
  const marks = new Map<string, boolean>();
  if (!props.checkable) return marks;
  for (const key of keysBelow(state, keys)) {
    const slot = shown.table.find(key);
    if (checks.value.isChecked(slot) || checks.value.isHalf(slot)) marks.set(String(key), checks.value.isChecked(slot));
  }
  for (const key of later && (props.loadChildren || props.loadData) ? keys : []) {
    const index = later as TreeIndex;
    for (const slot of index.find(key) === NONE ? [] : subtreeOf(index, index.find(key))) {
      const id = String(index.key(slot));
      const inherits =
        !checks.value.rules.strict &&
        !stopsChecks(props, index, slot) &&
        marks.get(String(index.key(index.parent(slot))));
      if (!knownNode(state, id) && (inherits || checks.value.isChecked(shown.table.find(id)))) marks.set(id, true);
    }
  }
  return marks;
}

/** Some keys, and those of all the nodes that are known to lie below them. */
function keysBelow(state: Snapshot, keys: readonly Key[]): Key[] {
  const all = [...keys];
  for (const index of new Set([...knownIndexes(state), workingIndex(state.data)])) {
    for (const top of keys.map((key) => index.find(key)))
      for (const slot of top === NONE ? [] : subtreeOf(index, top)) if (slot !== top) all.push(index.key(slot));
  }
  return all;
}

/** An edit that waits. `seen` is the last snapshot without it, if the rows show it meanwhile. */
type Waiting = Pending & { readonly seen?: Snapshot };

interface Due {
  readonly change: Change<Node>;
  /** The nodes that are to have these marks, and no others, in their subtrees. */
  readonly tops: readonly Key[];
  readonly marks: Marks;
  readonly deleted: readonly Key[];
  /** Limits the marks to the nodes that this snapshot knows. */
  readonly seen?: Snapshot;
}

/**
 * Carries the checks and the selection through edits. New data would check whatever comes under a checked parent, and
 * keep the keys that it lacks, since their nodes may yet come. But a node that is moved or brought back keeps the checks
 * that it had, and a deleted one is no longer checked or selected.
 */
export class ChecksAndSelection {
  private readonly store: Store;
  private due: Due[] = [];

  constructor(store: Store) {
    this.store = store;
  }

  /**
   * Call it before the change enters the data. `seen` does not show it yet, and `restored` is for the nodes that it inserts.
   * If its echo has entered the data in its place, the rows show it once they show `reported`.
   */
  note(change: Change<Node>, seen: Snapshot, restored?: Marks, reported = change): void {
    const { state } = this.store;
    const { index, checks } = seen;
    const isChecked = (key: Key | null): boolean => key !== null && checks.value.isChecked(index.table.find(key));
    const steps = state.props.checkable ? stepsOf(change) : [];
    const moved = steps.flatMap((step) => (step.type === 'move' && isChecked(step.parentKey) ? step.keys : []));
    const back = restored && state.props.checkable ? insertedKeys(change, index.fields.key) : [];
    const tops = moved.filter((key) => !isChecked(key) && knownNode(seen, key));
    const isChosen = (key: Key): boolean => {
      const slot = state.index.table.find(key);
      return state.selected.value.has(slot) || state.checks.value.isChecked(slot);
    };
    const hasChosen = state.selected.value.size || state.checks.value.list.slots.length;
    const deleted = hasChosen ? keysBelow(state, deletedKeys(change)).filter(isChosen) : [];
    const marks = new Map([...(restored ?? []), ...marksOf(seen, tops)]);
    // An optimistic delete may hide a moved node, whose checks are then those that it had before that.
    const hidden = new Set(moved.filter((key) => !knownNode(seen, key)));
    for (const { seen: earlier } of hidden.size ? Array.from<Waiting>(seen.pending).reverse() : []) {
      if (!earlier) continue;
      const keys = [...hidden].filter((key) => knownNode(earlier, key) && hidden.delete(key));
      for (const key of keys) tops.push(key);
      for (const mark of marksOf(earlier, keys)) marks.set(...mark);
    }
    // A shared key that has stayed in another place keeps the check that it has now.
    const returning = new Set(
      steps.flatMap((step) => (back.length && step.type === 'insert' && step.shared ? step.nodes : [])),
    );
    for (const node of returning) {
      const slot = node ? index.find(node[index.fields.key] as Key) : NONE;
      if (slot !== NONE && checks.value.isHalf(slot)) marks.set(String(index.key(slot)), false);
      else if (slot !== NONE && checks.value.isChecked(slot)) marks.set(String(index.key(slot)), true);
      else if (slot !== NONE) marks.delete(String(index.key(slot)));
      for (const child of (node && childrenOf(node, index.fields.children)) || []) returning.add(child);
    }
    if (tops.length || back.length || deleted.length)
      this.due.push({
        change: reported,
        tops: [...tops, ...back],
        marks,
        deleted,
      });
  }

  /**
   * Call it before a refused edit leaves the rows that have shown it. Its nodes go back to folders that may have become
   * checked without them.
   */
  noteRefusal({ change, seen }: Waiting): void {
    const { state } = this.store;
    if (!change || !seen || !state.props.checkable) return;
    const isUnchecked = (key: Key): boolean => !state.checks.value.isChecked(state.index.table.find(key));
    const moved = stepsOf(change).flatMap((step) => (step.type === 'move' ? step.keys.filter(isUnchecked) : []));
    const hidden = deletedKeys(change).filter((key) => !knownNode(state, key));
    for (const [tops, last] of [
      [moved, state],
      [hidden, seen],
    ] as const)
      if (tops.length) this.due.push({ change, tops, marks: marksOf(last, tops), deleted: [], seen: last });
  }

  /** Acts on the changes that the rows show, with at most one `onSelect` and one `onCheck`. */
  settle(): void {
    const { store } = this;
    const { state } = store;
    const ready = this.due.filter(({ change }) => isShown(state, change));
    if (!ready.length) return;
    this.due = this.due.filter((each) => !ready.includes(each));
    const { index } = state;
    const gone = new Set(
      store.slotsOf(
        ready.flatMap(({ deleted }) => deleted.filter((key) => !knownNode(state, key))),
        true,
      ),
    );
    deselect(store, [...gone]);

    const before = store.latest('checks');
    let next = before;
    const changed = Array.from(before.list.slots.filter((slot) => gone.has(slot)));
    for (const { tops, marks, seen } of ready) {
      // Under `leavesOnly` a parent has no check of its own, though it may have been a leaf when its mark was noted.
      const slots = store
        .slotsOf(tops)
        .flatMap((top) => subtreeOf(index, top))
        .filter((slot) => !seen || knownNode(seen, index.key(slot)))
        .filter((slot) => !before.rules.leavesOnly || (index.node(slot).isLeaf ?? !index.hasKids(slot)));
      // A flat result goes back to its folder in the loaded tree, which the results need not show.
      const unshown = state.data.results ? tops.filter((key) => index.find(key) === NONE && knownNode(state, key)) : [];
      for (const key of keysBelow(state, unshown)) if (marks.get(String(key))) slots.push(index.reserve(key));
      // A half check may come from keys that are not loaded, so the nodes below need not bring it back.
      for (const wanted of [undefined, false, true]) {
        const checked = !!wanted;
        const wrong = slots.filter(
          (slot) => marks.get(String(index.key(slot))) === wanted && next.isChecked(slot) !== checked,
        );
        const corrected = wrong.length ? next.set(index, wrong, checked) : undefined;
        // A node does not keep its old check if that would pass `maxChecked`.
        if (!corrected || faultOf(state, next, corrected)) continue;
        next = corrected;
        changed.push(wrong[0]);
      }
    }
    if (!changed.length) return;
    if (gone.size) {
      const half = next.rules.strict ? next.half(index).slots : [];
      next = fillChecks(
        store.state,
        next.rules,
        next.list.slots.filter((slot) => !gone.has(slot)),
        half,
      );
    }
    setChecks(store, next, changed[0], next.isChecked(changed[0]), undefined, []);
  }
}
