import { withLazyFields } from '../../compat/lazyFields';
import { knownNodes, mapKnown, nodeAsClicked } from '../../core/eventNodes';
import { canCheck, filterOf } from '../../core/state/queries';
import type { Props } from '../../core/state/props';
import type { Store } from '../../core/Store';
import { type Node, NONE, type TreeIndex } from '../../model/index/TreeIndex';
import { walk } from '../../model/index/walk';
import type { TreeRef } from '../../types/ref';
import type { Checks } from './Checks';
import { checksChunk } from './chunk';
import { fillChecks, reportChecks } from './fillChecks';

/** May some checked keys belong to nodes that are not loaded yet? An uncheck must then reach those too. */
export const hasUnloaded = (props: Props, { rules }: Checks): boolean =>
  rules.keepUnknown && !rules.strict && !!(props.loadChildren || props.loadData);

/** The checks and unchecks of one tree that wait for the chunk, each as its list of keys. */
class WaitingChecks {
  readonly calls = new Set<unknown>();
}

/** Call it before all checks are cleared or replaced, or the calls that wait would change that result later. */
export const dropWaitingChecks = (store: Store): void => store.part(WaitingChecks).calls.clear();

/** An uncheck needs the chunk if a checked key is not among the nodes. Later calls wait too, to keep their order. */
function mustWait(store: Store, checked: boolean): boolean {
  const { props, index, data } = store.state;
  const checks = store.latest('checks');
  if (checksChunk.code || !props.checkable || !hasUnloaded(props, checks)) return false;
  if (store.part(WaitingChecks).calls.size) return true;
  return !checked && checks.list.slots.some((slot) => !!data.results || !index.has(slot));
}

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
  if (hasUnloaded(props, next)) void checksChunk.use(store, (code) => store.part(code).noteReport(report, added), true);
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

/** Checks or unchecks some nodes. `about` is the node that `onCheck` names, by default the first that changes. */
export function check(store: Store, slots: readonly number[], checked: boolean, about?: number, event?: Event): void {
  if (mustWait(store, checked)) return void checkLater(store, slots, checked, about, event);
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
  if (hasUnloaded(state.props, next)) {
    const { code } = checksChunk;
    const gone = !checked && code ? store.part(code).relatives(changing, next) : undefined;
    if (gone?.size || state.data.results)
      next = fillChecks(
        state,
        next.rules,
        next.list.slots.filter((slot) => !gone?.has(slot)),
      );
  }
  setChecks(store, next, about ?? changing[0], checked, event, checked ? changing : []);
}

/** Calls `check` once the chunk has come. It keeps the keys, since new data may give them other slots by then. */
async function checkLater(
  store: Store,
  slots: readonly number[],
  checked: boolean,
  about?: number,
  event?: Event,
): Promise<void> {
  const { index } = store.state;
  const keys = slots.map((slot) => index.key(slot));
  const aboutKeys = about === undefined ? [] : [index.key(about)];
  const { calls } = store.part(WaitingChecks);
  calls.add(keys);
  await checksChunk.use(store, () => {
    if (store.mounted && calls.has(keys))
      check(store, store.slotsOf(keys, true), checked, store.slotsOf(aboutKeys, true)[0], event);
  });
  calls.delete(keys);
}

/**
 * What a click on a checkbox acts on when only some children are shown: the topmost descendants that are shown whole.
 * `shown` gives the shown children.
 */
function wholeSubtrees(
  index: TreeIndex,
  shown: { kids(slot: number): readonly number[] },
  top: number,
  isPartlyShown: (slot: number) => boolean,
): number[] {
  if (!isPartlyShown(top)) return [top];
  const slots: number[] = [];
  walk(shown, top, (slot) => {
    if (index.isBarrier(slot)) return false;
    if (isPartlyShown(slot)) return true;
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
  const isPartlyShown = (slot: number): boolean =>
    !props.checkStrictly && (data.results ? index.hasKids(slot) : !!filter?.narrows(slot));
  const allowed = tops.filter((slot) => canCheck(state, slot));
  const slots = allowed
    .flatMap((top) => wholeSubtrees(index, rows, top, isPartlyShown))
    .filter((slot) => canCheck(state, slot));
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
  uncheck(keys) {
    if (keys !== undefined) return check(store, store.slotsOf(keys, true), false);
    dropWaitingChecks(store);
    check(store, Array.from(store.latest('checks').list.slots), false);
  },
});
