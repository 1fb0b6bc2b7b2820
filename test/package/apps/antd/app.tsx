// An antd app that knows nothing of react-espalier. `show(name)` renders one screen, and callbacks write to `log`.
import { Cascader, ConfigProvider, Table, Tree, TreeSelect } from 'antd';
import type { GetRef, TreeDataNode, TreeProps } from 'antd';
import { StrictMode, useRef, useState, type Key, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';

interface Place {
  key: string;
  value: string;
  title: string;
  label: string;
  isLeaf?: boolean;
  disabled?: boolean;
  children?: Place[];
}

const place = (name: string, children?: Place[]): Place => ({
  key: name,
  value: name,
  title: name,
  label: name,
  ...(children ? { children } : { isLeaf: true }),
});
const places = [
  place('Europe', [
    place('France', [place('Paris'), place('Lyon')]),
    place('Spain', [place('Madrid')]),
    { ...place('Malta'), disabled: true },
  ]),
  place('Asia', [place('Japan', [place('Kyoto'), place('Osaka')]), place('Nepal')]),
];
const many = Array.from({ length: 1000 }, (_, index) => place(`Item ${index}`));

const log: unknown[][] = [];
const note = (...values: unknown[]): void => void log.push(values);

const reports: TreeProps<Place> = {
  onExpand: (keys, { node, expanded }) => note('expand', keys, node.label, expanded),
  onSelect: (keys, { selectedNodes }) =>
    note(
      'select',
      keys,
      selectedNodes.map((node) => node.label),
    ),
  onCheck: (keys, { halfCheckedKeys, checkedNodes }) => note('check', keys, halfCheckedKeys, checkedNodes.length),
  onDrop: ({ dragNode, node, dropPosition, dropToGap }) =>
    note('drop', dragNode.key, node.key, dropPosition, dropToGap),
};

// @ts-expect-error A node's type reaches the callbacks, and has not decayed to `any`.
export const wrongField: TreeProps<Place> = { onSelect: (_, { node }) => node.population };
// @ts-expect-error The same for the tree's own props.
export const wrongProp: TreeProps = { expandAction: 'hover' };

function Checks(): ReactElement {
  const [checked, setChecked] = useState<Key[]>(['Lyon']);
  const onCheck: TreeProps<Place>['onCheck'] = (keys, info) => {
    setChecked(Array.isArray(keys) ? keys : keys.checked);
    reports.onCheck?.(keys, info);
  };
  return (
    <Tree<Place>
      {...reports}
      checkable
      treeData={places}
      defaultExpandedKeys={['France']}
      checkedKeys={checked}
      onCheck={onCheck}
    />
  );
}

function Long(): ReactElement {
  const tree = useRef<GetRef<typeof Tree>>(null);
  return (
    <>
      <button onClick={() => tree.current?.scrollTo({ key: 'Item 700', align: 'top' })}>Go</button>
      <Tree ref={tree} treeData={many} height={280} />
    </>
  );
}

function Lazy(): ReactElement {
  const [data, setData] = useState<TreeDataNode[]>([{ key: 'Africa', title: 'Africa' }]);
  const load = async ({ key }: TreeDataNode): Promise<void> => {
    await Promise.resolve();
    setData([{ key, title: 'Africa', children: [place('Kenya')] }]);
  };
  return <Tree treeData={data} loadData={load} onLoad={(keys) => note('load', keys)} />;
}

const onChange = (value: unknown): void => note('change', value);
const wide = { width: 300 };

const screens: Record<string, ReactElement> = {
  checks: <Checks />,
  lines: <Tree<Place> {...reports} showLine showIcon icon={<b>i</b>} defaultExpandAll treeData={places} />,
  draggable: <Tree<Place> {...reports} draggable blockNode defaultExpandAll treeData={places} />,
  rtl: (
    <ConfigProvider direction="rtl">
      <Tree checkable showLine defaultExpandAll treeData={places} />
    </ConfigProvider>
  ),
  elements: (
    <Tree defaultExpandAll onSelect={(keys) => note('select', keys)}>
      <Tree.TreeNode key="Europe" title="Europe">
        <Tree.TreeNode key="France" title={<i>France</i>} />
      </Tree.TreeNode>
    </Tree>
  ),
  moving: (
    <ConfigProvider theme={{ token: { motion: true }, inherit: false }}>
      <Tree<Place> {...reports} defaultExpandedKeys={['France']} treeData={places} />
    </ConfigProvider>
  ),
  long: <Long />,
  lazy: <Lazy />,
  directory: (
    <Tree.DirectoryTree<Place> {...reports} multiple defaultExpandedKeys={['France', 'Europe']} treeData={places} />
  ),
  treeSelect: (
    <TreeSelect style={wide} showSearch treeData={places} treeDefaultExpandAll listHeight={400} onChange={onChange} />
  ),
  treeSelectChecks: (
    <TreeSelect
      style={wide}
      treeCheckable
      maxCount={2}
      treeData={places}
      treeDefaultExpandAll
      listHeight={400}
      onChange={onChange}
    />
  ),
  treeSelectClosed: (
    <TreeSelect style={wide} treeCheckable showSearch treeData={places} listHeight={400} onChange={onChange} />
  ),
  treeSelectLong: <TreeSelect style={wide} treeData={many} defaultValue="Item 500" onChange={onChange} />,
  cascader: <Cascader style={wide} multiple options={places} onChange={onChange} />,
  table: (
    <Table<Place>
      columns={[{ title: 'Name', dataIndex: 'label' }]}
      dataSource={places}
      pagination={false}
      size="small"
      expandable={{ defaultExpandAllRows: true }}
      rowSelection={{ checkStrictly: false, onChange }}
    />
  ),
};

const root = createRoot(document.getElementById('host')!);
const show = (name: string): void =>
  root.render(
    <StrictMode>
      <ConfigProvider theme={{ token: { motion: false } }} wave={{ disabled: true }}>
        <div key={name} id={name} style={{ width: 400, padding: 8 }}>
          {screens[name]}
        </div>
      </ConfigProvider>
    </StrictMode>,
  );
Object.assign(window, { log, show });
