// Compiled, never run. antd's types and the aliased tree's are given to each other, as release 0.1.0 allows.
import { Tree as AntTree, TreeSelect } from 'antd';
import type { GetProps, GetRef, TreeDataNode, TreeProps as AntTreeProps } from 'antd';
import Tree, { type DataNode, type TreeProps, type TreeRef } from 'rc-tree';
import { type Key, useRef, useState } from 'react';

interface Place extends TreeDataNode {
  key: string;
  people: number;
}
declare const places: Place[];
declare const nodes: TreeDataNode[];
declare const theirs: AntTreeProps<Place>;
declare const directory: GetProps<typeof AntTree.DirectoryTree>;
declare const ours: TreeProps<Place>;

export const sameNodes: DataNode[] = nodes;
export const sameRef = (ref: GetRef<typeof AntTree>): Pick<TreeRef, 'scrollTo'> => ref;

export function Both() {
  const [keys, setKeys] = useState<Key[]>([]);
  const ref = useRef<GetRef<typeof AntTree>>(null);
  return [
    <Tree treeData={places} onCheck={theirs.onCheck} onSelect={theirs.onSelect} onExpand={theirs.onExpand} />,
    <Tree treeData={places} onDrop={theirs.onDrop} loadData={theirs.loadData} onLoad={theirs.onLoad} />,
    <Tree treeData={nodes} ref={ref} onSelect={directory.onSelect} icon={nodes[0].icon} onExpand={setKeys} />,
    <AntTree treeData={places} onCheck={ours.onCheck} onSelect={ours.onSelect} titleRender={(node) => node.people} />,
    <AntTree treeData={nodes} expandedKeys={keys} onExpand={setKeys} switcherIcon={({ expanded }) => expanded} />,
    <AntTree.DirectoryTree treeData={places} onSelect={(given, { node }) => [given.push(1), node.people]} />,
    <TreeSelect treeData={[{ value: 'a' }]} treeExpandedKeys={['a']} onTreeExpand={setKeys} />,
  ];
}
