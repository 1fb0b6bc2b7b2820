import { type ReactElement, type RefObject, useEffect, useRef, useState } from 'react';
import Tree, { type Change, type SearchResult, type SearchStatus, type TreeProps, type TreeRef } from 'react-espalier';
import { TreeTable, type TreeTableProps } from 'react-espalier/table';
import { newKey } from '../../samples/newKey';
import { useUndoButtons } from '../../screens/controls';
import { validateName, withUniqueNames } from '../../screens/fileNames';
import type { FileNode } from '../files';
import { afterPaint } from './afterPaint';
import { type Kinds, NodeMenu } from './NodeMenu';
import { SearchBox } from './SearchBox';
import { useStopwatch } from './useStopwatch';

export const FILES_AND_FOLDERS: Kinds = { file: { isLeaf: true }, folder: { isLeaf: false, children: [] } };
export const PLAIN_NODES: Kinds = { node: {} };

interface ExplorerProps extends TreeProps<FileNode, false> {
  ref?: RefObject<TreeRef<FileNode> | null>;
  label: string;
  /** Without it, the tree is read-only. The keyboard adds the first kind. */
  kinds?: Kinds;
  /** The number of nodes, if it is known. Asking the tree makes it finish its index at once. */
  count?: number;
  /** Whether it starts with checkboxes. By default it does, unless it is in a `dragGroup`. */
  defaultCheckable?: boolean;
  /** No folder may hold one name twice. */
  uniqueNames?: boolean;
  /** Makes it a table. */
  table?: Pick<TreeTableProps<FileNode>, 'columns' | 'defaultSort' | 'footer'>;
}

function nameOf({ type, cause }: Change<FileNode>): string {
  const name = cause === 'edit' ? type : cause;
  return name[0].toUpperCase() + name.slice(1);
}

const counted = (count: number, what: string): string => `${count.toLocaleString('en')} ${what}`;

/** A tree with a toolbar above it and a status line below. Other props go to the tree. */
export function Explorer({
  ref,
  label,
  kinds,
  count,
  defaultCheckable,
  uniqueNames,
  table,
  beforeChange,
  onError,
  onTreeDataChange,
  loadChildren,
  ...props
}: ExplorerProps): ReactElement {
  const ownRef = useRef<TreeRef<FileNode>>(null);
  const tree = ref ?? ownRef;
  const searchField = useRef<HTMLInputElement>(null);
  const [term, setTerm] = useState('');
  const [result, setResult] = useState<SearchResult>();
  const [searchStatus, setSearchStatus] = useState<SearchStatus>('done');
  const [checkable, setCheckable] = useState(defaultCheckable ?? !props.dragGroup);
  const [total, setTotal] = useState(count ?? 0);
  const [checked, setChecked] = useState(0);
  const [failure, setFailure] = useState('');
  const [lap, stop] = useStopwatch();
  const [undoButtons, updateUndo] = useUndoButtons(tree);

  useEffect(() => {
    if (count === undefined) setTotal(tree.current!.getCount());
  }, [count, tree]);

  const recount = async (): Promise<void> => {
    await afterPaint();
    if (!tree.current) return;
    setTotal(tree.current.getCount());
    setChecked(tree.current.getCheckedKeys().length);
  };
  const loadAndCount: typeof loadChildren =
    loadChildren &&
    (async (parent, options) => {
      setFailure('');
      const page = await loadChildren(parent, options);
      void recount();
      return page;
    });
  const editing: TreeProps<FileNode, false> | undefined = kinds && {
    editable: true,
    draggable: true,
    selectStem: 'file' in kinds,
    validateTitle: uniqueNames ? validateName : undefined,
    beforeChange: uniqueNames
      ? (change) => withUniqueNames(change, tree.current!)
      : beforeChange &&
        ((...asked) => {
          // An edit can be undone while a server is still thinking about it.
          updateUndo();
          return beforeChange(...asked);
        }),
    // A copy keeps `source`, and with it the other columns of its row in the user's file.
    createNode: ({ source, init = Object.values(kinds)[0] }) => ({
      ...(source ?? { title: '', ...init }),
      key: newKey(),
      id: undefined,
    }),
    contextMenu: (options) => <NodeMenu {...options} tree={tree.current!} kinds={kinds} />,
    onTreeDataChange(nodes, change, info) {
      updateUndo();
      if (!info.remote) stop(nameOf(change));
      if (change.type !== 'rename') void recount();
      onTreeDataChange?.(nodes, change, info);
    },
  };

  /** Gives the keys back to the tree. */
  const inTree = (): TreeRef<FileNode> | null => (tree.current?.focus(), tree.current);

  const View = (table ? TreeTable : Tree) as typeof Tree;
  return (
    <section className="explorer" aria-label={label}>
      <div className="toolbar">
        <SearchBox
          ref={searchField}
          tree={tree}
          label={
            props.searchMode === 'server' ? 'Search the server' : loadChildren ? 'Search what is loaded' : 'Search'
          }
          term={term}
          result={result}
          status={searchStatus}
          onTermChange={(typed) => {
            setTerm(typed);
            stop('Search');
          }}
        />
        <div className="buttons">
          {Object.entries(kinds ?? {}).map(([kind, init]) => (
            <button type="button" key={kind} onClick={() => tree.current?.create(undefined, undefined, init)}>
              New {kind}
            </button>
          ))}
          {kinds && undoButtons}
          {!loadChildren && (
            <button type="button" onClick={() => inTree()?.expandAll()}>
              Open all
            </button>
          )}
          <button type="button" onClick={() => inTree()?.collapseAll()}>
            Close all
          </button>
          <label>
            <input type="checkbox" checked={checkable} onChange={({ target }) => setCheckable(target.checked)} />
            Checkboxes
          </label>
        </div>
      </div>
      <div className={table ? 'rows table' : 'rows'}>
        <View
          ref={tree}
          aria-label={label}
          height="fill"
          itemHeight={28}
          blockNode
          ellipsis={!table}
          stickyParents
          immutableData
          multiple
          selectionBehavior="replace"
          expandAction="doubleClick"
          checkable={checkable}
          searchTerm={term}
          empty={term.trim() ? 'Nothing matches.' : 'Nothing here.'}
          keymap={{ 'Mod+F': () => searchField.current?.select() }}
          onSearchResult={(found) => {
            setResult(found);
            stop('Search', { after: 'input' });
          }}
          onSearchStatus={setSearchStatus}
          onActiveChange={() => stop('Go to a row', { after: 'keydown', incidental: true })}
          onExpand={(_, { expanded }) => stop(expanded ? 'Open' : 'Close', { incidental: true })}
          onSelect={() => stop('Select', { incidental: true })}
          onCheck={(keys, info) => {
            setChecked(keys.length);
            stop(info.checked ? 'Check' : 'Uncheck');
          }}
          onError={(error) => {
            // A refused edit leaves the history.
            updateUndo();
            // The row with Retry gives no reason, and may be out of view.
            if (error.code === 'load-failed') setFailure(error.message);
            (onError ?? console.error)(error);
          }}
          loadChildren={loadAndCount}
          {...table}
          {...editing}
          {...props}
        />
      </div>
      {failure && <p className="problem">{failure}</p>}
      <p className="status">
        <b>{counted(total, `${total === 1 ? 'node' : 'nodes'}${loadChildren ? ' loaded' : ''}`)}</b>
        {checkable && checked > 0 && <span>{counted(checked, 'checked')}</span>}
        {lap && (
          <span className="lap">
            {lap.action}: <b>{lap.milliseconds.toFixed(0)} ms</b> to the paint
          </span>
        )}
      </p>
    </section>
  );
}
