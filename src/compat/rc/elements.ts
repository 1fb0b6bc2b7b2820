import { createElement, type ReactElement } from 'react';
import type { DataNode, TreeNodeProps } from '../../types';
import { TreeNode } from '../TreeNode';
import { descend } from './descend';
import type { NodeElement } from './types';

/** Whether an element is a `TreeNode`, or a component that stands for one. */
export const isTreeNode = (element: NodeElement): boolean => Boolean(element?.type?.isTreeNode);

const listOf = (data: DataNode[] | DataNode | undefined): DataNode[] =>
  Array.isArray(data) ? data : data ? [data] : [];

/** Data as `<TreeNode>` elements. `processProps` turns a node, without its children, into the element's props. */
export function convertDataToTree(
  data: DataNode[],
  processor?: { processProps: (node: DataNode) => unknown },
): NodeElement[] {
  const top: ReactElement[] = [];
  const drafts: { node: DataNode; index: number; siblings: ReactElement[]; children: ReactElement[] }[] = [];
  descend<DataNode, ReactElement[]>(
    listOf(data),
    (node, index, siblings = top) => {
      const children: ReactElement[] = [];
      drafts.push({ node, index, siblings, children });
      return children;
    },
    (node) => listOf(node.children),
  );
  // Backwards, so that an element's children exist before it does.
  for (const { node, index, siblings, children } of drafts.reverse()) {
    const { children: _, ...fields } = node;
    const props = (processor?.processProps ? processor.processProps(fields) : fields) as TreeNodeProps;
    siblings[index] = createElement(TreeNode, { key: node.key, ...props }, children);
  }
  return top as NodeElement[];
}
