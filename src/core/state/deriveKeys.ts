import type { Key } from '../../data/types';
import { KeyList, KeySet, type Slots } from '../../model/index/KeyList';
import { outlineOf } from '../../model/index/outline';
import type { TreeIndex } from '../../model/index/TreeIndex';
import { joinsChild } from '../../model/rows/chains';
import { TestAnswers } from '../../model/rows/TestAnswers';
import { NOTHING } from '../../model/sets';
import { openable, openSiblingsOf, withAncestors } from '../openSlots';
import { awaitsTop } from './data';
import { compacts, type Props } from './props';
import { canLoad } from './queries';
import type { Slice } from './Slice';
import type { Snapshot } from './Snapshot';

/** What the slices are derived from. The defaults are not applied until `restored` is set. */
export type Inputs = Pick<Snapshot, 'props' | 'data' | 'index' | 'restored'>;

export const listOf = (value: unknown): readonly Key[] | undefined => (Array.isArray(value) ? value : undefined);

interface SetRules {
  prop: unknown;
  mode: string;
  /** The default can be applied now. */
  ready: boolean;
  /** The value stays when the prop goes, instead of being emptied. */
  outlastsProp?: boolean;
  /** The default value. `early` holds the slots that were chosen before the default could be applied. */
  initial(early: Int32Array): Slots;
  /** The slots that a prop stands for, if they are not just its own. */
  adjust?(slots: Int32Array, first: boolean): Slots | undefined;
}

/** A set of keys that follows its prop, or else starts from its default. */
export function followSet(slice: Slice<KeySet> | undefined, index: TreeIndex, rules: SetRules): Slice<KeySet> {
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
  } else if (slice?.prop && !rules.outlastsProp) {
    value = KeySet.of(table);
  } else {
    const adjusted = rules.adjust?.(value.list.slots, false);
    if (adjusted) value = KeySet.of(table, adjusted);
  }
  return { value, prop, mode, started };
}

export const slotsOf = (index: TreeIndex, keys: unknown): Int32Array => KeyList.read(index, listOf(keys) ?? []).slots;

/** Adds the folders that share a row with these, further down, so that the row starts open. */
function withChains(props: Props, index: TreeIndex, slots: Slots): Slots {
  const compact = { mayHaveChildren: (_: TreeIndex, slot: number) => canLoad(props, index, slot) };
  const [sections, disabled] = [props.isSection, props.isDisabled].map((test) => test && TestAnswers.of(index, test));
  const all = new Set(slots);
  for (const slot of all)
    if (joinsChild({ index, compact, sections, disabled, unfinished: NOTHING }, slot)) all.add(index.kids(slot)[0]);
  return [...all];
}

function openByDefault({ props, index, restored }: Inputs): Slots {
  if (restored?.state) return slotsOf(index, restored.state.expandedKeys);
  if (props.defaultExpandAll) return outlineOf(index)?.parents ?? openable(index);
  const given = slotsOf(index, props.defaultExpandedKeys);
  const climbs = props.defaultExpandParent || props.autoExpandParent;
  const listed = climbs ? withAncestors(index, given, !!props.loadChildren) : given;
  const canOpen = (slot: number): boolean => index.hasKids(slot) || canLoad(props, index, slot);
  const open = props.defaultExpandDepth ? [...listed, ...openable(index, canOpen, props.defaultExpandDepth)] : listed;
  return compacts(props) ? withChains(props, index, open) : open;
}

/** The way to the current page is open in the first render, which may be a server's. */
function initiallyOpen(inputs: Inputs): Slots {
  const { props, index } = inputs;
  const { isSection } = props;
  // Nothing closes a section, so its key would stay among the open ones for good.
  const withoutSections = (slots: Slots): Slots =>
    isSection ? slots.filter((slot) => !index.has(slot) || !isSection(index.node(slot))) : slots;
  const listed = withoutSections(openByDefault(inputs));
  const way = props.currentKey == null ? [] : index.path(index.find(props.currentKey)).slice(0, -1);
  const opening = withoutSections(way);
  if (!opening.length) return listed;
  const closing = new Set(props.accordion ? openSiblingsOf(index, listed, opening) : []);
  return [...listed, ...opening].filter((slot) => !closing.has(slot));
}

function expandedOf(slice: Slice<KeySet> | undefined, inputs: Inputs): Slice<KeySet> {
  const { props, index, restored } = inputs;
  const always = !!(props.autoExpandParent && props.expandedKeys);
  return followSet(slice, index, {
    prop: props.expandedKeys,
    mode: String(always),
    // antd's TreeSelect passes `expandedKeys` only during a search.
    outlastsProp: true,
    ready: !!restored,
    initial: (early) => (early.length ? [...initiallyOpen(inputs), ...early] : initiallyOpen(inputs)),
    adjust: (slots, first) =>
      always || (first && props.defaultExpandParent) ? withAncestors(index, slots, true) : undefined,
  });
}

export function defaultSelection({ props, index }: Inputs, keys = props.defaultSelectedKeys): Slots {
  return slotsOf(index, keys).subarray(0, props.multiple ? undefined : 1);
}

function selectedOf(slice: Slice<KeySet> | undefined, inputs: Inputs): Slice<KeySet> {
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

export function deriveExpanded(next: Snapshot, before?: Snapshot): Pick<Snapshot, 'expanded'> {
  // Saved keys can be applied with no data, but the defaults for what starts open need the top level.
  const waits = !next.restored?.state && (awaitsTop(next.data) || next.data.results);
  return { expanded: expandedOf(before?.expanded, waits ? { ...next, restored: undefined } : next) };
}

export const deriveSelected = (next: Snapshot, before?: Snapshot): Pick<Snapshot, 'selected'> => ({
  selected: selectedOf(before?.selected, next),
});
