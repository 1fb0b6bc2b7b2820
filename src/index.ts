export { Tree, Tree as default } from './components/Tree';
export { TreeNode } from './compat/TreeNode';
export { UnstableContext } from './compat/UnstableContext';
export { convertTreeToData } from './compat/jsxChildren';
export { TreeError, type TreeErrorCode } from './data/TreeError';
export { fillFieldNames } from './data/fields';
export { useTreeNode } from './hooks/useTreeNode';
export type * from './types';
