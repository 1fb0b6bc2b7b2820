import { TreeSelect } from 'built/esm/select/index.js';
import 'built/styles.css';
import 'built/select.css';

export const Select = (props) => <TreeSelect checkable maxTagCount={3} height={256} {...props} />;

export const parts = {
  row: '.rc-tree-list .rc-tree-treenode',
  checkbox: '.rc-tree-checkbox',
  tag: '.rc-tree-select-tag',
};
