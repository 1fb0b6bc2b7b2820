// antd's Tree with controlled checks, for bench/antd.mjs. Every parent has ten children, and all are open.
import { Tree, type TreeDataNode } from 'antd';
import { useState, type Key, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

function generate(count: number): TreeDataNode[] {
  const nodes: TreeDataNode[] = Array.from({ length: count }, (_, index) => ({
    key: `n${index}`,
    title: `Node ${index}`,
  }));
  for (let index = 10; index < count; index++) (nodes[Math.floor(index / 10) - 1].children ??= []).push(nodes[index]);
  return nodes.slice(0, 10);
}

function App({ treeData }: { treeData: TreeDataNode[] }): ReactElement {
  const [checked, setChecked] = useState<Key[]>([]);
  return (
    <Tree
      checkable
      defaultExpandAll
      height={600}
      treeData={treeData}
      checkedKeys={checked}
      onCheck={(keys) => setChecked(keys as Key[])}
    />
  );
}

const root = createRoot(document.getElementById('host')!);
Object.assign(window, {
  flushSync,
  mount: (count: number) => flushSync(() => root.render(<App treeData={generate(count)} />)),
});
