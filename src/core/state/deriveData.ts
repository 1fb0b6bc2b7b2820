import { convertTreeToData } from '../../compat/jsxChildren';
import { type Fields, fillFieldNames } from '../../data/fields';
import type { Change, Key } from '../../data/types';
import { fold } from '../../model/fold';
import { reindex } from '../../model/index/reindex';
import { type Node, NONE, TreeIndex } from '../../model/index/TreeIndex';
import { ownerOf, statusRowId } from '../../model/rows/rowIds';
import type { RowId } from '../../model/rows/RowList';
import { isDataControlled, type Props } from './props';
import { type Data, type Editing, NOTHING, type Page, type Pending, type Results, type Source } from './Snapshot';

const NO_PAGES: ReadonlyMap<RowId, Page> = new Map();
const NO_NODES: readonly Node[] = [];

const unloaded = (fields: Fields): Source => ({
  index: new TreeIndex(NO_NODES, fields),
  pages: new Map([[statusRowId(null), { status: 'first' }]]),
});

const sameFields = (a: Fields, b: Fields): boolean =>
  a.key === b.key && a.title === b.title && a.children === b.children && a._title.join() === b._title.join();

/** The term to send to the server, if any. */
export const serverTermOf = (props: Props): string =>
  props.searchMode === 'server' && props.loadChildren ? termOf(props) : '';

/** Accents alone, as while a dead key is down, are no term. */
export function termOf({ searchTerm, searchMatch }: Props): string {
  const term = String(searchTerm ?? '').trim();
  return term && (searchMatch || fold(term).trim()) ? term : '';
}

/** The source that is on screen. */
export const sourceOf = (data: Data): Source => data.results ?? data.home;

/** Does a source hold this node, but not yet its children? */
export function isUnloaded({ index }: Source, key: Key): boolean {
  const slot = index.find(key);
  return slot !== NONE && !index.childrenOf(slot) && !index.node(slot).isLeaf;
}

/** The data that the next edit builds on. */
export const workingIndex = (data: Data): TreeIndex =>
  data.results?.index ?? data.reported.at(-1)?.index ?? data.home.index;

export const withSource = (data: Data, source: Partial<Results>): Data =>
  data.results ? { ...data, results: { ...data.results, ...source } } : { ...data, home: { ...data.home, ...source } };

function readGiven(data: Data | undefined, props: Props, fields: Fields): Data {
  const given = props.treeData ?? props.children;
  if (data && given === data.given) return data;
  const acknowledged = data?.reported.findIndex(({ index }) => index.roots === given) ?? -1;
  if (data && acknowledged >= 0) {
    const home = { index: data.reported[acknowledged].index, pages: NO_PAGES };
    return { ...data, given, home, reported: data.reported.slice(acknowledged + 1) };
  }
  const roots = props.treeData ?? (convertTreeToData(props.children) as unknown as Node[]);
  const index = data ? reindex(data.home.index, roots, !!props.immutableData) : new TreeIndex(roots, fields);
  return {
    owner: 'app',
    given,
    started: !!props.treeData,
    home: { index, pages: NO_PAGES },
    reported: props.edits.current?.stillAhead(data?.reported ?? [], index) ?? [],
  };
}

function readDefault(before: Data | undefined, props: Props, fields: Fields): Data {
  let data = before;
  const owner = props.loadChildren ? 'server' : 'tree';
  if (data?.owner === 'app' && owner === 'server') data = undefined;
  if (data?.started) {
    if (data.owner === owner) return data;
    // Without a loader, no more of any level can come.
    const pages = props.loadChildren ? data.home.pages : NO_PAGES;
    return {
      owner,
      given: data.home,
      started: true,
      home: { index: workingIndex({ ...data, results: undefined }), pages },
      reported: [],
    };
  }
  const roots = props.loading ? NO_NODES : props.defaultTreeData;
  if (data && props.loading) return data;
  const home = roots ? { index: new TreeIndex(roots, fields), pages: NO_PAGES } : unloaded(fields);
  return { owner, given: home, started: !props.loading, home, reported: [] };
}

export function deriveData(before: Data | undefined, props: Props): Data {
  let data = before;
  let fields = fillFieldNames(props.fieldNames);
  if (data && sameFields(fields, data.home.index.fields)) fields = data.home.index.fields;
  else if (data) {
    const index = new TreeIndex(data.home.index.roots, fields);
    data = { ...data, home: { ...data.home, index }, reported: [], results: undefined, picked: undefined };
  }
  data = isDataControlled(props) ? readGiven(data, props, fields) : readDefault(data, props, fields);
  const term = serverTermOf(props);
  if (term === (data.results?.term ?? '')) return data;
  return { ...data, results: term ? { ...unloaded(fields), term } : undefined };
}

/** The data with changes that are shown but not confirmed. One that no longer fits is left out. */
export function withOverlay(
  { edits, optimistic }: Props,
  base: TreeIndex,
  pending: readonly Pending[],
  editing?: Editing,
): TreeIndex {
  const apply = (index: TreeIndex, change: Change<Node>): TreeIndex => {
    try {
      return edits.current?.applyChangeTo(index, change) ?? index;
    } catch {
      return index;
    }
  };
  const edited = pending.reduce(
    (index, { change, shown }) => (change && (shown || optimistic) ? apply(index, change) : index),
    base,
  );
  const drafted = editing?.draft ? apply(edited, editing.draft) : edited;
  // A node that is still being named is not the app's yet, so it takes no part in the checks.
  if (editing && drafted !== edited) drafted.makeBarrier(drafted.find(editing.key));
  return drafted;
}

/** The parents whose page passes a test. Gives `last` back if they are the same. */
export function parentsWhere(
  index: TreeIndex,
  pages: Source['pages'],
  test: (page: Page, parent: number) => boolean,
  last: ReadonlySet<number> = NOTHING,
): ReadonlySet<number> {
  const slots = new Set<number>();
  for (const [id, page] of pages) {
    const parent = ownerOf(index, id);
    if (parent !== NONE && test(page, parent)) slots.add(parent);
  }
  return slots.size === last.size && [...slots].every((slot) => last.has(slot)) ? last : slots;
}
