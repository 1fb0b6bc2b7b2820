// Compiled, never run. Each `same` line fails to compile if the two types differ.
import { useRef, useState } from 'react';
import type { DataNode, Key } from 'react-espalier';
import { de } from 'react-espalier/locales';
import { TreeSelect, type TreeSelectProps, type TreeSelectRef } from 'react-espalier/select';
import { Controller, useForm } from 'react-hook-form';
import { same } from './same';

interface Product {
  sku: string;
  name: string;
  parts?: Product[];
}
declare const products: Product[];
declare const nodes: DataNode[];
declare const several: boolean;

export const theValueFollowsTheMode = [
  <TreeSelect treeData={nodes} onChange={(value) => same<Key | null>()(value)} />,
  <TreeSelect treeData={nodes} multiple onChange={(value) => same<Key[]>()(value)} />,
  <TreeSelect treeData={nodes} checkable checkStrictly onChange={(value) => same<Key[]>()(value)} />,
  <TreeSelect treeData={nodes} multiple={several} onChange={(value) => same<Key | null | Key[]>()(value)} />,
];

export function StateSetters() {
  const [id, setId] = useState<number | null>(null);
  const [sku, setSku] = useState<string | null>(null);
  const [skus, setSkus] = useState<string[]>([]);
  const [ids, setIds] = useState<number[]>([]);
  const [maybe, setMaybe] = useState<string | null>();
  return [
    <TreeSelect treeData={nodes} multiple value={ids} onChange={setIds} />,
    <TreeSelect treeData={nodes} value={maybe} onChange={setMaybe} />,
    <TreeSelect treeData={nodes} value={id} onChange={setId} />,
    <TreeSelect treeData={nodes} checkable value={skus} onChange={setSkus} />,
    <TreeSelect<Product> treeData={products} value={sku} onChange={setSku} />,
    <TreeSelect<Product> treeData={products} multiple value={skus} onChange={setSkus} />,
    <TreeSelect<Product, number> treeData={products} value={id} onChange={setId} />,
  ];
}

export function OwnNodes() {
  const ref = useRef<TreeSelectRef<Product>>(null);
  same<Product | undefined>()(ref.current!.getNode('a'));
  same<() => void>()(ref.current!.blur);
  return (
    <TreeSelect
      ref={ref}
      multiple
      treeData={products}
      fieldNames={{ key: 'sku', title: 'name', children: 'parts' }}
      messages={de}
      titleRender={(node) => same<Product>()(node)}
      tagRender={({ node, label }) => [same<Product | undefined>()(node), same<string>()(label)]}
      onChange={(_, chosen) => same<Product[]>()(chosen)}
    />
  );
}

export function InHookForm() {
  const { control } = useForm<{ one: string | null; many: string[] }>();
  return [
    <Controller control={control} name="one" render={({ field }) => <TreeSelect {...field} treeData={nodes} />} />,
    <Controller
      control={control}
      name="many"
      render={({ field }) => <TreeSelect {...field} multiple treeData={nodes} />}
    />,
  ];
}

export const Wrapper = (props: TreeSelectProps<Product>) => <TreeSelect allowClear {...props} />;

export const mistakes = [
  // @ts-expect-error -- one value is no array
  <TreeSelect treeData={nodes} onChange={(keys: string[]) => keys} />,
  // @ts-expect-error -- several values are an array
  <TreeSelect treeData={nodes} multiple onChange={(key: string | null) => key} />,
  // @ts-expect-error -- the value takes its place
  <TreeSelect treeData={nodes} checkable checkedKeys={[]} />,
  // @ts-expect-error -- rows are not dragged in a popup
  <TreeSelect treeData={nodes} draggable />,
  // @ts-expect-error -- a number or 'responsive'
  <TreeSelect treeData={nodes} multiple maxTagCount="auto" />,
];
