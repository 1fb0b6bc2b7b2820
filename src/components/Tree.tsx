import { type ForwardedRef, forwardRef, type ReactElement, useImperativeHandle } from 'react';
import { TreeNode } from '../compat/TreeNode';
import { useEngine } from '../engine/useEngine';
import { FormFields } from '../features/form/FormFields';
import type { Node } from '../model/index/TreeIndex';
import type { DataNode, TreeProps, TreeRef } from '../types';
import type { TreeComponent } from '../types/component';
import { TreeView } from './TreeView';

interface OwnerProps {
  given: TreeProps<Node>;
  treeRef: ForwardedRef<TreeRef<Node>>;
}

function TreeOwner({ given, treeRef }: OwnerProps): ReactElement {
  const engine = useEngine(given, { hasRef: !!treeRef });
  const { api, store } = engine.tree;
  useImperativeHandle(treeRef, () => api, [api]);
  return <TreeView {...engine}>{given.name && <FormFields store={store} state={engine.state} />}</TreeView>;
}

/** React 19 copies a forwardRef's props on each render. The tree's own renders must not look like new props. */
const renderTree = (given: TreeProps<Node>, ref: OwnerProps['treeRef']): ReactElement => (
  <TreeOwner given={given} treeRef={ref} />
);

/** A tree of `treeData`. Callbacks give back the app's own node type. */
export const Tree = /* @__PURE__ */ Object.assign(/* @__PURE__ */ forwardRef(renderTree), {
  TreeNode,
  displayName: 'Tree',
}) as unknown as TreeComponent;

/** What a ref to a tree holds. */
export type Tree<T = DataNode> = TreeRef<T>;
