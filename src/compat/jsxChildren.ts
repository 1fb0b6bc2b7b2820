import { Fragment, isValidElement, type ReactNode } from 'react';
import type { DataNode } from '../types';

type Props = { children?: ReactNode };

/** The elements and text in some children, in order, with arrays and fragments opened. */
export function* partsOf(children: unknown, opens: (type: unknown) => boolean): Generator<unknown> {
  const stack = [children];
  while (stack.length) {
    const next = stack.pop();
    if (isValidElement<Props>(next) && opens(next.type)) stack.push(next.props.children);
    else if (!Array.isArray(next)) yield next;
    else for (let i = next.length - 1; i >= 0; i--) stack.push(next[i]);
  }
}

/** Reads `<TreeNode>` elements as data. `onOther` is given each child that is something else. */
export function readChildren(children: ReactNode, onOther?: (child: unknown) => void): DataNode[] {
  const top: Record<string, unknown> = {};
  const queue: [Record<string, unknown>, ReactNode][] = [[top, children]];
  for (const [parent, content] of queue) {
    for (const part of partsOf(content, (type) => type === Fragment)) {
      if (!isValidElement<Props>(part) || !(part.type as { isTreeNode?: unknown }).isTreeNode) {
        if (part) onOther?.(part);
        continue;
      }
      const { children: below, ...props } = part.props;
      const node = { key: part.key, ...props };
      ((parent.children ??= []) as unknown[]).push(node);
      if (below) queue.push([node, below]);
    }
  }
  return (top.children ?? []) as DataNode[];
}

/** Reads `<TreeNode>` elements as data. Anything else is left out. */
export function convertTreeToData(children: ReactNode): DataNode[] {
  return readChildren(children);
}
