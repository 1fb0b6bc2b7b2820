import { withLazyFields } from '../../compat/lazyFields';
import type { Chunk } from '../../core/chunks/Chunk';
import { knownNodes, mapKnown, nodeAsClicked } from '../../core/eventNodes';
import { canCheck } from '../../core/state/queries';
import type { Props } from '../../core/state/props';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Store } from '../../core/Store';
import type { Key } from '../../data/types';
import { KeyList } from '../../model/index/KeyList';
import { type Node, NONE } from '../../model/index/TreeIndex';
import type { TreeRef } from '../../types/ref';
import type { Checks } from './Checks';
import { checksChunk, pickerChunk } from './chunk';
import { clickTargets } from './clickTargets';
import { fillChecks, reportChecks } from './fillChecks';

/** May some checked keys belong to nodes that are not loaded yet? An uncheck must then reach those too. */
export const hasUnloaded = (props: Props, { rules }: Checks): boolean =>
  rules.keepUnknown && !rules.strict && !!(props.loadChildren || props.loadData || props.loadPaths);

export const needsPicker = (props: Props): boolean =>
  props.maxChecked != null || !!(props.checkable && props.isDisabled);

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

/** The keys that are checked in `checks` and not in `other`, without the sections. */
const keysLacking = ({ rows }: Snapshot, { list }: Checks, other: Checks): Key[] =>
  list.keys().filter((_, i) => !other.isChecked(list.slots[i]) && !rows.isSection(list.slots[i]));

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
  if (hasUnloaded(props, next))
    void checksChunk.use(store, (code) => store.part(code).noteReport(report, next, added), true);
  const node = nodeAsClicked(store, slot, event);
  const before = store.latest('checks');
  store.propose('checks', next, report);
  if (!props.onCheck) return;
  const info = withLazyFields(
    { event: 'check' as const, checked, node, nativeEvent: event as MouseEvent },
    {
      checkedNodes: () => knownNodes(state, report.slots),
      changedKeys: () => [...keysLacking(state, next, before), ...keysLacking(state, before, next)],
    },
  );
  if (next.rules.strict) return props.onCheck({ checked: report.keys(), halfChecked: next.half(index).keys() }, info);
  props.onCheck(
    report.keys(),
    withLazyFields(info, {
      checkedNodesPositions: () =>
        mapKnown(state, report.slots, (each) => ({ node: index.node(each), pos: index.pos(each) })),
      halfCheckedKeys: () =>
        new KeyList(
          index.table,
          next.half(index).slots.filter((each) => !state.rows.isSection(each)),
        ).keys(),
    }),
  );
}

/** Checks or unchecks some nodes. `about` is the node that `onCheck` names, by default the first that changes. */
export function check(store: Store, slots: readonly number[], checked: boolean, about?: number, event?: Event): void {
  const Picker = needsPicker(store.props) && pickerChunk.code;
  const awaited = Picker === undefined ? pickerChunk : mustWait(store, checked) && checksChunk;
  if (awaited) return void checkLater(store, awaited, slots, checked, about, event);
  const picker = Picker ? store.part(Picker) : undefined;
  picker?.prepare(slots);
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
  if (picker?.refuses(before, next, changing[0], about !== undefined)) return;
  setChecks(store, next, about ?? changing[0], checked, event, checked ? changing : []);
}

/** Calls `check` once the chunk has come. It keeps the keys, since new data may give them other slots by then. */
async function checkLater(
  store: Store,
  chunk: Chunk<unknown>,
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
  await chunk.use(store, () => {
    if (store.mounted && calls.has(keys))
      check(store, store.slotsOf(keys, true), checked, store.slotsOf(aboutKeys, true)[0], event);
  });
  calls.delete(keys);
}

/** Checks these subtrees, or clears them if all are checked. Under a search, that goes for the nodes that it kept. */
export function toggleChecked(store: Store, tops: readonly number[], event?: Event): void {
  const { state } = store;
  const { index } = state;
  const allowed = tops.filter((slot) => canCheck(state, slot));
  const slots = allowed.flatMap((top) => clickTargets(state, top));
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
