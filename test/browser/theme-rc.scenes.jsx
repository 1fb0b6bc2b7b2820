import RcTree from 'rc-tree';
import Tree from 'react-espalier';
import { treeData } from './theme.scenes.jsx';

export function Either({ original, ...props }) {
  const Component = original ? RcTree : Tree;
  const keys = { defaultExpandedKeys: ['parts'], defaultSelectedKeys: ['list'], defaultCheckedKeys: ['row'] };
  return <Component checkable treeData={treeData} {...keys} {...props} />;
}
