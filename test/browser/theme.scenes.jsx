import Tree from 'react-espalier';

export const treeData = [
  {
    key: 'src',
    title: 'src',
    children: [
      {
        key: 'parts',
        title: 'parts',
        children: [
          { key: 'row', title: 'Row.tsx' },
          { key: 'list', title: 'List.tsx' },
        ],
      },
      { key: 'hooks', title: 'hooks', children: [{ key: 'use', title: 'useRows.ts' }] },
      { key: 'locked', title: 'generated.ts', disabled: true },
      { key: 'last', title: 'utils', children: [{ key: 'keys', title: 'keys.ts' }] },
    ],
  },
  { key: 'slow', title: 'node_modules', isLeaf: false },
  { key: 'readme', title: 'README.md' },
];

export function Themed({ wrapperStyle, longTitle, ...props }) {
  return (
    <div style={{ width: 240, padding: 8, color: 'CanvasText', background: 'Canvas', ...wrapperStyle }}>
      <Tree
        aria-label="Files"
        checkable
        treeData={treeData}
        defaultExpandedKeys={['src', 'parts', 'last']}
        defaultSelectedKeys={['list']}
        defaultCheckedKeys={['row', 'list']}
        filterTreeNode={(node) => node.key === 'keys'}
        titleRender={(node) => (node.key === 'readme' && longTitle) || node.title}
        {...props}
      />
    </div>
  );
}
