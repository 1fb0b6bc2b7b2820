export { convertTreeToData } from '../../compat/jsxChildren';
export { isTreeNode } from '../../compat/rc/elements';
export { convertDataToEntities, traverseDataNodes } from '../../compat/rc/entities';
export { flattenTreeData, warningWithoutKey } from '../../compat/rc/flatten';
export {
  convertNodePropsToEventData,
  getTreeNodeProps,
  isLeafNode,
  type TreeNodeRequiredProps,
} from '../../compat/rc/nodeProps';
export { getKey, getPosition } from '../../compat/rc/positions';
export { fillFieldNames } from '../../data/fields';
