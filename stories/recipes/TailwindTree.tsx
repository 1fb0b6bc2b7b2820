import type { ReactElement } from 'react';
import Tree, { type DataNode } from 'react-espalier';

export function TailwindTree({ nodes }: { nodes: DataNode[] }): ReactElement {
  return (
    <Tree
      aria-label="Files"
      treeData={nodes}
      defaultExpandDepth={1}
      blockNode
      className="rounded-xl border border-violet-400 p-2 [--rc-tree-accent:var(--color-violet-500)]"
      classNames={{
        item: 'group min-h-8 rounded-full data-selected:bg-violet-700 data-selected:text-white',
        itemIcon: 'group-data-selected:before:bg-white',
        itemTitle: 'group-data-[level=1]:font-semibold',
      }}
    />
  );
}
