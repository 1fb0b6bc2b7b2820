import type { FC, ReactElement, RefAttributes } from 'react';
import type { TreeProps } from './props';
import type { DataNode, TreeNodeProps } from './rc';
import type { TreeRef } from './ref';

type Given<T, Strict extends boolean> = TreeProps<T, Strict> & RefAttributes<TreeRef<T>>;

export interface TreeComponent {
  <T extends object = DataNode>(props: Given<T, false>): ReactElement;
  <T extends object = DataNode>(props: Given<T, true> & { checkStrictly: true }): ReactElement;
  <T extends object = DataNode>(props: Given<T, boolean>): ReactElement;
  TreeNode: FC<Readonly<TreeNodeProps>> & { isTreeNode: number };
  displayName?: string;
}
