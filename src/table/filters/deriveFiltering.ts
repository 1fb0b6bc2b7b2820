// Filters use the search's state: what the user opens and closes lasts until they end, and an edited row stays in view.
// So while there are filters and no term, the snapshot has a search for an empty term.
import { remember } from '../../core/state/remember';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Search } from '../../features/search/state';
import type { Bytes } from '../../model/index/Column';
import type { TableFilters } from '../types';
import { cellText } from '../values/cellText';
import type { Notation } from '../values/Notation';
import { ownValue, type Reader } from '../values/Reader';
import type { Scope } from '../values/Scope';
import { FilterScan, type RowTests } from './FilterScan';
import { testOf } from './filterState';

/** A change of filters tests this many nodes during the render, and the rest in slices. */
const MAX_NODES_IN_RENDER = 20_000;

/** A scan, and what it is for: an object that stays the same while the filters, their columns and the search do. */
interface Scanned {
  readonly scan: FilterScan;
  readonly purpose: object;
}

export interface Filtering {
  readonly filters: TableFilters;
  /** The last result, fitted to the data that is shown. It is for earlier filters while a scan is under way. */
  readonly done?: Scanned;
  readonly running?: Scanned;
}

export interface FilterInputs {
  readonly filters: TableFilters;
  /** One for each filter. */
  readonly readers: readonly Reader[];
  readonly scope: Scope;
  readonly notation: Notation;
}

function columnTests({ filters, readers, scope, notation }: FilterInputs): Pick<RowTests, 'name' | 'values'> {
  let name: RowTests['name'];
  const tests: NonNullable<RowTests['values']>[] = [];
  for (const { column } of readers) {
    const filter = filters[column.key]!;
    const passes = testOf(column, filter, (value, node) => cellText(column, value, node, false, notation));
    if (!column.id && typeof filter === 'string') name = (node) => passes(ownValue(column, node), node);
    // A total follows the filters, so it cannot decide them.
    else
      tests.push(
        (node, slot) => !(column.total && column.id && scope.isParent(slot)) && passes(ownValue(column, node), node),
      );
  }
  return { name, values: tests.length > 1 ? (node, slot) => tests.every((test) => test(node, slot)) : tests[0] };
}

/** The ancestors of the matches, and those of `also`, changed by the user's own toggles. */
function openOf({ index }: Scope, ancestors: Bytes | undefined, also: Bytes | undefined, { toggled }: Search): Bytes {
  const open = (ancestors ?? (also as Bytes)).fork();
  if (ancestors) for (const slot of also?.slotsWith(1) ?? []) open.set(slot, 1);
  for (const [key, value] of toggled) for (const place of index.places(index.find(key))) open.set(place, Number(value));
  return open;
}

/** Call it only if there are filters. `next` has the search for the term, if there is one. */
export function deriveFiltering(
  next: Snapshot,
  before: Snapshot | undefined,
  last: Filtering | undefined,
  inputs: FilterInputs,
): Pick<Snapshot, 'search' | 'open'> & { filtering: Filtering } {
  const { memo, index } = next;
  const { filters, readers, scope, notation } = inputs;
  const goesOn = last?.filters === filters;
  let search = next.search ?? (before?.search?.term === '' ? before.search : undefined);
  if (!search || !goesOn) search = { term: '', mode: 'filter', ...search, toggled: new Map(), keptVisible: [] };
  const { mode, found, toggled, keptVisible } = search;

  const hiding = mode === 'filter' ? found?.filter : undefined;
  const purpose = remember(
    memo,
    'filterPurpose',
    [filters, notation, hiding, ...readers.map(({ version }) => version)],
    () => ({}),
  );
  // A folder that turns out to have no match must not vanish as the user opens it.
  const opened = scope.loaders && toggled;
  const kept = remember(memo, 'filterKept', [index.shape, keptVisible, opened], () => {
    return new Set([...keptVisible, ...(opened?.keys() ?? [])].flatMap((key) => index.places(index.find(key))));
  });
  const testsNow = (): RowTests => ({ ...columnTests(inputs), search: hiding, kept });

  let { done, running } = last ?? {};
  if (running?.scan.filter) [done, running] = [running, undefined];
  if (running?.purpose !== purpose) running = undefined;
  if (!running && done?.purpose !== purpose) {
    running = { scan: new FilterScan(scope, testsNow()), purpose };
    // The first render shows no rows that it would then take back.
    if (running.scan.advance(before ? MAX_NODES_IN_RENDER : Infinity)) [done, running] = [running, undefined];
  }
  if (done && (done.scan.scope !== scope || done.scan.tests.kept !== kept)) {
    const old = done.scan.tests.kept;
    const changed = scope.changedSince(
      done.scan.scope,
      [...kept, ...old].filter((slot) => kept.has(slot) !== old.has(slot)),
    );
    const scan = new FilterScan(scope, testsNow(), done.scan, changed);
    scan.advance(Infinity);
    done = { scan, purpose: changed ? done.purpose : purpose };
    if (!changed) running = undefined;
  }

  const filter = done?.scan.filter;
  const shownCount = remember(memo, 'shownMatches', [found?.filter, filter], () =>
    filter ? found?.filter.matches.filter((slot) => filter.shows(slot)).length : undefined,
  );
  const narrowing = !!running;
  if (search.shownCount !== shownCount || search.narrowing !== narrowing) search = { ...search, shownCount, narrowing };
  // With a loader, what is open stays so, since a folder's matches are not known while it loads.
  const also = !done || scope.loaders || mode !== 'filter' ? next.open : undefined;
  const ancestors = done?.scan.open;
  const open = remember(memo, 'filterOpen', [index.shape, ancestors, also, toggled], () =>
    openOf(scope, ancestors, also, search),
  );
  return { search, open, filtering: { filters, done, running } };
}
