import { wholeParts } from '../commands/choose';
import { withLazyFields } from '../compat/lazyFields';
import type { Checks } from '../model/Checks';
import { ROOT } from '../model/TreeIndex';
import { canCheck, filterOf } from '../state/queries';
import type { Snapshot } from '../state/Snapshot';
import { knownSlots, nodeForCallback } from './eventNodes';
import type { Store } from './Store';

/** Makes `next` the check state, and reports it as a click on `slot`. */
export function setChecks(store: Store, next: Checks, slot: number, checked: boolean, event?: Event): void {
  const { state } = store;
  const { index, props } = state;
  const report = next.report(index, props.checkStrategy ?? 'all');
  const node = nodeForCallback(state, slot);
  store.propose('checks', next, report);
  if (!props.onCheck) return;
  const info = withLazyFields(
    { event: 'check' as const, checked, node, nativeEvent: event as MouseEvent },
    { checkedNodes: () => knownSlots(state, report.slots).map((each) => index.node(each)) },
  );
  if (next.rules.strict) return props.onCheck({ checked: report.keys(), halfChecked: next.half(index).keys() }, info);
  props.onCheck(
    report.keys(),
    withLazyFields(info, {
      checkedNodesPositions: () =>
        knownSlots(state, report.slots).map((each) => ({ node: index.node(each), pos: index.pos(each) })),
      halfCheckedKeys: () => next.half(index).keys(),
    }),
  );
}

/**
 * A server's answer may leave out a node's ancestors and descendants that the tree has loaded. Those would check the
 * node again when the search ends, so they are unchecked with it.
 */
function relativesAtHome({ data, index, props }: Snapshot, slots: readonly number[]): number[] {
  if (!data.results || props.checkStrictly) return [];
  const home = data.home.index;
  const relatives = slots
    .map((slot) => home.find(index.key(slot)))
    .filter((slot) => home.has(slot) && !home.isBarrier(slot));
  const ancestors: number[] = [];
  for (const slot of relatives) {
    for (let at = home.parent(slot); at !== ROOT && !home.isBarrier(at); at = home.parent(at)) ancestors.push(at);
  }
  for (const slot of relatives) for (const kid of home.kids(slot)) if (!home.isBarrier(kid)) relatives.push(kid);
  return [...relatives, ...ancestors].map((slot) => index.reserve(home.key(slot))).filter((slot) => !index.has(slot));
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
  const next = before.set(index, checked ? changing : changing.concat(relativesAtHome(state, changing)), checked);
  setChecks(store, next, about ?? changing[0], checked, event);
}

/** Checks these subtrees, or clears them if all are checked. Under a search, that goes for the nodes that it kept. */
export function toggleChecked(store: Store, tops: readonly number[], event?: Event): void {
  const { state } = store;
  const { index, rows, data, props } = state;
  const filter = filterOf(state);
  const isPart = (slot: number): boolean =>
    !props.checkStrictly && (data.results ? index.hasKids(slot) : !!filter?.narrows(slot));
  const allowed = tops.filter((slot) => canCheck(state, slot));
  const slots = allowed.flatMap((top) => wholeParts(index, rows.levels, top, isPart));
  const checks = store.latest('checks');
  check(store, slots, !slots.every((slot) => checks.isChecked(slot)), allowed[0], event);
}
