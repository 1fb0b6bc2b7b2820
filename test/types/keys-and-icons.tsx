// Compiled, never run.
import { useState } from 'react';
import Tree, { type DataNode, DirectoryTree, type TreeNodeProps } from 'react-espalier';
import { same } from './same';

interface Page {
  key: string;
  url: string;
}
declare const pages: Page[];
declare const numbered: { key: number }[];
declare const products: { sku: string }[];
declare const plain: DataNode[];

export function KeysInState() {
  const [keys, set] = useState<string[]>([]);
  const [numbers, setNumbers] = useState<number[]>([]);
  const [both, setBoth] = useState({ checked: keys, halfChecked: keys });
  const controlled = { checkedKeys: keys, selectedKeys: keys, expandedKeys: keys, loadedKeys: keys };
  return [
    <Tree treeData={pages} {...controlled} onCheck={set} onSelect={set} onExpand={set} onLoad={set} />,
    <Tree treeData={[{ key: 'a', title: 'A', children: [{ key: 'b' }] }]} checkedKeys={keys} onCheck={set} />,
    <Tree treeData={plain} checkedKeys={keys} onCheck={set} onSelect={(given) => same<string[]>()(given)} />,
    <Tree treeData={products} fieldNames={{ key: 'sku' }} onCheck={set} />,
    <Tree loadChildren={async () => pages} onCheck={(given: string[]) => set(given)} />,
    <Tree treeData={pages} checkStrictly checkedKeys={both} onCheck={setBoth} onExpand={set} />,
    <Tree<Page, string> onCheck={(given) => set(given)} />,
    <Tree<Page> onCheck={set} />,
    <DirectoryTree treeData={numbered} selectedKeys={numbers} onSelect={setNumbers} />,
    // @ts-expect-error These keys are numbers.
    <Tree treeData={numbered} onCheck={set} />,
    // @ts-expect-error These keys are strings.
    <Tree treeData={pages} onSelect={setNumbers} />,
    // @ts-expect-error Strict checks come as an object.
    <Tree treeData={pages} checkStrictly onCheck={set} />,
  ];
}

export const Generic = <T extends { key: string }>(props: { nodes: T[]; set: (keys: string[]) => void }) => (
  <Tree treeData={props.nodes} onCheck={props.set} />
);

export const icons = [
  <Tree treeData={pages} icon={({ data }) => same<string>()(data!.url)} switcherIcon={({ data }) => data?.url} />,
  <Tree treeData={products} icon={({ data }: TreeNodeProps<{ sku: string }>) => data?.sku} />,
  <Tree icon={({ data }) => same<DataNode | undefined>()(data)} />,
  // @ts-expect-error A page has no `sku`.
  <Tree treeData={pages} icon={({ data }) => data?.sku} />,
];
