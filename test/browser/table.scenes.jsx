import { TreeTable } from '../../src/table';
import 'react-espalier/table.css';

const OWNERS = ['Build', 'Design', 'Docs', 'Platform team with a long name'];

const file = (key, i) => ({
  key,
  name: `file ${key}.txt`,
  size: ((i * 37) % 101) * 100,
  owner: OWNERS[i % OWNERS.length],
  kind: 'Text',
  note: `note ${key}`,
  isLeaf: true,
});

const files = (prefix, count) => Array.from({ length: count }, (_, i) => file(`${prefix}.${i}`, i));

const folders = (count, each) =>
  Array.from({ length: count }, (_, i) => ({
    key: `${i}`,
    name: `folder ${i}`,
    kind: 'Folder',
    children: files(i, each),
  }));

const DATA = folders(6, 100);

const COLUMNS = [
  { key: 'name', header: 'Name' },
  { key: 'size', header: 'Size', align: 'end', total: 'sum' },
  { key: 'owner', header: 'Owner' },
  { key: 'kind', header: 'Kind' },
  { key: 'note', header: 'Note' },
];

const extraColumns = (count) =>
  Array.from({ length: count }, (_, i) => ({
    key: `c${i}`,
    header: `C${i}`,
    width: 100,
    value: ({ key }) => `${key}/${i}`,
  }));

const logged = (name) => (value) => void window.log.push([name, value]);

/** `patch` changes columns by key, and `extra` adds that many. The columns are written inline, as apps do. */
export function Files({
  box,
  css,
  dir,
  patch = {},
  extra = 0,
  owned,
  menu,
  ends,
  actions,
  paged,
  takenTitle,
  ...props
}) {
  const columns = [...COLUMNS, ...extraColumns(extra)].map((column) => ({ ...column, ...patch[column.key] }));
  if (actions) {
    const render = ({ node }) => (
      <button tabIndex={-1} onClick={() => window.log.push(['open', node.key])}>
        Open
      </button>
    );
    columns.push({ key: 'actions', header: 'Actions', sortable: false, render });
  }
  const loadChildren = async (parent, { cursor = 0 }) => {
    if (parent) return files(parent.key, 3);
    if (cursor) await new Promise((resolve) => (window.nextPage = resolve));
    const nodes = [0, 1, 2].map((i) => ({ key: `${cursor + i}`, name: `folder ${cursor + i}` }));
    return { nodes, nextCursor: cursor ? undefined : 3 };
  };
  const data = paged ? { loadChildren } : { [owned ? 'defaultTreeData' : 'treeData']: DATA, defaultExpandAll: true };
  return (
    <div id="box" dir={dir} style={{ width: 600, ...box }}>
      <style>{css}</style>
      <input aria-label="Before" />
      <TreeTable
        ref={(tree) => void (window.tree = tree)}
        aria-label="Files"
        height={300}
        locale="en"
        columns={columns}
        onColumnStateChange={logged('columns')}
        contextMenu={menu && (({ node, close }) => <button onClick={close}>Open {node.name}</button>)}
        endRender={ends && (({ node }) => <button>Share {node.key}</button>)}
        validateTitle={(title) => title === takenTitle && 'That name is taken.'}
        {...data}
        {...props}
      />
      <input aria-label="After" />
    </div>
  );
}
