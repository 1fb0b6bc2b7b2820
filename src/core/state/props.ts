import type { Node } from '../../model/index/TreeIndex';
import type { TreeProps } from '../../types';

const DEFAULTS = {
  prefixCls: 'rc-tree',
  showIcon: true,
  selectable: true,
  defaultExpandParent: true,
  focusable: true,
  virtual: true,
  tabIndex: 0,
};

/** The props with their defaults, and what `UnstableContext` adds. */
export type Props = TreeProps<Node> & typeof DEFAULTS & { nodeDisabled?: (node: Node) => boolean };

export function withDefaults(given: TreeProps<Node>, nodeDisabled: unknown): Props {
  const props: Record<string, unknown> = { ...given, nodeDisabled };
  for (const [name, value] of Object.entries(DEFAULTS)) if (props[name] === undefined) props[name] = value;
  return props as unknown as Props;
}

/** Does the tree change the data itself? */
export const appliesEdits = (props: Props): boolean =>
  !!(props.onTreeDataChange || props.loadChildren || (props.defaultTreeData && !props.treeData));

/** Are chains of folders one row? A row has one checkbox, so not if each folder has a check of its own. */
export const compacts = (props: Props): boolean => !!props.compactFolders && !(props.checkable && props.checkStrictly);

/** Does the app hold the data? */
export const isDataControlled = (props: Props): boolean =>
  !props.loadChildren && (props.treeData !== undefined || !props.defaultTreeData);
