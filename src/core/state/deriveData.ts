import { convertTreeToData } from '../../compat/jsxChildren';
import { type Fields, fillFieldNames } from '../../data/fields';
import type { Page } from '../../features/loading/state';
import { reindex } from '../../model/index/reindex';
import { type DataRules, type Node, TreeIndex } from '../../model/index/TreeIndex';
import { statusRowId } from '../../model/rows/rowIds';
import type { RowId } from '../../model/rows/RowList';
import { type Data, editedIndex, type Reported, type Source } from './data';
import { isDataControlled, type Props } from './props';

const NO_PAGES: ReadonlyMap<RowId, Page> = new Map();
const NO_NODES: readonly Node[] = [];

/** A source whose top level is still to come. */
export const unloadedSource = (fields: Fields): Source => ({
  index: new TreeIndex(NO_NODES, fields),
  pages: new Map([[statusRowId(null), { status: 'first' }]]),
});

const sameFields = (a: DataRules, b: DataRules): boolean =>
  a.sharedKeys === b.sharedKeys &&
  a.key === b.key &&
  a.title === b.title &&
  a.children === b.children &&
  a._title.join() === b._title.join();

/** Gives the reported versions that new `treeData` has not caught up with. */
type Ahead = (reported: readonly Reported[], index: TreeIndex) => readonly Reported[];

function readGiven(data: Data | undefined, props: Props, fields: Fields, ahead: Ahead): Data {
  const given = props.treeData ?? props.children;
  if (data && given === data.given) return data;
  const acknowledged = data?.reported.findIndex(({ roots }) => roots === given) ?? -1;
  if (data && acknowledged >= 0) {
    const main = { index: data.reported[acknowledged].index, pages: NO_PAGES };
    return { ...data, given, main, reported: data.reported.slice(acknowledged + 1) };
  }
  const roots = props.treeData ?? (convertTreeToData(props.children) as unknown as Node[]);
  const index = data ? reindex(data.main.index, roots, !!props.immutableData) : new TreeIndex(roots, fields);
  return {
    owner: 'app',
    given,
    started: !!props.treeData,
    main: { index, pages: NO_PAGES },
    reported: ahead(data?.reported ?? [], index),
  };
}

function readDefault(before: Data | undefined, props: Props, fields: Fields): Data {
  let data = before;
  const owner = props.loadChildren ? 'server' : 'tree';
  if (data?.owner === 'app' && owner === 'server') data = undefined;
  if (data?.started) {
    if (data.owner === owner) return data;
    // Without a loader, no more of any level can come.
    const pages = props.loadChildren ? data.main.pages : NO_PAGES;
    return {
      owner,
      given: data.main,
      started: true,
      main: { index: editedIndex(data), pages },
      reported: [],
    };
  }
  const roots = props.loading ? NO_NODES : props.defaultTreeData;
  if (data && props.loading) return data;
  const main = roots ? { index: new TreeIndex(roots, fields), pages: NO_PAGES } : unloadedSource(fields);
  return { owner, given: main, started: !props.loading, main, reported: [] };
}

export function deriveData(before: Data | undefined, props: Props, ahead: Ahead): Data {
  let data = before;
  let fields: DataRules = { ...fillFieldNames(props.fieldNames), sharedKeys: !!props.sharedKeys };
  if (data && sameFields(fields, data.main.index.fields)) fields = data.main.index.fields;
  else if (data) {
    const index = new TreeIndex(data.main.index.roots, fields);
    data = { ...data, main: { ...data.main, index }, reported: [], results: undefined, picked: undefined };
  }
  return isDataControlled(props) ? readGiven(data, props, fields, ahead) : readDefault(data, props, fields);
}
