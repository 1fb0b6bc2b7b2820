// During a server search the rows come from its results, and the loaded nodes are kept apart as the main tree. A check
// passes up and down through both.
import { type Data, parentsWhere } from '../../core/state/data';
import type { Snapshot } from '../../core/state/Snapshot';
import { KeyList, KeySet, type Slots } from '../../model/index/KeyList';
import type { TreeIndex } from '../../model/index/TreeIndex';
import type { Rows } from '../../model/rows/Rows';
import type { Page } from '../loading/state';
import { type CheckRules, Checks } from './Checks';
import { DisabledAnswers } from './DisabledAnswers';
import type { CheckStrategy } from './props';
import { withoutSections } from './withoutSections';

type View = Pick<Snapshot, 'data' | 'index'>;

/** Has the server children in this level that are not loaded? */
export const lacksNodes = ({ status, stale }: Page): boolean => status !== 'done' || !!(stale && stale.addedCount > 0);

function inMainTree({ main: { index, pages } }: Data, rules: CheckRules, list: KeyList): Checks {
  const partial = parentsWhere(index, pages, lacksNodes);
  const disabled = rules.disabled && new DisabledAnswers(index, rules.disabled.test);
  return Checks.fill(index, { ...rules, keepUnknown: true, partial, disabled }, list.in(index).slots);
}

const slotsIn = (index: TreeIndex, list: KeyList): Slots => list.in(index).slots;

/** `Checks.fill` for the nodes that are shown. */
export function fillChecks({ data, index }: View, rules: CheckRules, slots: Slots, half?: Slots): Checks {
  if (!data.results || rules.strict) return Checks.fill(index, rules, slots, half);
  const main = inMainTree(data, rules, new KeyList(index.table, slots));
  return Checks.fill(index, rules, slotsIn(index, main.list), slotsIn(index, main.half(data.main.index)));
}

function byStrategy({ data, index }: View, checks: Checks, strategy: CheckStrategy): KeyList {
  const shown = checks.report(index, strategy);
  if (!data.results || shown === checks.list) return shown;
  const kept = KeySet.of(
    index.table,
    slotsIn(index, inMainTree(data, checks.rules, checks.list).report(data.main.index, strategy)),
  );
  return new KeyList(
    index.table,
    shown.slots.filter((slot) => kept.has(slot)),
  );
}

/** The keys that a strategy reports. */
export function reportChecks(
  view: View & { rows: Pick<Rows, 'sections'> },
  checks: Checks,
  strategy: CheckStrategy = 'all',
): KeyList {
  const { sections } = view.rows;
  const report = byStrategy(view, checks, strategy);
  return sections && !checks.rules.strict
    ? withoutSections(view, sections, checks, report, strategy === 'parent')
    : report;
}
