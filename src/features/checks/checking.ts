import { withLazyFields } from '../../compat/lazyFields';
import { knownNodes, mapKnown, nodeAsClicked } from '../../core/eventNodes';
import { canCheck, filterOf } from '../../core/state/queries';
import type { Store } from '../../core/Store';
import { type Node, NONE, type TreeIndex } from '../../model/index/TreeIndex';
import { walk } from '../../model/index/walk';
import type { TreeRef } from '../../types/ref';
import type { Checks } from './Checks';
import { fillChecks, reportChecks } from './fillChecks';
import { UnloadedChecks } from './UnloadedChecks';

/** Can keys that are not among the rows be tied to those that are? */
const hasUnloaded = ({ props }: Store, { rules }: Checks): boolean =>
  rules.keepUnknown && !rules.strict && !!(props.loadChildren || props.loadData);

/** Makes `next` the check state, and reports it as a click on `slot`. Without `added`, it replaces the state whole. */
export function setChecks(
  store: Store,
  next: Checks,
  slot: number,
  checked: boolean,
  event?: Event,
  added?: readonly number[],
): void {
  const { state } = store;
  const { index, props } = state;
  const report = reportChecks(state, next, props.checkStrategy);
  if (hasUnloaded(store, next)) store.part(UnloadedChecks).noteReport(report, added);
  const node = nodeAsClicked(store, slot, event);
  store.propose('checks', next, report);
  if (!props.onCheck) return;
  const info = withLazyFields(
    { event: 'check' as const, checked, node, nativeEvent: event as MouseEvent },
    { checkedNodes: () => knownNodes(state, report.slots) },
  );
  if (next.rules.strict) return props.onCheck({ checked: report.keys(), halfChecked: next.half(index).keys() }, info);
  props.onCheck(
    report.keys(),
    withLazyFields(info, {
      checkedNodesPositions: () =>
        mapKnown(state, report.slots, (each) => ({ node: index.node(each), pos: index.pos(each) })),
      halfCheckedKeys: () => next.half(index).keys(),
    }),
  );
}

export function check(store: Store, slots: readonly number[], checked: boolean, about?: number, event?: Event): void {
  const { state } = store;
  const { index } = state;
  const before = store.latest('checks');
  const changing = slots.filter(
    (slot) =>
      (index.has(slot) ? canCheck(state, slot) : before.rules.keepUnknown || before.rules.strict) &&
      (checked ? !before.isChecked(slot) : before.isChecked(slot) || before.isHalf(slot)),
  );
  if (!changing.length || !state.props.checkable) return;
  let next = before.set(index, changing, checked);
  if (hasUnloaded(store, next)) {
    const gone = checked ? undefined : store.part(UnloadedChecks).relatives(changing, next);
    if (gone?.size || state.data.results)
      next = fillChecks(
        state,
        next.rules,
        next.list.slots.filter((slot) => !gone?.has(slot)),
      );
  }
  setChecks(store, next, about ?? changing[0], checked, event, checked ? changing : []);
}

/** Unchecks what has just been loaded under a folder that the user had unchecked. */
export function reviewChecks(store: Store): void {
  if (hasUnloaded(store, store.state.checks.value)) check(store, store.part(UnloadedChecks).review(), false);
}

/**
 * What a click on a checkbox acts on when only some children are shown: the topmost descendants that are shown whole.
 * `levels` gives the shown children.
 */
export function wholeParts(
  index: TreeIndex,
  levels: { kids(slot: number): readonly number[] },
  top: number,
  isPart: (slot: number) => boolean,
): number[] {
  if (!isPart(top)) return [top];
  const slots: number[] = [];
  walk(levels, top, (slot) => {
    if (index.isBarrier(slot)) return false;
    if (isPart(slot)) return true;
    slots.push(slot);
    return false;
  });
  return slots;
}

/** Checks these subtrees, or clears them if all are checked. Under a search, that goes for the nodes that it kept. */
export function toggleChecked(store: Store, tops: readonly number[], event?: Event): void {
  const { state } = store;
  const { index, rows, data, props } = state;
  const filter = filterOf(state);
  const isPart = (slot: number): boolean =>
    !props.checkStrictly && (data.results ? index.hasKids(slot) : !!filter?.narrows(slot));
  const allowed = tops.filter((slot) => canCheck(state, slot));
  const slots = allowed.flatMap((top) => wholeParts(index, rows, top, isPart)).filter((slot) => canCheck(state, slot));
  const checks = store.latest('checks');
  const checked = !slots.every((slot) => checks.isChecked(slot));
  const changing = slots.find((slot) => checks.isChecked(slot) !== checked) ?? NONE;
  check(
    store,
    slots,
    checked,
    allowed.find((top) => index.contains(top, changing)),
    event,
  );
}

/** The ref's methods that check. */
export const checkMethodsOf = (store: Store): Pick<TreeRef<Node>, 'check' | 'uncheck'> => ({
  check: (keys) => check(store, store.slotsOf(keys, true), true),
  uncheck: (keys) =>
    check(store, keys === undefined ? Array.from(store.latest('checks').list.slots) : store.slotsOf(keys, true), false),
});
