export { Tree, Tree as default } from './components/Tree';
export { DirectoryTree } from './components/DirectoryTree';
export { TreeNode } from './compat/TreeNode';
export { TreeError, type TreeErrorCode } from './data/TreeError';
export { useTreeNode } from './components/useTreeNode';
export type * from './types';

// What rc-tree's root exports. Its other utilities are under its deep paths, in `deep`.
export { UnstableContext } from './compat/UnstableContext';
export { convertTreeToData } from './compat/jsxChildren';
export { conductCheck } from './compat/rc/conductCheck';
export { conductExpandParent, convertDataToEntities } from './compat/rc/entities';
export { flattenTreeData } from './compat/rc/flatten';
export { arrAdd, arrDel, parseCheckedKeys } from './compat/rc/keyLists';
export { useTree, type TreeInstance, type UseTreeConfig } from './compat/rc/useTree';
export { fillFieldNames } from './data/fields';
