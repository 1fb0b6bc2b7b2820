export { calcDropPosition } from '../compat/rc/dropPosition';
export { convertDataToTree, isTreeNode } from '../compat/rc/elements';
export { conductExpandParent, getDragChildrenKeys } from '../compat/rc/entities';
export { arrAdd, arrDel, calcSelectedKeys, parseCheckedKeys } from '../compat/rc/keyLists';
export { getPosition, isFirstChild, isLastChild, posToArr } from '../compat/rc/positions';
