import type { FC } from 'react';
import type { TreeNodeProps } from '../types';

/** Describes a node as a child of `<Tree>`. The tree reads its props and never renders it. */
export const TreeNode: FC<Readonly<TreeNodeProps>> & { isTreeNode: number } = /* @__PURE__ */ Object.assign(
  (): null => null,
  { isTreeNode: 1, displayName: 'TreeNode' },
);
