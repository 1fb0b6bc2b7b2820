import type { TreeRef } from 'react-espalier';
import type { FileNode } from '../files';
import type { Server } from './Server';

/** How the top level and the open folders differ from the server. A closed folder may catch up when it opens. */
export function differences(tree: TreeRef<FileNode>, { table, sent }: Server): string[] {
  const open = new Set(tree.getState().expandedKeys);
  const found: string[] = [];
  const levels: [string | null, readonly FileNode[]][] = [[null, tree.getTreeData()]];
  for (const [parentKey, nodes] of levels) {
    const keys = nodes.map(({ key }) => key);
    for (const { key, title, children } of nodes) {
      const row = table.find(key);
      if (!row) found.push(`"${title}" is not on the server.`);
      else if (row.title !== title) found.push(`"${title}" is "${row.title}" on the server.`);
      else if (row.parentKey !== parentKey) found.push(`"${title}" is in another folder on the server.`);
      if (row && children && open.has(key)) levels.push([row.key, children]);
    }
    const due = table.childrenOf(parentKey).filter(({ position }) => position <= (sent.get(parentKey) ?? Infinity));
    for (const { key, title } of due) if (!keys.includes(key)) found.push(`"${title}" is missing from the tree.`);
    const misplaced = due.find(({ key }, i) => keys[i] !== key);
    if (misplaced && !found.length) found.push(`"${misplaced.title}" has another place on the server.`);
  }
  return found;
}
