export { TreeNode as default } from '../compat/TreeNode';
export type { TreeNodeProps } from '../types';
