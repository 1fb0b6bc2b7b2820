import type { ReactElement } from 'react';
import Tree, { type Key } from 'react-espalier';
import { fromPaths, type PathNode } from 'react-espalier/data';
import { create } from 'zustand';
import { useEditMenu } from './useEditMenu';

interface Files {
  nodes: PathNode[];
  expandedKeys: Key[];
  selectedKeys: Key[];
}

export const useFiles = create<Files>(() => ({
  nodes: fromPaths(['src/App.tsx', 'src/main.tsx', 'README.md']),
  expandedKeys: ['src'],
  selectedKeys: [],
}));

export function StoreTree(): ReactElement {
  const { nodes, expandedKeys, selectedKeys } = useFiles();
  const menu = useEditMenu<PathNode>();
  return (
    <Tree
      {...menu}
      aria-label="Files"
      treeData={nodes}
      immutableData
      blockNode
      ellipsis
      editable
      draggable
      expandedKeys={expandedKeys}
      selectedKeys={selectedKeys}
      onTreeDataChange={(next) => useFiles.setState({ nodes: next })}
      onExpand={(keys) => useFiles.setState({ expandedKeys: keys })}
      onSelect={(keys) => useFiles.setState({ selectedKeys: keys })}
    />
  );
}
