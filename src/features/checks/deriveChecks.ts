import { awaitsTop, isUnloaded, parentsWhere, sourceOf } from '../../core/state/data';
import { type Inputs, listOf, slotsOf } from '../../core/state/deriveKeys';
import type { Props } from '../../core/state/props';
import { confirmedIndex } from '../../core/state/queries';
import { remember } from '../../core/state/remember';
import type { Slice } from '../../core/state/Slice';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Key } from '../../data/types';
import { KeyList, type Slots } from '../../model/index/KeyList';
import { ROOT } from '../../model/index/TreeIndex';
import type { CheckRules, Checks } from './Checks';
import { DisabledAnswers } from './DisabledAnswers';
import { fillChecks, lacksNodes, reportChecks } from './fillChecks';
import type { ChecksState } from './state';

const sameRules = (a: CheckRules, b: CheckRules): boolean =>
  a.strict === b.strict &&
  a.keepUnknown === b.keepUnknown &&
  a.partial === b.partial &&
  a.paths === b.paths &&
  a.leavesOnly === b.leavesOnly &&
  a.disabled === b.disabled;

export const defaultChecks = ({ props, index }: Inputs): Slots => slotsOf(index, props.defaultCheckedKeys);

function splitChecked(prop: Props['checkedKeys']): [checked: readonly Key[], half: readonly Key[]] {
  const parts = prop as { checked?: unknown; halfChecked?: unknown };
  return [listOf(prop) ?? listOf(parts.checked) ?? [], listOf(parts.halfChecked) ?? []];
}

/** `provisional` says that the data holds edits that may be taken back, so what it does to the checks must not last. */
function checksOf(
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
    // Keys that were checked before the defaults could be applied stay checked.
    const early = first && slice && !slice.prop ? slice.value.list.in(index) : new KeyList(index.table);
    return { value: fillChecks(inputs, rules, early.concat(slotsOf(index, keys)).slots), started };
  }
  if (fits(slice.value)) return provisional || !slice.source ? slice : { value: slice.value, started };
  const source = (slice.source ?? slice.value.list).in(index);
  return { value: fillChecks(inputs, rules, source.slots), source: provisional ? source : undefined, started };
}

function checkRulesOf({ paths, memo, props, data, index, disabledAnswers }: Snapshot): CheckRules {
  const source = sourceOf(data);
  const { pages } = source;
  const unfinished = remember<ReadonlySet<number>>(memo, 'unfinished', [index.shape, pages], (last) =>
    parentsWhere(index, pages, (page, parent) => parent !== ROOT && lacksNodes(page), last),
  );
  // An edit that is shown but not confirmed may have put a child into a folder that is not loaded.
  const hasPendingEdits = !!props.loadChildren && index !== source.index;
  // A server's matches are only some of their parents' children.
  const isServerSearch = !!data.results;
  const partial = remember<CheckRules['partial']>(
    memo,
    'partial',
    [index.shape, isServerSearch || unfinished, isServerSearch || hasPendingEdits],
    () => {
      if (isServerSearch) return { has: (slot) => index.hasKids(slot) };
      return hasPendingEdits
        ? { has: (slot) => unfinished.has(slot) || isUnloaded(source, index.key(slot)) }
        : unfinished;
    },
  );
  return {
    strict: !!props.checkStrictly,
    keepUnknown:
      !!(data.results || props.loading) ||
      awaitsTop(data) ||
      (props.keepUnknownKeys ?? !!(props.loadChildren || props.loadPaths)),
    partial,
    paths: paths.marksFor,
    leavesOnly: !!props.leavesOnly,
    disabled:
      props.checkable && props.isDisabled
        ? disabledAnswers?.index.shape === index.shape
          ? disabledAnswers
          : new DisabledAnswers(index, props.isDisabled)
        : undefined,
  };
}

export function deriveChecks(next: Snapshot, before?: Snapshot): ChecksState {
  const { unchecked = [] } = before ?? {};
  const { maxChecked, checkStrategy } = next.props;
  const checks = checksOf(before?.checks, next, checkRulesOf(next), next.index !== confirmedIndex(next));
  const { rules } = checks.value;
  return {
    checks,
    disabledAnswers: rules.disabled,
    isFull:
      maxChecked != null &&
      !next.refusesClick &&
      (rules.strict || checkStrategy !== 'parent') &&
      reportChecks(next, checks.value, checkStrategy).slots.length >= maxChecked,
    unchecked: (!before?.restored && next.restored?.state?.unchecked) || unchecked,
  };
}
