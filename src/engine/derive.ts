import { cursorOf } from '../core/state/deriveCursor';
import { deriveData, isUnloaded, parentsWhere, sourceOf, withOverlay, workingIndex } from '../core/state/deriveData';
import { deriveExpanded, deriveLoaded, deriveSelected } from '../core/state/deriveKeys';
import type { Props } from '../core/state/props';
import {
  type Data,
  type Memo,
  NOTHING,
  type Pending,
  remember,
  type Search,
  type Snapshot,
} from '../core/state/Snapshot';
import type { CheckRules } from '../features/checks/Checks';
import { deriveChecks } from '../features/checks/deriveChecks';
import { restore } from '../features/savedState/restore';
import { deriveSearch, openDuring } from '../features/search/deriveSearch';
import { pickedAfter } from '../features/search/picked';
import { ROOT, type TreeIndex } from '../model/index/TreeIndex';
import { nodeRowId, ownerOf, statusRowId } from '../model/rows/rowIds';
import type { RowId } from '../model/rows/RowList';
import { Rows } from '../model/rows/Rows';

type Slots = ReadonlySet<number>;

const NO_PENDING: readonly Pending[] = [];
const ONLY_ROOT: Slots = new Set([ROOT]);

const awaitsTop = (data: Data): boolean => data.home.pages.get(statusRowId(null))?.status === 'first';

function checkRulesOf(memo: Memo, props: Props, data: Data, index: TreeIndex): CheckRules {
  const source = sourceOf(data);
  const { pages } = source;
  const unfinished = remember<Slots>(memo, 'unfinished', [index.shape, pages], (last) =>
    parentsWhere(index, pages, (page, parent) => parent !== ROOT && page.status !== 'done', last),
  );
  // An edit that is only shown may have put a child into a folder that is not loaded.
  const overlaid = !!props.loadChildren && index !== source.index;
  // A server's matches are only some of their parents' children.
  const served = !!data.results;
  const partial = remember<CheckRules['partial']>(
    memo,
    'partial',
    [index.shape, served || unfinished, served || overlaid],
    () => {
      if (served) return { has: (slot) => index.hasKids(slot) };
      return overlaid ? { has: (slot) => unfinished.has(slot) || isUnloaded(source, index.key(slot)) } : unfinished;
    },
  );
  return {
    strict: !!props.checkStrictly,
    keepUnknown:
      !!(data.results || props.loading) || awaitsTop(data) || (props.keepUnknownKeys ?? !!props.loadChildren),
    partial,
  };
}

function rowsOf(
  state: Pick<Snapshot, 'props' | 'data' | 'index' | 'open' | 'memo'>,
  search?: Search,
  last?: Rows,
): Rows {
  const { props, index, open, memo } = state;
  const { pages } = sourceOf(state.data);
  const filter = search?.mode === 'filter' ? search.found?.filter : undefined;
  const paged = remember<Slots>(memo, 'paged', [index.shape, pages], (old) =>
    parentsWhere(index, pages, (page) => !!page.paged, old),
  );
  const unfinished = remember<Slots>(memo, 'tails', [index.shape, pages, filter], (old) =>
    parentsWhere(
      index,
      pages,
      ({ status, failed }, parent) =>
        (failed || status === 'more' || (status === 'first' && parent === ROOT)) &&
        (status === 'first' || !filter?.narrows(parent)),
      old,
    ),
  );
  const tails = props.loading && !index.hasKids(ROOT) ? ONLY_ROOT : unfinished;
  return Rows.of({ index, filter, sortBy: props.sortBy, paged, tails }, open, last);
}

/**
 * The snapshot for some props. It is pure, and runs during render, so no frame is stale. A command patches a snapshot
 * and passes it through here too, which brings everything that depends on the patch up to date.
 */
export function derive(before: Snapshot | undefined, props: Props): Snapshot {
  const memo = { ...before?.memo };
  const data = deriveData(before?.data, props);
  const { pending = NO_PENDING, editing } = before ?? {};

  const source = sourceOf(data);
  const base = props.optimistic ? workingIndex(data) : source.index;
  const index = remember(memo, 'index', [base, pending, editing?.draft, props.optimistic], () =>
    withOverlay(props, base, pending, editing),
  );
  const waiting = remember(memo, 'waiting', [pending, props.optimistic], () => {
    const keys = props.optimistic
      ? []
      : pending.flatMap(({ change }) => (change && props.edits.current?.keysOf(change, index.fields.key)) ?? []);
    return new Set(keys.map(nodeRowId));
  });

  const restored = before?.restored ?? (props.loading ? undefined : restore(props.defaultState));
  const inputs = { props, data, index, restored };
  // Keys need no nodes, but what starts open depends on the top level.
  const waits = !restored?.state && (awaitsTop(data) || data.results);
  const expanded = deriveExpanded(before?.expanded, waits ? { ...inputs, restored: undefined } : inputs);
  const loaded = deriveLoaded(before?.loaded, inputs);
  const search = deriveSearch(before?.search, props, index, data.results);

  const { flags } = expanded.value;
  const open = search
    ? remember(memo, 'open', [index.shape, flags, search.mode, search.found?.filter, search.toggled], () =>
        openDuring(search, index, flags),
      )
    : flags;
  if (!search) memo.open = undefined;
  const rows = rowsOf({ props, data, index, open, memo }, search, before?.rows);

  let spent: ReadonlySet<RowId> = before?.spent ?? NOTHING;
  const isSpent = (id: RowId): boolean => rows.isOpen(ownerOf(index, id)) && !loaded.value.has(ownerOf(index, id));
  if (spent.size && ![...spent].every(isSpent)) spent = new Set([...spent].filter(isSpent));

  const next: Snapshot = {
    cursor: null,
    cursorMode: 'hidden',
    focused: false,
    loading: NOTHING,
    cut: NOTHING,
    ...before,
    ...{ props, data, pending, index, waiting, restored, expanded, loaded, search, open, rows, spent, memo },
    unchecked: before?.restored ? before.unchecked : (restored?.state?.unchecked ?? before?.unchecked ?? []),
    serial: (before?.serial ?? 0) + 1,
    selected: deriveSelected(before?.selected, inputs),
    checks: deriveChecks(before?.checks, inputs, checkRulesOf(memo, props, data, index), index !== base),
  };
  const ended = before?.data.results && before.data.results.term !== data.results?.term && data.owner === 'server';
  return Object.assign(
    next,
    cursorOf(before, next),
    ended && { data: { ...data, picked: pickedAfter(before.data, next) } },
  );
}
