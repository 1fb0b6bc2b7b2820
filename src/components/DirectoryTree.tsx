import classNames from 'classnames';
import { type ForwardedRef, forwardRef, type ReactElement } from 'react';
import { TreeNode } from '../compat/TreeNode';
import type { TreeProps, TreeRef } from '../types';
import type { TreeComponent } from '../types/component';
import { Tree } from './Tree';

function DirectoryTreeView(props: TreeProps, ref: ForwardedRef<TreeRef>): ReactElement {
  const { prefixCls = 'rc-tree', blockNode = true, expandAction = 'click', selectionBehavior = 'replace' } = props;
  const className = classNames(`${prefixCls}-directory`, props.className);
  return <Tree {...props} {...{ ref, className, blockNode, expandAction, selectionBehavior }} />;
}

/** A `Tree` that acts as a file manager: full-width rows, a click opens a folder, and Ctrl and Shift select. */
export const DirectoryTree = /* @__PURE__ */ Object.assign(/* @__PURE__ */ forwardRef(DirectoryTreeView), {
  TreeNode,
  displayName: 'DirectoryTree',
}) as unknown as TreeComponent;
