import type { Results } from '../../core/state/data';
import { unloadedSource } from '../../core/state/deriveData';
import type { Props } from '../../core/state/props';
import { textOf } from '../../core/state/queries';
import { remember } from '../../core/state/remember';
import type { Snapshot } from '../../core/state/Snapshot';
import type { Key } from '../../data/types';
import { fold, matcherOf } from '../../model/fold';
import { Bytes } from '../../model/index/Column';
import { type Node, ROOT, type TreeIndex } from '../../model/index/TreeIndex';
import { walk } from '../../model/index/walk';
import { Filter } from '../../model/rows/Filter';
import { Scan } from './Scan';
import type { Query, Search } from './state';

type Found = NonNullable<Search['found']>;

/** Up to this many nodes are searched during the render. The limit is a count and not a time, so that a server and a browser agree. */
const MAX_NODES_IN_RENDER = 20_000;
const NO_KEYS: readonly Key[] = [];

function testFor(query: Query, index: TreeIndex, results?: Results): (node: Node, slot: number) => boolean {
  const { term, searchMatch } = query;
  if (searchMatch) return (node) => !!searchMatch(node, term);
  const matches = matcherOf(term);
  const inText = (node: Node): boolean => matches(textOf(query, index, node));
  if (!results) return inText;
  const isOpened = (slot: number): boolean => !!results.opened?.has(String(index.key(slot)));
  // A server may have found the term elsewhere than in the text, so a result without children counts as a match too.
  // One that only came along with a matching ancestor, or by the opening of one, does not.
  return (node, slot) =>
    inText(node) ||
    ((!index.hasKids(slot) || isOpened(slot)) &&
      !index.path(index.parent(slot)).some((above) => isOpened(above) || inText(index.node(above))));
}

const sameQuery = (a: Query, b: Query): boolean =>
  a.term === b.term && a.searchMatch === b.searchMatch && (!!a.searchMatch || a.textOf === b.textOf);

/** Can every match of `next` be found among those of `last`? */
const narrows = (last: Query, next: Query): boolean =>
  !last.searchMatch &&
  !next.searchMatch &&
  last.textOf === next.textOf &&
  fold(next.term).trim().includes(fold(last.term).trim());

/** Fits a result to newer data, testing only the nodes that are new objects. */
function fitToIndex(found: Found, index: TreeIndex, keptVisible: readonly Key[], results?: Results): Found {
  if (found.index === index && found.keptVisible === keptVisible) return found;
  const old = found.index;
  const test = testFor(found.query, index, results);
  const differing = old.table === index.table ? index.nodes.diff(old.nodes) : undefined;
  const changed = differing && differing.length <= MAX_NODES_IN_RENDER ? differing : undefined;
  const exact = found.exact && !!changed && old.epoch === index.epoch;
  const retested = new Map(changed?.map((slot) => [slot, index.has(slot) && test(index.node(slot), slot)]));
  const same = [...retested].every(([slot, matches]) => matches === found.filter.isMatch(slot));
  if (same && old.shape === index.shape && found.keptVisible === keptVisible) return { ...found, index, exact };

  const filter = new Filter();
  for (const was of found.filter.matches) {
    const slot = differing ? was : index.find(old.key(was));
    if (index.has(slot) && !retested.has(slot) && !filter.isMatch(slot)) filter.addMatch(index, slot);
  }
  for (const [slot, matches] of retested) if (matches) filter.addMatch(index, slot);
  for (const key of keptVisible) for (const place of index.places(index.find(key))) filter.keepVisible(index, place);
  return { ...found, index, filter: filter.finish(index), keptVisible, exact };
}

function finished({ query, scan }: NonNullable<Search['running']>, last?: Found): Found | undefined {
  const { index, result } = scan;
  if (!result) return undefined;
  const same =
    last?.index === index &&
    last.filter.matches.length === result.matches.length &&
    result.matches.every((slot) => last.filter.isMatch(slot));
  return {
    query,
    index,
    filter: same ? last.filter : result,
    keptVisible: same ? last.keptVisible : NO_KEYS,
    exact: true,
  };
}

