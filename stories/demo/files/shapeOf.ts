import { walk } from 'react-espalier/data';
import type { FileNode } from './types';

/** Every node's key, with its depth. */
export function shapeOf(nodes: readonly FileNode[]): string {
  const parts: string[] = [];
  walk(nodes, ({ key }, { depth }) => void parts.push(`${depth} ${key}`));
  return parts.join();
}
