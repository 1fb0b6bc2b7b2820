import { openable, withAncestors } from '../commands/expand';
import type { Key } from '../data/types';
import type { CheckRules, Checks } from '../model/Checks';
import { KeyList, KeySet, type Slots } from '../model/KeyList';
import type { TreeIndex } from '../model/TreeIndex';
import { fillChecks } from './homeChecks';
import type { Props } from './props';
import { canLoad } from './queries';
import type { Slice, Snapshot } from './Snapshot';

/** What the slices are derived from. Until there is `restored`, the defaults wait. */
export type Inputs = Pick<Snapshot, 'props' | 'data' | 'index' | 'restored'>;

const listOf = (value: unknown): readonly Key[] | undefined => (Array.isArray(value) ? value : undefined);

interface SetRules {
  prop: unknown;
  mode: string;
  /** The default can be applied now. */
  ready: boolean;
  /** `early` was chosen while the default waited. */
  initial(early: Int32Array): Slots;
  /** The slots that a prop stands for, if they are not just its own. */
  adjust?(slots: Int32Array, first: boolean): Slots | undefined;
}

function followSet(slice: Slice<KeySet> | undefined, index: TreeIndex, rules: SetRules): Slice<KeySet> {
  const { mode, ready } = rules;
  const { table } = index;
  const prop = listOf(rules.prop);
  const first = ready && !slice?.started;
  const started = slice?.started || ready;
  let value = slice?.value.in(index) ?? KeySet.of(table);
  if (slice && !first && prop === slice.prop && mode === slice.mode) {
    return value === slice.value ? slice : { value, prop, mode, started };
  }
  if (prop) {
    const known = [slice?.offer?.value, value].find((set) => set?.list.table === table && set.list.equals(prop));
    const { slots } = known?.list ?? KeyList.read(index, prop, value.list);
    const adjusted = rules.adjust?.(slots, first);
    value = (!adjusted && known) || KeySet.of(table, adjusted ?? slots);
  } else if (first) {
    value = KeySet.of(table, rules.initial(value.list.slots));
  } else if (slice?.prop) {
    value = KeySet.of(table);
  } else {
    const adjusted = rules.adjust?.(value.list.slots, false);
    if (adjusted) value = KeySet.of(table, adjusted);
  }
  return { value, prop, mode, started };
}

const slotsOf = (index: TreeIndex, keys: unknown): Int32Array => KeyList.read(index, listOf(keys) ?? []).slots;

function initiallyOpen({ props, index, restored }: Inputs): Slots {
  if (restored?.state) return slotsOf(index, restored.state.expandedKeys);
  if (props.defaultExpandAll) return openable(index, (slot) => index.hasKids(slot));
  const given = slotsOf(index, props.defaultExpandedKeys);
  const climbs = props.defaultExpandParent || props.autoExpandParent;
  const listed = climbs ? withAncestors(index, given, !!props.loadChildren) : given;
  if (!props.defaultExpandDepth) return listed;
  const canOpen = (slot: number): boolean => index.hasKids(slot) || canLoad(props, index, slot);
  return [...listed, ...openable(index, canOpen, props.defaultExpandDepth)];
}

export function deriveExpanded(slice: Slice<KeySet> | undefined, inputs: Inputs): Slice<KeySet> {
  const { props, index, restored } = inputs;
  const always = !!(props.autoExpandParent && props.expandedKeys);
  return followSet(slice, index, {
    prop: props.expandedKeys,
    mode: String(always),
    ready: !!restored,
    initial: (early) => (early.length ? [...initiallyOpen(inputs), ...early] : initiallyOpen(inputs)),
    adjust: (slots, first) =>
      always || (first && props.defaultExpandParent) ? withAncestors(index, slots, true) : undefined,
  });
}

export function defaultSelection({ props, index }: Inputs, keys = props.defaultSelectedKeys): Slots {
  return slotsOf(index, keys).subarray(0, props.multiple ? undefined : 1);
}

export function deriveSelected(slice: Slice<KeySet> | undefined, inputs: Inputs): Slice<KeySet> {
  const { props, index, restored } = inputs;
  const most = props.selectedKeys && !props.selectable ? 0 : props.multiple ? Infinity : 1;
  return followSet(slice, index, {
    prop: props.selectedKeys,
    mode: String(most),
    ready: !!restored && props.selectable,
    initial: (early) => (early.length ? early : defaultSelection(inputs, restored?.state?.selectedKeys)),
    adjust: (slots) => (slots.length > most ? slots.subarray(0, most) : undefined),
  });
}

export function deriveLoaded(slice: Slice<KeySet> | undefined, { props, index }: Inputs): Slice<KeySet> {
  return followSet(slice, index, { prop: props.loadedKeys, mode: '', ready: true, initial: () => [] });
}

const sameRules = (a: CheckRules, b: CheckRules): boolean =>
  a.strict === b.strict && a.keepUnknown === b.keepUnknown && a.partial === b.partial;

export const defaultChecks = ({ props, index }: Inputs): Slots => slotsOf(index, props.defaultCheckedKeys);

function splitChecked(prop: Props['checkedKeys']): [checked: readonly Key[], half: readonly Key[]] {
  const parts = prop as { checked?: unknown; halfChecked?: unknown };
  return [listOf(prop) ?? listOf(parts.checked) ?? [], listOf(parts.halfChecked) ?? []];
}

/** `provisional` says that the data holds edits that may be taken back, so what it does to the checks must not last. */
export function deriveChecks(
  slice: Slice<Checks> | undefined,
  inputs: Inputs,
  rules: CheckRules,
  provisional: boolean,
): Slice<Checks> {
  const { props, index, restored } = inputs;
  const fits = (checks: Checks): boolean => checks.shape === index.shape && sameRules(checks.rules, rules);
  const prop = (props.checkable && props.checkedKeys) || undefined;
  const first = !!restored && !!props.checkable && !slice?.started;
  const started = slice?.started || first;

  if (prop) {
    if (prop === slice?.prop && fits(slice.value)) return first ? { ...slice, started } : slice;
    const [keys, half] = splitChecked(prop);
    for (const known of [slice?.offer, slice?.source && { value: slice.value, report: slice.source }]) {
      if (!known || !fits(known.value) || !known.report.equals(keys)) continue;
      if (rules.strict && !known.value.half(index).equals(half)) continue;
      return { value: known.value, source: known.report, prop, started };
    }
    const source = KeyList.read(index, keys, slice?.source);
    const value = fillChecks(inputs, rules, source.slots, rules.strict ? slotsOf(index, half) : []);
    return { value, source, prop, started };
  }

  if (!slice || first || slice.prop) {
    const keys = first ? (restored.state?.checkedKeys ?? props.defaultCheckedKeys) : [];
    // What was checked while the default waited stays checked.
    const early = first && slice && !slice.prop ? slice.value.list.in(index) : new KeyList(index.table);
    return { value: fillChecks(inputs, rules, early.concat(slotsOf(index, keys)).slots), started };
  }
  if (fits(slice.value)) return provisional || !slice.source ? slice : { value: slice.value, started };
  const source = (slice.source ?? slice.value.list).in(index);
  return { value: fillChecks(inputs, rules, source.slots), source: provisional ? source : undefined, started };
}