function searchOf(before: Search | undefined, props: Props, index: TreeIndex, results?: Results): Search | undefined {
  const term = termOf(props);
  if (!term) return undefined;
  const server = !!results;
  const mode = server ? 'server' : props.searchMode === 'highlight' ? 'highlight' : 'filter';
  const query: Query = { term, searchMatch: props.searchMatch, textOf: props.textOf };
  const search: Search =
    before?.term === term && before.mode === mode
      ? before
      : {
          term,
          mode,
          found: server || before?.mode === 'server' ? undefined : before?.found,
          toggled: new Map(),
          keptVisible: NO_KEYS,
        };

  // A scan for this term runs to its end, even if the data moves on, or a busy app would never get an answer.
  let { running, found } = search;
  if (running?.scan.result) [found, running] = [finished(running, found), undefined];
  const whole = found?.early ? found.early.whole : found;
  if (running?.scan.first && running.scan.first !== running.shown) {
    const { index: scanned, first } = running.scan;
    found = {
      query: running.query,
      index: scanned,
      filter: first,
      keptVisible: NO_KEYS,
      exact: false,
      early: { whole },
    };
    running = { ...running, shown: first };
  }
  if (found && (found.query.term === term || found.index !== index))
    found = fitToIndex(found, index, search.keptVisible, results);
  if (!running && !(found?.exact && sameQuery(found.query, query))) {
    const last = found?.early ? whole : found;
    const within = last?.exact && last.index === index && narrows(last.query, query) ? last.filter.matches : undefined;
    const scan = new Scan(index, testFor(query, index, results), within);
    index.advance(MAX_NODES_IN_RENDER);
    running = { query, scan };
    if (index.complete && (within?.length ?? index.size) <= MAX_NODES_IN_RENDER) scan.advance(Infinity);
    const done = finished(running, found);
    if (done) [found, running] = [fitToIndex(done, index, search.keptVisible, results), undefined];
  }
  return found === search.found && running === search.running ? search : { ...search, found, running };
}

/** The nodes that are open during a search: the ancestors of the matches, changed by the user's own toggles. */
function openDuring({ mode, found, toggled }: Search, index: TreeIndex, expanded: Bytes): Bytes {
  const open = mode === 'server' ? new Bytes() : (mode === 'filter' && found ? found.filter.open : expanded).fork();
  if (mode === 'highlight') for (const slot of found?.filter.open.slotsWith(1) ?? []) open.set(slot, 1);
  if (mode === 'server') walk(index, ROOT, (slot) => void (index.hasKids(slot) && open.set(slot, 1)));
  for (const [key, value] of toggled) for (const place of index.places(index.find(key))) open.set(place, Number(value));
  return open;
}

/** Is the result for the current term still to come? Testing the same term again does not count. */
export const isSearching = (search: Search | undefined): boolean =>
  !!search && (search.narrowing || !!search.found?.early || (search.found?.query.term ?? '') !== search.term);

/** The trimmed term. One that has only accents, as while a dead key is down, counts as empty. */
function termOf({ searchTerm, searchMatch }: Props): string {
  const term = String(searchTerm ?? '').trim();
  return term && (searchMatch || fold(term).trim()) ? term : '';
}

/** Starts a server search's results afresh for each term. */
export function deriveResults({ props, data }: Snapshot): Pick<Snapshot, 'data'> {
  const term = props.searchMode === 'server' && props.loadChildren ? termOf(props) : '';
  if (term === (data.results?.term ?? '')) return { data };
  return { data: { ...data, results: term ? { ...unloadedSource(data.main.index.fields), term } : undefined } };
}

export function deriveSearch(
  { props, data, index, expanded, memo }: Snapshot,
  before?: Snapshot,
): Pick<Snapshot, 'search' | 'open'> {
  const search = searchOf(before?.search, props, index, data.results);
  const { flags } = expanded.value;
  if (!search) {
    memo.open = undefined;
    return { search, open: flags };
  }
  const inputs = [index.shape, flags, search.mode, search.found?.filter, search.toggled];
  return { search, open: remember(memo, 'open', inputs, () => openDuring(search, index, flags)) };
}
