// Compiled, never run. Each `same` line fails to compile if the two types differ.
import { useRef } from 'react';
import Tree, { type DataNode, type Key, type TreeProps, type TreeRef, useTreeNode } from 'react-espalier';
import { same } from './same';

interface Product {
  sku: string;
  name: string;
  parts?: Product[];
}
declare const products: Product[];
declare const strict: boolean;

export function OwnNodes() {
  const ref = useRef<TreeRef<Product>>(null);
  same<Product | undefined>()(ref.current!.getNode('a'));
  same<Product>()(useTreeNode<Product>().node);
  return (
    <Tree
      ref={ref}
      treeData={products}
      fieldNames={{ key: 'sku', title: 'name', children: 'parts' }}
      titleRender={(node) => same<Product>()(node)}
      onSelect={(_, { selectedNodes, node }) => [same<Product[]>()(selectedNodes), same<string>()(node.sku)]}
      onCheck={(keys) => same<Key[]>()(keys)}
      onTreeDataChange={(data, change) => [
        same<Product[]>()(data),
        change.type === 'insert' && same<Product[]>()(change.nodes),
      ]}
    />
  );
}

export const checks = [
  <Tree treeData={products} checkStrictly onCheck={(keys) => same<Key[]>()(keys.halfChecked)} />,
  <Tree<Product> checkStrictly onCheck={(keys) => same<Key[]>()(keys.checked)} />,
  <Tree checkStrictly={strict} onCheck={(keys) => (Array.isArray(keys) ? keys : keys.checked)} />,
];

export const fromLoader = <Tree loadChildren={async () => products} onActivate={(node) => same<Product>()(node)} />;
export const byDefault = <Tree onActivate={(node) => same<DataNode>()(node)} />;
export const Wrapper = (props: TreeProps<Product>) => <Tree {...props} />;

// @ts-expect-error A product has no title.
export const wrongField = <Tree treeData={products} textOf={(node) => node.title} />;
// @ts-expect-error The helper does tell types apart.
same<Product>()(products);

export const matchers = [
  <Tree treeData={[{ key: 1, sku: 'a' }]} searchMatch={(node, term) => node.sku === term} />,
  <Tree treeData={[{ key: 1, sku: 'a' }]} searchMatch={(node, term) => node.sku > term && { ranges: [[0, 1]] }} />,
  // @ts-expect-error A position is not an answer.
  <Tree treeData={[{ key: 1, sku: 'a' }]} searchMatch={(node, term) => node.sku.indexOf(term)} />,
  // @ts-expect-error The node has no such field.
  <Tree treeData={[{ key: 1, sku: 'a' }]} searchMatch={(node, term) => node.name === term} />,
];
