// Compiled, never run. Each `same` line fails to compile if the two types differ.
import { useRef } from 'react';
import type { Key } from 'react-espalier';
import { de } from 'react-espalier/locales';
import {
  type ColumnState,
  type TreeColumn,
  TreeTable,
  type TreeTableProps,
  type TreeTableRef,
} from 'react-espalier/table';
import { same } from './same';

interface Part {
  key: string;
  name: string;
  price: number;
  children?: Part[];
}
declare const parts: Part[];
declare const mixed: ({ key: string; name: string } & ({ size: number } | { count: number }))[];

export function Inline() {
  const ref = useRef<TreeTableRef<Part>>(null);
  same<Part | undefined>()(ref.current!.getNode('a'));
  same<string>()(ref.current!.toCsv());
  return (
    <TreeTable
      ref={ref}
      treeData={parts}
      messages={de}
      columns={[
        { key: 'name', render: ({ node }) => same<Part>()(node) },
        { key: 'price', total: 'sum', format: (price: number, node) => `${price}${same<Part>()(node)}` },
        { key: 'gross', value: (node) => same<Part>()(node), validate: (_, node) => same<Part>()(node) },
        { key: 'actions', render: ({ state }) => same<boolean>()(state.selected) },
      ]}
      onSelect={(_, { selectedNodes }) => same<Part[]>()(selectedNodes)}
      onCheck={(keys) => same<Key[]>()(keys)}
      onColumnStateChange={(state) => same<ColumnState>()(state)}
    />
  );
}

const columns: TreeColumn<Part>[] = [{ key: 'name' }, { key: 'price', editor: 'number' }];
declare const isAdmin: boolean;

export const accepted = [
  <TreeTable treeData={parts} columns={columns} checkStrictly onCheck={(keys) => same<Key[]>()(keys.checked)} />,
  <TreeTable treeData={parts} columns={[{ key: 'name' }, { key: 'price' }] as const} />,
  <TreeTable treeData={parts} columns={[{ key: 'name' }, isAdmin && { key: 'price' }]} />,
  <TreeTable treeData={mixed} columns={[{ key: 'name' }, { key: 'size' }, { key: 'count' }]} />,
  <TreeTable loadChildren={async () => parts} columns={[{ key: 'name', value: (node) => same<Part>()(node) }]} />,
  <TreeTable columns={columns} loadChildren={async (parent, { sort }) => (same<Part | null>()(parent), sort, parts)} />,
];

export const Wrapper = (props: TreeTableProps<Part>) => <TreeTable {...props} />;

export const refused = [
  // @ts-expect-error A part has no such field.
  <TreeTable treeData={parts} columns={[{ key: 'name' }, { key: 'prize' }]} />,
  // @ts-expect-error Nor has it here.
  <TreeTable treeData={parts} columns={[{ key: 'name', value: (node) => node.title }]} />,
  // @ts-expect-error There is no such total.
  <TreeTable treeData={parts} columns={[{ key: 'price', total: 'median' }]} />,
  // @ts-expect-error A table needs columns.
  <TreeTable treeData={parts} />,
];
