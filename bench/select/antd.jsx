import TreeSelect from 'antd/es/tree-select';

const FIELDS = { value: 'key', label: 'title' };
const STRATEGIES = { all: TreeSelect.SHOW_ALL, parent: TreeSelect.SHOW_PARENT, leaf: TreeSelect.SHOW_CHILD };
const SEARCH = { treeNodeFilterProp: 'title' };

export const Select = ({ checkStrategy, ...props }) => (
  <TreeSelect
    treeCheckable
    maxTagCount={3}
    listHeight={256}
    fieldNames={FIELDS}
    showSearch={SEARCH}
    showCheckedStrategy={STRATEGIES[checkStrategy]}
    {...props}
  />
);

export const parts = {
  row: '.ant-select-tree-list .ant-select-tree-treenode',
  checkbox: '.ant-select-tree-checkbox',
  tag: '.ant-select-selection-item',
};
